import { facesOf } from '../../cells/faces-of.js'
import { PairIndex } from '../../cells/pair-index.js'
import { rowOfItem, type Keyframe } from '../../display/display.js'
import { readLane } from '../../packing/lane.js'
import type { Joining, Nodes } from './nodes.js'

/** Triangles over the nodes of a grid or of cells. It holds no positions: those are the field's. */
export interface SurfaceMesh {
  readonly joining: Joining
  readonly vertexCount: number
  /** Three vertices for each triangle. */
  readonly triangles: Uint32Array
  /**
   * The two nodes that each vertex lies between, and how far it is from the first to the second.
   * @default each vertex is the node of its own number
   */
  readonly between?: { readonly ends: Uint32Array; readonly shares: Float32Array }
  /** A `packNormal` for each corner of each triangle, if the mesh was made with them. */
  readonly normals?: Uint32Array
}

export function meshOfFaces(joining: Joining): SurfaceMesh {
  const { table, topology } = joining
  return { joining, vertexCount: table.length, triangles: facesOf(table, topology).triangles }
}

/**
 * For each triangle of `meshOfFaces`, which of its sides are edges of a cell and not diagonals. Bit k
 * stands for the side opposite corner k.
 */
export function edgeMasksOf({ table, topology }: Joining): Uint32Array {
  const { triangles, edges } = facesOf(table, topology)
  const edgeCount = edges.length / 2
  // Sides are numbered as they are first seen, so the edges of cells get the lowest numbers.
  const sides = new PairIndex(triangles.length)
  for (let at = 0; at < edges.length; at += 2) sides.numberOfEdge(edges[at], edges[at + 1])
  return new Uint32Array(triangles.length / 3).map((_, triangle) => {
    let mask = 0
    for (let k = 0; k < 3; k++) {
      const from = triangles[3 * triangle + ((k + 1) % 3)]
      const to = triangles[3 * triangle + ((k + 2) % 3)]
      if (sides.numberOfEdge(from, to) < edgeCount) mask |= 1 << k
    }
    return mask
  })
}

/** What `placesOf` depends on, to be compared by value. */
export function placesKey(mesh: SurfaceMesh, { items }: Nodes, { buffers, rows }: Keyframe) {
  return [mesh.triangles, items, rows, buffers.x, buffers.y, buffers.z]
}

/** The x, y and z at which a keyframe draws each vertex, filters aside. NaN if it has no place. */
export function placesOf(mesh: SurfaceMesh, { items }: Nodes, keyframe: Keyframe): Float32Array {
  const { between, vertexCount } = mesh
  const places = new Float32Array(3 * vertexCount)
  const { x, y, z } = keyframe.buffers
  for (const [axis, lane] of [x, y, z].entries()) {
    const read = (node: number) => {
      const item = items ? items[node] : node
      const row = item < 0 ? -1 : rowOfItem(keyframe, item)
      return row >= 0 ? readLane(lane, row) : NaN
    }
    for (let vertex = 0; vertex < vertexCount; vertex++) {
      let place = read(between ? between.ends[2 * vertex] : vertex)
      if (between) place += (read(between.ends[2 * vertex + 1]) - place) * between.shares[vertex]
      places[3 * vertex + axis] = place
    }
  }
  return places
}
