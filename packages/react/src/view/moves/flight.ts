import { MathUtils } from 'three'
import type { CameraPose } from '../pose.js'
import type { CameraDestination } from './camera-handle.js'
import { isRow, poseAtRow } from './destination.js'
import { poseBetween } from './paths.js'
import type { CameraRig } from './rig.js'

/** The way of the camera from where it is to a destination. */
export class Flight {
  readonly destination: CameraDestination
  readonly #rig: CameraRig
  readonly #duration: number
  readonly #from: CameraPose
  #to: CameraPose
  #elapsed = 0

  /** It throws if the destination is a row that is not drawn, and has then changed nothing. */
  constructor(rig: CameraRig, destination: CameraDestination, duration: number) {
    this.destination = destination
    this.#rig = rig
    this.#duration = duration
    this.#from = rig.getPose()
    this.#to = this.#findEnd()
  }

  /** Flies on for some milliseconds, and says whether the camera has arrived. */
  advance(milliseconds: number): boolean {
    this.#elapsed += milliseconds
    const arrived = this.#elapsed >= this.#duration
    const fraction = MathUtils.smoothstep(this.#elapsed, 0, this.#duration)
    const { camera } = this.#rig.getState()
    this.#rig.place(arrived ? this.#to : poseBetween(this.#from, this.#to, fraction, camera))
    return arrived
  }

  /** Goes on after a new fit, which may have moved the destination. It throws if a row has gone. */
  followFit(): void {
    try {
      this.#to = this.#findEnd()
    } finally {
      this.advance(0)
    }
  }

  #findEnd(): CameraPose {
    const { destination } = this
    const fitted = this.#rig.getFittedPose() ?? this.#from
    if (destination === 'fit') return fitted
    if (isRow(destination)) return poseAtRow(this.#rig, destination, this.#from)
    const { position, target, zoom = fitted.zoom } = destination
    // Only the poses of an orthographic camera have a zoom.
    return fitted.zoom === undefined ? { position, target } : { position, target, zoom }
  }
}
