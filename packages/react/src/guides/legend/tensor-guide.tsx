import { derive, tensorsOf, type Variable } from '#core'
import { GlyphImage } from '../glyph-image.js'
import { Guide, Hint, type LegendContext } from './guide.js'

const KINDS = [
  ['equal', [1, 1, 1]],
  ['one large', [1, 0.25, 0.25]],
  ['two large', [1, 1, 0.2]],
] as const

const SIGNS = [
  ['positive', [1, 0.7, 0.4]],
  ['mixed', [1, -0.7, 0.4]],
  ['negative', [-1, -0.7, -0.4]],
] as const

/** What a tensor glyph's form says of its eigenvalues, and, if any is negative, what dark means. */
export function TensorGuide({ context, tensor }: { context: LegendContext; tensor: Variable }) {
  const { model, plain, span } = context
  const signed = model.variables.tables.some((table) => {
    const column = tensor.columnOf(table)
    return derive(column, 'has negative', () => {
      const { eigenvalues } = tensorsOf(column, tensor.label)
      return eigenvalues.some((value, i) => value < -1e-4 * Math.abs(eigenvalues[i - (i % 3)]))
    })
  })
  const row = (cells: typeof KINDS | typeof SIGNS) => (
    <div className="glyphfield-cells">
      {cells.map(([text, shape]) => (
        <div key={text} style={{ flex: 1 }}>
          <GlyphImage figure={{ ...plain, shape }} width={36} height={36} span={1.15 * span} />
          <Hint>{text}</Hint>
        </div>
      ))}
    </div>
  )
  return (
    <Guide title={`${tensor.label} (eigenvalues)`} channels={['tensor']}>
      {row(KINDS)}
      {signed && row(SIGNS)}
      {signed && <Hint>Dark where an eigenvalue is negative.</Hint>}
    </Guide>
  )
}
