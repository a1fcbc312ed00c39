import { describe, GlyphError, type Table } from '#core'
import { reportOtherArrays } from '../columns/named-table.js'
import { listZip } from '../compression/zip.js'
import type { ReadContext } from '../read-context.js'
import { parseNpy, product } from './npy-header.js'
import { arraysTable, rowAxes, type NamedArray } from './read-npy.js'

/**
 * Each array is a column. Where their lengths differ, the commonest length makes the table, and of
 * two as common the longer.
 */
export async function readNpz(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const all = listZip(bytes, context)
  const entries = all.filter(({ name }) => name.endsWith('.npy'))
  if (entries.length === 0) {
    const reason = all.some(({ name }) => /^(xl\/|content\.xml)/.test(name))
      ? 'it is a spreadsheet. Save it as CSV.'
      : 'it is a zip archive with no NumPy arrays. Unpack it first.'
    throw context.error('unknown-format', reason)
  }
  const names = entries.map(({ name }) => name.slice(0, -4))
  const { array: chosen, columns } = context.options
  context.checkNames('array', chosen === undefined ? [] : [chosen], names)
  let wanted: readonly string[] = names
  if (chosen !== undefined) wanted = [chosen]
  else if (columns?.length && columns.every((name) => names.includes(name))) wanted = columns

  const groups = new Map<string, NamedArray[]>()
  const pickled = new Map<string, GlyphError>()
  for (const name of wanted) {
    const array = parseUnlessPickled(await entries[names.indexOf(name)].read(), context)
    if (array instanceof GlyphError) {
      // An array that was asked for by name cannot be left out.
      if (wanted !== names) throw array
      pickled.set(name, array)
      continue
    }
    const rows = rowAxes(array).join()
    const unnamed =
      chosen !== undefined || (names.length === 1 && name === 'arr_0' && !columns?.includes(name))
    groups.set(rows, [...(groups.get(rows) ?? []), { name: unnamed ? '' : name, array }])
  }
  if (groups.size === 0) throw [...pickled.values()][0]
  if (pickled.size > 0) {
    const found = `The arrays ${describe([...pickled.keys()])} hold pickled Python objects, which are code, and were left out.`
    context.report('unread-arrays', pickled.size, `${found} Save numbers or strings instead.`)
  }
  // Single values are settings, and make the table only if there is nothing else.
  const votes = ([rows, arrays]: [string, unknown[]]) => (rows === '' ? 0 : arrays.length)
  const length = ([, [{ array }]]: [string, NamedArray[]]) => product(rowAxes(array))
  const [[, best], ...others] = [...groups].sort(
    (a, b) => votes(b) - votes(a) || length(b) - length(a),
  )
  reportOtherArrays(
    others.flatMap(([, arrays]) => arrays.map(({ name }) => name)),
    context,
  )
  return arraysTable(best, context)
}

function parseUnlessPickled(bytes: Uint8Array, context: ReadContext) {
  try {
    return parseNpy(bytes, context)
  } catch (error) {
    if (error instanceof GlyphError && error.code === 'pickled-data') return error
    throw error
  }
}
