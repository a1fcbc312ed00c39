import { AXES, componentOf, type ChannelScale, type Model, type Table } from '#core'

/**
 * For each axis of a summary, the scale of the field's x, y or z that shows it. There is none if the
 * axis is not mapped to a position by name, or is shown as categories.
 */
export function scalesOfAxes(model: Model, table: Table): (ChannelScale | undefined)[] {
  const position = table.column('position')
  const scales = AXES.flatMap((axis) => model.scales[axis] ?? [])
  return Array.from({ length: position.size }, (_, k) => {
    const coordinate = componentOf(position, k)
    return scales.find(
      ({ columnOf, transfer }) => !transfer.categories && columnOf(table) === coordinate,
    )
  })
}
