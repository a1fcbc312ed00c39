import { Ray, Vector3 } from 'three'
import type { RowSample } from '#core'
import type { Effort } from './effort.js'
import type { Moment, Occluder } from './occluder.js'
import type { Projector } from './picture.js'

/** The middle of a glyph, and four points round it on screen, in multiples of its radius. */
const AIMS = [
  [0, 0],
  [0.6, 0],
  [-0.6, 0],
  [0, 0.6],
  [0, -0.6],
]

/** Of two glyphs whose fronts are nearer than this share of their radius, neither hides the other. */
const LEVEL = 1e-3

/** The glyphs of one field at one moment. */
export interface Obstacle {
  readonly occluder: Occluder
  readonly moment: Moment
  /** Whether these are the glyphs that the labels are for. */
  readonly isOwn: boolean
}

/** Tells whether a camera can see glyphs past the others. */
export class Sight {
  readonly #obstacles: readonly Obstacle[]
  readonly #ray = new Ray()
  readonly #target = new Vector3()
  readonly #eye: Vector3
  /** The eye's right, up and back, in the mark's coordinates. */
  readonly #axes = [new Vector3(), new Vector3(), new Vector3()] as const
  readonly #isParallel: boolean

  constructor({ toEye, picture }: Projector, obstacles: readonly Obstacle[]) {
    const fromEye = toEye.clone().invert()
    this.#obstacles = obstacles
    this.#eye = new Vector3().setFromMatrixPosition(fromEye)
    fromEye.extractBasis(...this.#axes)
    for (const axis of this.#axes) axis.normalize()
    this.#isParallel = picture.projection.elements[15] !== 0
  }

  /**
   * Whether the middle of a glyph shows, or if `anyPart`, one of a few points on it. `reach` is the
   * radius that holds it.
   */
  shows(item: number, glyph: RowSample, reach: number, anyPart: boolean, effort: Effort): boolean {
    const [ray, target] = [this.#ray, this.#target]
    const [right, up, back] = this.#axes
    const own = this.#obstacles.find(({ isOwn }) => isOwn)?.occluder
    return AIMS.slice(0, anyPart ? undefined : 1).some(([x, y]) => {
      target.fromArray(glyph.position)
      target.addScaledVector(right, x * reach).addScaledVector(up, y * reach)
      const depth = back.dot(this.#eye) - back.dot(target)
      if (this.#isParallel) ray.origin.copy(target).addScaledVector(back, depth)
      else ray.origin.copy(this.#eye)
      ray.lookAt(target)

      const slack = LEVEL * reach
      const end = ray.origin.distanceTo(target) - slack
      let entry: number | undefined
      const front = () => (entry ??= (own?.entryInto(ray, glyph, effort) ?? Infinity) - slack)
      return !this.#obstacles.some(({ occluder, moment, isOwn }) =>
        occluder.blocks(
          ray,
          { near: end - reach, end, front, own: isOwn ? item : -1 },
          moment,
          effort,
        ),
      )
    })
  }
}
