export { arrowFamily, arrowGeometry, type ArrowOptions } from './arrow.js'
export { BLOB_LOBES, blobFamily, blobGeometry, type BlobLobe, type BlobOptions } from './blob.js'
export { circleFamily, circleGeometry, type CircleOptions } from './circle.js'
export type { CustomMesh } from './custom-mesh.js'
export type { EqualAreaOptions } from './equal-area.js'
export type { Coarseness, Deformation, ShapeFamily, ShapeGeometry } from './family.js'
export { setFamily } from './set.js'
export { solidFamily, solidGeometry, type SolidName, type SolidOptions } from './solids.js'
export {
  superquadricFamily,
  superquadricGeometry,
  type SuperquadricOptions,
} from './superquadric.js'
export { tensorFamily, tensorGeometry, type TensorOptions } from './tensor.js'
export { turbFamily, turbGeometry, type TurbOptions } from './turb.js'
export { warpFamily, warpGeometry, type WarpOptions, type WarpSolid } from './warp.js'
