import { least } from 'd3-array'
import { Triangle, Vector3, type Matrix4 } from 'three'
import { isInside, Memo, RowReader, type Table } from '#core'
import type { MarkHit, PickQuery } from '../../draw/mark-view.js'
import { placesIn, type Drawing } from './drawing.js'
import { TriangleTree } from './triangle-tree.js'

/** A wireframe is hit within this share of the way from an edge to the opposite corner. */
const WIRE_REACH = 0.1

/** A node as it is drawn, with its row in the table that is picked from, or −1. */
interface DrawnNode {
  readonly place: Vector3
  readonly index: number
}

/** Finds where a ray meets a surface, and the row that is nearest to there. */
export class SurfacePicker {
  readonly #memo = new Memo()

  pick(drawing: Drawing, query: PickQuery, toWorld: Matrix4): MarkHit | undefined {
    const { mesh, packed, box, edgeMasks } = drawing
    const { raycaster, mix, table, accepts } = query
    const ray = raycaster.ray.clone().applyMatrix4(toWorld.clone().invert())
    if (mesh.triangles.length === 0 || !ray.intersectsBox(box)) return undefined
    const places = placesIn(drawing, this.#memo)
    const tree = this.#memo.get(places, 'tree', null, () => {
      return new TriangleTree(mesh.triangles, places, box)
    })

    const readVertex = vertexReader(drawing, mix, table)
    const { cut } = packed.display
    const hits: MarkHit[] = []
    tree.along(ray, (triangle) => {
      const [a, b, c] = [0, 1, 2].map((k) => readVertex(mesh.triangles[3 * triangle + k]))
      if (!a || !b || !c) return
      const point = ray.intersectTriangle(a.place, b.place, c.place, false, new Vector3())
      if (!point || (cut && !isInside(cut, point.toArray()))) return
      const corners = new Triangle(a.place, b.place, c.place)
      if (edgeMasks && !isNearEdge(corners, edgeMasks[triangle], point)) return
      const nodes = [a, b, c].flatMap((vertex) => vertex.nodes).filter(({ index }) => index >= 0)
      const nearest = least(nodes, ({ place }) => place.distanceToSquared(point))
      const distance = point.applyMatrix4(toWorld).distanceTo(raycaster.ray.origin)
      if (nearest && accepts(distance)) hits.push({ index: nearest.index, distance })
    })
    return least(hits, ({ distance }) => distance)
  }
}

/** Reads where a vertex is and which nodes it comes from, or `undefined` if it is not drawn. */
function vertexReader({ mesh: { between }, nodes, packed }: Drawing, mix: number, table: Table) {
  const reader = new RowReader(packed.display)
  const readNode = (node: number): DrawnNode | undefined => {
    const item = nodes.items?.[node] ?? node
    if (item < 0 || !reader.read(item, mix)) return undefined
    return { place: new Vector3().fromArray(reader.sample.position), index: reader.rowIn(table) }
  }
  return (vertex: number) => {
    const first = readNode(between ? between.ends[2 * vertex] : vertex)
    if (!first || !between) return first && { place: first.place, nodes: [first] }
    const second = readNode(between.ends[2 * vertex + 1])
    if (!second) return undefined
    const place = first.place.clone().lerp(second.place, between.shares[vertex])
    return { place, nodes: [first, second] }
  }
}

function isNearEdge(corners: Triangle, edgeMask: number, point: Vector3): boolean {
  const shares = corners.getBarycoord(point, new Vector3())?.toArray() ?? []
  return shares.some((share, k) => edgeMask & (1 << k) && share <= WIRE_REACH)
}
