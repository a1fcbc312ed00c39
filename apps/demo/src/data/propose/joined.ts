import type { Table } from 'glyphfield/core'
import { isNumeric } from '../../view/channels.js'
import type { Encoding, Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { extentOf, profileOf, quantile } from '../profile.js'
import { givenColors, quantityColor } from './color.js'
import { isSigned, rounded } from './scales.js'

/** VTK numbers its solid cells from this one, the tetrahedron. */
const FIRST_SOLID = 10
/** The nested shells of a volume: the share of its nodes that each holds, and its opacity. */
const SHELLS = [
  { inside: 0.015, opacity: 1 },
  { inside: 0.05, opacity: 0.25 },
  { inside: 0.12, opacity: 0.1 },
]

/** How a table's rows are joined, if they are. */
export function formOf({
  extras: { topology },
}: Table): 'volume' | 'solid' | 'sheet' | 'mesh' | undefined {
  if (topology?.kind === 'grid') return Math.min(...topology.size) > 1 ? 'volume' : 'sheet'
  return topology && (topology.types.some((type) => type >= FIRST_SOLID) ? 'solid' : 'mesh')
}

/** A grid or a mesh: the shells of a volume, or else its surface. */
export function joined(columns: Candidates, place: Look): Look | undefined {
  const { table } = columns
  const form = formOf(table)
  if (!form) return undefined
  const given = givenColors(columns)
  const scalar =
    columns.measures().find((name) => !/^n[xyz]$/i.test(name)) ??
    columns.having('group', 'identifier').find((name) => isNumeric(table.column(name)))
  const look = { ...place, glyphs: false }
  const painted = (color?: Encoding) => ({ ...place.channels, ...(color && { color }) })
  const color = given ?? (scalar === undefined ? undefined : quantityColor(columns, scalar))
  if (wrapsRound(table, place)) return { ...place, channels: painted(color) }
  if (form !== 'volume' || given || scalar === undefined) {
    return { ...look, channels: painted(color), marks: [{ mark: 'surface' }] }
  }
  const marks = shellsOf(table, scalar)
  if (marks.length === 1) return { ...look, marks }
  const domain = [extentOf(table.column(scalar))[0], marks[0].value]
  const shellColor = isSigned(table.column(scalar)) ? color : { from: scalar, domain }
  return { ...look, channels: painted(shellColor), marks }
}

/** Whether a grid on a map crosses the edge of the map, where its cells would be drawn right across. */
function wrapsRound(table: Table, { channels: { x } }: Look): boolean {
  const { topology } = table.extras
  if (topology?.kind !== 'grid' || typeof x?.from !== 'string') return false
  const { values } = table.column(x.from)
  const [min, max] = extentOf(table.column(x.from))
  return topology.strides.some((stride, k) => {
    const size = topology.size[k]
    const leaps = (value: number, row: number) =>
      Math.floor(row / stride) % size > 0 &&
      Math.abs(value - values[row - stride]) > (max - min) / 2
    return size > 3 && values.some(leaps)
  })
}

/** Isosurfaces round the highest values, or round both extremes of a signed quantity. */
function shellsOf(table: Table, from: string) {
  const column = table.column(from)
  const { sorted, distinct } = profileOf(column)
  const [min, max] = [quantile(sorted, 0), quantile(sorted, 1)]
  const shell = (value: number, opacity = 1) =>
    ({ mark: 'isosurface', from, value, ...(opacity < 1 && { opacity }) }) as const
  const valueAt = (share: number) => {
    const value = quantile(sorted, share)
    return value === 0 ? 0 : rounded(value, Math.min(max - min, Math.abs(value)) / 10)
  }
  const shells = isSigned(column)
    ? [0.05, 0.95].map((share) => shell(valueAt(share)))
    : SHELLS.map(({ inside, opacity }) => shell(valueAt(1 - inside), opacity))
  const usable = shells.filter(
    ({ value }, i) => value > min && value < max && value !== shells[i - 1]?.value,
  )
  if (distinct === 2 || usable.length === 0) return [shell(min / 2 + max / 2)]
  return [shell(usable[0].value), ...usable.slice(1)]
}
