import { Memo } from '../cache/memo.js'
import { blendDisplays, type KeyedDisplay } from '../display/blend-displays.js'
import type { FieldCaches, PackedField } from '../field/packed-field.js'
import type { MarkContext, MarkSpec } from '../marks/mark.js'
import { restrictTo } from '../marks/restrict.js'

/** One mark of a field, with what it draws. */
export interface Layer extends KeyedDisplay {
  /** The same for the same mark from one update to the next: its kind, and its number among those. */
  readonly id: string
  readonly mark: MarkSpec
  /** What the mark's `pack` or `blend` gave. */
  readonly packed: unknown
  /** Whether a transition blends its keyframes. Otherwise time does. */
  readonly inTransition: boolean
}

/** A mark of a field, with what it may use to pack. */
export interface PlacedMark {
  readonly id: string
  readonly mark: MarkSpec
  readonly context: MarkContext
}

export function placeMarks(
  marks: readonly MarkSpec[],
  field: PackedField,
  { memo, sources }: FieldCaches,
): PlacedMark[] {
  return marks.map((mark, index) => {
    const { name } = mark.type
    const id = `${name} ${marks.slice(0, index).filter(({ type }) => type === mark.type).length}`
    const context: MarkContext = {
      memo: memo.get(memo, id, null, () => new Memo()),
      field,
      read: (table, option, source) =>
        sources.read(table, `${id} ${option}`, source, `${name}: ${option}`),
    }
    return { id, mark, context }
  })
}

export function layerOf({ id, mark, context }: PlacedMark, rows: KeyedDisplay): Layer {
  const display = restrictTo(mark, rows.display, context.memo)
  const packed = mark.type.pack(display, mark.options, context)
  return { id, mark, display, keyOf: rows.keyOf, packed, inTransition: false }
}

/** The layer that leads from how a mark looks now to how it is to look. */
export function blendLayers(
  before: Layer,
  beforeMix: number,
  after: Layer,
  afterMix: number,
): Layer {
  const { display, keyOf } = blendDisplays(before, beforeMix, after, afterMix)
  const packed = after.mark.type.blend(
    display,
    { packed: before.packed, mix: beforeMix },
    { packed: after.packed, mix: afterMix },
  )
  return { ...after, display, keyOf, packed, inTransition: true }
}
