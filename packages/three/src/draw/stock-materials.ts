import {
  MeshDepthMaterial,
  MeshDistanceMaterial,
  MeshStandardMaterial,
  RGBADepthPacking,
} from 'three'

/** The materials of three that marks adapt: for a scene's lights, and for the two kinds of shadow map. */
export const STOCK_MATERIALS = {
  scene: () => new MeshStandardMaterial({ roughness: 0.6 }),
  // Three 0.180 reads a shadow map's depth from its colour. Newer versions ignore the colour.
  depth: () => new MeshDepthMaterial({ depthPacking: RGBADepthPacking }),
  distance: () => new MeshDistanceMaterial(),
}
