import type { RootState } from '@react-three/fiber'
import { MathUtils, Quaternion, Spherical, Vector3 } from 'three'
import { isOrthographic } from './eye-cameras.js'
import { pivotDepth, targetOf } from './pivot.js'

/** What orbit controls have, and other controls may. */
interface Controls {
  readonly minDistance?: number
  readonly maxDistance?: number
  readonly minZoom?: number
  readonly maxZoom?: number
  update?(): void
  dispatchEvent?(event: { type: string }): void
}

type Move = (state: RootState, pivot: Vector3) => void

const TURN = Math.PI / 18
const ZOOM = 1.2
/** A fraction of the view's half height. */
const PAN = 0.1

/** Goes round the pivot, by steps to the right and upwards. */
export const orbit =
  (right: number, up: number): Move =>
  ({ camera }, pivot) => {
    const toUpright = new Quaternion().setFromUnitVectors(camera.up, new Vector3(0, 1, 0))
    const offset = camera.position.clone().sub(pivot).applyQuaternion(toUpright)
    const place = new Spherical().setFromVector3(offset)
    place.theta += right * TURN
    place.phi -= up * TURN
    offset.setFromSpherical(place.makeSafe()).applyQuaternion(toUpright.invert())
    camera.position.addVectors(pivot, offset)
    camera.lookAt(pivot)
  }

export const pan =
  (right: number, up: number): Move =>
  ({ camera }, pivot) => {
    const depth = isOrthographic(camera) ? 1 : camera.position.distanceTo(pivot)
    const length = (PAN * depth) / camera.projectionMatrix.elements[5]
    const shift = new Vector3(right, up, 0).multiplyScalar(length)
    camera.position.add(shift.applyQuaternion(camera.quaternion))
    pivot.add(shift)
  }

export const zoom =
  (steps: number): Move =>
  ({ camera, controls }, pivot) => {
    const limits = (controls ?? {}) as Controls
    if (isOrthographic(camera)) {
      const { minZoom = 0, maxZoom = Infinity } = limits
      camera.zoom = MathUtils.clamp(camera.zoom * ZOOM ** steps, minZoom, maxZoom)
    } else {
      const { minDistance = 0, maxDistance = Infinity } = limits
      const offset = camera.position.sub(pivot).divideScalar(ZOOM ** steps)
      offset.clampLength(minDistance, maxDistance).add(pivot)
    }
  }

/** The move that brings the camera back to where it is now. */
export function restoreCurrentPose(state: RootState): Move {
  const { position, quaternion, zoom } = state.camera
  const [place, turn, target] = [position.clone(), quaternion.clone(), pivotOf(state).clone()]
  return ({ camera }, pivot) => {
    camera.position.copy(place)
    camera.quaternion.copy(turn)
    camera.zoom = zoom
    pivot.copy(target)
  }
}

function pivotOf(state: RootState): Vector3 {
  const { camera } = state
  camera.updateWorldMatrix(true, false)
  return targetOf(state) ?? camera.localToWorld(new Vector3(0, 0, -pivotDepth(state)))
}

/** Moves the camera as the default controls would, and tells their listeners so. */
export function moveCamera(state: RootState, move: Move): void {
  const controls = (state.controls ?? {}) as Controls
  controls.dispatchEvent?.({ type: 'start' })
  move(state, pivotOf(state))
  state.camera.updateProjectionMatrix()
  if (targetOf(state)) controls.update?.()
  controls.dispatchEvent?.({ type: 'end' })
  state.invalidate()
}
