import { labelled, outputOf, rulerOf, ticksOf, type Basis, type ChannelScale } from '#core'
import { GlyphImage } from '../glyph-image.js'
import type { LegendContext } from './guide.js'
import { useFieldView } from './use-field-view.js'

/** Turns +y to the right. */
const SIDEWAYS: Basis = [
  [0, 1, 0],
  [-1, 0, 0],
  [0, 0, 1],
]

/** A reference arrow of a round length, as long on screen as it would be in the middle of the field. */
export function ReferenceArrow({
  context,
  scale,
}: {
  context: LegendContext
  scale: ChannelScale
}) {
  const { field, plain, width } = context
  const ruler = rulerOf(scale)
  const room = 0.6 * width
  const full = useFieldView(field, ({ pixels }) => {
    const length = pixels * field.state.buffers.glyphSize
    return length > 0 && length < Infinity ? Number(length.toPrecision(2)) : undefined
  })
  const lengthOf = (value: number) => outputOf(scale, value) * (full ?? room / 2)
  const round = ticksOf(ruler, 6).values.filter((value) => lengthOf(value) > 0)
  let value = round.findLast((value) => lengthOf(value) <= room) ?? round.at(0) ?? ruler.valueAt(1)
  for (let tries = 0; lengthOf(value) > room && tries < 9; tries++) value /= tries % 2 ? 5 : 2
  const length = Math.max(1, Math.min(room, lengthOf(value) || 0))
  const figure = { ...plain, basis: SIDEWAYS }
  return (
    <div className="glyphfield-item" data-reference="">
      <GlyphImage figure={figure} width={length} height={Math.ceil(0.42 * length)} span={1} />
      <span dir="auto" className="glyphfield-text">
        {labelled(ruler, [value]).texts[0]}
      </span>
    </div>
  )
}
