import {
  keyframesOf,
  placesKey,
  placesOf,
  type Keyframe,
  type MarkOptions,
  type Memo,
  type Nodes,
  type PackedSurface,
  type SurfaceMesh,
} from '#core'
import type { MarkData } from '../../draw/mark-view.js'

/** Level lines, in ascending order of their levels. */
export interface Contours {
  readonly levels: Float32Array
  /** The colour of each, as packed words. */
  readonly inks: Uint32Array
}

/** A mesh, with all that is needed to draw and to pick it. */
export interface Drawing extends Omit<MarkData<MarkOptions, PackedSurface>, 'display'> {
  readonly mesh: SurfaceMesh
  readonly nodes: Nodes
  /** The normals of one keyframe or of both. With none, each triangle is flat. */
  readonly normals: readonly Uint32Array[]
  readonly contours?: Contours
  /** For a wireframe: the result of `edgeMasksOf`. */
  readonly edgeMasks?: Uint32Array
}

/** The keyframes that place a mesh: both if it morphs, and otherwise the one that it is from. */
export function keyframesPlacing(packed: PackedSurface, nodes: Nodes): Keyframe[] {
  const keyframes = keyframesOf(packed.display)
  if (packed.morphs) return keyframes
  return [keyframes[packed.frames.findIndex((frame) => frame.nodes === nodes)]]
}

/** Where the vertices are in each keyframe. It is the same list for as long as they stay there. */
export function placesIn({ mesh, nodes, packed }: Drawing, memo: Memo): Float32Array[] {
  const keyframes = keyframesPlacing(packed, nodes)
  const key = keyframes.map((keyframe) => placesKey(mesh, nodes, keyframe))
  return memo.get(mesh, 'places', key, () =>
    keyframes.map((keyframe) => placesOf(mesh, nodes, keyframe)),
  )
}

/** The centre of each triangle, as x, y and z. */
export function centresOf(triangles: Uint32Array, places: Float32Array): Float32Array {
  const centres = new Float32Array(triangles.length)
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [3 * triangles[at], 3 * triangles[at + 1], 3 * triangles[at + 2]]
    for (let k = 0; k < 3; k++) centres[at + k] = (places[a + k] + places[b + k] + places[c + k]) / 3
  }
  return centres
}
