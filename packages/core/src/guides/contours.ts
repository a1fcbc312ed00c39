import type { ColorChannelScale } from '../mappings/color-scale.js'
import type { MarkSpec } from '../marks/mark.js'
import type { SurfaceOptions } from '../marks/surface/surface.js'
import { roundValues } from './round-values.js'
import { rulerOf } from './ruler.js'
import { binEdges } from './ticks.js'

/** `contours={true}` draws up to this many lines at round values, or follows up to this many steps. */
const MOST_ROUND = 16
const MOST_STEPS = 64
/** On a colour with less luma than this, from 0 to 255, a dark line would be lost. */
const DARK = 80

/** The values that the option `contours` asks for level lines at, on a scale that is not ordinal. */
export function contourValues(scale: ColorChannelScale, contours: SurfaceOptions['contours']) {
  if (!contours) return []
  if (typeof contours === 'object') return [...new Set(contours.map(Number))]
  const ruler = rulerOf(scale)
  const values =
    contours === true
      ? (binEdges(ruler, MOST_STEPS + 1) ?? roundValues(ruler, MOST_ROUND))
      : Array.from({ length: contours }, (_, i) => ruler.valueAt((i + 1) / (contours + 1)))
  // A line at an end of the data would be a speck, or the outline of the surface.
  const ends = [ruler.valueAt(0), ruler.valueAt(1)]
  return [...new Set(values)].filter((value) => !ends.includes(value))
}

/** The values that any of a field's marks draws level lines at. */
export function contoursAmong(marks: readonly MarkSpec[], scale: ColorChannelScale): number[] {
  return marks.flatMap(({ options }) => contourValues(scale, (options as SurfaceOptions).contours))
}

/** The colour of a level line on a colour, as packed words: black or white, and a little clear. */
export function inkOn(color: number): number {
  const [red, green, blue] = [0, 8, 16].map((shift) => (color >>> shift) & 255)
  return 0.299 * red + 0.587 * green + 0.114 * blue < DARK ? 0x99ffffff : 0xb3000000
}
