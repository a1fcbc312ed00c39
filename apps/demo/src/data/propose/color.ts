import type { Column } from 'glyphfield/core'
import { isNumeric } from '../../view/channels.js'
import type { Encoding } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import {
  componentsOf,
  explainedShare,
  extentOf,
  profileOf,
  quantile,
  ranksOf,
  sampleOf,
} from '../profile.js'
import { guideFor, isLongTailed, isSigned } from './scales.js'

/** The colours of the default scheme for categories. */
export const MOST_COLORS = 10
/** Up to this many groups can share a ramp of colours, if they lie apart. */
const MOST_PATCHES = 60
/** Groups that explain less than this of every quantity shown are confetti. */
const TELLING = 0.08
const BEARING = /(^|[_ ])(dir|direction|heading|bearing|azimuth|angle)($|[_ ])/i
const CSS_COLOR = /^(#[\da-f]{3,8}|(rgb|hsl)a?\(.*\))$/i

/**
 * Colour for something that the picture does not show yet, if the table has any. A column with fewer
 * groups than `fewestGroups` gives way to a measure. So does one that explains nothing that is shown,
 * unless `anyGroup` is set.
 */
export function proposeColor(
  columns: Candidates,
  { fewestGroups = 2, anyGroup = false } = {},
): Encoding | undefined {
  const given = givenColors(columns)
  if (given) return given
  const groups = groupsByShare(columns)
  const few = groups.filter(({ name }) => columns.levels(name) <= MOST_COLORS)
  // Text is there to tell kinds apart, where a code in numbers may be any flag.
  const least = Math.max(TELLING, 8 / columns.table.length)
  const telling = few
    .filter(({ name }) => columns.levels(name) >= fewestGroups)
    .find(
      ({ name, share }) =>
        share > least ||
        ((anyGroup || columns.shown.length === 0) && !isNumeric(columns.table.column(name))),
    )
  if (telling) return groupColor(columns, telling.name)
  const measure = columns.takeNews((column) => !isLongTailed(column))
  if (measure !== undefined) return quantityColor(columns, measure)
  const group = few.at(0) ?? groups.find(({ share }) => share > 0.5)
  return group && groupColor(columns, group.name)
}

/** The groups that could have a colour each. Those that best explain what is shown come first. */
function groupsByShare(columns: Candidates) {
  const usable = columns.having('group').filter((name) => {
    const { distinct, filled, commonest } = profileOf(columns.table.column(name))
    return distinct <= MOST_PATCHES && filled > 0.9 && commonest < 0.95
  })
  const scored = usable.map((name) => {
    const groups = sampleOf(columns.table.column(name))
    const shares = columns.shown.map((column) => explainedShare(groups, ranksOf(column)))
    return { name, share: Math.max(0, ...shares) }
  })
  return scored.sort((a, b) => b.share - a.share)
}

export function groupColor(columns: Candidates, from: string): Encoding {
  columns.take(from)
  const column = columns.table.column(from)
  const isCoded = isNumeric(column) || column.categories.some((text) => /^\d+$/.test(text))
  return {
    from,
    ...(isCoded && { scale: 'ordinal' }),
    ...(columns.levels(from) > MOST_COLORS && { scheme: 'turbo' }),
  }
}

/** A signed quantity diverges from zero, through a yellow that shows on white. A bearing goes round. */
export function quantityColor({ table }: Candidates, from: string): Encoding {
  const { sorted } = profileOf(table.column(from))
  const isRound =
    quantile(sorted, 0) >= 0 && quantile(sorted, 1) > 270 && quantile(sorted, 1) <= 360
  if (BEARING.test(from) && isRound) return { from, domain: [0, 360], scheme: 'sinebow' }
  const color = guideFor(table, from)
  if (!isSigned(table.column(from))) return color
  const scale = color.scale ? { pivot: 0 } : { scale: 'diverging' as const }
  return { ...color, ...scale, scheme: 'buylrd' }
}

/** Columns that hold the colours themselves. */
export function givenColors(columns: Candidates): Encoding | undefined {
  const isInRange = (column: Column) => extentOf(column)[0] >= 0 && extentOf(column)[1] <= 255
  const parts = [/^(diffuse_)?(r|red)$/i, /^(diffuse_)?(g|green)$/i, /^(diffuse_)?(b|blue)$/i]
    .flatMap((pattern) => columns.number(pattern) ?? [])
    .filter((name) => isInRange(columns.table.column(name)))
  if (parts.length === 3) {
    columns.take(...parts)
    return { from: parts, scale: 'identity' }
  }
  const from = columns.find(({ type, size, categories }, name) =>
    type === 'vector'
      ? (size === 3 || size === 4) && /rgb|colou?r/i.test(name)
      : type === 'category' && categories.every((text) => CSS_COLOR.test(text)),
  )
  if (from === undefined) return undefined
  columns.take(from)
  const isWashedOut = isPale(columns.table.column(from)) && columns.measures().length > 0
  return isWashedOut ? undefined : { from, scale: 'identity' }
}

/** Whether a vector holds colours that were chosen for a black background, and are lost on white. */
function isPale(column: Column): boolean {
  if (column.type !== 'vector') return false
  const parts = componentsOf(column).slice(0, 3)
  const full = parts.some((sorted) => quantile(sorted, 1) > 1) ? 255 : 1
  return parts.every((sorted) => quantile(sorted, 0.5) > 0.6 * full)
}
