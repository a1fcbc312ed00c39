import { Memo } from '../cache/memo.js'
import { blendDisplays, type KeyedDisplay } from '../display/blend-displays.js'
import type { FieldCaches, PackedField } from '../field/packed-field.js'
import type { MarkContext, MarkSources, MarkSpec } from '../marks/mark.js'
import { restrictTo } from '../marks/restrict.js'
import type { Member } from '../space/share.js'
import type { Moment } from '../time/timeline.js'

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

function withSources(marks: readonly MarkSpec[], { memo, sources }: FieldCaches) {
  return marks.map((mark, index) => {
    const { name } = mark.type
    const id = `${name} ${marks.slice(0, index).filter(({ type }) => type === mark.type).length}`
    const own: MarkSources = {
      memo: memo.get(memo, id, null, () => new Memo()),
      read: (table, option, source) =>
        sources.read(table, `${id} ${option}`, source, `${name}: ${option}`),
    }
    return { id, mark, own }
  })
}

export function placeMarks(
  marks: readonly MarkSpec[],
  field: PackedField,
  caches: FieldCaches,
): PlacedMark[] {
  return withSources(marks, caches).map((each) => ({ ...each, context: { ...each.own, field } }))
}

/** What some marks add to the domains of their field's axes. */
export function spansOf(marks: readonly MarkSpec[], caches: FieldCaches): Member['spans'] {
  const all = withSources(marks, caches)
  return (on) => all.flatMap(({ mark, own }) => mark.type.spans?.(on, mark.options, own) ?? [])
}

export function layerOf(placed: PlacedMark, rows: KeyedDisplay, moments: readonly Moment[]): Layer {
  const { id, mark, context } = placed
  const display = restrictTo(mark, rows.display, context.memo)
  const packed = mark.type.pack(display, mark.options, context, moments)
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
    { ...before, mix: beforeMix },
    { ...after, mix: afterMix },
  )
  return { ...after, display, keyOf, packed, inTransition: true }
}
