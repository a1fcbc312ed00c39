import { GlyphError, numberColumn, tableOf, type Table } from '#core'
import { checkCount, checkFinite, checkSize, invalidArgument } from '../arguments/checks.js'
import { POSITION_MAPPING, positionColumns } from '../position-columns.js'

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

/**
 * A grid's proportions. Nodes are measured from both ends, since either may have the finer spacing.
 */
export interface Proportions {
  /** The length of each interval, in any unit. */
  readonly widths: Float64Array
  /** The distance from the first node to each node, in the same unit. */
  readonly fromStart: Float64Array
  /** The distance from each node to the last. */
  readonly toEnd: Float64Array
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
  if (from === to) throw invalidArgument(`${caller}: ${names[1]}`, `different from ${names[0]}`, to)
  checkFinite(`${caller}: ${names[1]} − ${names[0]}`, to - from)
}

/** Makes a grid from proportions, scaled so that `whole` units reach from `from` to `to`. */
export function gridFromProportions(
  caller: string,
  from: number,
  to: number,
  { widths, fromStart, toEnd }: Proportions,
  whole = fromStart[fromStart.length - 1],
): Grid {
  const span = to - from
  // Multiplying first keeps whole numbers exact. Dividing first avoids overflow and underflow.
  const stretch = (units: number) => {
    const product = Math.abs(span * units)
    return product < Infinity && product > 1e-290 ? (span * units) / whole : span * (units / whole)
  }
  const nodes = fromStart.map((units, i) => {
    if (units === 0 || toEnd[i] === 0) return units === 0 ? from : to
    const forward = stretch(units)
    const backward = stretch(toEnd[i])
    // Measure from the end that rounds least.
    const fromFirst = Math.abs(from) + Math.abs(forward) <= Math.abs(to) + Math.abs(backward)
    return fromFirst ? from + forward : to - backward
  })
  checkDistinct(caller, nodes, Math.sign(span) * Math.sign(whole))
  const intervals = widths.map((width) => Math.abs(stretch(width)))
  const length = fromStart[fromStart.length - 1] - fromStart[0]
  const grid: Grid = {
    nodes,
    intervals,
    ratios: widths.subarray(1).map((width, i) => width / widths[i]),
    factors: fromStart.map((units) => (units - fromStart[0]) / length),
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
    { mappings: [POSITION_MAPPING] },
  )
}
