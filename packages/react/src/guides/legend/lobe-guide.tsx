import { Fragment } from 'react'
import { BLOB_LOBES, collide, dot, extentText, type Basis, type Point, type Rect } from '#core'
import { GlyphImage } from '../glyph-image.js'
import { Guide, Hint, Missing, missingLabel, type LegendContext } from './guide.js'
import { useFieldView } from './use-field-view.js'

const [SIZE, SPAN] = [132, 1.35]

/** A blob with numbered lobes that turns with the view, and the variable of each number. */
export function LobeGuide({ context }: { context: LegendContext }) {
  const { field, model, plain } = context
  const { parameters, assignments } = model
  const rounded = (axis: Point) => axis.map((part) => Math.round(part * 25) / 25)
  const seen = useFieldView(field, ({ basis }) => basis.map(rounded) as unknown as Basis)
  // Each glyph with a direction is turned its own way.
  const basis = (!assignments.direction && seen) || plain.basis
  const tips = parameters.map((_, k) => {
    const [x, y, z] = basis.map((axis) => dot(axis, BLOB_LOBES[k].direction))
    const reach = (0.6 * SIZE) / SPAN
    return { k, z, x: SIZE / 2 + x * reach, y: SIZE / 2 - y * reach, width: 9, height: 14 }
  })
  const shown: (Rect & { k: number })[] = []
  for (const tip of tips.toSorted((a, b) => b.z - a.z)) {
    if (tip.z > -0.75 && !shown.some((other) => collide(tip, other))) shown.push(tip)
  }
  const groups = parameters.map((scale) => ({
    label: scale.label,
    channels: ['shape' as const],
    scales: [scale],
  }))
  const lacking = groups.filter((group) => missingLabel(context, group))
  const figure = { ...plain, basis, shape: parameters.map(() => 1) }
  return (
    <Guide title={assignments.shape?.spec.label ?? 'Lobes'} channels={['shape']}>
      <div aria-hidden className="glyphfield-lobes" style={{ width: SIZE, height: SIZE }}>
        <GlyphImage figure={figure} width={SIZE} height={SIZE} span={SPAN} />
        {shown.map(({ k, x, y }) => (
          <span key={k} style={{ left: x, top: y }}>
            {k + 1}
          </span>
        ))}
      </div>
      <div className="glyphfield-key">
        {parameters.map((scale, k) => (
          <Fragment key={k}>
            <b>{k + 1}</b>
            <span
              dir="auto"
              className="glyphfield-text"
              title={`${scale.label}: the ${BLOB_LOBES[k].name} lobe`}
            >
              {scale.label}
            </span>
            <Hint>{extentText(scale)}</Hint>
          </Fragment>
        ))}
      </div>
      <Hint>From no lobe to a whole one.</Hint>
      {lacking.map((group, k) => (
        <Missing key={k} context={context} group={group} named />
      ))}
    </Guide>
  )
}
