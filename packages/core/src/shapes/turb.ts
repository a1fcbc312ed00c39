import { checkChoice, checkNumber } from '../errors/checks.js'
import { GlyphError } from '../errors/glyph-error.js'
import { cachedFamily, cachedGeometry } from './cache.js'
import { meanCoverage } from './coverage.js'
import { withEqualArea, type EqualAreaOptions } from './equal-area.js'
import type { Coarseness, ShapeFamily, ShapeGeometry } from './family.js'
import { facetedMesh, meanNormals, smoothMesh, splitByFace } from './mesh.js'
import { checkLevels, valueOfLevel } from './options.js'
import { box, subdivide, tetrahedron } from './polyhedra.js'
import {
  dot,
  lengthOf,
  mapPoints,
  halfExtentOf,
  scaleVector,
  scaleToArea,
  unit,
  type Point,
  type Surface,
} from './surface.js'

/** The solid and the noise that roughens it. */
export interface TurbOptions {
  /**
   * The solid that the noise roughens.
   * @default 'cube'
   */
  base?: 'cube' | 'tetrahedron'
  /**
   * Higher gives more and smaller bumps.
   * @default 1
   */
  frequency?: number
  /**
   * How far the noise moves the surface, from 0 to 1.
   * @default 0.2
   */
  amplitude?: number
  /**
   * The Hurst exponent H of the roughest shape, at value 1.
   * @default 0
   */
  hMin?: number
  /**
   * The Hurst exponent H of the smoothest shape, at value 0.
   * @default 1
   */
  hMax?: number
  /**
   * H runs from `hMin` to `hMax` with `(1 − value) ** exponent`.
   * @default 1
   */
  exponent?: number
  /**
   * A whole number that chooses the bumps.
   * @default 1
   */
  seed?: number
}

type Settings = Required<TurbOptions>

const OCTAVES = [1, 2, 3, 4]
const WAVES_PER_OCTAVE = 16
/** This factor brings the sum of the waves to within about ±1. */
const NOISE_GAIN = 0.14
/** Into how many parts an edge is cut, in the exact mesh and in the coarsest. */
const EDGE_DIVISIONS = { cube: { fine: 6, coarse: 3 }, tetrahedron: { fine: 8, coarse: 4 } }

/** A solid roughened by fractional Brownian motion, from smoothest at `value` 0 (the default) to 1. Memoized. */
export function turbGeometry(options: TurbOptions & { value?: number } = {}): ShapeGeometry {
  const { value = 0 } = options
  const settings = settingsOf(options)
  checkNumber("TurbCube's value", value, 0, 1)
  return cachedGeometry(['turb', value, ...Object.values(settings)], () =>
    meshFactory(settings)(value, 0),
  )
}

/** Steps (default 10) from a smooth solid to a rough one. */
export function turbFamily(
  options: TurbOptions & EqualAreaOptions & { levels?: number } = {},
): ShapeFamily {
  const { levels = 10 } = options
  const settings = settingsOf(options)
  checkLevels('TurbCube', levels)
  const family = cachedFamily(['turb', levels, ...Object.values(settings)], () => {
    const meshAt = meshFactory(settings)
    return {
      name: 'turbulence',
      levels,
      geometry: (level, coarseness) => meshAt(valueOfLevel(level, levels), coarseness),
    }
  })
  return withEqualArea(family, options)
}

function settingsOf(options: TurbOptions): Settings {
  const { base = 'cube', frequency = 1, amplitude = 0.2 } = options
  const { hMin = 0, hMax = 1, exponent = 1, seed = 1 } = options
  checkChoice("TurbCube's base", base, Object.keys(EDGE_DIVISIONS))
  checkNumber("TurbCube's frequency", frequency, 0, 1000)
  checkNumber("TurbCube's amplitude", amplitude, 0, 1)
  checkNumber("TurbCube's hMin", hMin, 0, 10)
  checkNumber("TurbCube's hMax", hMax, 0, 10)
  checkNumber("TurbCube's exponent", exponent, 0, 100)
  checkNumber(
    "TurbCube's seed",
    seed,
    Number.MIN_SAFE_INTEGER,
    Number.MAX_SAFE_INTEGER,
    'whole number',
  )
  if (hMin > hMax) {
    throw new GlyphError(
      'out-of-range',
      `TurbCube's hMin (${hMin}) is above its hMax (${hMax}). Exchange them, or reverse the mapping.`,
    )
  }
  return { base, frequency, amplitude, hMin, hMax, exponent, seed }
}

