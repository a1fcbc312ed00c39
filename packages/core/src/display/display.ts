import { hides } from '../packing/lane.js'
import { LANES, type RowBuffers } from '../packing/row-buffers.js'
import type { ShapeFamily } from '../shapes/family.js'
import type { Vector } from '../space/layout.js'
import type { Table } from '../table/table.js'

/** Bits of a keyframe's `flags`: the row is left out by a filter, or lies outside the selection. */
export const FILTERED = 1
export const DIMMED = 2
/** A filter's `spacing` leaves the row's glyph out. Marks that join rows still draw the row. */
export const THINNED = 4

/** The share of their opacity that rows outside a selection keep. */
export const DIMMED_OPACITY = 0.16

/** A row is drawn from this opacity up, and counts as opaque from `OPAQUE` up. */
export const FAINTEST = 0.002
export const OPAQUE = 0.998

/** Keeps the rows whose value lies within `min`…`max`. The GPU tests it, so moving it is free. */
export interface RangeTest {
  readonly values: Float64Array
  readonly min: number
  readonly max: number
}

/** The rows of one moment: packed, filtered and selected. */
export interface Keyframe {
  readonly buffers: RowBuffers
  /** The table that the rows are from. A snapshot of an earlier state may have none. */
  readonly table?: Table
  /**
   * The row of the buffers for each item of the display, or −1.
   * @default the item's own number
   */
  readonly rows?: Int32Array
  /** The table's row for each row of the buffers, where they differ. */
  readonly dataRows?: Int32Array
  readonly ranges: readonly RangeTest[]
  /** `FILTERED`, `DIMMED` and `THINNED` for each row of the buffers, padded to whole 32-bit words. */
  readonly flags?: Uint8Array
  /**
   * The flags that hide a row.
   * @default FILTERED
   */
  readonly hiddenBy?: number
  readonly hasSelection: boolean
}

/** A box along the scene's axes, relative to a display's origin. */
export interface Box {
  readonly min: readonly number[]
  readonly max: readonly number[]
}

/**
 * What a mark draws: one keyframe, or two that a number from 0 to 1 blends. An *item* is one thing
 * on screen. It has a row in either keyframe or in both.
 */
export interface Display {
  /** How many items there are. */
  readonly count: number
  readonly to: Keyframe
  readonly from?: Keyframe
  /** Whether some items are in one keyframe only. */
  readonly partial: boolean
  readonly family: ShapeFamily
  /** The point of the space that positions are measured from. */
  readonly origin: Vector
  /** For a backdrop: nothing is drawn outside this box. */
  readonly cut?: Box
}

export const keyframesOf = ({ from, to }: Display): Keyframe[] => (from ? [from, to] : [to])

/** The row of a keyframe's buffers for an item, or −1 if it has none. */
export function rowOfItem({ rows, buffers }: Keyframe, item: number): number {
  if (rows) return rows[item]
  return item < buffers.count ? item : -1
}

export function passesFilters(keyframe: Keyframe, row: number): boolean {
  const { flags, ranges, hiddenBy = FILTERED } = keyframe
  if (flags && flags[row] & hiddenBy) return false
  for (let i = 0; i < ranges.length; i++) {
    const { values, min, max } = ranges[i]
    if (!(values[row] >= min && values[row] <= max)) return false
  }
  return true
}

export function isInside({ min, max }: Box, position: ArrayLike<number>): boolean {
  return min.every((low, k) => position[k] >= low && position[k] <= max[k])
}

/** Whether any row of the buffers is not drawn, filters aside. */
export function hidesRows(buffers: RowBuffers): boolean {
  const { opacity, palette, rotation, parameters } = buffers
  if (opacity.low < FAINTEST || palette.clear || rotation?.gaps) return true
  return LANES.some((name) => hides(buffers[name])) || parameters.some(hides)
}

/** Whether any item may be partly transparent. An item that is in only one keyframe fades. */
export function isTranslucent(display: Display): boolean {
  return keyframesOf(display).some(({ buffers, hasSelection, ranges, flags }) => {
    if (hasSelection || buffers.palette.translucent || buffers.opacity.low < OPAQUE) return true
    const gaps = display.partial || flags !== undefined || ranges.length > 0 || hidesRows(buffers)
    return display.from !== undefined && gaps
  })
}

/** Whether every glyph is scaled alike along its three axes. */
export function isEven({ sizeX, sizeY, sizeZ }: RowBuffers): boolean {
  return [sizeX, sizeY, sizeZ].every((side) => side.values === null && side.bias === sizeX.bias)
}
