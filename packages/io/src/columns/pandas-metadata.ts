import { numberColumn } from '#core'
import type { NamedColumn } from './named-table.js'

type Entry = Record<string, unknown>

/** A list in the JSON that pandas stores with a table. Metadata that is not valid has none. */
function listIn(metadata: string | undefined, key: string): Entry[] {
  try {
    const list = (JSON.parse(metadata ?? '{}') as Entry)[key]
    return Array.isArray(list) ? (list.filter(Boolean) as Entry[]) : []
  } catch {
    return []
  }
}

/**
 * The index of a frame as a list of one column, if it is a range with a name: pandas keeps that only
 * in its metadata. The list is empty if the range no longer fits the rows, or its name is `taken`.
 */
export function rangeIndex(
  metadata: string | undefined,
  rows: number,
  taken: readonly string[],
): NamedColumn[] {
  const { name, start, stop, step } =
    listIn(metadata, 'index_columns').find(({ kind }) => kind === 'range') ?? {}
  if (typeof name !== 'string' || name === '' || taken.includes(name)) return []
  const [first, stride] = [Number(start), Number(step)]
  if (Math.ceil((Number(stop) - first) / stride) !== rows) return []
  return [[name, numberColumn(new Float64Array(rows).map((_, row) => first + row * stride))]]
}

/** The names of the columns that pandas marks as ordered categories. */
export function orderedInPandas(metadata: string | undefined): string[] {
  return listIn(metadata, 'columns')
    .filter((column) => (column.metadata as Entry | null | undefined)?.ordered === true)
    .map((column) => String(column.field_name ?? column.name))
}
