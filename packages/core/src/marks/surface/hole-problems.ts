import { describe } from '../../errors/describe.js'
import { rowCount, type Problem } from '../../errors/problem.js'
import type { Table } from '../../table/table.js'
import type { MarkContext, MarkOptions } from '../mark.js'

/** Reports the rows that have no colour. Glyphs show those as missing, but a surface has a hole. */
export function holeProblems(table: Table, options: MarkOptions, context: MarkContext): Problem[] {
  const scale = context.field.model.scales.color
  if (!scale || options.color !== undefined || scale.spec.missing !== undefined) return []
  const count = context.field.keyframe(table).buffers.color.gaps
  if (count === 0 || scale.palette.kind === 'rows') return []
  const { label } = scale
  const found = `${describe(label)}: ${rowCount(count)} with no colour, left out of the surface.`
  const message = `${found} Set missing to a colour to fill the holes.`
  return [{ code: 'surface-holes', label, count, hidden: true, message }]
}
