import type { Table } from '#core'
import { reportOtherArrays } from '../columns/named-table.js'
import { listZip } from '../compression/zip.js'
import type { ReadContext } from '../read-context.js'
import { parseNpy } from './npy-header.js'
import { arraysTable, rowAxes, type NamedArray } from './read-npy.js'

/** Each array is a column. Where their lengths differ, the commonest length makes the table. */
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
  for (const name of wanted) {
    const array = parseNpy(await entries[names.indexOf(name)].read(), context)
    const rows = rowAxes(array).join()
    const unnamed =
      chosen !== undefined || (names.length === 1 && name === 'arr_0' && !columns?.includes(name))
    groups.set(rows, [...(groups.get(rows) ?? []), { name: unnamed ? '' : name, array }])
  }
  // Single values are settings, and make the table only if there is nothing else.
  const votes = ([rows, arrays]: [string, unknown[]]) => (rows === '' ? 0 : arrays.length)
  const [[, best], ...others] = [...groups].sort((a, b) => votes(b) - votes(a))
  reportOtherArrays(
    others.flatMap(([, arrays]) => arrays.map(({ name }) => name)),
    context,
  )
  return arraysTable(best, context)
}
