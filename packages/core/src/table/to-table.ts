import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import type { Column } from './column.js'
import { isNumberArray } from './number-array.js'
import type { RowOf, TableData } from './data.js'
import { fromArrow, isArrowTable } from './from-arrow.js'
import { isColumnData, toColumn } from './infer-column.js'
import { Table, tableOf, type AnyRow } from './table.js'

const EMPTY = new Table(0, [])

/**
 * Views data as a table. The data is borrowed: it is never changed, and typed arrays are not
 * copied. `null` and `undefined` give an empty table.
 */
export function toTable<Data extends TableData | null | undefined>(data: Data): Table<RowOf<Data>>
export function toTable(data: unknown): Table<unknown> {
  if (data === null || data === undefined) return EMPTY
  if (data instanceof Table) return data
  if (Array.isArray(data)) return fromRows(data)
  if (isColumnData(data)) return tableOf([['value', toColumn(data)]])
  if (typeof data !== 'object') throw notData(data)
  if ('toTable' in data && typeof data.toTable === 'function') return data.toTable() as Table
  if (isArrowTable(data)) return fromArrow(data)
  if (data instanceof Map) return fromColumns([...(data as Map<unknown, unknown>)])
  if (Symbol.iterator in data) return fromRows([...(data as Iterable<unknown>)])
  // A buffer, blob, URL or promise has no keys, and would pass for an empty table.
  if (!['Object', 'Module'].includes(kindOf(data))) throw notData(data)
  if ('times' in data && 'step' in data && typeof data.step === 'function') {
    const message = 'A time series is several tables. Take one of them with series.step(index).'
    throw new GlyphError('invalid-data', message)
  }
  return fromColumns(Object.entries(data))
}

const kindOf = (data: unknown) => Object.prototype.toString.call(data).slice(8, -1)

function notData(data: unknown): GlyphError {
  const found = typeof data === 'object' ? `of type ${kindOf(data)}` : describe(data)
  return new GlyphError(
    'invalid-data',
    `The data is ${found}. Pass an array of rows, an object of columns or a table; ` +
      'load a file first with useData or readData.',
  )
}

function fromColumns(entries: [unknown, unknown][]): Table {
  return tableOf(
    entries.map(([name, cells]) => {
      if (isColumnData(cells)) return [String(name), toColumn(cells)]
      throw new GlyphError(
        'invalid-data',
        `Column ${describe(name)} is ${describe(cells)}, not an array. ` +
          'Pass an array of rows, or an object whose values are all arrays.',
      )
    }),
  )
}

function fromRows(rows: readonly unknown[]): Table<unknown> {
  const isRecord = (row: unknown) =>
    typeof row === 'object' && row !== null && !(row instanceof Date)
  if (!rows.some(isRecord)) {
    const columns: [string, Column][] = rows.length ? [['value', toColumn(rows)]] : []
    return new Table(rows.length, columns, { objects: rows })
  }
  // Columns are made lazily, and the array may have grown by then, so its length is noted now.
  const { length } = rows
  const names = new Set<string>()
  for (const row of rows) {
    if (!isRecord(row)) continue
    for (const name of isNumberArray(row) ? row.keys() : Object.keys(row as AnyRow)) {
      names.add(String(name))
    }
  }
  const columnOf = (name: string) => () => {
    // A row that lacks "constructor" must not inherit one.
    const inherited = name in Object.prototype
    const cells = new Array<unknown>(length)
    for (let i = 0; i < length; i++) {
      const row = rows[i] as AnyRow
      if (isRecord(row) && (!inherited || Object.hasOwn(row, name))) cells[i] = row[name]
    }
    return toColumn(cells)
  }
  const columns = [...names].map((name) => [name, columnOf(name)] as const)
  return new Table(length, columns, { objects: rows })
}
