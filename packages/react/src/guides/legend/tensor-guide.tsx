import { derive, tensorsOf, type Variable } from '#core'
import { Picture } from '../picture.js'
import { Guide, Hint, type Setting } from './guide.js'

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
export function TensorGuide({ setting, tensor }: { setting: Setting; tensor: Variable }) {
  const { model, plain, span } = setting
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
          <Picture figure={{ ...plain, shape }} width={36} height={36} span={1.15 * span} />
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
