import { describe, type Column } from '#core'
import { isUnit } from '../csv/units.js'
import type { ReadContext } from '../read-context.js'
import { columnReport } from './column-report.js'

/** How many different texts, or how many numbers, of a column are looked at. */
const SAMPLE_SIZE = 1000
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i
const NUMBER_AND_UNIT = /^[+-]?\d[\d.,]*\s?([^\d\s.,].{0,11})$/
const DATE_NAME = /(^|[^a-zA-Z])(date|DATE|[Dd]atum)|Date/
/** The days that a spreadsheet counts to 1950 and to 2100. */
const SERIAL_DAYS = { first: 18_264, last: 73_051 }

const sampleOf = ({ categories }: Column) => categories.slice(0, SAMPLE_SIZE).filter(Boolean)

/** Reports JSON strings that spell fractions. Whole numbers in quotes are mostly identifiers. */
export function reportQuotedNumbers(name: string, column: Column, context: ReadContext): void {
  const texts = sampleOf(column)
  if (context.forcedTypeOf(name) || !texts.every((text) => NUMBER.test(text))) return
  const fraction = texts.find((text) => text.includes('.'))
  if (fraction === undefined) return
  const found = `has numbers in quotes, such as ${describe(fraction)}, so it stays text.`
  const remedy = 'To read numbers, set the option types.'
  columnReport(name, context)('numbers-as-text', column.length, `${found} ${remedy}`)
}

/** Reports a column whose type, though true to the file, is probably not what its author meant. */
export function reportLikelyType(name: string, column: Column, context: ReadContext): void {
  if (context.forcedTypeOf(name)) return
  const report = columnReport(name, context)
  const texts = sampleOf(column)
  if (texts.length > 0 && texts.every(hasUnit)) {
    const found = `has numbers with a unit, such as ${describe(texts[0])}, so it stays text.`
    report('numbers-as-text', column.length, `${found} Move the unit to the column's name.`)
  } else if (column.type === 'number' && DATE_NAME.test(name)) {
    const days = Array.from(column.values.subarray(0, SAMPLE_SIZE)).filter(Number.isFinite)
    const isSerial = (day: number) => day >= SERIAL_DAYS.first && day <= SERIAL_DAYS.last
    if (days.length === 0 || !days.every(isSerial)) return
    const found = `has numbers such as ${days[0]}, which may be a spreadsheet's count of days.`
    report('dates-as-numbers', column.length, `${found} If so, export them formatted as dates.`)
  }
}

function hasUnit(text: string): boolean {
  const unit = NUMBER_AND_UNIT.exec(text)?.[1]
  // A capital right after a number is mostly part of a label, such as the seat 12C.
  return unit !== undefined && isUnit(unit) && !/\d[A-Z]$|^\d{4}s$|[-)\]]$/.test(text)
}
