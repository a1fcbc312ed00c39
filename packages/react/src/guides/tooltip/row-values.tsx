import { Fragment } from 'react'
import { colorOf, colorToCss, entriesOf, unpackColor, type Model, type Table } from '#core'

/** The mapped values of a row, with a swatch beside the one that gives its colour. */
export function RowValues({ model, table, row }: { model: Model; table: Table; row: number }) {
  const entries = entriesOf(model, table, row)
  const { color } = model.scales
  const packedColor =
    color?.palette.kind === 'rows' || !model.shown.has('color')
      ? undefined
      : color && colorOf(color, color.columnOf(table).get(row))
  const background = packedColor === undefined ? undefined : colorToCss(unpackColor(packedColor))
  if (entries.length === 0) return `Row ${row}`
  return (
    <dl className="glyphfield-tooltip-values">
      {entries.map(({ label, text, channels }, i) => (
        <Fragment key={i}>
          <dt>
            <bdi>{label}</bdi>
          </dt>
          <dd>
            <bdi>{text}</bdi>
            {background && channels.includes('color') && <i style={{ background }} />}
          </dd>
        </Fragment>
      ))}
    </dl>
  )
}
