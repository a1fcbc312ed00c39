import type { CellFaces } from '../table/topology.js'

// Marching cubes for a cell of any shape. A "level" is an isosurface, and a corner is "high" if its
// value is at or above the level's. Instead of using a table of cases, the level is traced over
// the cell's faces. How it crosses a face depends only on that face's corners, so two cells always
// agree on the face that they share, and the surface has no cracks.

/** Where the level crosses an edge. */
interface Crossing {
  /** The edge's ends above and below the level, as indices among the cell's corners. */
  readonly high: number
  readonly low: number
  /** The faces that meet at the edge. */
  readonly faces: number[]
  next?: Crossing
}

/**
 * The triangles of a level in a cell, which face its lower side. Each is six indices among the
 * cell's corners: for each vertex, the high and the low end of the edge that it lies on.
 */
export function levelTriangles(faces: CellFaces, isHigh: (corner: number) => boolean): number[] {
  const triangles: number[] = []
  const waiting = new Set(crossingsOf(faces, isHigh))
  for (const first of waiting) {
    const loop: Crossing[] = []
    for (let at: Crossing | undefined = first; at && waiting.delete(at); at = at.next) loop.push(at)
    const apex = apexOf(loop)
    for (let k = 2; k < loop.length; k++) {
      for (const turn of [0, k - 1, k]) {
        const { high, low } = loop[(apex + turn) % loop.length]
        triangles.push(high, low)
      }
    }
  }
  return triangles
}

/** Finds the crossings, and links them so that each run of high corners of a face is cut off. */
function crossingsOf(faces: CellFaces, isHigh: (corner: number) => boolean): Iterable<Crossing> {
  const crossings = new Map<string, Crossing>()
  faces.forEach((corners, face) => {
    const crossingAt = (high: number, low: number) => {
      const crossing = crossings.get(`${high} ${low}`) ?? { high, low, faces: [] }
      crossings.set(`${high} ${low}`, crossing)
      crossing.faces.push(face)
      return crossing
    }
    const cornerAt = (k: number) => corners[k % corners.length]
    for (let k = 0; k < corners.length; k++) {
      if (isHigh(cornerAt(k)) || !isHigh(cornerAt(k + 1))) continue
      let last = k + 1
      while (isHigh(cornerAt(last + 1))) last++
      crossingAt(cornerAt(k + 1), cornerAt(k)).next = crossingAt(cornerAt(last), cornerAt(last + 1))
    }
  })
  return crossings.values()
}

/**
 * The vertex from which to cut a loop into a fan of triangles: one that shares a face with only its
 * two neighbours. A cut that lay within a face might also be made by the cell beyond that face.
 */
function apexOf(loop: readonly Crossing[]): number {
  const sharing = ({ faces }: Crossing) =>
    loop.filter((other) => other.faces.some((face) => faces.includes(face))).length
  const counts = loop.map(sharing)
  return counts.indexOf(Math.min(...counts))
}

const cases = new WeakMap<CellFaces, number[][]>()

/** Caches `levelTriangles` for cells of up to 8 corners. Bit n of `mask`: corner n is high. */
export function levelCase(faces: CellFaces, mask: number): readonly number[] {
  let known = cases.get(faces)
  if (!known) cases.set(faces, (known = []))
  return (known[mask] ??= levelTriangles(faces, (corner) => ((mask >> corner) & 1) === 1))
}
