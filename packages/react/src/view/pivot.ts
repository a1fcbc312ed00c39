import type { RootState } from '@react-three/fiber'
import { Box3, Vector3 } from 'three'

/** The `target` of the default controls, if they have one, as orbit and map controls do. */
export function targetOf({ controls }: RootState): Vector3 | undefined {
  const target = controls && 'target' in controls ? (controls.target as Vector3) : undefined
  return target?.isVector3 ? target : undefined
}

/** How far ahead of the camera the controls' target lies, or without one, the scene's middle. */
export function pivotDepth(state: RootState): number {
  const { camera, scene } = state
  const pivot = targetOf(state) ?? new Box3().setFromObject(scene).getCenter(new Vector3())
  const depth = -pivot.clone().applyMatrix4(camera.matrixWorldInverse).z
  return depth > 0 ? depth : camera.getWorldPosition(new Vector3()).distanceTo(pivot) || 1
}
