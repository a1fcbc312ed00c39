import { AXES } from '../mappings/channels.js'
import { keyframesOf, type Box, type Display } from './display.js'

/** The box round the positions of some items, and the scale of the largest glyph among them. */
export interface Bounds {
  readonly min: Float64Array
  readonly max: Float64Array
  largestScale: number
}

export const emptyBounds = (): Bounds => ({
  min: new Float64Array(3).fill(Infinity),
  max: new Float64Array(3).fill(-Infinity),
  largestScale: 0,
})

/** The bounds of a whole display, relative to its origin. No row is read to find them. */
export function boundsOf(display: Display): Bounds {
  const bounds = emptyBounds()
  const { min, max } = bounds
  for (const { buffers } of keyframesOf(display)) {
    if (buffers.count === 0) continue
    AXES.forEach((axis, k) => {
      min[k] = Math.max(Math.min(min[k], buffers[axis].low), display.cut?.min[k] ?? -Infinity)
      max[k] = Math.min(Math.max(max[k], buffers[axis].high), display.cut?.max[k] ?? Infinity)
    })
    const { size, sizeX, sizeY, sizeZ, glyphSize } = buffers
    const scale = glyphSize * size.high * Math.max(sizeX.high, sizeY.high, sizeZ.high)
    bounds.largestScale = Math.max(bounds.largestScale, scale)
  }
  return bounds
}

/** The box of some bounds, wider by a margin on every side. */
export function boxOf({ min, max }: Bounds, margin = 0): Box {
  return { min: Array.from(min, (at) => at - margin), max: Array.from(max, (at) => at + margin) }
}
