import {
  checkTraceRequest,
  checkTriples,
  countOf,
  dateColumn,
  domainOf,
  Flow,
  gatherPositions,
  GlyphError,
  interpolate,
  numberColumn,
  readSource,
  seedsOutside,
  Table,
  toTable,
  traceLines,
  uniqueNames,
  vectorColumn,
  type Column,
  type FlowDirection,
  type LinePoint,
  type Seeds,
  type TableData,
} from '#core'
import { checkOptions, invalidArgument } from '../arguments/checks.js'
import { POSITION_MAPPING } from '../position-columns.js'

export interface TraceStreamlinesOptions {
  /** The column of vectors to follow, or a column for each of their components. */
  readonly vector: string | readonly string[]
  /** A list of positions, a number of evenly spread lines, or a sphere `{ center, radius, count }`. */
  readonly seeds: Seeds
  /**
   * Whether a line goes with the flow from its seed, against it, or both ways.
   * @default "forward"
   */
  readonly direction?: FlowDirection
  /**
   * The greatest length of a line on each side of its seed, in the units of the positions.
   * @default until the line closes, or has gone four times the diagonal of the data's box; half of
   * the diagonal for a count or a sphere in a volume
   */
  readonly maxLength?: number
  /**
   * The column of positions, or a column for each axis.
   * @default those of the table's grid or cells; or else "position"; or else "x", "y" and "z"
   */
  readonly position?: string | readonly string[]
}

/** A point of a streamline. It also has each numeric column of the data. */
export type StreamlineRow = {
  /** The index of the line's seed. */
  line: number
  position: [number, number, number]
} & Record<string, unknown>

const CALLER = 'traceStreamlines'

/**
 * Follows a vector column from some seeds, through a grid, cells or loose points. Gives a table of
 * `line`, `position` and every numeric column, interpolated. A line's rows lead away from its seed;
 * with `direction: 'both'` they run with the flow. It ends at the boundary, at a zero and at a
 * missing value.
 */
export function traceStreamlines(
  data: TableData,
  options: TraceStreamlinesOptions,
): Table<StreamlineRow> {
  checkOptions(CALLER, options, ['vector', 'seeds', 'direction', 'maxLength', 'position'])
  const { seeds, direction = 'forward', maxLength } = options
  const request = { seeds, direction, maxLength }
  checkTraceRequest(CALLER, request)
  const table = toTable(data) as Table

  let lines: LinePoint[][] = []
  if (table.length > 0) {
    const { values, size } = triplesOf(table, 'vector', options.vector)
    const places = triplesOf(table, 'position', options.position ?? defaultPosition(table))
    const positions = finish(gatherPositions([places], table.length))
    const domain = finish(domainOf(positions, table.extras.topology))
    lines = finish(traceLines(new Flow(domain, values, size), request))
  }
  if (direction === 'backward') for (const line of lines) line.reverse()

  const points = lines.flat()
  const numeric = table.names.filter(
    (name) => name !== 'position' && NUMERIC.includes(table.column(name).type),
  )
  const columns = [
    numberColumn(Uint32Array.from(lines.flatMap((line, index) => line.map(() => index)))),
    vectorColumn(Float64Array.from(points.flatMap(({ position }) => [...position])), 3),
    ...numeric.map((name) => () => interpolated(table.column(name), points)),
  ]
  const names = uniqueNames(['line', 'position', ...numeric])
  return new Table(
    points.length,
    names.map((name, k) => [name, columns[k]] as const),
    {
      mappings: [POSITION_MAPPING],
      problems: seedsOutside(countOf(seeds) - lines.filter(({ length }) => length > 0).length),
    },
  )
}

const NUMERIC = ['number', 'bigint', 'date', 'vector']

function finish<Result>(steps: Generator<void, Result>): Result {
  for (;;) {
    const next = steps.next()
    if (next.done) return next.value
  }
}

function defaultPosition(table: Table): string | readonly string[] {
  const own = table.extras.topology?.position
  if (own !== undefined) return own
  if (table.has('position')) return 'position'
  if (table.has('x') && table.has('y')) return ['x', 'y', 'z'].filter((name) => table.has(name))
  const message =
    `${CALLER}: the data has no column "position", nor "x" and "y". Say where the rows are ` +
    'with the option position, as in position: ["longitude", "latitude"].'
  throw new GlyphError('unknown-column', message)
}

function triplesOf(table: Table, option: string, source: string | readonly string[]): Column {
  const name = `${CALLER}: ${option}`
  const names = [source].flat()
  if (names.length === 0 || !names.every((each) => typeof each === 'string')) {
    throw invalidArgument(name, 'the name of a column, or a name for each axis', source)
  }
  const column = readSource(table, names.length === 1 ? names[0] : names, name)
  checkTriples(name, column)
  return column
}

function interpolated({ type, values, size }: Column, points: readonly LinePoint[]): Column {
  const result = new Float64Array(points.length * size)
  points.forEach((point, row) => {
    for (let k = 0; k < size; k++) result[row * size + k] = interpolate(point, values, size, k)
  })
  if (type === 'vector') return vectorColumn(result, size)
  return type === 'date' ? dateColumn(result) : numberColumn(result)
}
