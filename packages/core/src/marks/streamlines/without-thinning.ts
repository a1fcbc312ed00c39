import { DIMMED, type Display, type Keyframe } from '../../display/display.js'
import { applyFilters } from '../../field/filters.js'
import { SourceCache } from '../../mappings/source.js'
import type { MarkContext } from '../mark.js'

const THINNING = { every: undefined, spacing: undefined }

/**
 * A display as if no filter thinned its rows. Thinning makes room between glyphs, and would leave
 * no cell whole for a line to pass through.
 */
export function withoutThinning(display: Display, { field, memo }: MarkContext): Display {
  const { filters } = field.options
  const thins = ([option, value]: [string, unknown]) => option in THINNING && value !== undefined
  if (!filters.some(({ spec }) => Object.entries(spec).some(thins))) return display

  const others = filters.map((filter) => ({ ...filter, spec: { ...filter.spec, ...THINNING } }))
  const sources = memo.get(memo, 'sources', null, () => new SourceCache())
  const restore = (keyframe: Keyframe): Keyframe => {
    const { table, flags, hasSelection } = keyframe
    if (!table) return keyframe
    const { mask } = applyFilters(others, field.model, table, sources, memo)
    if (!hasSelection) return { ...keyframe, flags: mask }
    const merge = () => flags?.map((bits, row) => (bits & DIMMED) | (mask?.[row] ?? 0))
    return { ...keyframe, flags: memo.get(table, 'selection flags', [flags, mask], merge) }
  }
  return { ...display, to: restore(display.to), from: display.from && restore(display.from) }
}
