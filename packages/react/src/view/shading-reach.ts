import type { Object3D } from 'three'

const reaches = new WeakMap<Object3D, number>()

/** How far, in CSS pixels, the depth shading of a scene looks round each pixel. Without any it is 0. */
export const shadingReachOf = (scene: Object3D) => reaches.get(scene) ?? 0

export const setShadingReach = (scene: Object3D, reach: number) => void reaches.set(scene, reach)
