import { CELL, CellList, type CellTopology, type NumberArray } from '#core'
import type { ReadContext } from '../read-context.js'
import type { CellPoints } from './geometry.js'

/** VTK's numbers for the kinds of cell that need more than a choice of corners. */
export const VTK_CELL = { strip: 6, polygon: 7, quadraticPolygon: 36, polyhedron: 42 } as const

/** A list of cells as a file has it. */
export interface FileCells extends CellPoints {
  /** VTK's number for the kind of each cell, or one for all. */
  readonly types: NumberArray | number
  /** The points of each face of a polyhedron, or `undefined` if the file does not give them. */
  readonly facesOf?: (cell: number) => readonly NumberArray[] | undefined
}

const inOrder = (length: number) => Array.from({ length }, (_, place) => place)

/**
 * For VTK's kinds of cell, the kind that is kept and the places of its corners among their points.
 * Quadratic, Lagrange and Bézier cells list their corners first. Pixels and voxels go row by row.
 */
const CORNERS = new Map(
  [
    { kinds: [5, 22, 34, 69, 76], type: CELL.triangle, places: inOrder(3) },
    { kinds: [9, 23, 28, 30, 70, 77], type: CELL.quad, places: inOrder(4) },
    { kinds: [10, 24, 71, 78], type: CELL.tetrahedron, places: inOrder(4) },
    { kinds: [12, 25, 29, 33, 72, 79], type: CELL.hexahedron, places: inOrder(8) },
    { kinds: [13, 26, 31, 32, 73, 80], type: CELL.wedge, places: inOrder(6) },
    { kinds: [14, 27, 37, 74, 81], type: CELL.pyramid, places: inOrder(5) },
    { kinds: [8], type: CELL.quad, places: [0, 1, 3, 2] },
    { kinds: [11], type: CELL.hexahedron, places: [0, 1, 3, 2, 4, 5, 7, 6] },
  ].flatMap(({ kinds, ...kept }) => kinds.map((kind) => [kind, kept] as const)),
)
/** The number of sides of the pentagonal and the hexagonal prism. */
const PRISM_SIDES: Readonly<Record<number, number>> = { 15: 5, 16: 6 }
/** Empty cells, vertices and lines, which have no faces. */
const FACELESS = new Set([0, 1, 2, 3, 4, 21, 35, 68, 75])

/** Keeps the cells that have faces. Any that cannot be kept are reported, and the points stay. */
export async function cellTopology(
  lists: readonly FileCells[],
  pointCount: number,
  context: ReadContext,
): Promise<CellTopology | undefined> {
  const kept = new CellList()
  let leftOut = 0
  let example = ''
  for (const list of lists) {
    await context.inSlices(list.ends.length, (start, end) => {
      for (let cell = start; cell < end; cell++) {
        const flaw = keepCell(list, cell, pointCount, kept)
        if (flaw && leftOut++ === 0) example = `cell ${cell} ${flaw}`
      }
    })
  }
  if (leftOut > 0) {
    const message = `Some cells were left out, so surfaces will lack them: ${example}.`
    context.report('unread-cells', leftOut, message)
  }
  return kept.finish('position')
}

/** Adds a cell to `kept`, or says what is wrong with it. */
function keepCell(list: FileCells, cell: number, pointCount: number, kept: CellList) {
  const { ends, points, types } = list
  const kind = typeof types === 'number' ? types : types[cell]
  if (FACELESS.has(kind)) return undefined
  const start = cell > 0 ? ends[cell - 1] : 0
  const count = ends[cell] - start
  if (!(start >= 0 && count >= 0 && start + count <= points.length)) return 'has invalid offsets'

  if (kind === VTK_CELL.polyhedron) {
    const faces = list.facesOf?.(cell)
    if (!faces?.length) return 'is a polyhedron with no valid faces'
    const flaw = faces.map((face) => strayPoint(face, 0, face.length, pointCount)).find(Boolean)
    if (!flaw) kept.addPolyhedron(faces)
    return flaw
  }
  const flaw = strayPoint(points, start, start + count, pointCount)
  if (flaw) return flaw
  const pointAt = (place: number) => points[start + place]
  const corners = CORNERS.get(kind)
  const sides = PRISM_SIDES[kind]
  if (count < (corners?.places.length ?? 2 * sides)) return `has only ${count} points`

  if (corners) kept.add(corners.type, corners.places.map(pointAt))
  else if (sides) kept.addPolyhedron(prismFaces(sides).map((face) => face.map(pointAt)))
  else if (kind === VTK_CELL.strip) {
    // Every other triangle of a strip runs backwards.
    for (let k = 0; k + 2 < count; k++) {
      kept.add(CELL.triangle, [k + (k % 2), k + 1 - (k % 2), k + 2].map(pointAt))
    }
  } else if (kind === VTK_CELL.polygon || kind === VTK_CELL.quadraticPolygon) {
    const length = kind === VTK_CELL.polygon ? count : Math.floor(count / 2)
    kept.addPolygon(points, start, start + length)
  } else return kind === undefined ? 'has no type' : `has the unsupported type ${kind}`
  return undefined
}

function strayPoint(points: NumberArray, start: number, end: number, pointCount: number) {
  for (let at = start; at < end; at++) {
    const point = points[at]
    if (!(Number.isInteger(point) && point >= 0 && point < pointCount)) {
      return `refers to point ${point}, which does not exist`
    }
  }
  return undefined
}

function prismFaces(sides: number): number[][] {
  const base = inOrder(sides)
  const walls = base.map((k) => [k, (k + 1) % sides, sides + ((k + 1) % sides), sides + k])
  return [base, base.map((k) => sides + k), ...walls]
}

/** Splits a polyhedron that is written as its number of faces, and then each after its length. */
export function splitFaces(stream: NumberArray): NumberArray[] | undefined {
  const faces: NumberArray[] = []
  for (let at = 1; faces.length < stream[0]; at += stream[at] + 1) {
    if (!(stream[at] >= 0 && at + stream[at] < stream.length)) return undefined
    faces.push(stream.subarray(at + 1, at + 1 + stream[at]))
  }
  return faces
}
