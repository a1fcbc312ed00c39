import {
  contentOf,
  keyframesOf,
  readLane,
  rowOfItem,
  sortedSample,
  type Bounds,
  type Display,
  type Keyframe,
  type Lane,
  type Memo,
} from '#core'
import { RadixSort } from './radix-sort.js'

/** Glyphs in a chunk: a power of two. */
export const CHUNK = 256
/**
 * A live table is sorted into chunks again each time that it has grown by this factor. Until then its
 * new rows fill chunks in their own order, and each such chunk may span the whole field.
 */
const GROWTH = 1 + 1 / 64

/** A chunk's bounds are stored as its least x, y and z, its greatest, and its largest scale. */
const [MIN, MAX, SCALE, STRIDE] = [0, 3, 6, 7]
const EMPTY_EXTENT = [Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity, 0]

const contentIn = ({ values }: Lane) => values && contentOf(values)

/** A display's glyphs in groups of neighbours, for culling, detail and picking. */
export class Chunks {
  /** The glyphs' numbers, chunk after chunk. Spare places at the end hold those of future glyphs. */
  readonly order: Uint32Array
  readonly count: number
  readonly #keyframes: { extents: Float32Array; glyphSize: number }[]

  /** Only the parts whose lanes have changed or grown since the last time are built. */
  constructor(display: Display, memo: Memo) {
    const keyframes = keyframesOf(display)
    const places = keyframes.map(({ buffers: { x, y, z }, rows }) => [
      [x, y, z].map(contentIn),
      rows,
    ])
    const { count, to } = display
    // A live table's new rows fill chunks as they come, until the spare capacity is used up.
    const live =
      !to.rows &&
      [to.buffers.x, to.buffers.y, to.buffers.z].some((lane) => contentIn(lane) !== lane.values)
    const capacity = live ? GROWTH ** Math.ceil(Math.log(count + 1) / Math.log(GROWTH)) : count
    const order = memo.get(memo, 'order', [places, capacity], () => mortonOrder(display, capacity))
    this.order = order
    this.count = order.length / CHUNK
    this.#keyframes = keyframes.map((keyframe, k) => {
      const { x, y, z, size, sizeX, sizeY, sizeZ, glyphSize } = keyframe.buffers
      const lanes = [x, y, z, size, sizeX, sizeY, sizeZ]
      const key = [
        order,
        lanes.map((lane) => ({ ...lane, values: contentIn(lane), gaps: 0, low: 0, high: 0 })),
      ]
      return {
        extents: memo.get(memo, `extents ${k}`, key, () => createMeasurer(order, live))(
          keyframe,
          count,
        ),
        glyphSize,
      }
    })
  }

  /** Writes the extent of a chunk, over both keyframes, and says whether it has any glyph. */
  read(chunk: number, out: Bounds): boolean {
    const { min, max } = out
    min.fill(Infinity)
    max.fill(-Infinity)
    out.largestScale = 0
    for (let s = 0; s < this.#keyframes.length; s++) {
      const { extents, glyphSize } = this.#keyframes[s]
      for (let k = 0; k < 3; k++) {
        min[k] = Math.min(min[k], extents[STRIDE * chunk + MIN + k])
        max[k] = Math.max(max[k], extents[STRIDE * chunk + MAX + k])
      }
      out.largestScale = Math.max(out.largestScale, extents[STRIDE * chunk + SCALE] * glyphSize)
    }
    return min[0] <= max[0]
  }
}

/** Cells along each axis of the Morton grid. Three axes of 10 bits make a key of 30. */
const CELLS = 1024
/** A cell's number with two zeros between its bits, made by reading its binary digits as octal. */
const SPREAD = Uint32Array.from({ length: CELLS }, (_, cell) => parseInt(cell.toString(2), 8))

/** The items along a Z-order curve, on which neighbours in space are mostly neighbours too. */
function mortonOrder({ count, to, from }: Display, capacity: number): Uint32Array {
  const sorter = new RadixSort(Math.ceil(capacity / CHUNK) * CHUNK)
  const { keys, items } = sorter
  const spans = [to.buffers.x, to.buffers.y, to.buffers.z].map((lane) =>
    usualSpan(lane, to.buffers.count),
  )
  const [[x0], [y0], [z0]] = spans
  const cellsPerUnit = CELLS / (Math.max(...spans.map(([low, high]) => high - low)) || 1)
  const cell = (offset: number) =>
    SPREAD[Math.max(0, Math.min(CELLS - 1, offset * cellsPerUnit)) | 0]
  for (let item = 0; item < count; item++) {
    const keyframe = from && rowOfItem(to, item) < 0 ? from : to
    const row = rowOfItem(keyframe, item)
    const { x, y, z } = keyframe.buffers
    const [i, j, k] = [readLane(x, row) - x0, readLane(y, row) - y0, readLane(z, row) - z0]
    keys[item] = (cell(i) << 2) | (cell(j) << 1) | cell(k)
    items[item] = item
  }
  sorter.sort(count, 30)
  for (let item = count; item < items.length; item++) sorter.items[item] = item
  return sorter.items
}

/** Where nearly all values lie, so that one stray row does not put the rest in a single cell. */
function usualSpan(lane: Lane, count: number): number[] {
  const sorted = sortedSample(count, (row) => readLane(lane, row))
  const skipped = sorted.length >> 8
  return sorted.length > 0 ? [sorted[skipped], sorted[sorted.length - 1 - skipped]] : [0, 0]
}

/** Makes a function that gives the chunks' extents. Each later call reads only the new glyphs. */
function createMeasurer(
  order: Uint32Array,
  live: boolean,
): (keyframe: Keyframe, count: number) => Float32Array {
  const extents = new Float32Array((STRIDE * order.length) / CHUNK)
  for (let at = 0; at < extents.length; at += STRIDE) extents.set(EMPTY_EXTENT, at)
  // Going by row, and not by chunk, reads memory in sequence, which is several times faster.
  let chunkOf = new Uint32Array(order.length)
  for (let at = 0; at < order.length; at++) chunkOf[order[at]] = at / CHUNK
  const widen = (at: number, value: number) => {
    if (value < extents[at + MIN]) extents[at + MIN] = value
    if (value > extents[at + MAX]) extents[at + MAX] = value
  }
  let done = 0
  return (keyframe, count) => {
    const { x, y, z, size, sizeX, sizeY, sizeZ } = keyframe.buffers
    for (let item = done; item < count; item++) {
      const row = rowOfItem(keyframe, item)
      if (row < 0) continue
      const at = STRIDE * chunkOf[item]
      widen(at, readLane(x, row))
      widen(at + 1, readLane(y, row))
      widen(at + 2, readLane(z, row))
      const widest = Math.max(readLane(sizeX, row), readLane(sizeY, row), readLane(sizeZ, row))
      const scale = widest * readLane(size, row)
      if (scale > extents[at + SCALE]) extents[at + SCALE] = scale
    }
    done = count
    if (!live) chunkOf = new Uint32Array()
    return extents
  }
}
