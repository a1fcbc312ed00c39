import type { RootState } from '@react-three/fiber'
import type { Vector3 } from 'three'
import { describe, GlyphError } from '#core'
import { isOrthographic } from './eye-cameras.js'

/** Where a camera is and what it looks at, in the scene's units. It can be kept as JSON. */
export interface CameraPose {
  readonly position: readonly [number, number, number]
  /** The point that the camera looks at and orbits. */
  readonly target: readonly [number, number, number]
  /**
   * The zoom of an orthographic camera. A perspective one zooms by moving.
   * @default as fitted
   */
  readonly zoom?: number
}

export function poseOf(camera: RootState['camera'], target: Vector3): CameraPose {
  const pose = { position: camera.position.toArray(), target: target.toArray() }
  return isOrthographic(camera) ? { ...pose, zoom: camera.zoom } : pose
}

const isPoint = (point: unknown) =>
  Array.isArray(point) && point.length === 3 && point.every(Number.isFinite)

export const isPose = ({ position, target, zoom = 1 }: CameraPose) =>
  isPoint(position) &&
  isPoint(target) &&
  position.some((part, k) => part !== target[k]) &&
  Number.isFinite(zoom) &&
  zoom > 0

/** Throws as it renders, so that the view shows the error as it does any other. */
export function ThrowInvalidPose({ pose }: { pose: unknown }): never {
  const remedy = 'Pass { position, target }, two different [x, y, z], and any zoom above 0.'
  throw new GlyphError('invalid-argument', `defaultPose is ${describe(pose)}. ${remedy}`)
}
