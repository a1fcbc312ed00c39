import { readLane } from '../packing/lane.js'
import type { ShapeFamily } from '../shapes/family.js'
import { hidesRows, passesFilters, type Keyframe } from './display.js'
import { RowReader } from './row-reader.js'

/** Makes a test of whether a row of a keyframe has a glyph. It is for loops over all rows. */
export function glyphTest(keyframe: Keyframe, family: ShapeFamily): (row: number) => boolean {
  const { buffers } = keyframe
  const to = { buffers, ranges: [], hasSelection: false }
  // Reading a whole row is slow, and is needed only if some lane may hide it.
  const reader = hidesRows(buffers)
    ? new RowReader({ count: buffers.count, to, family, origin: [0, 0, 0], partial: false })
    : undefined
  const mayHaveNoSize = !(buffers.size.low > 0)
  return (row) =>
    row >= 0 &&
    row < buffers.count &&
    passesFilters(keyframe, row) &&
    (!mayHaveNoSize || readLane(buffers.size, row) > 0) &&
    (!reader || reader.read(row, 0))
}

/** All that `glyphTest` and the rows' positions depend on, to compare by value. */
export function glyphTestInputs({ buffers, ...keyframe }: Keyframe): unknown {
  const { x, y, z, size } = buffers
  return [keyframe, hidesRows(buffers) ? { ...buffers, glyphSize: 0 } : [x, y, z, size]]
}
