// Hidden surfaces are removed in the geometry, with no depth buffer. What lies in front of a face
// can change only along the rim of another mesh on screen, or where another face passes through it.
// So a face is cut along those lines, and one point of each part tells what covers all of that part.
import { ExtentGrid } from './extent-grid.js'
import {
  areaOfPolygon,
  DEPTH,
  extentOf,
  pointInside,
  split,
  zeroLine,
  type Extent,
  type Polygon,
  type Vertex,
} from './polygon.js'

/** The cover of what lies behind an opaque face. Any other cover counts translucent faces. */
export const HIDDEN = Infinity

/** A face with less area than this, in square pixels, is seen edge on. */
const LEAST_AREA = 1e-7
/** Depths that differ by less than this share of themselves are equal. */
const SAME_DEPTH = 1e-7
/** Points that are closer than this, in pixels, are the same. */
const SAME_PLACE = 1e-5

/** A flat piece of a mesh on screen. */
export interface Face extends Extent {
  /** Clockwise. */
  readonly corners: Polygon
  readonly isOpaque: boolean
  /** Of two faces in one plane, that with the higher rank is in front. */
  readonly rank: number
  readonly nearest: number
  readonly farthest: number
  /** How the depth grows with x and with y. */
  readonly slopeX: number
  readonly slopeY: number
  /** Its edges that no other face of the mesh continues from on screen. */
  readonly rims: Polygon[]
}

/** A part of a face, and what lies in front of it. */
export interface Fragment {
  readonly corners: Polygon
  readonly cover: number
}

/** The faces of one mesh. Its polygons may be wound either way. */
export function facesOnScreen(
  polygons: readonly Polygon[],
  rank = 0,
  isOpaque: (polygon: Polygon) => boolean = () => true,
): Face[] {
  const faces = polygons.flatMap((polygon) => faceOf(polygon, rank, isOpaque(polygon)) ?? [])
  const keyOf = (from: Vertex, to: Vertex, { isOpaque }: Face) =>
    hashOf(from) * Math.SQRT2 + hashOf(to) + Number(isOpaque)
  const eachEdge = (visit: (from: Vertex, to: Vertex, face: Face) => void) => {
    for (const face of faces)
      face.corners.forEach((from, at, all) => visit(from, all[(at + 1) % all.length], face))
  }
  const edges = new Set<number>()
  eachEdge((from, to, face) => edges.add(keyOf(from, to, face)))
  eachEdge((from, to, face) => edges.has(keyOf(to, from, face)) || face.rims.push([from, to]))
  return faces
}

/** Irrational factors keep the points of a regular grid apart. */
const hashOf = (vertex: Vertex) => vertex[0] + Math.PI * vertex[1] + 1000 * Math.E * vertex[DEPTH]

function faceOf(polygon: Polygon, rank: number, isOpaque: boolean): Face | undefined {
  const area = polygon.length < 3 ? 0 : areaOfPolygon(polygon)
  if (!(Math.abs(area) > LEAST_AREA)) return undefined
  const corners = area > 0 ? polygon : polygon.toReversed()
  const [x, y, depth] = corners[0]
  let [slopeX, slopeY] = [0, 0]
  for (let at = 2; at < corners.length; at++) {
    const [a, b] = [corners[at - 1], corners[at]]
    slopeX += (a[DEPTH] - depth) * (b[1] - y) - (b[DEPTH] - depth) * (a[1] - y)
    slopeY += (b[DEPTH] - depth) * (a[0] - x) - (a[DEPTH] - depth) * (b[0] - x)
  }
  const depths = corners.map((corner) => corner[DEPTH])
  const { left, top, right, bottom } = extentOf(corners)
  return {
    left,
    top,
    right,
    bottom,
    corners,
    isOpaque,
    rank,
    nearest: Math.min(...depths),
    farthest: Math.max(...depths),
    slopeX: slopeX / Math.abs(2 * area),
    slopeY: slopeY / Math.abs(2 * area),
    rims: [],
  }
}

/** How far a point lies behind the plane of a face. */
function gapBehind({ corners, slopeX, slopeY }: Face, point: Vertex): number {
  const first = corners[0]
  const depth = first[DEPTH] + slopeX * (point[0] - first[0]) + slopeY * (point[1] - first[1])
  return point[DEPTH] - depth
}

