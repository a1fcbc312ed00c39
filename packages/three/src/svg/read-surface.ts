import { Matrix3, Vector3, type Plane } from 'three'
import {
  between,
  fractionsOf,
  headlight,
  RowReader,
  SHADE,
  split,
  zeroLine,
  type Polygon,
} from '#core'
import type { Contours, Drawing } from '../marks/surface/drawing.js'
import type { DrawnSurface } from '../marks/surface/surface-view.js'
import { facingOf, normalOf } from './glyph-mesh.js'
import { distanceTo, sidesOf, type EyePoint } from './lens.js'
import type { Placement } from './placement.js'
import type { Segment } from './read-strokes.js'
import {
  KNOWN,
  LEVEL,
  OPACITY,
  painterOf,
  RED,
  splitByKnown,
  type Painter,
} from './surface-paint.js'
import { Wires } from './wires.js'

/** The faces of one surface, on screen. */
export interface Sheet {
  readonly name: string
  readonly polygons: readonly Polygon[]
  readonly paint: Painter
  readonly contours?: Contours
}

/** Adds what is in view of a surface to a list: its faces, or for a wireframe, its edges. */
export function readSurface(
  { drawing, mix }: DrawnSurface,
  placement: Placement,
  into: { sheets: Sheet[]; segments: Segment[] },
): void {
  if (!drawing) return
  const { mesh, packed, contours, edgeMasks } = drawing
  const { name, lens, toEye, spend } = placement
  const planes = [...sidesOf(packed.display.cut, toEye), ...placement.clipping, ...lens.sides]
  const vertexAt = vertexReader(drawing, mix, placement)
  const shade = triangleShader(drawing, mix, placement)
  const paint = painterOf(packed, mix)
  const polygons: Polygon[] = []
  const wires = new Wires(`${name}-wires`, paint)
  const isOutOfView = viewTest(vertexAt, planes, mesh.vertexCount)

  for (let first = 0; first < mesh.triangles.length; first += 3) {
    if (isOutOfView(mesh.triangles, first)) continue
    const vertices = [0, 1, 2].map((k) => mesh.triangles[first + k])
    const corners = vertices.map(vertexAt)
    if (!corners.every((corner) => corner !== undefined)) continue
    const shaded = shade(corners, first)
    const parts = (packed.paint === 'nearest' ? nearestParts(shaded) : [shaded])
      .map((part) => lens.projectPolygon(part, planes))
      .filter(({ length }) => length > 2)
    if (parts.length === 0) continue
    if (!spend(1)) return
    if (!edgeMasks) {
      polygons.push(...parts)
      continue
    }
    for (let k = 0; k < 3; k++) {
      const [from, to] = [(k + 1) % 3, (k + 2) % 3].sort((a, b) => vertices[a] - vertices[b])
      const edge = vertices[from] * mesh.vertexCount + vertices[to]
      const ends =
        edgeMasks[first / 3] & (1 << k) && lens.projectSegment(corners[from], corners[to], planes)
      if (ends) wires.addEdge(edge, ends, parts[0])
    }
    for (const part of parts) eachContour(part, contours, (ends) => wires.addContour(ends))
  }
  for (const segment of wires.segments) into.segments.push(segment)
  if (polygons.length > 0) into.sheets.push({ name, polygons, paint, contours })
}

/**
 * Makes a quick test for triangles that have a hidden corner, or lie wholly outside one plane. It
 * reads each vertex once, and remembers which planes that lies outside, with a bit for each.
 */
function viewTest(
  vertexAt: (vertex: number) => EyePoint | undefined,
  planes: readonly Plane[],
  count: number,
) {
  const [unread, hidden] = [-1, -2]
  const sides = new Int32Array(count).fill(unread)
  const tested = planes.slice(-30)
  const sidesAt = (vertex: number) => {
    if (sides[vertex] !== unread) return sides[vertex]
    const point = vertexAt(vertex)
    if (!point) return (sides[vertex] = hidden)
    return (sides[vertex] = tested.reduce(
      (bits, plane) => 2 * bits + Number(distanceTo(plane, point) < 0),
      0,
    ))
  }
  return (triangles: Uint32Array, first: number) => {
    const [a, b, c] = [
      sidesAt(triangles[first]),
      sidesAt(triangles[first + 1]),
      sidesAt(triangles[first + 2]),
    ]
    return Math.min(a, b, c) === hidden || (a & b & c) !== 0
  }
}

