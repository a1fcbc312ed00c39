import { GlyphError, type CellTopology, type NumberArray } from '#core'
import { cellTopology, splitFaces, VTK_CELL, type FileCells } from './cell-topology.js'
import type { CellPoints } from './geometry.js'
import type { XmlArrays } from './xml-arrays.js'
import { childNamed, type XmlElement } from './xml.js'

/** The lists of cells that have faces, with the kind of their cells unless an array gives it. */
const LISTS_WITH_FACES = [
  ['Cells', undefined],
  ['Polys', VTK_CELL.polygon],
  ['Strips', VTK_CELL.strip],
] as const

/** Reads the arrays of one of a piece's lists of cells, such as `Polys`. */
export class XmlCells {
  readonly count: number

  constructor(
    readonly piece: XmlElement,
    readonly name: string,
    readonly arrays: XmlArrays,
  ) {
    this.count = arrays.count(piece, `NumberOf${name}`, 0)
  }

  points(): Promise<CellPoints> {
    return this.#lists('offsets', 'connectivity', this.count)
  }

  /** The cells with their kinds, and the faces of any polyhedra. */
  async whole(kind?: number): Promise<FileCells> {
    const types = kind ?? (await this.#read('types', this.count))
    const hasPolyhedra = typeof types !== 'number' && types.includes(VTK_CELL.polyhedron)
    const facesOf = hasPolyhedra ? await this.#polyhedra() : undefined
    return { ...(await this.points()), types, facesOf }
  }

  async #polyhedra(): Promise<FileCells['facesOf']> {
    if (this.#find('polyhedron_offsets')) {
      // Newer files list the faces, and then the faces of each cell.
      const cells = await this.#lists('polyhedron_offsets', 'polyhedron_to_faces', this.count)
      const faces = await this.#lists(
        'face_offsets',
        'face_connectivity',
        largest(cells.points) + 1,
      )
      return (cell) => Array.from(itemOf(cells, cell), (face) => itemOf(faces, face))
    }
    if (!this.#find('faceoffsets')) return undefined
    const stated = await this.#read('faceoffsets', this.count)
    // A cell that is no polyhedron has -1 for its end.
    let end = 0
    const ends = Float64Array.from(stated, (own) => (end = Math.max(own, end)))
    const points = await this.#read('faces', end)
    return (cell) => splitFaces(itemOf({ ends, points }, cell))
  }

  async #lists(endsName: string, itemsName: string, count: number): Promise<CellPoints> {
    const ends = await this.#read(endsName, count)
    return { ends, points: await this.#read(itemsName, ends.at(-1) ?? 0) }
  }

  #find(name: string): XmlElement | undefined {
    const arrays = childNamed(this.piece, this.name)?.children
    return arrays?.find(({ attributes }) => attributes.get('Name') === name)
  }

  #read(name: string, count: number): Promise<NumberArray> {
    const { arrays, piece } = this
    if (!Number.isSafeInteger(count) || count < 0)
      throw arrays.invalid(piece, 'has invalid offsets')
    const array = this.#find(name)
    if (!array) throw arrays.invalid(piece, `lacks an array of its ${this.name}, "${name}"`)
    return arrays.values(array, count)
  }
}

const itemOf = ({ ends, points }: CellPoints, index: number) =>
  points.subarray(ends[index - 1] ?? 0, ends[index] ?? 0)

function largest(numbers: NumberArray): number {
  let most = -1
  for (const number of numbers) most = Math.max(most, number)
  return most
}

/** The cells of a piece. Its points are of use without them, so damage here is only reported. */
export async function readTopology(
  piece: XmlElement,
  pointCount: number,
  arrays: XmlArrays,
): Promise<CellTopology | undefined> {
  const lists: FileCells[] = []
  for (const [name, kind] of LISTS_WITH_FACES) {
    const cells = new XmlCells(piece, name, arrays)
    try {
      if (cells.count > 0) lists.push(await cells.whole(kind))
    } catch (error) {
      if (!(error instanceof GlyphError) || error.code === 'callback-failed') throw error
      const message = `The points were read, but not the cells that join them. ${error.message}`
      arrays.context.report('unread-cells', cells.count, message)
    }
  }
  return cellTopology(lists, pointCount, arrays.context)
}
