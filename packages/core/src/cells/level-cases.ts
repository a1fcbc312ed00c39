import type { CellFaces } from '../table/topology.js'

// Marching cubes for a cell of any shape. In place of a table of cases, the level is traced over
// the cell's faces. How it crosses a face depends only on that face's corners, so two cells always
// agree on the face that they share, and the surface has no cracks.

/** Where the level crosses an edge. */
interface Crossing {
  /** The places, among the cell's corners, of the ends above and below the level. */
  readonly high: number
  readonly low: number
  /** The faces that meet at the edge. */
  readonly faces: number[]
  next?: Crossing
}

/**
 * The triangles of a level in a cell, which face its lower side. Each is six places among the cell's
 * corners: for each vertex, the high and the low end of the edge that it lies on.
 */
export function levelTriangles(faces: CellFaces, isHigh: (place: number) => boolean): number[] {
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
function crossingsOf(faces: CellFaces, isHigh: (place: number) => boolean): Iterable<Crossing> {
  const crossings = new Map<string, Crossing>()
  faces.forEach((places, face) => {
    const crossingAt = (high: number, low: number) => {
      const crossing = crossings.get(`${high} ${low}`) ?? { high, low, faces: [] }
      crossings.set(`${high} ${low}`, crossing)
      crossing.faces.push(face)
      return crossing
    }
    const placeAt = (k: number) => places[k % places.length]
    for (let k = 0; k < places.length; k++) {
      if (isHigh(placeAt(k)) || !isHigh(placeAt(k + 1))) continue
      let last = k + 1
      while (isHigh(placeAt(last + 1))) last++
      crossingAt(placeAt(k + 1), placeAt(k)).next = crossingAt(placeAt(last), placeAt(last + 1))
    }
  })
  return crossings.values()
}

/**
 * The vertex to cut a loop from. It shares a face with its two neighbours only, since a cut that
 * lay in a face could be made by the cell beyond it as well.
 */
function apexOf(loop: readonly Crossing[]): number {
  const sharing = ({ faces }: Crossing) =>
    loop.filter((other) => other.faces.some((face) => faces.includes(face))).length
  const counts = loop.map(sharing)
  return counts.indexOf(Math.min(...counts))
}

const cases = new WeakMap<CellFaces, number[][]>()

/** `levelTriangles` of a cell with up to 8 corners, kept. Bit n of `mask` says that corner n is high. */
export function levelCase(faces: CellFaces, mask: number): readonly number[] {
  let known = cases.get(faces)
  if (!known) cases.set(faces, (known = []))
  return (known[mask] ??= levelTriangles(faces, (place) => ((mask >> place) & 1) === 1))
}
