import { dateColumn, describe, numberColumn, type Column } from '#core'
import { columnReport, reportInvalidCells } from '../columns/column-report.js'
import type { NamedColumn } from '../columns/named-table.js'
import { reportLikelyType, reportQuotedNumbers } from '../columns/type-hints.js'
import type { ReadContext } from '../read-context.js'
import { commonOrder, DateEvidence } from '../text/date-order.js'
import { readDate } from '../text/dates.js'
import { spelledNumber } from '../text/spelled-number.js'

/**
 * The time that each category of a column stands for, with the day first and with the month first.
 */
interface Dates {
  readonly dmy: Float64Array
  readonly mdy: Float64Array
  readonly evidence: DateEvidence
}

/**
 * Converts columns of strings to the types that the options ask for, or to dates if they hold only
 * dates.
 */
export async function refineColumns(
  columns: readonly NamedColumn[],
  context: ReadContext,
): Promise<NamedColumn[]> {
  const dates: (Dates | undefined)[] = []
  for (const [name, column] of columns) dates.push(await datesOf(name, column, context))
  const fileOrder = commonOrder(dates.flatMap((found) => found?.evidence ?? []))

  const refined: NamedColumn[] = []
  for (const [i, [name, column]] of columns.entries()) {
    if (column.invalid > 0) reportInvalid(name, column, context)
    const { categories } = column
    const describeCell = (category: number) => describe(categories[category])
    const report = columnReport(name, context)
    const order = dates[i]?.evidence.decideOrder(
      context.options.dateOrder,
      fileOrder,
      describeCell,
      report,
    )
    const times = order && dates[i]?.[order]
    let result = column
    if (times) result = await convertCategories(name, column, times, dateColumn, context)
    else if (column.type === 'category' && context.forcedTypeOf(name) === 'number') {
      const numbers = Float64Array.from(categories, numberOf)
      result = await convertCategories(name, column, numbers, numberColumn, context)
    }
    reportQuotedNumbers(name, result, context)
    reportLikelyType(name, result, context)
    refined.push([name, result])
  }
  return refined
}

const numberOf = (text: string) => (text.includes(',') ? NaN : spelledNumber(text).value)

/**
 * Parses the categories as dates. Gives undefined unless all plainly are, or the options say so.
 */
async function datesOf(
  name: string,
  column: Column,
  context: ReadContext,
): Promise<Dates | undefined> {
  const forced = context.forcedTypeOf(name)
  if (column.type !== 'category' || (forced && forced !== 'date')) return undefined
  const { categories, values } = column
  const [dmy, mdy] = [new Float64Array(categories.length), new Float64Array(categories.length)]
  const counts = new Uint32Array(categories.length)
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++) if (values[row] >= 0) counts[values[row]]++
  })
  const evidence = new DateEvidence()
  let allDates = true
  const survey = (start: number, end: number) => {
    for (let i = start; i < end && (forced || allDates); i++) {
      const date = readDate(categories[i])
      ;[dmy[i], mdy[i]] = [date.dmy, date.mdy]
      const fits = evidence.add(i, date, counts[i]) ? !date.shortYear : categories[i] === ''
      allDates &&= fits && !(evidence.only.dmy > 0 && evidence.only.mdy > 0)
    }
  }
  await context.inSlices(categories.length, survey, 2048)
  return (forced || allDates) && categories.some(Boolean) ? { dmy, mdy, evidence } : undefined
}

/** Replaces each category of a column with the number that it stands for. */
async function convertCategories(
  name: string,
  { categories, values, get }: Column,
  categoryValues: Float64Array,
  columnOf: (cells: Float64Array) => Column,
  context: ReadContext,
): Promise<Column> {
  const cells = new Float64Array(values.length)
  let invalid = 0
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++) {
      cells[row] = categoryValues[values[row]] ?? NaN
      if (Number.isNaN(cells[row]) && categories[values[row]]) invalid++
    }
  })
  const result = columnOf(cells)
  const textAt = (row: number) => get(row) || null
  if (invalid > 0) reportInvalid(name, { ...result, values: cells, invalid, get: textAt }, context)
  return result
}

function reportInvalid(
  name: string,
  { type, values, size, invalid, get, length }: Pick<Column, keyof Column>,
  context: ReadContext,
) {
  let row = 0
  while (row < length - 1 && (Number.isFinite(values[row * size]) || get(row) === null)) row++
  const first = `${describe(get(row))} at index ${row}`
  reportInvalidCells(columnReport(name, context), { type, count: invalid, first }, 'write null')
}
