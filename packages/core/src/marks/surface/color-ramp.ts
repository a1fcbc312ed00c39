import type { Memo } from '../../cache/memo.js'
import { isDated, stopsOf } from '../../mappings/channel-scale.js'
import { HUGE } from '../../mappings/channels.js'
import { paletteIndex, type ColorChannelScale } from '../../mappings/color-scale.js'
import { plainLane, type Lane } from '../../packing/lane.js'
import { straightLane } from '../../packing/straight-lane.js'
import { curveOf, type Curve } from '../../scales/curves.js'
import { quantitiesOf } from '../../table/coerce.js'
import type { Table } from '../../table/table.js'

/** How many places along the legend a scale with its own `map` is sampled at. */
const MAP_SAMPLES = 1024
/** Keeps a value that is exactly on the edge of a step from being rounded into the one below. */
const NUDGE = 2e-6

/**
 * A colour scale in a form that can be applied to each pixel. Between rows it is the variable's
 * *level* that is interpolated: its value after the scale's curve, shifted and scaled to be near 0…1.
 * Unlike a place in the palette, a level has no steps, no bend at a pivot and no clamped ends.
 */
export interface ColorRamp {
  readonly scale: ColorChannelScale
  readonly curve: Curve
  /** A level is `(curve(value) − origin) / span`. */
  readonly origin: number
  readonly span: number
  /** The levels that lie evenly along the legend, in ascending order. */
  readonly stops: Float32Array
  /** The colours that lie evenly along the legend, and then the colour of missing values. */
  readonly colors: Uint32Array
}

/** Whether a scale's values have an order, and others between them. */
export const hasRamp = ({ transfer, palette }: ColorChannelScale) =>
  !transfer.categories && palette.kind !== 'rows'

export const levelOn = ({ curve, origin, span }: ColorRamp, value: number) =>
  span ? (curve.apply(value) - origin) / span : 0.5

export function rampOf(scale: ColorChannelScale, memo: Memo): ColorRamp {
  const { transfer, palette } = scale
  const domain = transfer.custom ? stopsOf(scale) : transfer.domain
  const key = [transfer.key, palette.colors, domain, scale.columns()]
  return memo.get(memo, 'ramp', key, () => {
    const curve = curveOf(transfer.type, transfer.exponent)
    const curved = domain.map(curve.apply)
    const span = curved[curved.length - 1] - curved[0]
    // Quantiles crowd where the data does, and a float32 is most precise near zero.
    const origin = curved[transfer.type === 'quantile' ? curved.length >> 1 : 0]
    const levels = span ? curved.map((stop) => (stop - origin) / span) : [0, 1]
    const stops = Float32Array.from(levels, (level) => level - NUDGE * Math.abs(level))
    return { scale, curve, origin, span, stops, colors: colorsAlong(scale, curve, curved) }
  })
}

function colorsAlong(scale: ColorChannelScale, curve: Curve, stops: number[]): Uint32Array {
  const { transfer, palette } = scale
  if (!transfer.custom) {
    const colors = palette.colors.slice()
    if (transfer.reverse) colors.subarray(0, -1).reverse()
    return colors
  }
  const dated = isDated(scale)
  return Uint32Array.from({ length: MAP_SAMPLES + 1 }, (_, sample) => {
    const place = ((sample + 0.5) / MAP_SAMPLES) * (stops.length - 1)
    const stop = Math.floor(place)
    const value = curve.invert(stops[stop] + (stops[stop + 1] - stops[stop]) * (place - stop))
    return colorFor(scale, dated && !Number.isNaN(value) ? new Date(value) : value)
  })
}

/** The colour that a scale gives a value, as a packed word. */
export function colorFor(scale: ColorChannelScale, value: unknown): number {
  const { colors } = scale.palette
  return colors[Math.floor(paletteIndex(scale, scale.transfer.unit(value)))] ?? colors.at(-1)
}

/**
 * Two lanes: each row's level, and 1 to say that it has one. Both are 0 where it has none, so any
 * mix of rows has the level of their quotient.
 */
export function levelLanes(ramp: ColorRamp, scale: ColorChannelScale, table: Table, memo: Memo) {
  const column = quantitiesOf(scale.columnOf(table))
  const { curve, origin, span } = ramp
  let level: Lane
  if (scale.transfer.type === 'quantile') {
    level = memo.get(table, 'levels', [column, origin, span], () => {
      const finiteLevel = (value: number) => (Number.isFinite(value) ? levelOn(ramp, value) : NaN)
      return { ...plainLane(Float32Array.from(column.values, finiteLevel)), missing: 0 }
    })
  } else {
    const domain = [origin, origin + span].map(curve.invert)
    const transfer = { ...scale.transfer, domain, reverse: false, clamp: false }
    const limits = [-HUGE, HUGE] as const
    const packing = { memo, table, slot: 'levels', column, transfer, limits, missing: 0 }
    level = straightLane({ ...packing, shared: scale.shared ?? false }, curve, 0, 1)
  }
  const known: Lane = { ...level, gain: 0, bias: 1, min: 1, max: 1, low: 0, high: 1 }
  return [level, known]
}
