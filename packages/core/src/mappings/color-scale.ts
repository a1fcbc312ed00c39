import { unlessSame, type Memo } from '../cache/memo.js'
import { packColor, unpackColor, type Color } from '../color/color.js'
import {
  colorAt,
  findScheme,
  sampleScheme,
  schemeThrough,
  type SchemeName,
} from '../color/find-scheme.js'
import { paletteOf, type Palette } from '../color/palette.js'
import { parseColor, toColor } from '../color/to-color.js'
import { GlyphError } from '../errors/glyph-error.js'
import { mappingError } from '../scales/check-options.js'
import { createTransfer, stepOf, type Transfer } from '../scales/transfer.js'
import { derive } from '../table/derive.js'
import { inArrivalOrder } from './arrival-order.js'
import type { ChannelScale } from './channel-scale.js'
import type { MappingSpec } from './mapping-spec.js'
import type { Variable } from './variable.js'

/** Enough that neighbours on any built-in ramp differ by less than 2 in 255. */
const RAMP_SIZE = 1024
/** Two greys, magenta, cyan and green. Missing values take the first that is far from the palette. */
const MISSING_COLORS = [0xffa0a0a0, 0xff505050, 0xffff00ff, 0xffffe500, 0xff00ff7c]
/** A distance between colours whose components run from 0 to 255. */
const FAR_ENOUGH = 60

/** A variable as colour. Its range is the span of indices into the palette. */
export interface ColorChannelScale extends ChannelScale {
  /** With the scale `identity` it holds the missing colour alone. */
  readonly palette: Palette
}

/**
 * The colour scale of a variable. `whole` has its cells as they are, in case they are colours
 * themselves. `scalar` has one value for each row, and may share its domain with other fields.
 */
export function scaleColor(whole: Variable, scalar: Variable, memo: Memo): ColorChannelScale {
  return namingMapping(scalar.label, () => {
    const spec = { ...scalar.spec, scale: scalar.spec.scale ?? impliedScale(scalar) }
    const { scheme, range, missing } = spec
    // The cells are colours themselves, and go through no scale.
    const direct = spec.scale === 'identity' && !scheme && !range && !spec.map
    const variable = { ...(direct && !spec.measure ? whole : scalar), spec }
    const sorted = createTransfer(spec, direct ? [] : scalar.columns(), scalar.label)
    const transfer = takesOneEach(spec, sorted) ? inArrivalOrder(sorted, variable) : sorted
    const named = scheme ?? defaultScheme(transfer)
    const key = [direct, named, range, missing, transfer.steps, isCategorical(transfer)]
    const palette = memo.get(memo, 'palette', key, (last?: Palette) => {
      const colors = direct ? [] : colorsOf(spec, transfer)
      const fallback =
        missing === undefined || missing === 'hide' ? mostDistinctFrom(colors) : toColor(missing)
      const words = Uint32Array.from([...colors, fallback], packColor)
      const scaledKind = transfer.steps === undefined ? 'ramp' : 'steps'
      return paletteOf(direct ? 'rows' : scaledKind, unlessSame(words, last?.colors))
    })
    const size = palette.colors.length - 1
    const missingIndex = missing === 'hide' ? NaN : size + 0.5
    return {
      ...variable,
      channel: 'color',
      transfer,
      range: [0, size],
      missing: missingIndex,
      palette,
    }
  })
}

/** Runs `work`, and names the mapping in any error about a colour. */
export function namingMapping<Result>(label: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const nameless = error instanceof GlyphError && !error.message.startsWith('Mapping')
    throw nameless ? mappingError(error.code, label, error.message) : error
  }
}

/** The fractional index into the palette for a scale's output from 0 to 1. */
export function paletteIndex({ transfer, range }: ChannelScale, unit: number): number {
  const index = transfer.steps === undefined ? unit * range[1] : stepOf(unit, transfer.steps) + 0.5
  return Math.max(0, Math.min(range[1] - 0.5, index))
}

const isCategorical = (transfer: Transfer) => !!transfer.categories && !transfer.custom

function defaultScheme(transfer: Transfer): SchemeName {
  if (isCategorical(transfer)) return 'observable10'
  return transfer.pivot === undefined ? 'viridis' : 'rdbu'
}

/** Whether categories take a listed colour each. Along a ramp, their sorted order means something. */
function takesOneEach({ range, scheme }: MappingSpec, { categories }: Transfer): boolean {
  if (!categories) return false
  if (range) return range.length !== 2 || categories.length <= 2
  return !scheme || Array.isArray(findScheme(scheme))
}

/** `ordinal` for a categorical scheme, and `identity` for text that is all CSS colours. */
function impliedScale({ spec, columns }: Variable) {
  if (spec.map || spec.levels !== undefined || spec.pivot !== undefined) return undefined
  if (spec.scheme) return Array.isArray(findScheme(spec.scheme)) ? 'ordinal' : undefined
  if (spec.range || spec.domain) return undefined
  const texts = columns().filter(({ categories }) => categories.length > 0)
  const allColors = texts.every((column) =>
    derive(column, 'all colors', () => column.categories.every(parseColor)),
  )
  return allColors && texts.length > 0 ? 'identity' : undefined
}

function colorsOf(spec: MappingSpec, transfer: Transfer): Color[] {
  const { steps } = transfer
  const categorical = isCategorical(transfer)
  const stops = spec.range?.map(toColor)
  // Categories take a listed colour each, unless there are only two ends to run between.
  const listed = categorical && (stops?.length !== 2 || steps === 1)
  const named = spec.scheme ?? defaultScheme(transfer)
  const ownScheme = stops && (listed ? stops : schemeThrough(stops))
  const scheme = ownScheme ?? findScheme(named)
  if (steps !== undefined) return sampleScheme(scheme, steps)
  // Each entry has the colour of its middle, but the ends are exact.
  const placeOf = (i: number) => {
    if (i === 0) return 0
    return i === RAMP_SIZE - 1 ? 1 : (i + 0.5) / RAMP_SIZE
  }
  return Array.from({ length: RAMP_SIZE }, (_, i) => colorAt(scheme, placeOf(i)))
}

/** The colour for missing values that stands out most from a palette's. */
function mostDistinctFrom(colors: readonly Color[]): Color {
  const candidates = MISSING_COLORS.map((word) => {
    const color = unpackColor(word)
    const away = ({ r, g, b }: Color) => 255 * Math.hypot(r - color.r, g - color.g, b - color.b)
    return { color, distance: colors.reduce((least, c) => Math.min(least, away(c)), FAR_ENOUGH) }
  })
  return candidates.reduce((best, next) => (next.distance > best.distance ? next : best)).color
}
