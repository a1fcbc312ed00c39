import {
  constantOf,
  missingOf,
  scaleChannel,
  stopsOf,
  type ChannelScale,
  type Scale,
} from '../mappings/channel-scale.js'
import { AXES, type Axis } from '../mappings/channels.js'
import { checkVector, checkVectors } from '../mappings/check-vectors.js'
import { sizeOf, type Variable } from '../mappings/variable.js'
import type { Variables } from '../mappings/variables.js'
import { pool, type Member } from './share.js'

/** The variable that a field has on each of x, y and z. `position` counts as all three. */
export function axisVariables(variables: Variables): (Variable | undefined)[] {
  const position = variables.whole('position')
  if (!position) return AXES.map((axis) => variables.scalar(axis))
  for (const column of position.columns()) {
    checkVectors(column, [2, 3], 'a position', position.label)
  }
  const size = sizeOf(position) === 2 ? 2 : 3
  return AXES.map((axis, k) => (k < size ? variables.component(position, k, axis) : undefined))
}

/** The constant that a field has on each of x, y and z, in scene units. */
export function axisConstants({ assignments }: Variables): (number | undefined)[] {
  const { position } = assignments
  if (position?.spec.value !== undefined) return checkVector(position.spec.value, position.label)
  return AXES.map((axis) => constantOf(assignments[axis]))
}

/** The scale of each axis, over all fields of a space. The layout has yet to set their ranges. */
export function poolAxes(members: readonly Member[], up: Axis): (Scale | undefined)[] {
  const hasRows = ({ variables }: Member) => variables.tables.length > 0
  const fields = members.map((member) => ({ ...member, axes: axisVariables(member.variables) }))
  const isPlotted = (member: Member) => !member.backdrop && hasRows(member)

  return AXES.map((axis, k) => {
    const users = fields.flatMap((member, field) =>
      member.axes[k]
        ? [{ ...member, field, variable: widened(member, member.axes[k], axis, up) }]
        : [],
    )
    // A field that is still loading cannot tell yet whether its positions have a z.
    if (users.length === 0 || (members.some(hasRows) && !users.some(hasRows))) return undefined
    const { options, columns } = pool(axis, users)
    const { variable } =
      users.find((user) => user.variable.spec.label !== undefined) ??
      users.find((user) => user.variable.named && !user.backdrop) ??
      users.find((user) => !user.backdrop) ??
      users[0]
    const scale = scaleChannel(axis, {
      ...variable,
      spec: { ...variable.spec, ...options },
      columns,
    })

    // A map under a flat plot must not give the plot a depth.
    const [first, last] = scale.transfer.categories ? [0, 1] : stopsOf(scale)
    const flatBackdrop = first === last && members.some(isPlotted) && !users.some(isPlotted)
    return flatBackdrop ? undefined : scale
  })
}

/** A field's variable on an axis, with a domain that also spans what its marks draw there. */
function widened({ variables, spans }: Member, variable: Variable, axis: Axis, up: Axis): Variable {
  const more = variables.tables.flatMap((table) => spans?.({ table, axis, variable, up }) ?? [])
  return { ...variable, columns: () => [...variable.columns(), ...more] }
}

/** The axes of a space, each with one field's own variable, where it has one. */
export function axesForField(
  axes: readonly (Scale | undefined)[],
  variables: Variables,
  shared: boolean,
): (ChannelScale | undefined)[] {
  return axisVariables(variables).map((own, k) => {
    const axis = axes[k]
    if (!own || !axis) return undefined
    const takesLabel = own.spec.label === undefined && (axis.spec.label !== undefined || !own.named)
    return {
      ...axis,
      label: takesLabel ? axis.label : own.label,
      columnOf: own.columnOf,
      missing: missingOf(AXES[k], own),
      shared,
    }
  })
}
