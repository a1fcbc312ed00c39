import { describe, GlyphError, toTable, type Column, type TableData } from '#core'
import { checkOptions, isObject, STRING_ARRAY, type Rule } from '../check-options.js'
import { isFormula, isGuarded, isMissingWord, isValue } from './cell-kind.js'

export interface WriteCsvOptions {
  /**
   * The indices of the rows to write, such as a field's selection.
   * @default all
   */
  readonly rows?: Iterable<number>
  /**
   * The columns to write, in order.
   * @default all
   */
  readonly columns?: readonly string[]
}

const RULES: Record<keyof WriteCsvOptions, Rule> = {
  rows: {
    wanted: 'a list of indices',
    accepts: (value) => isObject(value) && Symbol.iterator in value,
  },
  columns: STRING_ARRAY,
}

const quote = (text: string) => `"${text.replaceAll('"', '""')}"`

/**
 * Writes data as CSV that `readData` reads back the same. Text that a spreadsheet would run as a
 * formula is written after an apostrophe, which keeps it text.
 */
export function writeCsv(data: TableData, options: WriteCsvOptions = {}): string {
  checkOptions('writeCsv', options, RULES)
  const table = toTable(data)
  const names = options.columns ?? table.names
  const rows = Array.from(options.rows ?? { length: table.length }, (row, i) =>
    options.rows ? row : i,
  ) as number[]
  const outside = rows.findIndex((row) => !Number.isInteger(row) || row < 0 || row >= table.length)
  if (outside >= 0) {
    const found = `writeCsv was given row ${describe(rows[outside])} of a table of ${table.length} rows.`
    throw new GlyphError('out-of-range', `${found} Pass indices of rows, counted from 0.`)
  }
  if (names.length === 0) return ''
  const writers = names.map((name) => cellWriter(table.column(name), rows))
  const lines = rows.map((row) => {
    const cells = writers.map((write) => write(row))
    // A row of nothing but delimiters would pass for padding.
    if (!cells.some(Boolean)) cells[0] = 'NaN'
    return cells.join(',')
  })
  const header = names.map((name) => formatText(name, true, names.length === 1))
  return `${[header.join(','), ...lines].join('\r\n')}\r\n`
}

function cellWriter(column: Column, rows: readonly number[]): (row: number) => string {
  const { categories, values, get } = column
  if (column.type !== 'category') return (row) => formatCell(get(row))
  // Text that spells values needs guarding only where it would decide the type of its column.
  const looksLikeValue = categories.map(isValue)
  const cells = rows
    .map((row) => values[row])
    .filter((code) => !isMissingWord(categories[code] ?? ''))
  const padded = cells.some((code) => /^0\d+$/.test(categories[code]))
  const isIdentifiers = padded && cells.every((code) => /^\d+$/.test(categories[code]))
  const guardValues =
    !isIdentifiers && cells.filter((code) => looksLikeValue[code]).length * 2 >= cells.length
  const formatted: string[] = []
  return (row) => {
    const code = values[row]
    if (!Number.isFinite(code)) return ''
    return (formatted[code] ??= formatText(categories[code], guardValues, true))
  }
}

function formatText(text: string, guardValues: boolean, quoteBlanks: boolean): string {
  if (isFormula(text) || isGuarded(text) || (guardValues && isValue(text))) return quote(`'${text}`)
  const risky =
    /[",;|\t\r\n]|^[\s#%!`<[{]|^\/\/|[^!-\uffff]$|\s$|^(sep|title|filetype|variables)\s*=/i.test(
      text,
    ) || isMissingWord(text)
  return risky || (quoteBlanks && text.includes(' ')) ? quote(text) : text
}

function formatCell(cell: unknown): string {
  if (cell === null || cell === undefined) return ''
  if (typeof cell === 'string') return formatText(cell, false, true)
  // Written in full, a large double would be read back as an exact integer.
  if (typeof cell === 'number' && Math.abs(cell) > Number.MAX_SAFE_INTEGER)
    return cell.toExponential()
  if (cell instanceof Date) return cell.toISOString().replace('T00:00:00.000Z', '')
  if (typeof cell !== 'object') return String(cell)
  return quote(
    JSON.stringify(cell, (_, value: unknown) =>
      typeof value === 'bigint' ? String(value) : value,
    ),
  )
}
