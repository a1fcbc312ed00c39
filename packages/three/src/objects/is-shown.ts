import type { Object3D } from 'three'

/** Whether an object and all that hold it are visible. */
export const isShown = (object: Object3D | null): boolean =>
  !object || (object.visible && isShown(object.parent))
