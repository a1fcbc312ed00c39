import { hasVolume } from '../../cells/topology-of.js'
import { unpackColor } from '../../color/color.js'
import { boundsOf, boxOf } from '../../display/bounds.js'
import type { Display, Keyframe } from '../../display/display.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import { rowCount, type Problem } from '../../errors/problem.js'
import type { Source } from '../../mappings/mapping-spec.js'
import { sourceName } from '../../mappings/source.js'
import { constantColor, type PackedColor } from '../../packing/pack-color.js'
import { quantitiesOf } from '../../table/coerce.js'
import type { Column } from '../../table/column.js'
import { magnitudeOf } from '../../table/derive.js'
import { extentOf } from '../../table/extent.js'
import type { AnyRow, Table } from '../../table/table.js'
import type { MarkContext, MarkMoment, MarkOptions, MarkType } from '../mark.js'
import { colorFor, hasRamp } from './color-ramp.js'
import { holeProblems } from './hole-problems.js'
import { blendSurfaces, drawnMix, packSurface, type PackedSurface } from './pack-surface.js'

/** Which surface is drawn through a field's volume. */
export interface IsosurfaceOptions<Row = AnyRow> extends MarkOptions {
  /** The variable, in any form that a mapping's `from` takes. Of vectors, their length is used. */
  readonly from: Source<Row>
  /** The value that the variable has on the surface. */
  readonly value: number
}

/** The values of the nodes, as a weighted sum of columns. */
export type NodeValues = readonly { readonly column: Column; readonly weight: number }[]

export interface PackedIsosurface extends PackedSurface {
  /** One for each frame. It is empty for a frame with no rows. */
  readonly values: readonly NodeValues[]
}

/** Transitions that interrupt each other would add a column each, so the faintest are dropped. */
const MOST_COLUMNS = 4

/** Draws where a variable of a volume has one value. */
export const ISOSURFACE: MarkType<IsosurfaceOptions, PackedIsosurface> = {
  name: 'Isosurface',
  channels: [],
  omitsMissingColor: true,
  pack(display, options, context) {
    const scale = context.field.model.scales.color
    const own = ownColor(display, options, context)
    const painted = options.color === undefined && !own
    const colors = { scale: painted ? scale : undefined, painted }
    const packed = packSurface(own ? recolor(display, own) : display, 'Isosurface', colors, context)
    const values = packed.frames.map(({ nodes }) => {
      if (!nodes) return []
      const { joining, table } = nodes
      if (!context.memo.get(joining, 'volume', null, () => hasVolume(joining.topology))) {
        const found = 'Isosurface needs a 3D grid or solid cells, but these rows form a sheet.'
        throw new GlyphError(
          'no-topology',
          `${found} Draw its level lines with <Surface contours>.`,
        )
      }
      return [{ column: columnOf(table, options, context), weight: 1 }]
    })
    return { ...packed, values }
  },
  blend(display, before, after) {
    const [start, end] = [before, after].map(valuesAt)
    const values = [start.length > 0 ? start : end, end.length > 0 ? end : start]
    return { ...blendSurfaces(display, before, after), values }
  },
  bounds: (display) => boxOf(boundsOf(display)),
  problems(table, options, context) {
    if (table.length === 0) return []
    const isSelfColored = showsOwnVariable(table, options, context)
    const holes = isSelfColored ? [] : holeProblems(table, options, context)
    return [...valueProblems(table, options, context), ...holes]
  },
}

/** The values of the nodes at a moment. */
export function valuesAt({
  packed,
  mix,
}: Omit<MarkMoment<PackedIsosurface>, 'display'>): NodeValues {
  const { values } = packed
  const shares = values.length > 1 ? [1 - drawnMix(packed, mix), drawnMix(packed, mix)] : [1]
  const weights = new Map<Column, number>()
  values.forEach((terms, frame) => {
    for (const { column, weight } of shares[frame] > 0 ? terms : []) {
      weights.set(column, (weights.get(column) ?? 0) + weight * shares[frame])
    }
  })
  const kept = [...weights].sort((a, b) => b[1] - a[1]).slice(0, MOST_COLUMNS)
  const total = kept.reduce((sum, [, weight]) => sum + weight, 0)
  return kept.map(([column, weight]) => ({ column, weight: weight / total }))
}

function columnOf(table: Table, { from }: IsosurfaceOptions, context: MarkContext): Column {
  const column = context.read(table, 'from', from)
  if (column.type === 'vector') return magnitudeOf(column)
  const numbers = column.type === 'object' ? undefined : quantitiesOf(column)
  const isText = column.type === 'category' && numbers && extentOf(numbers).missing === table.length
  if (numbers && !isText) return numbers
  const found = `Isosurface: from has ${isText ? 'text' : 'objects'}, and needs numbers.`
  throw new GlyphError(
    'wrong-column-type',
    `${found} Pass an accessor that gives one for each row.`,
  )
}

function showsOwnVariable(table: Table, options: IsosurfaceOptions, context: MarkContext) {
  const scale = context.field.model.scales.color
  if (!scale || !hasRamp(scale) || options.color !== undefined) return false
  return quantitiesOf(scale.columnOf(table)) === columnOf(table, options, context)
}

/** The one colour of a surface that is coloured by its own variable, which rounding would speckle. */
function ownColor({ to }: Display, options: IsosurfaceOptions, context: MarkContext) {
  const scale = context.field.model.scales.color
  if (!scale || !to.table?.length || !showsOwnVariable(to.table, options, context)) return undefined
  return constantColor(unpackColor(colorFor(scale, options.value)), context.memo)
}

function recolor(display: Display, color: PackedColor): Display {
  const paint = (each: Keyframe) => ({ ...each, buffers: { ...each.buffers, ...color } })
  return { ...display, to: paint(display.to), from: display.from && paint(display.from) }
}

function valueProblems(table: Table, options: IsosurfaceOptions, context: MarkContext): Problem[] {
  const { min, max, missing } = extentOf(columnOf(table, options, context))
  const label = sourceName(options.from, table) ?? 'from'
  const problems: Problem[] = []
  if (missing > 0) {
    const message = `${describe(label)}: ${rowCount(missing)} with no value, left out of the isosurface.`
    problems.push({ code: 'surface-holes', label, count: missing, hidden: true, message })
  }
  if (min <= max && (options.value < min || options.value > max)) {
    const [low, high] = [min, max].map((end) => +end.toPrecision(6))
    const found = `${describe(label)} is nowhere ${options.value}, so the isosurface is empty.`
    const message = `${found} Set value from ${low} to ${high}.`
    problems.push({ code: 'empty-isosurface', label, count: table.length, hidden: true, message })
  }
  return problems
}
