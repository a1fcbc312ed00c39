import {
  contentOf,
  frameRow,
  readLane,
  sidesOf,
  sortedSample,
  type Display,
  type Lane,
  type Memo,
  type Side,
} from '#core'
import { emptyExtent, type Extent } from './extent.js'
import { RadixSort } from './radix-sort.js'

/** Glyphs in a chunk. The shaders assume it. */
export const CHUNK = 256
/** Chunks of a live table's newest rows may be spread over the whole field, so there are few. */
const GROWTH = 1 + 1 / 64

const NOTHING = /* @__PURE__ */ emptyExtent()

const contentIn = ({ values }: Lane) => values && contentOf(values)

/** A display's glyphs in groups of neighbours, for culling, detail and picking. */
export class Chunks {
  /** The glyphs, chunk after chunk, and then the numbers that would come after theirs. */
  readonly order: Uint32Array
  readonly count: number
  readonly #sides: { extents: Float32Array; glyphSize: number }[]

  /** Only the parts whose lanes have changed or grown since the last time are built. */
  constructor(display: Display, memo: Memo) {
    const sides = sidesOf(display)
    const places = sides.map(({ frame: { x, y, z }, rows }) => [[x, y, z].map(contentIn), rows])
    const { count, to } = display
    // A live table's new rows fill chunks as they come, until the room for them is used up.
    const live =
      !to.rows &&
      [to.frame.x, to.frame.y, to.frame.z].some((lane) => contentIn(lane) !== lane.values)
    const room = live ? GROWTH ** Math.ceil(Math.log(count + 1) / Math.log(GROWTH)) : count
    const order = memo.get(memo, 'order', [places, room], () => mortonOrder(display, room))
    this.order = order
    this.count = order.length / CHUNK
    this.#sides = sides.map((side, k) => {
      const { x, y, z, size, sizeX, sizeY, sizeZ, glyphSize } = side.frame
      const lanes = [x, y, z, size, sizeX, sizeY, sizeZ]
      const key = [
        order,
        lanes.map((lane) => ({ ...lane, values: contentIn(lane), gaps: 0, low: 0, high: 0 })),
      ]
      return {
        extents: memo.get(memo, `extents ${k}`, key, () => measurer(order, live))(side, count),
        glyphSize,
      }
    })
  }

  /** Writes the extent of a chunk, over both sides, and says whether it has any glyph. */
  read(chunk: number, out: Extent): boolean {
    out.set(NOTHING)
    for (let s = 0; s < this.#sides.length; s++) {
      const { extents, glyphSize } = this.#sides[s]
      for (let k = 0; k < 3; k++) {
        out[k] = Math.min(out[k], extents[7 * chunk + k])
        out[k + 3] = Math.max(out[k + 3], extents[7 * chunk + k + 3])
      }
      out[6] = Math.max(out[6], extents[7 * chunk + 6] * glyphSize)
    }
    return out[0] <= out[3]
  }
}

/** Each of 10 bits followed by two zeros. */
const SPREAD = Uint32Array.from({ length: 1024 }, (_, cell) => parseInt(cell.toString(2), 8))

function mortonOrder({ count, to, from }: Display, room: number): Uint32Array {
  const sorter = new RadixSort(Math.ceil(room / CHUNK) * CHUNK)
  const { keys, items } = sorter
  const spans = [to.frame.x, to.frame.y, to.frame.z].map((lane) => usualSpan(lane, to.frame.count))
  const [[x0], [y0], [z0]] = spans
  const cells = 1024 / (Math.max(...spans.map(([low, high]) => high - low)) || 1)
  const cell = (offset: number) => SPREAD[Math.max(0, Math.min(1023, offset * cells)) | 0]
  for (let item = 0; item < count; item++) {
    const side = from && frameRow(to, item) < 0 ? from : to
    const row = frameRow(side, item)
    const { x, y, z } = side.frame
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

/** Gives the extents of the chunks, and keeps them: a later call only adds the glyphs that are new. */
function measurer(order: Uint32Array, live: boolean): (side: Side, count: number) => Float32Array {
  const extents = new Float32Array((7 * order.length) / CHUNK)
  for (let at = 0; at < extents.length; at += 7) extents.set(NOTHING, at)
  // In the order of the rows memory is read straight through, which is several times faster.
  let chunkOf = new Uint32Array(order.length)
  for (let at = 0; at < order.length; at++) chunkOf[order[at]] = at / CHUNK
  const widen = (at: number, value: number) => {
    if (value < extents[at]) extents[at] = value
    if (value > extents[at + 3]) extents[at + 3] = value
  }
  let done = 0
  return (side, count) => {
    const { x, y, z, size, sizeX, sizeY, sizeZ } = side.frame
    for (let item = done; item < count; item++) {
      const row = frameRow(side, item)
      if (row < 0) continue
      const at = 7 * chunkOf[item]
      widen(at, readLane(x, row))
      widen(at + 1, readLane(y, row))
      widen(at + 2, readLane(z, row))
      const widest = Math.max(readLane(sizeX, row), readLane(sizeY, row), readLane(sizeZ, row))
      const scale = widest * readLane(size, row)
      if (scale > extents[at + 6]) extents[at + 6] = scale
    }
    done = count
    if (!live) chunkOf = new Uint32Array()
    return extents
  }
}
