import { sameValue } from '../cache/equality.js'
import type { Model } from '../field/model.js'
import { outputOf, type ChannelScale } from '../mappings/channel-scale.js'
import { APPEARANCE_CHANNELS, type AppearanceChannel } from '../mappings/channels.js'
import { paletteIndex, type ColorChannelScale } from '../mappings/color-scale.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { categoryKey } from '../table/coerce.js'
import { nameOf } from './row-entries.js'
import { rulerOf } from './ruler.js'
import type { Basis, Figure } from './shape-image.js'

/** The channels that show one variable, and so share a guide. */
export interface GuideGroup {
  readonly label: string
  readonly channels: readonly AppearanceChannel[]
  /** The scale of each channel. The first gives the guide its values. */
  readonly scales: readonly ChannelScale[]
  /** Which parameter of the family's deformation the one scale sets, if it sets any. */
  readonly parameter?: number
}

/** The grey of a guide's glyphs if colour shows another variable, as 0xAABBGGRR. */
const NEUTRAL = 0xffbcaea4

export function groupsOf(model: Model): GuideGroup[] {
  const { scales, variables, sizedByLength } = model
  const table = variables.tables.at(0)
  const groups: { channels: AppearanceChannel[]; scales: ChannelScale[] }[] = []
  for (const channel of APPEARANCE_CHANNELS) {
    const scale = scales[channel]
    const cellsAreColors = channel === 'color' && scales.color?.palette.kind === 'rows'
    if (!table || !scale || cellsAreColors || !model.shown.has(channel)) continue
    if (channel === 'size' && sizedByLength) continue
    const shares = ({ scales: [first] }: (typeof groups)[number]) =>
      first.columnOf(table) === scale.columnOf(table) && spanTheSame(first, scale)
    const group = groups.find(shares)
    if (group) {
      group.channels.push(channel)
      group.scales.push(scale)
    } else groups.push({ channels: [channel], scales: [scale] })
  }
  return groups.map((group) => {
    const named = group.scales.find(({ spec }) => spec.label !== undefined) ?? group.scales[0]
    return { ...group, label: nameOf(named, model) }
  })
}

/** One guide can serve two scales only if it spans the values of both. */
function spanTheSame({ transfer: a }: ChannelScale, { transfer: b }: ChannelScale): boolean {
  if (!a.categories || !b.categories) {
    const [first, second] = [a, b].map(({ domain }) => [Math.min(...domain), Math.max(...domain)])
    return sameValue(first, second)
  }
  if (a.categories === b.categories) return true
  // In a live table, colours are in the order of arrival while sizes are sorted.
  const keys = new Set(a.categories.map(categoryKey))
  return keys.size === b.categories.length && b.categories.every((c) => keys.has(categoryKey(c)))
}

/** The packed colour of a value, or of a missing one. */
export function colorOf(scale: ColorChannelScale, value: unknown): number {
  const unit = scale.transfer.unit(value)
  const { colors } = scale.palette
  return colors[Number.isNaN(unit) ? colors.length - 1 : Math.floor(paletteIndex(scale, unit))]
}

/** A glyph that shows no variable: the field's own shape and, if it has just one, its colour. */
export function plainFigure({ family, scales }: Model, buffers: RowBuffers, basis: Basis): Figure {
  const shape = buffers.shape.values ? (family.value ?? 0) : buffers.shape.bias
  const color = scales.color ? NEUTRAL : buffers.palette.colors[0]
  return { family, shape, sides: [1, 1, 1], color, basis }
}

/** The glyph of a value (`null` for a missing one) on a group's channels. The largest has size 1. */
export function figureOf(model: Model, group: GuideGroup, plain: Figure, value: unknown): Figure {
  const shown = (channel: AppearanceChannel) => {
    const scale = group.scales[group.channels.indexOf(channel)] as ChannelScale | undefined
    if (!scale) return undefined
    const output = outputOf(scale, value)
    return Number.isNaN(output) ? scale.missing : output
  }
  const share = (channel: AppearanceChannel) => {
    const scale = group.scales[group.channels.indexOf(channel)] as ChannelScale | undefined
    return scale ? Math.max(0, shown(channel) ?? 0) / largestOf(scale) : 1
  }
  const { color } = model.scales
  const word = color && group.channels.includes('color') ? colorOf(color, value) : plain.color
  const alpha = Math.round((word >>> 24) * Math.max(0, Math.min(1, shown('opacity') ?? 1)))
  const rotated = model.assignments.direction ?? model.assignments.tensor
  const [x, y, z] = (['sizeX', 'sizeY', 'sizeZ'] as const).map((k) => share(k) * share('size'))
  const { parameter } = group
  const place = shown('shape') ?? plain.shape
  const rest = plain.family.deformation?.rest ?? 0
  const before = Array.from({ length: parameter ?? 0 }, () => rest)
  return {
    ...plain,
    shape: parameter === undefined ? place : [...before, place].flat(),
    sides: model.layout.zUp && !rotated ? [x, z, y] : [x, y, z],
    color: ((word & 0xffffff) | (alpha << 24)) >>> 0,
  }
}

function largestOf(scale: ChannelScale): number {
  const { categories, type } = scale.transfer
  const ends = type === 'identity' ? rulerOf(scale).stops : (categories ?? scale.transfer.domain)
  const outputs = ends.slice(0, 1000).map((value) => outputOf(scale, value) || 0)
  return Math.max(...outputs, ...(type === 'identity' ? [] : scale.range), scale.missing || 0) || 1
}
