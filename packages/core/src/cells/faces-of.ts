import type { Table } from '../table/table.js'
import type { Topology } from '../table/topology.js'
import { cutPolygon } from './cut-polygon.js'
import { cellPolygons, gridPolygons } from './outer-polygons.js'
import { PairIndex } from './pair-index.js'
import { nodePositions } from './topology-of.js'
import { UintList } from './uint-list.js'

/** What can be seen of a table's grid or cells. */
export interface Faces {
  /** Three rows for each triangle. Those of a volume run anticlockwise as seen from outside. */
  readonly triangles: Uint32Array
  /** Two rows for each edge of a cell that lies on those triangles, each edge once. */
  readonly edges: Uint32Array
}

/** Time steps may share a topology but not their positions, which decide how faces are cut. */
const cache = new WeakMap<Topology, WeakMap<Float64Array, Faces>>()

/** The faces of a sheet, or the outer faces of a volume. Do not change the arrays. */
export function facesOf(table: Table, topology: Topology): Faces {
  const positions = nodePositions(table, topology)
  const known = cache.get(topology) ?? new WeakMap<Float64Array, Faces>()
  const faces = known.get(positions) ?? findFaces(topology, positions)
  cache.set(topology, known.set(positions, faces))
  return faces
}

function findFaces(topology: Topology, positions: Float64Array): Faces {
  const lists =
    topology.kind === 'grid'
      ? [gridPolygons(topology, positions)]
      : cellPolygons(topology, positions)
  const triangles = new UintList()
  const edges = new PairIndex(lists.reduce((sum, { corners }) => sum + corners.length, 0))
  for (const { offsets, corners } of lists) {
    for (let polygon = 0; polygon + 1 < offsets.length; polygon++) {
      const [start, end] = [offsets[polygon], offsets[polygon + 1]]
      cutPolygon(corners, start, end, positions, triangles)
      for (let at = start; at < end; at++) {
        edges.numberOfEdge(corners[at], corners[at + 1 < end ? at + 1 : start])
      }
    }
  }
  return { triangles: triangles.toArray(), edges: edges.pairs.toArray() }
}
