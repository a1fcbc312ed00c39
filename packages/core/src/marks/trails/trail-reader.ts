import type { Display } from '../../display/display.js'
import { RowReader } from '../../display/row-reader.js'

/** How old the points of trails are. Ages are in units of the trails' length, so they end at 1. */
export interface Ages {
  /** The age of each point at a mix of 1. Within a trail, they fall from one point to the next. */
  readonly values: Float32Array
  /** How much younger they are at a mix of 0: the time between the two steps that are shown. */
  readonly step: number
}

/** Reads the points of trails on the CPU, by the rules that `trail-points.ts` writes as GLSL. */
export class TrailReader {
  readonly place = new Float64Array(3)
  /** sRGB and opacity, from 0 to 1. */
  readonly color = new Float64Array(4)
  /** The place on a colour ramp, or −1. */
  ramp = -1
  readonly #rows: RowReader
  readonly #ages: Ages

  /** The display has one keyframe, with an item for each point. */
  constructor(display: Display, ages: Ages) {
    this.#rows = new RowReader(display)
    this.#ages = ages
  }

  /** Fills `place`, `color` and `ramp`, and says whether the point is drawn. */
  read(point: number, mix: number): boolean {
    const { values, step } = this.#ages
    const { place, color } = this
    const { sample } = this.#rows
    if (!this.#rows.read(point, 0)) return false
    place.set(sample.position)
    color.set(sample.color)
    this.ramp = sample.ramp

    const age = values[point] - (1 - mix) * step
    const shownAge = Math.max(0, Math.min(1, age))
    // A point that is yet to come, or too old, slides along its trail to the head or the tail.
    const other = age < 0 ? point - 1 : point + 1
    if (age > 1 || (age < 0 && values[other] <= step)) {
      const share = (shownAge - age) / (values[other] - values[point])
      if (!(share > 0 && share <= 1) || !this.#rows.read(other, 0)) return false
      for (let k = 0; k < 3; k++) place[k] += (sample.position[k] - place[k]) * share
      for (let k = 0; k < 4; k++) color[k] += (sample.color[k] - color[k]) * share
      const isOnRamp = Math.min(this.ramp, sample.ramp) >= 0
      this.ramp = isOnRamp ? this.ramp + (sample.ramp - this.ramp) * share : -1
    }
    color[3] *= 1 - shownAge
    return true
  }
}
