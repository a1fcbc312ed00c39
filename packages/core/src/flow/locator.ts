/** Work that pauses often, so that its caller can let the page run in between. */
export type Pausable<Result> = Generator<void, Result, void>

const CHUNK = 8192

/** Runs a loop over a range, and pauses after each chunk of it. */
export function* inChunks(
  start: number,
  end: number,
  run: (from: number, to: number) => void,
): Pausable<void> {
  for (let from = start; from < end; from += CHUNK) {
    run(from, Math.min(end, from + CHUNK))
    // A short loop is not worth a pause.
    if (end - start > CHUNK / 8) yield
  }
}

/** How far outside the data a point still counts as inside, as a fraction of a cell. */
export const BOUNDARY_TOLERANCE = 1e-5

/**
 * Nodes with less weight are left out, so that a line along a cell's face ignores missing values
 * off it.
 */
const MIN_WEIGHT = 1e-12

/**
 * The nodes that a value at one point is interpolated from. One stencil is reused for every point.
 */
export class Stencil {
  count = 0
  readonly nodes: number[] = []
  /** They are positive, and add up to 1. */
  readonly weights: number[] = []
  /** The nearest point that is within the data. */
  readonly point = new Float64Array(3)
  /** The unit normal of a sheet. It is zero in a volume. */
  readonly normal = new Float64Array(3)
  /**
   * A row-major matrix that turns a displacement into the number of cells crossed along each axis.
   */
  readonly toCells = new Float64Array(9)

  add(node: number, weight: number): void {
    if (weight < MIN_WEIGHT) return
    this.nodes[this.count] = node
    this.weights[this.count++] = weight
  }

  /** How many cells a displacement from here crosses, along the axis where it crosses the most. */
  cellsAlong(move: Float64Array): number {
    const { toCells } = this
    let most = 0
    for (let k = 0; k < 9; k += 3) {
      const cells = toCells[k] * move[0] + toCells[k + 1] * move[1] + toCells[k + 2] * move[2]
      most = Math.max(most, Math.abs(cells))
    }
    return most
  }
}

/** Finds the nodes round any point. */
export interface Locator {
  /** Whether the nodes form a surface, and not a volume. */
  readonly isSheet: boolean
  /**
   * Fills a stencil, and says whether the point is within the data. `isKnown` tells the nodes that
   * have a value, for a locator that can choose among its nodes.
   */
  locate(point: Float64Array, stencil: Stencil, isKnown: (node: number) => boolean): boolean
  /**
   * Writes a point that lies within the data. Of four numbers from 0 to 1, the first chooses a cell
   * or a node, and the rest a position in the cell. It finds seeds in data that fills little of its
   * box.
   */
  pointWithin?(choice: readonly number[], target: Float64Array): void
}
