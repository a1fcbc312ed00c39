import type { Memo } from '../cache/memo.js'
import { packColor, type Color } from '../color/color.js'
import { paletteOf } from '../color/palette.js'
import { parseColor } from '../color/to-color.js'
import { paletteIndex, type ColorChannelScale } from '../mappings/color-scale.js'
import { byCategory } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'
import { bakedLane } from './baked-lane.js'
import { constantLane } from './lane.js'
import type { RowBuffers } from './row-buffers.js'
import { straightLane } from './straight-lane.js'

/** Keeps a value that is exactly on the edge of a level from being rounded into the one below. */
const NUDGE = 2e-6

export type PackedColor = Pick<RowBuffers, 'color' | 'palette'>

/** One colour for all rows. `memo` keeps it the same object for as long as it is the same colour. */
export function constantColor(color: Color, memo: Memo): PackedColor {
  const word = packColor(color)
  return memo.get(memo, 'constant color', word, () => ({
    color: constantLane(0),
    palette: paletteOf('steps', Uint32Array.of(word)),
  }))
}

export function packColors(scale: ColorChannelScale, table: Table, memo: Memo): PackedColor {
  const { transfer, palette, missing, shared = false } = scale
  const column = scale.columnOf(table)
  if (palette.kind === 'rows') {
    const fallback = Number.isNaN(missing) ? 0 : palette.colors[0]
    return memo.get(table, 'own colors', [column, fallback], () => ownColors(column, fallback))
  }
  const size = scale.range[1]
  const limits = [0, size - 0.5] as const
  const packing = { memo, table, slot: 'color', column, transfer, limits, missing, shared }
  if (transfer.curve) {
    const nudge = (transfer.reverse ? -NUDGE : NUDGE) * size
    return { color: straightLane(packing, transfer.curve, nudge, size + nudge), palette }
  }
  return { color: bakedLane(packing, (unit) => paletteIndex(scale, unit), size), palette }
}

/**
 * Reads vectors as packed words, or as a negative number if they are no colour. The components are
 * taken as bytes if all are whole numbers and any is above 1, and otherwise as fractions.
 */
function vectorColors(column: Column): (row: number) => number {
  const { values, size } = column
  const bytes =
    values instanceof Uint8Array || (extentOf(column).max > 1 && !values.some((part) => part % 1))
  if (size !== 3 && size !== 4) return () => -1
  const impliedAlpha = size === 3 ? 0xff000000 : 0
  return (row) => {
    let word = impliedAlpha
    for (let k = 0; k < size; k++) {
      const byte = Math.round(values[row * size + k] * (bytes ? 1 : 255))
      word += byte >= 0 && byte < 256 ? byte * (1 << (8 * k)) : -Infinity
    }
    return word
  }
}

/** Reads each row's cell as a packed word, or as a negative number if it is no colour. */
function colorReader(column: Column): (row: number) => number {
  const wordOf = (cell: unknown) => {
    const color = parseColor(cell)
    return color ? packColor(color) : -1
  }
  if (column.type === 'vector') return vectorColors(column)
  if (column.type === 'object') return (row) => wordOf(column.get(row))
  return byCategory(column, wordOf, -1)
}

/** Packs cells that are colours themselves: CSS text, hex numbers, or vectors of fractions or bytes. */
function ownColors(column: Column, fallback: number): PackedColor {
  const read = colorReader(column)
  let gaps = 0
  const colors = Uint32Array.from({ length: column.length }, (_, i) => {
    const word = read(i)
    if (word < 0) gaps++
    return word < 0 ? fallback : word
  })
  const color = { ...constantLane(0), gaps, missing: fallback === 0 ? NaN : 0 }
  return { color, palette: paletteOf('rows', colors) }
}
