import { categoryColumn, dateColumn, describe, type Column, type Table } from '#core'
import { numbersColumn, withoutBigInts } from '../columns/binary-numbers.js'
import { gatherGrid } from '../columns/gather-grid.js'
import { namedTable, reportOtherArrays, type NamedColumn } from '../columns/named-table.js'
import { ascends, seriesTable } from '../columns/series-table.js'
import type { ReadContext } from '../read-context.js'
import { chooseGrid, isCoordinate, type Grid, type GridVariable } from './choose-grid.js'
import { decodeVariable, timeUnitsOf, type Decoded } from './decode-variable.js'
import { nodeTopology } from './node-topology.js'
import { countOf, sameDimension, textOf, type Dimension, type Variable } from './variable.js'

/**
 * Makes a row for each node of a file's grid, and a series of its dimension of time. `unreadable`
 * names the variables of types that make no column.
 */
export async function gridTable(
  variables: readonly Variable[],
  unreadable: readonly string[],
  context: ReadContext,
): Promise<Table> {
  const grid = chooseGrid(variables, context)
  const coordinates = coordinatesOf(grid)
  const all = [...new Set([...coordinates, ...grid.members])]
  const names = all.map(({ variable }) => variable.name)
  context.checkNames('columns', context.options.columns ?? [], names)
  const members = all.filter(({ variable }) => context.keepsColumn(variable.name))
  reportLosses(grid, members, unreadable, context)

  const time = await findTime(all, grid, context)
  const nodes = grid.dimensions.filter((dimension) => dimension !== time?.dimension)
  const rows = countOf(nodes)
  const width = members.reduce((sum, { size }) => sum + size, 0)
  context.checkTableSize(rows, members.length)
  context.checkLimit('cells', rows * width)

  const axes = nodes.map((dimension) => {
    const coordinate = coordinates[grid.dimensions.indexOf(dimension)].variable
    return { dimension, coordinate, isIndex: !variables.includes(coordinate) }
  })
  const topology = nodeTopology(axes, all)

  // What does not change with time is read once, and shared by the steps.
  const constants = new Map<GridVariable, Column>()
  const read = async (step: number, own: ReadContext) => {
    const columns: NamedColumn[] = []
    for (const member of members) {
      const timeAxis = member.dimensions.findIndex((d) => time && sameDimension(d, time.dimension))
      const column = constants.get(member) ?? (await columnOf(member, nodes, timeAxis, step, own))
      if (timeAxis < 0) constants.set(member, column)
      columns.push([member.variable.name, column])
    }
    return namedTable(rows, columns, topology)
  }
  if (!time) return read(0, context)
  const { times } = time
  return seriesTable({ times, numbers: rows * width * times.length, read }, context)
}

/** The coordinates along each dimension, or indices for one that has none. */
function coordinatesOf({ dimensions, members }: Grid): GridVariable[] {
  return dimensions.map((dimension): GridVariable => {
    const isOwn = ({ variable }: GridVariable) =>
      isCoordinate(variable) && variable.name === dimension.name
    const read = async (_: ReadContext, index?: number) =>
      index === undefined
        ? new Float64Array(dimension.size).map((_, i) => i)
        : Float64Array.of(index)
    const isTaken = members.some(({ variable }) => variable.name === dimension.name)
    const name = isTaken ? `${dimension.name}_index` : dimension.name
    const variable = { name, dimensions: [dimension], attributes: new Map(), read }
    return members.find(isOwn) ?? { variable, dimensions: [dimension], size: 1 }
  })
}

const hasTimeUnits = (variable: Variable) => / since /i.test(textOf(variable, 'units'))

/** The dimension of time and its moments, if they can make a series of the other dimensions. */
async function findTime(members: readonly GridVariable[], grid: Grid, context: ReadContext) {
  // Along a single dimension, each moment is just a row.
  if (grid.dimensions.filter(({ size }) => size > 1).length < 2) return undefined
  const { variable } =
    members.find(
      ({ variable }) =>
        isCoordinate(variable) &&
        (hasTimeUnits(variable) ||
          textOf(variable, 'axis') === 'T' ||
          /^time$/i.test(variable.name)),
    ) ?? {}
  const dimension = grid.dimensions.find(({ name }) => name === variable?.name)
  if (!variable || !dimension || dimension.size === 0) return undefined
  context.checkLimit('rows', dimension.size)
  // A copy of the context, so that the variable's flaws are not reported twice.
  const { values, isDate } = await decodeVariable(variable, context.nextStep())
  const times = Array.from(withoutBigInts(values))
  if (ascends(times)) return { dimension, times: isDate ? times.map((t) => new Date(t)) : times }
  const message = `The values of ${variable.name} do not ascend, so all its steps are rows of one table.`
  context.report('unordered-time', 1, message, variable.name)
  return undefined
}

/** A variable's value at each node, at one step of time. `timeAxis` is -1 if it has none. */
async function columnOf(
  { variable, dimensions, size }: GridVariable,
  nodes: readonly Dimension[],
  timeAxis: number,
  step: number,
  context: ReadContext,
): Promise<Column> {
  const decoded = await decodeVariable(variable, context, timeAxis === 0 ? step : undefined)
  const strideOf = (axis: number) => countOf(dimensions.slice(axis + 1)) * size
  // A variable may have one dimension twice, as a matrix of covariances does.
  const used = new Set([timeAxis])
  const axes = nodes.map((node) => {
    const axis = dimensions.findIndex((own, k) => !used.has(k) && sameDimension(own, node))
    used.add(axis)
    return { size: node.size, stride: axis < 0 ? 0 : strideOf(axis) }
  })
  const atStep = decoded.values.subarray(timeAxis > 0 ? step * strideOf(timeAxis) : 0)
  const values = await gatherGrid(atStep, [...axes, { size, stride: 1 }], context)
  return toColumn({ ...decoded, values }, size)
}

function toColumn({ values, isDate, categories }: Decoded, size: number): Column {
  if (size > 1) return numbersColumn(values, size)
  if (categories) return categoryColumn(withoutBigInts(values), categories)
  return isDate ? dateColumn(withoutBigInts(values)) : numbersColumn(values)
}

function reportLosses(
  { others }: Grid,
  members: readonly GridVariable[],
  unreadable: readonly string[],
  context: ReadContext,
): void {
  reportOtherArrays(
    others.map(({ name }) => name),
    context,
  )
  if (unreadable.length > 0) {
    const message = `The variables ${describe(unreadable)} hold neither numbers nor text, and were left out.`
    context.report('unread-arrays', unreadable.length, message)
  }
  for (const { variable } of members) {
    const { name } = variable
    if (!hasTimeUnits(variable) || timeUnitsOf(variable, context) || context.forcedTypeOf(name))
      continue
    const units = [textOf(variable, 'units'), textOf(variable, 'calendar')].filter(Boolean)
    const message = `Column ${describe(name)} stays numbers, because ${describe(units.join(', '))} gives no dates of the usual calendar.`
    context.report('unknown-calendar', 1, message, name)
  }
}
