import { paletteOf } from '../../color/palette.js'
import type { Display, Keyframe } from '../../display/display.js'
import { RowReader } from '../../display/row-reader.js'
import { constantLane, plainLane } from '../../packing/lane.js'
import type { RowBuffers } from '../../packing/row-buffers.js'

/** The place, colour and opacity of some points as plain arrays, whatever tables they came from. */
export class Looks {
  /** x, y, z and opacity. They are NaN for a point that is not drawn. */
  readonly #numbers: readonly Float32Array[]
  readonly #colors: Uint32Array

  constructor(count: number) {
    this.#numbers = [0, 1, 2, 3].map(() => new Float32Array(count).fill(NaN))
    this.#colors = new Uint32Array(count).fill(0xff000000)
  }

  /** The looks of the items of a display that has one keyframe. */
  static of(display: Display): Looks {
    const looks = new Looks(display.count)
    const reader = new RowReader(display)
    for (let item = 0; item < display.count; item++) {
      if (reader.read(item, 0)) looks.set(item, reader.sample.position, reader.sample.color)
    }
    return looks
  }

  /** `color` is sRGB and opacity, from 0 to 1. */
  set(point: number, place: ArrayLike<number>, color: ArrayLike<number>): void {
    for (let k = 0; k < 3; k++) {
      this.#numbers[k][point] = place[k]
      this.#colors[point] |= Math.round(color[k] * 255) << (8 * k)
    }
    this.#numbers[3][point] = color[3]
  }

  copy(point: number, source: Looks, sourcePoint: number): void {
    for (let k = 0; k < 4; k++) this.#numbers[k][point] = source.#numbers[k][sourcePoint]
    this.#colors[point] = source.#colors[sourcePoint]
  }

  /** A keyframe with a row for each point. `template` gives the channels that strokes do not draw. */
  toKeyframe(template: RowBuffers): Keyframe {
    const [x, y, z, opacity] = this.#numbers.map(plainLane)
    const color = { color: constantLane(0), palette: paletteOf('rows', this.#colors) }
    const buffers = { ...template, ...color, x, y, z, opacity, count: this.#colors.length }
    return { buffers, ranges: [], hasSelection: false }
  }
}
