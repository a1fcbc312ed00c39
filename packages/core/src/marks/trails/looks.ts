import { paletteOf, type Palette } from '../../color/palette.js'
import type { Display, Keyframe } from '../../display/display.js'
import { RowReader } from '../../display/row-reader.js'
import { constantLane, plainLane, readLane } from '../../packing/lane.js'
import type { RowBuffers } from '../../packing/row-buffers.js'

/** The place, colour and opacity of some points as plain arrays, whatever tables they came from. */
export class Looks {
  /** x, y, z, opacity and the place in the palette. They are NaN for a point that is not drawn. */
  readonly #numbers: readonly Float32Array[]
  readonly #colors: Uint32Array
  /** The scale's palette, if all points share one. Colour then runs through the scale between them. */
  readonly #palette?: Palette

  constructor(count: number, palette?: Palette) {
    this.#numbers = [0, 1, 2, 3, 4].map(() => new Float32Array(count).fill(NaN))
    this.#colors = new Uint32Array(count).fill(0xff000000)
    this.#palette = palette?.kind === 'rows' ? undefined : palette
  }

  /** The looks of all rows of a table, from the display that has an item for each. */
  static of(display: Display): Looks {
    const { color, palette } = display.to.buffers
    const looks = new Looks(display.count, palette)
    const reader = new RowReader(display)
    for (let row = 0; row < display.count; row++) {
      if (!reader.read(row, 0)) continue
      looks.set(row, reader.sample.position, reader.sample.color)
      if (!looks.#palette) continue
      const index = readLane(color, row)
      looks.#numbers[4][row] = index
      // The palette's own opacity is applied again when the point is drawn.
      looks.#numbers[3][row] /= (palette.colors[Math.floor(index)] >>> 24) / 255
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
    for (let k = 0; k < 5; k++) this.#numbers[k][point] = source.#numbers[k][sourcePoint]
    this.#colors[point] = source.#colors[sourcePoint]
  }

  /** A keyframe with a row for each point. `template` gives the channels that strokes do not draw. */
  toKeyframe(template: RowBuffers): Keyframe {
    const [x, y, z, opacity, index] = this.#numbers.map(plainLane)
    const color = this.#palette
      ? { color: index, palette: this.#palette }
      : { color: constantLane(0), palette: paletteOf('rows', this.#colors) }
    const buffers = { ...template, ...color, x, y, z, opacity, count: this.#colors.length }
    return { buffers, ranges: [], hasSelection: false }
  }
}
