import {
  CELL,
  componentOf,
  describe,
  GlyphError,
  quantitiesOf,
  Table,
  timeSeries,
  toTable,
  type CellTopology,
  type Problem,
  type RowOf,
  type TableData,
  type TimeSeries,
} from '#core'
import { checkList, checkOptions, checkText, invalidArgument } from '../arguments/checks.js'
import { delaunayTriangles } from './delaunay.js'

/** The two axes over which points are joined: `x` and `y`, or else `position`. */
export interface TriangulateOptions {
  /** The name of a column of numbers or dates. Its units need not be those of `y`. */
  readonly x?: string
  /** The name of a column of numbers or dates. */
  readonly y?: string
  /** The name of a vector column, whose first two components are x and y, in the same units. */
  readonly position?: string
  /**
   * The axes that will be drawn on a log scale. Triangles made for a linear one can overlap there.
   * @default none
   */
  readonly log?: readonly ('x' | 'y')[]
}

const AXES = ['x', 'y'] as const

/**
 * The same rows, joined into Delaunay triangles over two axes, so that `<Surface>` can draw them.
 * Rows that cannot be joined are counted in the table's `problems`.
 */
export function triangulate<Data extends TableData | null | undefined>(
  data: Data,
  options: TriangulateOptions,
): Table<RowOf<Data>> {
  checkOptions('triangulate', options, [...AXES, 'position', 'log'])
  const { x, y, position, log = [] } = options
  if (position === undefined)
    AXES.forEach((axis) => checkText(`triangulate: ${axis}`, options[axis]))
  else if (x === undefined && y === undefined) checkText('triangulate: position', position)
  else throw new GlyphError('invalid-argument', 'triangulate takes x and y, or position, not both.')
  for (const axis of Array.from(checkList('triangulate: log', log))) {
    if (axis !== 'x' && axis !== 'y')
      throw invalidArgument('triangulate: each of log', '"x" or "y"', axis)
  }
  return joinRows(toTable(data) as Table, options) as Table<RowOf<Data>>
}

function joinRows(table: Table, options: TriangulateOptions): Table {
  // Data that has yet to load has no columns to check.
  if (table.names.length === 0) return table
  const { x = '', y = '', position, log = [] } = options
  const columns =
    position === undefined
      ? [x, y].map((name) => axisColumn(table, name))
      : planeColumns(table, position)
  const [xs, ys] = columns.map(({ values }, k) =>
    log.includes(AXES[k]) ? Float64Array.from(values, Math.log) : values,
  )
  const { corners, placed } = delaunayTriangles(xs, ys, position !== undefined && log.length === 0)
  const count = corners.length / 3
  const topology: CellTopology = {
    kind: 'cells',
    types: new Uint8Array(count).fill(CELL.triangle),
    offsets: new Uint32Array(count + 1).map((_, cell) => 3 * cell),
    corners,
    position: position ?? [x, y],
  }
  const earlier = table.problems.filter(({ code }) => code !== 'unjoined')
  return new Table(
    table.length,
    table.names.map((name) => [name, () => table.column(name)]),
    {
      ...table.extras,
      objects: table.objects,
      problems: [...earlier, ...unjoinedRows(table.length, placed, corners)],
      series: table.series && joinSteps(table.series, options),
      topology,
    },
  )
}

function joinSteps(series: TimeSeries, options: TriangulateOptions): TimeSeries {
  const steps = series.times.map((_, index) => {
    const loaded = series.step(index)
    return loaded
      ? joinRows(loaded, options)
      : async () => joinRows(await series.load(index), options)
  })
  const times = series.dated ? series.times.map((time) => new Date(time)) : series.times
  return timeSeries<Table>(steps, { times })
}

function axisColumn(table: Table, name: string) {
  const column = quantitiesOf(table.column(name))
  const isText = column.invalid > 0 && !column.values.some(Number.isFinite)
  if (column.type !== 'vector' && column.type !== 'object' && !isText) return column
  const remedy =
    column.type === 'vector' ? ` For vectors, pass { position: ${describe(name)} }.` : ''
  const message = `triangulate: x and y must name numbers or dates, but ${describe(name)} holds neither.`
  throw new GlyphError('wrong-column-type', message + remedy)
}

function planeColumns(table: Table, name: string) {
  const column = table.column(name)
  if (column.size >= 2) return [0, 1].map((k) => componentOf(column, k))
  const message = `triangulate: position must name vectors, but ${describe(name)} holds none. For two columns, pass x and y.`
  throw new GlyphError('wrong-column-type', message)
}

/** `placed` is how many rows have both coordinates. */
function unjoinedRows(rows: number, placed: number, corners: Uint32Array): Problem[] {
  const isJoined = new Uint8Array(rows)
  for (const row of corners) isJoined[row] = 1
  const joined = isJoined.reduce((sum, flag) => sum + flag, 0)
  const reasons = [
    [rows - placed, 'their x or y is missing, or not positive on a log axis'],
    [
      placed - joined,
      joined > 0
        ? 'they have the x and y of another row. Average such rows first'
        : 'all points lie on one line. Choose two axes that the points spread over',
    ],
  ] as const
  return reasons
    .filter(([count]) => count > 0)
    .map(([count, reason]) => ({
      code: 'unjoined',
      count,
      message: `Some rows are in no triangle, because ${reason}.`,
    }))
}
