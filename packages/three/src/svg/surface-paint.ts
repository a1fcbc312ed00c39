import { bisectRight } from 'd3-array'
import {
  areaOfPolygon,
  attributeOf,
  between,
  cutIntoBands,
  fractionsOf,
  hexOf,
  pointInside,
  SHADE,
  split,
  WEIGHT,
  type ColorRamp,
  type PackedSurface,
  type Polygon,
} from '#core'

/** The attributes of a surface's vertex, after its shade. Green and blue follow `RED`. */
export const RED = SHADE + 1
const RGB = [RED, RED + 1, RED + 2]
export const OPACITY = RED + 3
/** A level is `LEVEL` over `KNOWN`, and is missing where `KNOWN` is under a half. */
export const LEVEL = OPACITY + 1
export const KNOWN = LEVEL + 1

/** How a surface is coloured. */
export interface Painter {
  /** Cuts a polygon into parts of one colour each, and gives each part to `keep`. */
  cut(polygon: Polygon, keep: (part: Polygon, color: string) => void): void
  /** The sRGB at a share of the way along a segment. */
  colorAlong(ends: Polygon, share: number): number[]
}

/** The colours of a ramp that differ by no more than this in any component make one band. */
const RAMP_STEP = 5 / 255
/** Colours that are mixed go in this many steps of each component. */
const MIXED_STEPS = 24
/** A polygon of fewer square pixels than this gets one mixed colour. */
const LEAST_MIXED_AREA = 6

/** The part of a polygon that has no level, and the part that has. */
export const splitByKnown = (polygon: Polygon) => split(polygon, (v) => v[KNOWN] - v[WEIGHT] / 2)

export function painterOf({ paint, frames }: PackedSurface, mix: number): Painter {
  const [before, after] = [frames[0].ramp, frames.at(-1)?.ramp]
  if (paint !== 'ramp' || !before || !after) {
    const colorAlong = ([from, to]: Polygon, share: number) => {
      const point = between(from, to, paint === 'nearest' ? Math.round(share) : share)
      return RGB.map((index) => attributeOf(point, index))
    }
    return { cut: cutMixed, colorAlong }
  }
  const mixed = (wordOf: (ramp: ColorRamp) => number) =>
    between(fractionsOf(wordOf(before)), fractionsOf(wordOf(after)), mix)
  const { limits, colors } = bandsOf([before, after], (level) =>
    mixed((ramp) => wordAt(ramp, level)),
  )
  const missing = mixed((ramp) => ramp.colors[ramp.colors.length - 1])
  const fills = colors.map(hexOf)
  return {
    cut(polygon, keep) {
      const [unknown, known] = splitByKnown(polygon)
      if (unknown.length > 0) keep(unknown, hexOf(missing))
      if (known.length > 0)
        cutIntoBands(known, [LEVEL, KNOWN], limits, (part, band) => keep(part, fills[band]))
    },
    colorAlong([from, to], share) {
      const point = between(from, to, share)
      const band = bisectRight(limits, point[LEVEL] / point[KNOWN])
      return (attributeOf(point, KNOWN) < 0.5 ? missing : colors[band]).slice(0, 3)
    },
  }
}

/** The levels at which the colour changes enough to see, and the colours below, between and above them. */
function bandsOf(ramps: readonly ColorRamp[], colorAt: (level: number) => number[]) {
  const edges = [...new Set(ramps.flatMap(edgesOf))].sort((a, b) => a - b)
  const ends = [(edges[0] ?? 0) - 1e-4, ...edges, (edges.at(-1) ?? 0) + 1e-4]
  const steps = ends.slice(1).map((end, at) => colorAt((ends[at] + end) / 2))
  const [limits, colors]: [number[], number[][]] = [[], []]
  let first = 0
  steps.forEach((_, last) => {
    const isLike = (value: number, k: number) => Math.abs(value - steps[first][k]) <= RAMP_STEP
    if (steps[last + 1]?.every(isLike)) return
    colors.push(steps[(first + last) >> 1])
    if (last < edges.length) limits.push(edges[last])
    first = last + 1
  })
  return { limits, colors }
}

/** The levels between each two colours of a ramp. */
function edgesOf({ stops, colors }: ColorRamp): number[] {
  const count = colors.length - 1
  return Array.from({ length: count - 1 }, (_, at) => {
    // The shader's nudge keeps a value that is exactly on an edge out of the step below.
    const place = ((at + 1) / count - 2e-6) * (stops.length - 1)
    const stop = Math.floor(place)
    return stops[stop] + (stops[stop + 1] - stops[stop]) * (place - stop)
  })
}

/** The packed colour of a level, as `rampColor` finds it in the shader. */
function wordAt({ stops, colors }: ColorRamp, level: number): number {
  const stop = Math.max(0, Math.min(stops.length - 2, bisectRight(stops, level) - 1))
  const share = (level - stops[stop]) / (stops[stop + 1] - stops[stop]) || 0
  const place = (stop + Math.max(0, Math.min(1, share))) / (stops.length - 1)
  return colors[Math.min(colors.length - 2, Math.floor((place + 2e-6) * (colors.length - 1)))]
}

const cutMixed: Painter['cut'] = (polygon, keep) => {
  const varying = RGB.filter((index) => varies(polygon, index))
  const isLarge = (part: Polygon) => areaOfPolygon(part) >= LEAST_MIXED_AREA
  let parts = [polygon]
  for (const index of varying)
    parts = parts.flatMap((part) =>
      isLarge(part) ? cutIntoSteps(part, index, MIXED_STEPS) : [part],
    )
  for (const part of parts) {
    const steps = (index: number) => (varying.includes(index) ? MIXED_STEPS : 255)
    keep(part, hexOf(RGB.map((index) => stepOf(part, index, steps(index)))))
  }
}

export function varies(polygon: Polygon, index: number): boolean {
  const first = attributeOf(polygon[0], index)
  return polygon.some((vertex) => Math.abs(attributeOf(vertex, index) - first) > 1e-3)
}

/** Cuts a polygon into parts in which an attribute from 0 to 1 is nearest to one of some even steps. */
export function cutIntoSteps(polygon: Polygon, index: number, steps: number): Polygon[] {
  const limits = Array.from({ length: steps }, (_, at) => (at + 0.5) / steps)
  const parts: Polygon[] = []
  cutIntoBands(polygon, [index, WEIGHT], limits, (part) => parts.push(part))
  return parts
}

/** The step that an attribute is nearest to inside a polygon. */
export const stepOf = (polygon: Polygon, index: number, steps: number) =>
  Math.round(attributeOf(pointInside(polygon), index) * steps) / steps
