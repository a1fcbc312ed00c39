import { outputOf, type Scale } from '../mappings/channel-scale.js'
import { AXES, type Axis } from '../mappings/channels.js'
import { valueAt } from '../space/invert.js'
import type { Layout } from '../space/layout.js'
import { toNumber } from '../table/coerce.js'
import type { AxisWindow, Span } from './axis-window.js'
import { formatValue } from './format.js'
import { rulerOf, type Ruler } from './ruler.js'
import { labelled, ticksOf, titleOf } from './ticks.js'

/** The most ticks that an axis may have, or the very values to mark. */
export type AxisTicks = number | readonly (number | string | Date)[]

/** Writes a tick's label. It gets a number, a `Date` or a category. */
export type TickFormat = { format(value: unknown): string }['format']

export interface AxisOptions {
  readonly ticks?: number | Partial<Record<Axis, AxisTicks>>
  readonly format?: Partial<Record<Axis, TickFormat>>
  /** The most ticks on each axis that `ticks` says nothing of. By default that follows its length. */
  readonly usual?: readonly number[]
}

/** One axis, with places measured from the middle of the part that is marked. */
export interface AxisMarks {
  readonly title: string
  readonly half: number
  readonly ticks: readonly { readonly at: number; readonly text: string }[]
}

/** More categories than this are marked at intervals: no screen has room for their names. */
const MOST_CATEGORIES = 100

/**
 * The data's x, y and z axes, where they show a variable. Each reaches `inset` past its box, or
 * spans its side of a `window` and has the ticks that suit that part.
 */
export function axisMarks(
  layout: Layout,
  inset: number,
  options: AxisOptions,
  window?: AxisWindow,
): (AxisMarks | undefined)[] {
  const halves = (window ?? layout.box).map(([low, high]) => high / 2 - low / 2)
  return layout.axes.map((scale, k) => {
    if (!scale || !layout.hasRows) return undefined
    const asked = typeof options.ticks === 'object' ? options.ticks[AXES[k]] : options.ticks
    // The longest axis gets up to nine ticks, and shorter ones fewer.
    const byLength = Math.max(4, Math.round(9 * Math.sqrt(halves[k] / Math.max(...halves) || 0)))
    const most = scale.transfer.categories ? MOST_CATEGORIES : (options.usual?.[k] ?? byLength)
    const origin = layout.origin[k]
    const part = window && ([origin + window[k][0], origin + window[k][1]] as const)
    const { values, texts, context } = valuesOf(scale, asked ?? most, part)
    const format = options.format?.[AXES[k]] as ((value: unknown) => string) | undefined
    const half = halves[k] > 0 && !part ? halves[k] + inset : halves[k]
    const middle = part ? part[0] / 2 + part[1] / 2 : origin
    const ticks = values
      .map((value, i) => ({
        at: outputOf(scale, value) - middle,
        text: format ? String(format(value)) : texts[i],
      }))
      .filter(({ at }) => Math.abs(at) <= half * (1 + 1e-9))
    return { title: format ? scale.label : titleOf(scale.label, { context }), half, ticks }
  })
}

/** The ruler of the values that an axis draws between two coordinates. */
function rulerOfPart(scale: Scale, part: Span): Ruler {
  const whole = rulerOf(scale)
  const { transfer, spec } = scale
  // These scales draw all values beyond the domain at its ends.
  const bounded = spec.clamp === true || transfer.type === 'quantile'
  const [least, greatest] = [Math.min(...whole.stops), Math.max(...whole.stops)]
  const domain = part
    .map((coordinate) => Number(valueAt(scale, coordinate)))
    .map((value) => (bounded ? Math.max(least, Math.min(greatest, value)) : value))
    .sort((a, b) => a - b)
  const usable = domain.every((end) => Number.isFinite(end) && (whole.type !== 'log' || end !== 0))
  if (!usable || whole.bins !== undefined) return whole
  const type = transfer.type === 'time' ? 'time' : whole.type
  return rulerOf({ ...scale, transfer: { ...transfer, type, domain } })
}

function valuesOf(
  scale: Scale,
  asked: AxisTicks,
  part?: Span,
): { values: readonly unknown[]; texts: readonly string[]; context?: string } {
  const { categories } = scale.transfer
  if (asked === 0) return { values: [], texts: [] }
  if (categories) {
    const values = typeof asked === 'number' ? someCategories(scale, asked, part) : asked
    return { values, texts: values.map((value) => formatValue(value)) }
  }
  const ruler = part ? rulerOfPart(scale, part) : rulerOf(scale)
  if (typeof asked === 'number' && ruler.bins !== undefined && ruler.bins <= MOST_CATEGORIES) {
    // All glyphs of a step lie in one place, which is named by the values that it holds.
    const { bins } = ruler
    const { texts, context } = ticksOf(ruler, bins + 1)
    const values = texts.slice(1).map((_, i) => ruler.valueAt((i + 0.5) / bins))
    const spans = values.map((_, i) => [...new Set([texts[i], texts[i + 1]])].join(' – '))
    if (values.length > 0) return { values, texts: spans, context }
  }
  const ticks =
    typeof asked === 'number'
      ? ticksOf(ruler, asked)
      : labelled(ruler, asked.map(toNumber).filter(Number.isFinite), true)
  return ruler.dated ? { ...ticks, values: ticks.values.map((time) => new Date(time)) } : ticks
}

/** At most so many categories of a part of an axis. The same ones stay marked as the part slides. */
function someCategories(scale: Scale, most: number, part?: Span): unknown[] {
  const inPart = (at: number) => !part || (at >= part[0] && at <= part[1])
  const shown = (scale.transfer.categories ?? [])
    .map((category, index) => ({ category, index }))
    .filter(({ category }) => inPart(outputOf(scale, category)))
  const stride = Math.ceil(shown.length / most)
  return shown.filter(({ index }) => index % stride === 0).map(({ category }) => category)
}
