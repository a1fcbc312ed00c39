import { PairIndex } from './pair-index.js'
import { UintList } from './uint-list.js'

/** Collects the triangles of a level, with one vertex for each edge that it crosses. */
export class LevelMesh {
  /** The two rows that each vertex lies between: the high one, then the low one. */
  readonly vertices: PairIndex
  readonly indices = new UintList()

  constructor(
    readonly positions: Float64Array,
    readonly values: ArrayLike<number>,
    readonly level: number,
  ) {
    this.vertices = new PairIndex(values.length)
  }

  /** Whether a row has a value and a position. */
  isKnown(row: number): boolean {
    const { positions, values } = this
    const at = 3 * row
    return (
      Number.isFinite(values[row]) &&
      Number.isFinite(positions[at] + positions[at + 1] + positions[at + 2])
    )
  }

  /** Whether all of `rows` from `start` up to `end` are known. */
  areKnown(rows: ArrayLike<number>, start: number, end: number): boolean {
    for (let at = start; at < end; at++) if (!this.isKnown(rows[at])) return false
    return true
  }

  /** Adds what `levelTriangles` gave for a cell whose corners are `rows` from `start` on. */
  add(triangles: readonly number[], rows: ArrayLike<number>, start: number, isMirrored: boolean) {
    const { vertices, indices, values, level } = this
    const second = isMirrored ? 4 : 2
    const third = 6 - second
    for (let at = 0; at < triangles.length; at += 6) {
      const a = rows[start + triangles[at]]
      const b = rows[start + triangles[at + second]]
      const c = rows[start + triangles[at + third]]
      // A node that is exactly on the level is one vertex, for all the edges that leave it.
      const lowA = values[a] === level ? a : rows[start + triangles[at + 1]]
      const lowB = values[b] === level ? b : rows[start + triangles[at + second + 1]]
      const lowC = values[c] === level ? c : rows[start + triangles[at + third + 1]]
      const isCollapsed =
        (a === b && lowA === lowB) || (b === c && lowB === lowC) || (c === a && lowC === lowA)
      if (isCollapsed) continue
      indices.push(vertices.numberOf(a, lowA))
      indices.push(vertices.numberOf(b, lowB))
      indices.push(vertices.numberOf(c, lowC))
    }
  }

  /** How far a vertex lies from its first row to its second. */
  shareOf(vertex: number): number {
    const { values, level } = this
    const ends = this.vertices.pairs.items
    const high = values[ends[2 * vertex]]
    return high === level ? 0 : (high - level) / (high - values[ends[2 * vertex + 1]])
  }
}
