import { collide, heldIn, thinned } from './rect.js'
import type { Ruler } from './ruler.js'
import { binEdges, labelled, samplesOf, ticksOf, type Ticks } from './ticks.js'

/** A ruler laid along a legend, in pixels from its left. */
export interface Strip {
  /** A label is centred on its `mark`, unless it would stick out. */
  readonly labels: readonly { readonly x: number; readonly mark: number; readonly text: string }[]
  /** The values to show as glyphs. */
  readonly samples: readonly { readonly x: number; readonly value: number }[]
  /** The space left at each end of the ruler. */
  readonly overhang: number
  /** The ticks on the ruler. There are none where labels just name the glyphs above them. */
  readonly marks: readonly number[]
  readonly context?: string
}

export interface StripOptions {
  readonly width: number
  /** The width of a glyph, or 0 if none are shown. */
  readonly glyph: number
  /** Whether there is a colour ramp, which values have to lie along. */
  readonly ramp: boolean
  readonly widthOf: (text: string) => number
}

const MOST_TICKS = 8
const MOST_STEPS = 12

/** As many labels and glyphs as fit. Without a ramp they are spaced evenly, from end to end. */
export function stripOf(ruler: Ruler, { width, glyph, ramp, widthOf }: StripOptions): Strip {
  const capacity = glyph > 0 ? Math.floor(width / glyph) : MOST_TICKS
  const edges = binEdges(ruler, 1 + (glyph > 0 ? capacity : MOST_STEPS))
  const ruled = ramp || edges !== undefined
  const frame = { x: width / 2, y: 0, width, height: 1 }

  const layOut = ({ values, texts, context }: Ticks) => {
    const places = values.map((value, i) =>
      ruled ? ruler.place(value) : i / (values.length - 1) || 0,
    )
    const endGap = Math.min(...places.map((place) => Math.min(place, 1 - place))) * width
    const overhang = edges ? 0 : Math.max(0, glyph / 2 - 0.8 * endGap)
    const marks = places.map((place) => overhang + place * (width - 2 * overhang))
    const labels = marks.map((mark, i) =>
      heldIn({ x: mark, y: 0, width: widthOf(texts[i]), height: 1, mark, text: texts[i] }, frame),
    )
    const samples = values.map((value, i) => ({ x: marks[i], value }))
    const crowded = labels.some(
      (label, i) =>
        i > 0 && (collide(label, labels[i - 1]) || marks[i] - marks[i - 1] < 0.9 * glyph),
    )
    return {
      labels: thinned(labels, Math.max(0, values.indexOf(ruler.pivot ?? NaN))),
      samples,
      overhang,
      marks: ruled ? marks : [],
      context,
      crowded,
    }
  }

  if (edges) {
    const middles = edges.slice(1).map((_, i) => (i + 0.5) / (edges.length - 1))
    const samples = middles.map((place) => ({ x: place * width, value: ruler.valueAt(place) }))
    // Quantiles of repeated values share their edges.
    const values = [...new Set(edges)]
    const strip = layOut(labelled(ruler, values))
    const { pivot, place } = ruler
    if (pivot === undefined || values.includes(pivot)) return { ...strip, samples }
    // An odd number of steps has the pivot inside the middle one. It is named if there is room.
    const all = [...values, pivot].sort((a, b) => place(a) - place(b))
    const withPivot = layOut(labelled(ruler, all))
    const { labels } = withPivot.labels.length === all.length ? withPivot : strip
    return { ...strip, labels, marks: withPivot.marks, samples }
  }
  for (let most = capacity; ; most--) {
    const strip = layOut(ramp ? ticksOf(ruler, most) : samplesOf(ruler, most))
    if (!strip.crowded || most <= 2) return strip
  }
}