/** Gives `keep` each level line across a polygon, and the sRGB and opacity of its ink. */
export function eachContour(
  polygon: Polygon,
  contours: Contours | undefined,
  keep: (ends: Polygon, ink: number[]) => void,
): void {
  const known = contours ? splitByKnown(polygon)[1] : []
  const levels = known.map((vertex) => vertex[LEVEL] / vertex[KNOWN])
  const [low, high] = [Math.min(...levels), Math.max(...levels)]
  // On a plateau the slope is only the noise of rounding, and there is no line to draw.
  if (!contours || !(high - low > 1e-6 * Math.abs(high))) return
  contours.levels.forEach((level, at) => {
    const ends =
      level >= low && level <= high && zeroLine(known, (v) => v[LEVEL] - level * v[KNOWN])
    if (ends) keep(ends, fractionsOf(contours.inks[at]))
  })
}

/** Reads a vertex as the shader's `readCorner` does, or gives `undefined` if it is not drawn. */
function vertexReader({ mesh, nodes, packed }: Drawing, mix: number, { toEye }: Placement) {
  const reader = new RowReader(packed.display)
  const place = new Vector3()
  const nodeAt = (node: number): EyePoint | undefined => {
    const item = nodes.items?.[node] ?? node
    if (item < 0 || !reader.read(item, mix)) return undefined
    const { position, color, parameters } = reader.sample
    const { x, y, z } = place.fromArray(position).applyMatrix4(toEye)
    const [level = 0, known = 0] = parameters
    return [x, y, z, 1, 1, color[0], color[1], color[2], color[3], level, known]
  }
  return (vertex: number): EyePoint | undefined => {
    if (!mesh.between) return nodeAt(vertex)
    const [from, to] = [0, 1].map((end) => nodeAt(mesh.between?.ends[2 * vertex + end] ?? -1))
    if (!from || !to) return undefined
    const share = mesh.between.shares[vertex]
    const point = between(from, to, share)
    return packed.paint === 'nearest' ? withColorOf(share < 0.5 ? from : to, point) : point
  }
}

const withColorOf = (source: EyePoint, point: EyePoint) =>
  point.map((value, k) => (k >= RED && k < OPACITY ? source[k] : value))

/** Makes a function that gives the corners of a triangle their shade, on the side that is seen. */
function triangleShader({ normals, edgeMasks }: Drawing, mix: number, placement: Placement) {
  const { lens, toEye, isLit } = placement
  const turnNormal = new Matrix3().getNormalMatrix(toEye)
  const [flat, normal, before] = [new Vector3(), new Vector3(), new Vector3()]
  return (corners: readonly EyePoint[], first: number): readonly EyePoint[] => {
    if (!isLit || edgeMasks) return corners
    flat.fromArray(normalOf(corners)).multiplyScalar(Math.sign(facingOf(corners, lens)))
    return corners.map((corner, k) => {
      unpackNormal(normals.at(-1)?.[first + k] ?? 0, normal)
      if (normals.length > 1) {
        unpackNormal(normals[0][first + k], before)
        normal.lerp(before.dot(normal) < 0 ? before.negate() : before, 1 - mix)
      }
      if (normal.lengthSq() <= 1e-6) normal.copy(flat)
      else if (normal.applyMatrix3(turnNormal).dot(flat) < 0) normal.negate()
      return corner.with(SHADE, headlight(normal.x, normal.y, normal.z))
    })
  }
}

/** Undoes `packNormal`. */
function unpackNormal(word: number, target: Vector3): void {
  target.set(word & 1023, (word >> 10) & 1023, (word >> 20) & 1023)
  if (word !== 0) target.subScalar(512).divideScalar(511)
}

/** Cuts a triangle into the parts that are nearest to each corner, each in that corner's colour. */
function nearestParts(corners: readonly EyePoint[]): Polygon[] {
  const isAlike = (corner: EyePoint) =>
    [0, 1, 2].every((k) => corner[RED + k] === corners[0][RED + k])
  if (corners.every(isAlike)) return [corners]
  const squaredDistance = (a: EyePoint, b: EyePoint) =>
    (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2
  return corners.map((own) => {
    let part = corners
    for (const other of corners)
      part = split(part, (point) => squaredDistance(point, other) - squaredDistance(point, own))[1]
    return part.map((point) => withColorOf(own, point))
  })
}
