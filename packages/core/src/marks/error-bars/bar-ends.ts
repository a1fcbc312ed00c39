import { keyframesOf, rowOfItem, type Display } from '../../display/display.js'
import { RowReader } from '../../display/row-reader.js'
import { outputOf, type Scale } from '../../mappings/channel-scale.js'
import { throughRange } from '../../scales/range.js'
import type { Column } from '../../table/column.js'
import type { Reach } from '../along-axis.js'
import type { Intervals } from './intervals.js'

/** The ends of the bars of one keyframe. */
export interface BarEnds {
  /**
   * Two numbers for each end: how far it lies from its glyph in scene units, and the size of its cap.
   * Each row has a low and a high end for each axis in turn. Those of a missing bar are NaN.
   */
  readonly values: Float32Array
  /** How far they reach in the space. */
  readonly reaches: readonly Reach[]
}

/** The bars of one table along one axis, which is the scene's axis `index` times `sign`. */
export interface AxisBars {
  readonly index: number
  readonly sign: number
  readonly scale: Scale
  readonly centers: Column
  readonly intervals: Intervals
}

/** Takes intervals through their scales. */
export function placeEnds(rows: number, axes: readonly AxisBars[]): BarEnds {
  const values = new Float32Array(4 * axes.length * rows).fill(NaN)
  const reaches = axes.flatMap(({ index, sign, scale, centers, intervals }, k): Reach[] => {
    const { transfer, range } = scale
    const [centerAt, ...endsAt] = [centers, intervals.low, intervals.high].map((column) => {
      const unitOf = transfer.unitsOf(column)
      return (row: number) => sign * throughRange(range, transfer, unitOf(row))
    })
    const given = [intervals.low.values, intervals.high.values]
    const edge = sign * outputOf(scale, Math.min(...transfer.domain))
    let [least, most] = [Infinity, -Infinity]
    for (let row = 0; row < rows; row++) {
      const center = centerAt(row)
      if (Number.isNaN(center) || (Number.isNaN(given[0][row]) && Number.isNaN(given[1][row]))) {
        continue
      }
      for (let end = 0; end < 2; end++) {
        const exact = endsAt[end](row)
        const isKnown = Number.isFinite(exact)
        // A missing end stops at the glyph, and one that a log scale cannot show, at the box.
        const place = isKnown ? exact : Number.isNaN(given[end][row]) ? center : edge
        const at = 4 * (row * axes.length + k) + 2 * end
        values[at] = place - center
        values[at + 1] = Number(isKnown)
        least = Math.min(least, place)
        most = Math.max(most, place)
      }
    }
    return [least, most].map((coordinate) => [index, coordinate])
  })
  return { values, reaches }
}

/** Reads the ends of bars on the CPU, by the rules that `bar-points.ts` writes as GLSL. */
export class BarEndReader {
  /** How far the last end lies from its glyph. */
  offset = 0
  cap = 0
  /** Below 1 for a bar that comes or goes while its glyph stays. */
  strength = 1
  readonly #keyframes: readonly { reader: RowReader; values: Float32Array }[]
  readonly #endsPerRow: number

  /** `ends` has an entry for each keyframe of the display. */
  constructor(display: Display, ends: readonly BarEnds[], axes: number) {
    this.#endsPerRow = 2 * axes
    this.#keyframes = keyframesOf(display).map((to, k) => ({
      reader: new RowReader({ ...display, from: undefined, to }),
      values: ends[k].values,
    }))
  }

  /** Reads one of an item's ends, and says whether a keyframe that shows the item has it. */
  read(item: number, end: number, mix: number): boolean {
    let found = false
    let [shownIn, strength] = [0, 0]
    for (const [k, { reader, values }] of this.#keyframes.entries()) {
      const at = 2 * (rowOfItem(reader.display.to, item) * this.#endsPerRow + end)
      if (!reader.read(item, 0)) continue
      shownIn++
      if (Number.isNaN(values[at])) continue
      strength += k === 0 ? 1 - mix : mix
      this.offset = found ? this.offset + (values[at] - this.offset) * mix : values[at]
      this.cap = found ? this.cap + (values[at + 1] - this.cap) * mix : values[at + 1]
      found = true
    }
    this.strength = shownIn === 2 ? strength : 1
    return found
  }
}
