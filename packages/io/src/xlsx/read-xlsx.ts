import { describe, Table } from '#core'
import { columnsOf } from '../columns/named-table.js'
import { readCsv } from '../csv/read-csv.js'
import type { ReadContext } from '../read-context.js'
import { ByteBuffer } from '../source/byte-buffer.js'
import { readSheetRows, type SheetRow } from './sheet-rows.js'
import { openWorkbook, type Sheet } from './workbook.js'

/** How many rows are written as CSV between two pauses. */
const BATCH = 512

/**
 * Reads one sheet of an Excel workbook. Its cells go through the reader of CSV, so that names,
 * titles, units and missing cells follow the same rules, and take the same options.
 */
export async function readXlsx(bytes: Uint8Array, context: ReadContext): Promise<Table> {
  const workbook = await openWorkbook(bytes, context)
  const sheet = chooseSheet(workbook.sheets, context)
  const rows = withoutNotesBelow(await readSheetRows(sheet, workbook, context), context)
  if (rows.length === 0) return new Table(0, [])

  const text = await toCsv(rows, bytes.length, context)
  const own = context.nextStep({
    ...context.options,
    delimiter: ',',
    decimal: '.',
    encoding: undefined,
  })
  const table = await readCsv(text, own)
  context.problems.push(...own.problems)
  if (context.options.columns) return table
  // A title beside the table, or a gap in it, leaves a column with no name and no cells.
  const columns = columnsOf(table).filter(
    ([name, { values }], index) => name !== `c${index}` || values.some(Number.isFinite),
  )
  return new Table(table.length, columns)
}

function chooseSheet(sheets: readonly Sheet[], context: ReadContext): Sheet {
  const { sheet, array } = context.options
  const wanted = sheet ?? array
  const names = sheets.map(({ name }) => name)
  if (sheets.length === 0) throw context.error('invalid-data', 'it has no sheet of cells. Add one.')
  if (wanted !== undefined) {
    context.checkNames(sheet === undefined ? 'array' : 'sheet', [wanted], names)
    return sheets[names.indexOf(wanted)]
  }
  const chosen = sheets.find(({ isHidden }) => !isHidden) ?? sheets[0]
  const others = names.filter((name) => name !== chosen.name)
  if (others.length > 0) {
    const found = `The sheet ${describe(chosen.name)} was read. The workbook also has ${describe(others)}.`
    context.report('unread-arrays', others.length, `${found} Choose one with the option sheet.`)
  }
  return chosen
}

/**
 * Drops the last rows if they hold only a little text, below a table with values. Where the table
 * itself has such rows, they are taken for notes only after an empty row.
 */
function withoutNotesBelow(rows: readonly SheetRow[], context: ReadContext): readonly SheetRow[] {
  const width = rows.reduce((most, { filled }) => Math.max(most, filled), 0)
  const isNote = ({ hasValues, filled }: SheetRow) => !hasValues && filled <= width / 2
  const firstValues = rows.findIndex(({ hasValues }) => hasValues)
  if (firstValues < 0) return rows
  let end = rows.findLastIndex((row) => !isNote(row)) + 1
  // In a table of two or three columns, one text is as likely a row whose values are missing.
  if (width <= 3 || rows.slice(firstValues, end).some(isNote)) {
    while (end < rows.length && rows[end].number === rows[end - 1].number + 1) end++
  }
  if (end === rows.length) return rows
  const count = rows.length - end
  const found = `Row ${rows[end].number}, ${describe(rows[end].csv.replaceAll('"', ''))}, was taken for a note`
  const others = count > 1 ? `, with ${count - 1} more` : ''
  context.report('skipped-lines', count, `${found} and left out${others}.`)
  return rows.slice(0, end)
}

/** Writes each row on the line of its number, so that the option `skip` counts the sheet's rows. */
async function toCsv(rows: readonly SheetRow[], fileSize: number, context: ReadContext) {
  const left = rows.reduce((least, { first }) => Math.min(least, first), Infinity)
  const right = rows.reduce((most, { last }) => Math.max(most, last), 0)
  const filled = rows.reduce((sum, row) => sum + row.filled, 0)
  context.checkDensity(rows.length * (right - left + 1) - filled, fileSize)
  const text = new ByteBuffer(context)
  const encoder = new TextEncoder()
  const write = (start: number, end: number) => {
    const lines = rows.slice(start, end).map(({ number, csv, first, last }, k) => {
      const gap = '\n'.repeat(number - (rows[start + k - 1]?.number ?? 0) - 1)
      return `${gap}${','.repeat(first - left)}${csv}${','.repeat(right - last)}\n`
    })
    text.add(encoder.encode(lines.join('')))
  }
  await context.inSlices(rows.length, write, BATCH)
  return text.bytes
}
