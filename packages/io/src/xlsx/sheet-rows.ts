import { describe } from '#core'
import { inDateRange } from '../columns/times.js'
import type { ReadContext } from '../read-context.js'
import { attributeOf, scanXml } from './scan-xml.js'
import { RichText, unescapeText, type Sheet, type Workbook } from './workbook.js'

/** A row that has something in it. */
export interface SheetRow {
  /** Its number in the sheet, from 1. */
  readonly number: number
  /** Its cells as CSV, from its first filled column to its last. */
  readonly csv: string
  /** Those two columns, from 0. */
  readonly first: number
  readonly last: number
  readonly filled: number
  /** Whether it holds a number, a date or a boolean. */
  readonly hasValues: boolean
}

const MAX_ROWS = 1_048_576
const MAX_COLUMNS = 16_384
const DAY = 86_400_000
const EPOCH_1900 = Date.UTC(1899, 11, 30)
const EPOCH_1904 = Date.UTC(1904, 0, 1)
/** Excel counts a 29 February 1900 as this day, though there was none. */
const FALSE_LEAP_DAY = 60

const quoted = (text: string) => (text === '' ? '' : `"${text.replaceAll('"', '""')}"`)

/** The column of a reference such as `AB12`, from 0. */
function columnOf(reference: string): number {
  const letters = /^[A-Z]*/.exec(reference)?.[0] ?? ''
  return [...letters].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0) - 1
}

/** Reads the cells of a sheet, and spells each as CSV does. */
export async function readSheetRows(
  sheet: Sheet,
  workbook: Workbook,
  context: ReadContext,
): Promise<SheetRow[]> {
  const rows: SheetRow[] = []
  const rich = new RichText()
  const lost = { errors: [] as string[], formulas: [] as string[] }
  let [number, column, characters] = [0, -1, 0]
  let row = { cells: [] as string[], first: 0, last: 0, hasValues: false }
  let cell = { attributes: '', value: '', isFormula: false }
  const place = () => attributeOf(cell.attributes, 'r') ?? `row ${number}`
  const invalid = () =>
    context.corrupt(`its sheet ${describe(sheet.name)} is invalid at ${place()}`)

  const spell = (): string => {
    const { attributes, value, isFormula } = cell
    const type = attributeOf(attributes, 't') ?? 'n'
    if (type === 'inlineStr') return quoted(rich.take())
    if (type === 'str') return quoted(unescapeText(value))
    if (type === 'e') lost.errors.push(place())
    else if (value === '' && isFormula) lost.formulas.push(place())
    if (type === 'e' || value === '') return ''
    if (type === 's') {
      const text: string | undefined = workbook.sharedStrings[Number(value)]
      if (text === undefined) throw invalid()
      return quoted(text)
    }
    row.hasValues = true
    if (type === 'b') return String(value === '1' || value === 'true')
    if (type === 'd') return quoted(value)
    if (!Number.isFinite(Number(value))) throw invalid()
    const isDate = workbook.dateStyles[Number(attributeOf(attributes, 's') ?? 0)]
    return isDate ? spellDate(Number(value), workbook.from1904) : spellNumber(Number(value))
  }

  const open = (name: string, attributes: string) => {
    rich.open(name)
    if (name === 'f') cell.isFormula = true
    if (name !== 'row' && name !== 'c') return
    // A row or a cell with no reference follows the one before.
    const reference = attributeOf(attributes, 'r')
    if (name === 'row') {
      const next = Number(reference ?? number + 1)
      if (!Number.isInteger(next) || next <= number || next > MAX_ROWS) throw invalid()
      ;[number, column] = [next, -1]
      row = { cells: [], first: 0, last: 0, hasValues: false }
    } else {
      cell = { attributes, value: '', isFormula: false }
      const next = reference === undefined ? column + 1 : columnOf(reference)
      if (next <= column || next >= MAX_COLUMNS) throw invalid()
      column = next
    }
  }
  const close = (name: string, text: string) => {
    rich.close(name, text)
    if (name === 'v') cell.value = text
    if (name === 'c') {
      const spelled = spell()
      if (spelled === '') return
      if (row.cells.length === 0) row.first = row.last = column
      row.cells.push(','.repeat(column - row.last) + spelled)
      // Shared strings and gaps let a few bytes stand for many.
      context.checkLimit('bytes', (characters += column - row.last + spelled.length))
      row.last = column
    } else if (name === 'row' && row.cells.length > 0) {
      const { cells, ...rest } = row
      rows.push({ ...rest, number, csv: cells.join(''), filled: cells.length })
    }
  }
  await scanXml(sheet.entry, { open, close }, context)

  const report = (places: readonly string[], what: string) => {
    if (places.length === 0) return
    const others = places.length > 1 ? `, as are ${places.length - 1} more such cells` : ''
    context.report(
      'invalid-cell',
      places.length,
      `Cell ${places[0]} ${what}, and is shown as missing${others}.`,
    )
  }
  report(lost.errors, 'holds an error, such as #N/A')
  report(lost.formulas, 'has a formula that no spreadsheet program has calculated')
  return rows
}

/** In CSV, a long whole number would be taken for an identifier. */
const spellNumber = (value: number) =>
  Math.abs(value) > Number.MAX_SAFE_INTEGER ? value.toExponential() : String(value)

function spellDate(days: number, from1904: boolean): string {
  const epoch = from1904 ? EPOCH_1904 : EPOCH_1900 + (days < FALSE_LEAP_DAY ? DAY : 0)
  const time = inDateRange(epoch + Math.round(days * DAY))
  return Number.isNaN(time) ? spellNumber(days) : new Date(time).toISOString()
}
