import * as d3 from 'd3-scale-chromatic'
import type { ColorInput } from './color.js'
import type { PaletteName, RampName } from './scheme-names.js'
import { colorFromBytes } from './to-color.js'

/** Gives a colour for each number from 0 to 1. */
type Ramp = (t: number) => ColorInput

function reversed(ramp: Ramp): Ramp {
  return (t) => ramp(1 - t)
}

/** Rounds to whole bytes, as d3's ramps do, and clips to 0…255. */
function rgb(red: number, green: number, blue: number): ColorInput {
  return colorFromBytes(Math.round(red), Math.round(green), Math.round(blue))
}

const RAMPS: Record<RampName, Ramp> = {
  viridis: d3.interpolateViridis,
  magma: d3.interpolateMagma,
  inferno: d3.interpolateInferno,
  plasma: d3.interpolatePlasma,
  blues: d3.interpolateBlues,
  greens: d3.interpolateGreens,
  greys: d3.interpolateGreys,
  oranges: d3.interpolateOranges,
  purples: d3.interpolatePurples,
  reds: d3.interpolateReds,
  bugn: d3.interpolateBuGn,
  bupu: d3.interpolateBuPu,
  gnbu: d3.interpolateGnBu,
  orrd: d3.interpolateOrRd,
  pubu: d3.interpolatePuBu,
  pubugn: d3.interpolatePuBuGn,
  purd: d3.interpolatePuRd,
  rdpu: d3.interpolateRdPu,
  ylgn: d3.interpolateYlGn,
  ylgnbu: d3.interpolateYlGnBu,
  ylorbr: d3.interpolateYlOrBr,
  ylorrd: d3.interpolateYlOrRd,
  brbg: d3.interpolateBrBG,
  prgn: d3.interpolatePRGn,
  piyg: d3.interpolatePiYG,
  puor: d3.interpolatePuOr,
  rdbu: d3.interpolateRdBu,
  rdgy: d3.interpolateRdGy,
  rdylbu: d3.interpolateRdYlBu,
  burd: reversed(d3.interpolateRdBu),
  buylrd: reversed(d3.interpolateRdYlBu),
  rdylgn: d3.interpolateRdYlGn,
  spectral: d3.interpolateSpectral,
  cividis: d3.interpolateCividis,
  turbo: d3.interpolateTurbo,
  cubehelix: d3.interpolateCubehelixDefault,
  warm: d3.interpolateWarm,
  cool: d3.interpolateCool,
  rainbow: d3.interpolateRainbow,
  sinebow: d3.interpolateSinebow,
  gray: (t) => rgb(255 * t, 255 * t, 255 * t),
  red: (t) => rgb(255 * t, 0, 0),
  green: (t) => rgb(0, 255 * t, 0),
  blue: (t) => rgb(0, 0, 255 * t),
  yellow: (t) => rgb(255 * t, 255 * t, 0),
  blueRedYellow: (t) => rgb(510 * t, 510 * t - 255, 255 - 510 * t),
}

const PALETTES: Record<PaletteName, readonly string[]> = {
  observable10: d3.schemeObservable10,
  accent: d3.schemeAccent,
  category10: d3.schemeCategory10,
  dark2: d3.schemeDark2,
  paired: d3.schemePaired,
  pastel1: d3.schemePastel1,
  pastel2: d3.schemePastel2,
  set1: d3.schemeSet1,
  set2: d3.schemeSet2,
  set3: d3.schemeSet3,
  tableau10: d3.schemeTableau10,
}

/** Whether a scheme is one of those with a light middle between two hues. */
export const isDivergingScheme = (scheme: unknown) =>
  typeof scheme === 'string' &&
  /^(brbg|prgn|piyg|puor|rdbu|rdgy|rdylbu|rdylgn|spectral|burd|buylrd)$/i.test(scheme)

export const RAMP_NAMES = Object.keys(RAMPS) as readonly RampName[]
export const PALETTE_NAMES = Object.keys(PALETTES) as readonly PaletteName[]

/** Every built-in scheme: a continuous one as a function, and a categorical one as its colours. */
export const SCHEMES = { ...RAMPS, ...PALETTES }
