import { checkCount, checkList, checkSize, checkVector } from '../arguments/checks.js'
import type { Bounds } from '../fields/bounds.js'
import { Field, type VectorField } from '../fields/field.js'
import { seededRandom } from '../random.js'

/** Where a function is probed. */
export interface ProbeOptions {
  /**
   * The points, or how many to draw at random within `bounds`.
   * @default 8
   */
  readonly points?: number | readonly ArrayLike<number>[] | VectorField
  /** @default −1…1 in every variable */
  readonly bounds?: Bounds
  /** @default 1 */
  readonly seed?: number
}

export const PROBE_OPTIONS = ['points', 'bounds', 'seed']

export function probePoints(caller: string, dimension: number, options: ProbeOptions): number[][] {
  const { points = 8, bounds, seed = 1 } = options
  const name = `${caller}: points`
  const count =
    typeof points === 'number'
      ? points
      : (points instanceof Field ? points : checkList(name, points)).length
  checkSize(name, checkCount(`${caller}: the number of points`, count, 1) * dimension, 2 ** 22)
  if (typeof points !== 'number') {
    return Array.from({ length: count }, (_, i) =>
      checkVector(`${name}[${i}]`, points instanceof Field ? points.get(i) : points[i], dimension),
    )
  }
  const corner = (side: keyof Bounds, otherwise: number) =>
    bounds
      ? checkVector(`${caller}: bounds.${side}`, bounds[side], dimension)
      : Array.from({ length: dimension }, () => otherwise)
  const [min, max] = [corner('min', -1), corner('max', 1)]
  const random = seededRandom(`${caller}: seed`, seed)
  return Array.from({ length: count }, () => min.map((low, k) => low + random() * (max[k] - low)))
}
