import { refusal } from '../../errors/checks.js'
import { describe } from '../../errors/describe.js'
import { GlyphError } from '../../errors/glyph-error.js'
import type { Model } from '../../field/model.js'
import { outputOf } from '../../mappings/channel-scale.js'
import { AXES, type Axis } from '../../mappings/channels.js'
import { inferScale } from '../../scales/infer-scale.js'
import type { DomainValue } from '../../scales/transfer-options.js'
import { toNumber } from '../../table/coerce.js'
import { numberColumn } from '../../table/column.js'
import { boxReaching, sceneAxisOf, separateSegments } from '../along-axis.js'
import type { MarkOptions, MarkType } from '../mark.js'
import type { Path } from '../path.js'

/** Where the line from each glyph leads. */
export interface DropLinesOptions extends MarkOptions {
  /**
   * The axis that the lines run along.
   * @default the axis that is up
   */
  readonly to?: 'x' | 'y' | 'z'
  /**
   * The value on that axis where they end, as the data has it: a number, a date or a category.
   * An inferred domain widens to hold it.
   * @default the floor of the box
   */
  readonly at?: DomainValue
  /**
   * The width in CSS pixels.
   * @default 1
   */
  readonly width?: number
}

export interface PackedDropLines {
  /** Point 2n is item n, and point 2n + 1 is its foot. */
  readonly path: Path
  /** The scene's axis that the lines run along. */
  readonly axis: number
  /** The coordinate of the feet in the space, at a mix of 0 and at a mix of 1. */
  readonly feet: readonly [number, number]
}

/** Draws a line from each row to a plane. */
export const DROP_LINES: MarkType<DropLinesOptions, PackedDropLines> = {
  name: 'DropLines',
  channels: [],
  followsGlyphs: true,
  spans({ table, axis, variable, up }, { to = up, at }, { memo }) {
    if (axis !== to || at === undefined) return []
    const type = inferScale(variable.spec, [variable.columnOf(table)])
    if (type === 'ordinal' || type === 'quantile') return []
    return [memo.get(memo, 'at', at, () => numberColumn(Float64Array.of(toNumber(at))))]
  },
  pack({ count }, options, { memo, field: { model } }) {
    const { to = model.layout.zUp ? 'z' : 'y', at } = options
    const { index, sign } = sceneAxisOf(to, model.layout)
    const foot = sign * footOf(model, to, at)
    const path = memo.get(memo, 'path', count, () => separateSegments('DropLines', count))
    return { path, axis: index, feet: [foot, foot] }
  },
  blend({ count }, before, after) {
    const { axis, feet } = after.packed
    const [start, end] = before.packed.axis === axis ? before.packed.feet : feet
    const path = separateSegments('DropLines', count)
    return { path, axis, feet: [start + (end - start) * before.mix, feet[1]] }
  },
  bounds: (display, { axis, feet }) =>
    boxReaching(
      display,
      feet.map((foot) => [axis, foot]),
    ),
}

function footOf({ layout, variables }: Model, to: Axis, at: DomainValue | undefined): number {
  const k = AXES.indexOf(to)
  const [scale, [floor]] = [layout.axes[k], layout.box[k]]
  // Until there are rows, the scales are only placeholders.
  if (variables.tables.length === 0) return floor
  if (!scale) {
    const found = `DropLines run along ${to}, which shows no variable.`
    const remedy = `Map one to ${to}, or set "to" to another axis.`
    throw new GlyphError('missing-mapping', `${found} ${remedy}`)
  }
  const foot = at === undefined ? floor : outputOf(scale, at)
  if (Number.isFinite(foot)) return foot
  const wanted = `a value that the ${scale.transfer.type} scale of ${describe(scale.label)} can show`
  throw refusal('DropLines: at', at, `${wanted}, or leave it out for the floor of the box`)
}
