import type { RootState } from '@react-three/fiber'
import type { GlyphObject } from '#three'
import type { CameraPose } from '../pose.js'
import type { Framing } from './room-to-turn.js'

/** What the orbit controls of a view let a flight or a turntable do with the camera. */
export interface CameraRig {
  getState(): RootState
  /** The fields of the view, backdrops too. */
  getFields(): readonly GlyphObject[]
  getFraming(): Framing
  getPose(): CameraPose
  /** The pose of the last fit, or `undefined` while there has been nothing to fit. */
  getFittedPose(): CameraPose | undefined
  /** Whether there is something to show, to which the camera has been fitted. */
  hasContent(): boolean
  is2d(): boolean
  /** Puts the camera at a pose. That does not count as a move by the user, so a fit may undo it. */
  place(pose: CameraPose): void
  /** Treats the present pose as one that the user has chosen, and reports it. */
  keepPose(): void
  /** Makes a pose the one that the camera starts in, once there is something to show. */
  startAt(pose: CameraPose): void
  /** Fits the camera to the data as at first, and reports nothing. */
  fit(): void
  /** Reports that the camera fits the data. */
  reportFit(): void
}