/** Positive on the inner side of a clockwise polygon's edge. */
const sideOf = (from: Vertex, to: Vertex, point: Vertex) =>
  (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])

function holds({ corners }: Face, point: Vertex): boolean {
  return corners.every((from, at) => sideOf(from, corners[(at + 1) % corners.length], point) >= 0)
}

/** Faces that may hide other things, or each other. */
export class Occluders {
  readonly #grid: ExtentGrid<Face>

  constructor(faces: readonly Face[]) {
    this.#grid = new ExtentGrid(faces)
  }

  /** The faces that may lie in front of anything in a rectangle that is no farther than a depth. */
  before(extent: Extent, depth: number): Face[] {
    const limit = depth + SAME_DEPTH * Math.abs(depth)
    return this.#grid.meeting(extent).filter(({ nearest }) => nearest <= limit)
  }

  /** What covers a point of a line or a glyph. Faces give way by a pixel, as they do on the GPU. */
  coverAt(point: Vertex): number {
    const faces = this.before(extentOf([point]), point[DEPTH])
    const slack = SAME_DEPTH * Math.abs(point[DEPTH])
    return coverOf(faces, point, (face, gap) => gap > slack + Math.hypot(face.slopeX, face.slopeY))
  }
}

function coverOf(
  faces: readonly Face[],
  point: Vertex,
  isInFront: (face: Face, gap: number) => boolean,
): number {
  let cover = 0
  for (const face of faces) {
    if (!isInFront(face, gapBehind(face, point)) || !holds(face, point)) continue
    if (face.isOpaque) return HIDDEN
    cover++
  }
  return cover
}

/** Cuts a face into parts, each of which has the same cover all over. */
export function fragmentsOf(face: Face, occluders: readonly Occluders[]): Fragment[] {
  const slack = SAME_DEPTH * Math.abs(face.farthest)
  const others = occluders
    .flatMap((each) => each.before(face, face.farthest))
    .filter((other) => other !== face && other.corners.some((v) => gapBehind(face, v) <= slack))
  let parts = [face.corners]
  for (const other of others) {
    const crossing =
      other.farthest >= face.nearest && zeroLine(other.corners, (v) => gapBehind(face, v), slack)
    for (const line of crossing ? [crossing, ...other.rims] : other.rims) {
      if (crosses(line, face.corners)) parts = parts.flatMap((part) => cutAlong(line, part))
    }
  }
  const isInFront = (other: Face, gap: number) => gap > (other.rank > face.rank ? -slack : slack)
  return parts.map((corners) => ({
    corners,
    cover: others.length > 0 ? coverOf(others, pointInside(corners), isInFront) : 0,
  }))
}

/** Whether a segment runs through the inside of a polygon. */
function crosses([from, to]: Polygon, polygon: Polygon): boolean {
  let [start, end] = [0, 1]
  for (let at = 0; at < polygon.length && start < end; at++) {
    const [a, b] = [polygon[at], polygon[(at + 1) % polygon.length]]
    const margin = SAME_PLACE * (Math.abs(b[0] - a[0]) + Math.abs(b[1] - a[1]))
    const [atStart, atEnd] = [sideOf(a, b, from) - margin, sideOf(a, b, to) - margin]
    if (atStart < 0 && atEnd < 0) return false
    if (atStart < 0) start = Math.max(start, atStart / (atStart - atEnd))
    if (atEnd < 0) end = Math.min(end, atStart / (atStart - atEnd))
  }
  return start < end
}

function cutAlong(line: Polygon, polygon: Polygon): Polygon[] {
  if (!crosses(line, polygon)) return [polygon]
  return split(polygon, (vertex) => sideOf(line[0], line[1], vertex)).filter(
    ({ length }) => length > 2,
  )
}

/** What shows of a mesh's faces, where some of them hide others. */
export function visibleParts(faces: readonly Face[]): Polygon[] {
  const own = [new Occluders(faces)]
  return faces.flatMap((face) =>
    fragmentsOf(face, own).flatMap(({ corners, cover }) => (cover === HIDDEN ? [] : [corners])),
  )
}
