import { group, mean, sort } from 'd3-array'
import type { Definitions } from './definitions.js'
import { decimal, element } from './markup.js'
import { brightnessAt } from './shading.js'

const STOPS = 16
/** The sphere is sampled at this many places along its radius. */
const SAMPLES = 20

// The ellipses of equal brightness on a sphere are not those of any radial gradient. These numbers
// come from a search for the nearest, whose mean error is about 1% of the brightness. The first two
// are multiples of the highlight's distance from the middle.
/** Where the gradient starts. */
const FOCUS = 1.2
/** How far the middle of its ellipses moves back as their radius grows by 1. */
const DRIFT = 0.8
/** The ellipses are wider than long by the light's z to the power of minus this. */
const STRETCH = 0.7
/** For a light that is farther to the side, the gradient would start too near the rim. */
const FARTHEST_HIGHLIGHT = 0.8

/**
 * Defines the gradient that shades a circle of radius 1 like a sphere, and gives it as a fill. The
 * light is a unit vector, with x to the right, y down and z towards the eye.
 */
export function sphereShade(definitions: Definitions, [x, y, z]: readonly number[]): string {
  const aside = Math.hypot(x, y)
  const highlight = Math.min(aside, FARTHEST_HIGHLIGHT)
  const [focus, drift] = [FOCUS * highlight, DRIFT * highlight]
  const stretch = (1 - highlight ** 2) ** (-STRETCH / 2)

  // Half of the disc, with the light towards `along`: the ellipse that each sample is on, and its shade.
  const samples: { radius: number; brightness: number }[] = []
  for (let along = 0.5 / SAMPLES - 1; along < 1; along += 1 / SAMPLES) {
    for (let across = 0.5 / SAMPLES; Math.hypot(along, across) < 1; across += 1 / SAMPLES) {
      const [u, v, narrowing] = [along - focus, across / stretch, 1 - drift ** 2]
      const radius = (drift * u + Math.sqrt(u * u + narrowing * v * v)) / narrowing
      const facing = along * aside + Math.sqrt(1 - along ** 2 - across ** 2) * z
      samples.push({ radius, brightness: brightnessAt(facing) })
    }
  }
  const outermost = Math.max(...samples.map(({ radius }) => radius))
  const rings = group(samples, ({ radius }) => Math.round((radius / outermost) * (STOPS - 1)))
  const stops = sort(rings, ([ring]) => ring).map(([, ring]) =>
    element('stop', {
      offset: mean(ring, ({ radius }) => radius / outermost),
      'stop-opacity': mean(ring, ({ brightness }) => 1 - brightness),
    }),
  )
  const degrees = (Math.atan2(y, x) * 180) / Math.PI
  const attributes = {
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: `rotate(${decimal(degrees, 1)}) scale(1 ${decimal(stretch)})`,
    cx: focus - drift * outermost,
    cy: 0,
    r: outermost,
    fx: focus,
    fy: 0,
  }
  return `url(#${definitions.add('light', 'radialGradient', attributes, stops.join(''))})`
}
