import { outputOf, type Scale } from '../mappings/channel-scale.js'
import { AXES, type Axis } from '../mappings/channels.js'
import type { Layout } from '../space/layout.js'
import { toNumber } from '../table/coerce.js'
import { formatValue } from './format.js'
import { rulerOf } from './ruler.js'
import { labelled, ticksOf, titleOf } from './ticks.js'

/** The most ticks that an axis may have, or the very values to mark. */
export type AxisTicks = number | readonly (number | string | Date)[]

/** Writes a tick's label. It gets a number, a `Date` or a category. */
export type TickFormat = { format(value: unknown): string }['format']

export interface AxisOptions {
  readonly ticks?: number | Partial<Record<Axis, AxisTicks>>
  readonly format?: Partial<Record<Axis, TickFormat>>
}

/** One axis, with places measured from the layout's origin. */
export interface AxisMarks {
  readonly title: string
  readonly half: number
  readonly ticks: readonly { readonly at: number; readonly text: string }[]
}

/** More categories than this are marked at intervals: no screen has room for their names. */
const MOST_CATEGORIES = 100

/** The data's x, y and z axes, where they show a variable. Each reaches `inset` past its box. */
export function axisMarks(
  layout: Layout,
  inset: number,
  options: AxisOptions,
): (AxisMarks | undefined)[] {
  const halves = layout.box.map(([low, high]) => high / 2 - low / 2)
  return layout.axes.map((scale, k) => {
    if (!scale || !layout.hasRows) return undefined
    const asked = typeof options.ticks === 'object' ? options.ticks[AXES[k]] : options.ticks
    // The longest axis gets up to nine ticks, and shorter ones fewer.
    const usual = Math.max(4, Math.round(9 * Math.sqrt(halves[k] / Math.max(...halves) || 0)))
    const most = scale.transfer.categories ? MOST_CATEGORIES : usual
    const { values, texts, context } = valuesOf(scale, asked ?? most)
    const format = options.format?.[AXES[k]] as ((value: unknown) => string) | undefined
    const half = halves[k] > 0 ? halves[k] + inset : 0
    const ticks = values
      .map((value, i) => ({
        at: outputOf(scale, value) - layout.origin[k],
        text: format ? String(format(value)) : texts[i],
      }))
      .filter(({ at }) => Math.abs(at) <= half * (1 + 1e-9))
    return { title: format ? scale.label : titleOf(scale.label, { context }), half, ticks }
  })
}

function valuesOf(
  scale: Scale,
  asked: AxisTicks,
): { values: readonly unknown[]; texts: readonly string[]; context?: string } {
  const { categories } = scale.transfer
  if (asked === 0) return { values: [], texts: [] }
  if (categories) {
    const values =
      typeof asked === 'number'
        ? categories.filter((_, i) => i % Math.ceil(categories.length / asked) === 0)
        : asked
    return { values, texts: values.map((value) => formatValue(value)) }
  }
  const ruler = rulerOf(scale)
  if (typeof asked === 'number' && ruler.bins !== undefined && ruler.bins <= MOST_CATEGORIES) {
    // All glyphs of a step lie in one place, which is named by the values that it holds.
    const { bins } = ruler
    const { texts, context } = ticksOf(ruler, bins + 1)
    const values = texts.slice(1).map((_, i) => ruler.valueAt((i + 0.5) / bins))
    const spans = values.map((_, i) => `${texts[i]} – ${texts[i + 1]}`)
    if (values.length > 0) return { values, texts: spans, context }
  }
  const ticks =
    typeof asked === 'number'
      ? ticksOf(ruler, asked)
      : labelled(ruler, asked.map(toNumber).filter(Number.isFinite), true)
  return ruler.dated ? { ...ticks, values: ticks.values.map((time) => new Date(time)) } : ticks
}
