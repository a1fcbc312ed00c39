import { max, range, sum } from 'd3-array'
import type { Pausable } from '../../flow/locator.js'
import type { LinePoint } from '../../flow/trace-line.js'
import { interpolate } from '../../flow/trace.js'
import type { Column } from '../../table/column.js'

/** The GPU reads every row of a point, so a point among many loose ones keeps only the heaviest. */
const MOST_ROWS_OF_POINT = 8

/** Traced lines as flat arrays, in the order of the flow. */
export interface FlatLines {
  /** How many points each line has. */
  readonly lengths: readonly number[]
  /** x, y and z of each point, in data units. */
  readonly positions: Float64Array
  /** How many rows and weights each point has. Those that it does not need weigh nothing. */
  readonly size: number
  readonly rows: Uint32Array
  readonly weights: Float32Array
}

/** `rowOfNode` is absent if the nodes are the rows. `heights` take the place of the traced z. */
export function* flattenLines(
  traced: readonly LinePoint[][],
  rowOfNode?: Int32Array,
  heights?: Column,
): Pausable<FlatLines> {
  const lines = traced.filter(({ length }) => length > 1)
  const lengths = lines.map(({ length }) => length)
  let size = 1
  for (const line of lines) {
    size = Math.min(MOST_ROWS_OF_POINT, Math.max(size, max(line, ({ nodes }) => nodes.length) ?? 0))
    yield
  }
  const positions = new Float64Array(3 * sum(lengths))
  const rows = new Uint32Array(size * sum(lengths))
  const weights = new Float32Array(rows.length)
  let index = 0
  for (const line of lines) {
    for (const point of line) {
      positions.set(point.position, 3 * index)
      if (heights) positions[3 * index + 2] = interpolate(point, heights.values)
      const kept = heaviestOf(point, size)
      const total = sum(kept, (i) => point.weights[i])
      kept.forEach((i, slot) => {
        rows[size * index + slot] = rowOfNode?.[point.nodes[i]] ?? point.nodes[i]
        weights[size * index + slot] = point.weights[i] / total
      })
      if (++index % 512 === 0) yield
    }
  }
  return { lengths, positions, size, rows, weights }
}

function heaviestOf({ weights }: LinePoint, count: number): number[] {
  const all = range(weights.length)
  return all.length > count ? all.sort((a, b) => weights[b] - weights[a]).slice(0, count) : all
}
