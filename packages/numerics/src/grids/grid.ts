import { GlyphError, numberColumn, tableOf, type Table } from '#core'
import { checkCount, checkFinite, checkSize, invalid } from '../arguments/checks.js'
import { AT_POSITION, positionColumns } from '../fields/position-columns.js'

/** A row of a grid's table. */
export type GridRow = {
  /** The node, on the x axis. */
  position: [number, number, number]
  node: number
  /** The mean length of the intervals that meet at the node. */
  spacing: number
}

/** Nodes along a line, strictly ascending or descending. It can be a `<GlyphField>`'s data. */
export interface Grid {
  /** The n nodes. */
  readonly nodes: Float64Array
  /** The n − 1 lengths between them, positive in a descending grid too. */
  readonly intervals: Float64Array
  /** The n − 2 ratios of each interval to the one before it. */
  readonly ratios: Float64Array
  /** The unit factors: the same grid on 0…1. */
  readonly factors: Float64Array
  toTable(): Table<GridRow>
}

/** A grid's proportions. Both ends serve as origins, since either may have the finer nodes. */
export interface Proportions {
  /** Each interval, in any unit. */
  readonly widths: Float64Array
  /** From the first node to each, in the same unit. */
  readonly ahead: Float64Array
  /** From each node to the last. */
  readonly behind: Float64Array
}

/** A grid holds four numbers a node. */
const MAX_NODES = 2 ** 24

export function checkNodeCount(name: string, n: number): void {
  checkCount(name, n, 2)
  checkSize(name, n, MAX_NODES, 'nodes')
}

export function checkEnds(caller: string, from: number, to: number, names = ['from', 'to']): void {
  checkFinite(`${caller}: ${names[0]}`, from)
  checkFinite(`${caller}: ${names[1]}`, to)
  if (from === to) throw invalid(`${caller}: ${names[1]}`, `different from ${names[0]}`, to)
  checkFinite(`${caller}: ${names[1]} − ${names[0]}`, to - from)
}

/** Lays proportions out so that `whole` units reach from `from` to `to`. */
export function layOut(
  caller: string,
  from: number,
  to: number,
  { widths, ahead, behind }: Proportions,
  whole = ahead[ahead.length - 1],
): Grid {
  const span = to - from
  // Multiplying first keeps whole numbers whole; dividing first is for when that leaves the range.
  const stretch = (units: number) => {
    const product = Math.abs(span * units)
    return product < Infinity && product > 1e-290 ? (span * units) / whole : span * (units / whole)
  }
  const nodes = ahead.map((units, i) => {
    if (units === 0 || behind[i] === 0) return units === 0 ? from : to
    const forward = stretch(units)
    const backward = stretch(behind[i])
    // Measure from the end that rounds least.
    const fromFirst = Math.abs(from) + Math.abs(forward) <= Math.abs(to) + Math.abs(backward)
    return fromFirst ? from + forward : to - backward
  })
  checkDistinct(caller, nodes, Math.sign(span) * Math.sign(whole))
  const intervals = widths.map((width) => Math.abs(stretch(width)))
  const length = ahead[ahead.length - 1] - ahead[0]
  const grid: Grid = {
    nodes,
    intervals,
    ratios: widths.subarray(1).map((width, i) => width / widths[i]),
    factors: ahead.map((units) => (units - ahead[0]) / length),
    toTable: () => gridTable(nodes, intervals),
  }
  return Object.freeze(Object.defineProperty(grid, 'toTable', { enumerable: false }))
}

function checkDistinct(caller: string, nodes: Float64Array, direction: number): void {
  const bad = nodes.findIndex(
    (node, i) => !Number.isFinite(node) || (i > 0 && Math.sign(node - nodes[i - 1]) !== direction),
  )
  if (bad < 0) return
  throw new GlyphError(
    'out-of-range',
    `${caller}: node ${bad}, at ${nodes[bad]}, cannot be told from its neighbour in double ` +
      'precision. Use a smaller n, a milder growth or a longer span.',
  )
}

function gridTable(nodes: Float64Array, intervals: Float64Array): Table<GridRow> {
  const last = intervals.length - 1
  const spacing = nodes.map(
    (_, i) => (intervals[Math.max(i - 1, 0)] + intervals[Math.min(i, last)]) / 2,
  )
  return tableOf(
    [
      ...positionColumns(nodes, 1),
      ['node', numberColumn(nodes)],
      ['spacing', numberColumn(spacing)],
    ],
    { mappings: [AT_POSITION] },
  )
}
