import { MathUtils, Vector3 } from 'three'
import { checkNumber, GlyphError } from '#core'
import type { CameraPose } from '../pose.js'
import { aimedAt, turned, WHOLE_TURN, widened } from './paths.js'
import type { CameraRig } from './rig.js'
import { showsAll, wideningForTurn } from './room-to-turn.js'

/** The camera backs away within this angle, which is faster than any box can grow in the picture. */
const BACKING_ANGLE = MathUtils.degToRad(10)
const MOST_POSES = 1_000_000

/** A turntable that is under way. It turns the pose that the camera had, about that pose's target. */
export class Turn {
  readonly #rig: CameraRig
  /** How far it has turned in all, in radians. */
  #angle = 0
  #start: { pose: CameraPose; angle: number; showsAll: boolean }
  /** How far the camera backs away, and the canvas's size for which that holds. */
  #widening?: { factor: number; size: object }

  constructor(rig: CameraRig) {
    this.#rig = rig
    this.#start = this.#readStart(0)
  }

  /** Turns on by a fraction of a whole turn. */
  advance(fraction: number): void {
    this.#angle += WHOLE_TURN * fraction
    const { camera, size } = this.#rig.getState()
    if (this.#widening?.size !== size) this.#widening = { factor: this.#findWidening(), size }
    const backed = Math.min(1, this.#angle / BACKING_ANGLE)
    const factor = MathUtils.lerp(1, this.#widening.factor, backed * (2 - backed))
    const { pose, angle } = this.#start
    this.#rig.place(widened(turned(pose, camera.up, this.#angle - angle), factor))
  }

  /** Goes on from a new fit, which has either kept the camera's side or gone back to the first one. */
  followFit(keptSide: boolean): void {
    this.#start = this.#readStart(keptSide ? this.#angle : 0)
    this.#widening = undefined
    this.advance(0)
  }

  #readStart(angle: number) {
    const pose = this.#rig.getPose()
    return { pose, angle, showsAll: showsAll(this.#rig.getFraming(), pose) }
  }

  /** A close-up stays as close as it is, and a camera that is far enough away comes no nearer. */
  #findWidening(): number {
    const { pose, showsAll } = this.#start
    return showsAll ? Math.max(1, wideningForTurn(this.#rig.getFraming(), pose)) : 1
  }
}

/** The poses of one turn about the middle of the data, from as near as shows it all from every side. */
export function turnPosesOf(rig: CameraRig | undefined, count: number): CameraPose[] {
  checkNumber("getTurnPoses's count", count, 1, MOST_POSES, 'whole number')
  if (!rig?.hasContent()) {
    const message = 'The view has nothing to turn. Call getTurnPoses once it shows some data.'
    throw new GlyphError('no-field', message)
  }
  if (rig.is2d()) {
    throw new GlyphError('invalid-argument', 'A 2D view cannot turn. Give it mode="3d".')
  }
  const framing = rig.getFraming()
  const centred = aimedAt(rig.getPose(), framing.content.box.getCenter(new Vector3()))
  // A box that is a single point fits from any distance.
  const first = widened(centred, wideningForTurn(framing, centred) || 1)
  return Array.from({ length: count }, (_, i) =>
    turned(first, framing.camera.up, (WHOLE_TURN * i) / count),
  )
}