/** Gives a function that makes the mesh at any value and coarseness, all from the same waves. */
function meshFactory(settings: Settings): (value: number, coarseness: Coarseness) => ShapeGeometry {
  const { base, hMin, hMax, exponent, seed } = settings
  const waves = wavesOf(seed)
  const solid = base === 'cube' ? box() : tetrahedron()
  const { fine, coarse } = EDGE_DIVISIONS[base]
  /** Coarse meshes keep only the solid's own edges sharp, and share vertices elsewhere. */
  const splitBySide = (surface: Surface, parts: number) =>
    splitByFace(surface, (triangle) =>
      Math.floor(triangle / parts ** 2 / (base === 'cube' ? 2 : 1)),
    )
  return (value, coarseness) => {
    const hurst = hMin + (hMax - hMin) * (1 - value) ** exponent
    const rough = (parts: number) => displace(subdivide(solid, parts), waves, hurst, settings)
    const unfitted = rough(fine)
    const fit = 0.5 / halfExtentOf(unfitted.points)
    const fitted = (surface: Surface) => mapPoints(surface, (point) => scaleVector(point, fit))
    const exact = fitted(unfitted)
    if (!coarseness) return facetedMesh(exact)
    const surface =
      coarseness === 1
        ? splitBySide(exact, fine)
        : splitBySide(scaleToArea(fitted(rough(coarse)), meanCoverage(exact), meanCoverage), coarse)
    return smoothMesh(surface, meanNormals(surface).map(unit))
  }
}

interface Wave {
  readonly octave: number
  /**
   * The direction of the wave. Its length is the wave's frequency, in radians per unit of distance.
   */
  readonly waveVector: Point
  readonly phase: number
}

/** Fractional Brownian motion by spectral synthesis: plane waves of random direction and phase. */
function wavesOf(seed: number): Wave[] {
  const random = seededRandom(seed)
  return OCTAVES.flatMap((octave) =>
    Array.from({ length: WAVES_PER_OCTAVE }, () => {
      const direction = unit([random() - 0.5, random() - 0.5, random() - 0.5])
      const waveVector = scaleVector(direction, 2 ** (octave + random() + 0.3))
      return { octave, waveVector, phase: 2 * Math.PI * random() }
    }),
  )
}

/** Points move along their rays from the centre and never reach it, so no face can fold over. */
function displace(
  grid: Surface,
  waves: readonly Wave[],
  hurst: number,
  settings: Settings,
): Surface {
  const gain = NOISE_GAIN * settings.amplitude * evenGain(Math.min(hurst, 1))
  return mapPoints(grid, (point) => {
    let height = 0
    for (const { octave, waveVector, phase } of waves) {
      height +=
        2 ** (-hurst * octave) * Math.sin(settings.frequency * dot(waveVector, point) + phase)
    }
    // The middle of a face moves about as far as a corner, and no spike dwarfs the others.
    const rise = (0.5 * Math.tanh(gain * height)) / lengthOf(point)
    return scaleVector(point, rise + Math.hypot(rise, 1))
  })
}

/**
 * The noise's slope falls exponentially with H, which would leave the smoother half of the levels
 * alike. Scaled by this, faces tilt by about the same angle at each step from H = 1 to H = 0.
 */
function evenGain(hurst: number): number {
  const slope = (at: number) => Math.hypot(...OCTAVES.map((octave) => 2 ** ((1 - at) * octave)))
  return ((0.05 + 0.95 * (1 - hurst) ** 1.25) * slope(0)) / slope(hurst)
}

/** A Weyl sequence through an integer mixer: numbers from 0 to 1 that follow from the seed. */
function seededRandom(seed: number): () => number {
  let state = seed ^ Math.imul(seed / 2 ** 32, 0x85ebca6b)
  return () => {
    state = (state + 0x9e3779b9) | 0
    let bits = Math.imul(state ^ (state >>> 16), 0x21f0aaad)
    bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97)
    return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32
  }
}
