import { describe, type NumberArray } from '#core'
import { withoutBigInts } from '../columns/binary-numbers.js'
import { splitFaces, VTK_CELL, type FileCells } from './cell-topology.js'
import type { CellPoints } from './geometry.js'
import type { LegacyScanner } from './legacy-scanner.js'

export async function readCells(scanner: LegacyScanner): Promise<CellPoints> {
  const [count, size] = [scanner.count(), scanner.count()]
  const array = async (type: string, length: number) =>
    withoutBigInts(await scanner.numbers(type, length))
  if (scanner.accept('OFFSETS')) {
    const ends = (await array(scanner.name(), count)).subarray(1)
    if (!scanner.accept('CONNECTIVITY'))
      throw scanner.invalid(`${describe(scanner.word())} stands in place of CONNECTIVITY`)
    return { ends, points: await array(scanner.name(), size) }
  }
  // Before version 5, each cell is its number of points and then their indices.
  const list = await array('int', size)
  if (count > size) throw scanner.invalid(`${count} cells do not fit in ${size} numbers`)
  const ends = new Uint32Array(count)
  const points = new Int32Array(size - count)
  let [from, to] = [0, 0]
  await scanner.context.inSlices(count, (start, end) => {
    for (let cell = start; cell < end; cell++) {
      const length = list[from++]
      if (!(length >= 0 && to + length <= points.length))
        throw scanner.invalid(`cell ${cell} overruns its list`)
      for (let k = 0; k < length; k++) points[to++] = list[from++]
      ends[cell] = to
    }
  })
  return { ends, points }
}

/** The lists of cells that may have faces, from the lists by their keywords. */
export function listsWithFaces(
  lists: ReadonlyMap<string, CellPoints>,
  cellTypes: NumberArray = new Uint8Array(0),
): FileCells[] {
  const kinds = { CELLS: cellTypes, POLYGONS: VTK_CELL.polygon, TRIANGLE_STRIPS: VTK_CELL.strip }
  return Object.entries(kinds).flatMap(([keyword, types]) => {
    const list = lists.get(keyword)
    if (!list) return []
    const { ends, points } = list
    const facesOf = (cell: number) => splitFaces(points.subarray(ends[cell - 1] ?? 0, ends[cell]))
    return { ends, points, types, facesOf }
  })
}

/**
 * A polyhedron is written as its faces, each after its length. This replaces them with its distinct
 * points.
 */
export function withoutFaces({ ends, points }: CellPoints, types: NumberArray): CellPoints {
  if (!types.includes(VTK_CELL.polyhedron)) return { ends, points }
  const kept: number[] = []
  const newEnds = Float64Array.from(ends, (end, cell) => {
    const own = points.subarray(ends[cell - 1] ?? 0, end)
    let corners: Iterable<number> = own
    if (types[cell] === VTK_CELL.polyhedron) {
      const distinct = new Set<number>()
      for (let at = 1, face = 1; at < own.length; at++) {
        if (at === face) face += own[at] + 1
        else distinct.add(own[at])
      }
      corners = distinct
    }
    for (const point of corners) if (kept.length < points.length) kept.push(point)
    return kept.length
  })
  return { ends: newEnds, points: Float64Array.from(kept) }
}
