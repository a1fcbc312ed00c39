import { dateColumn, describe, numberColumn, type Column } from '#core'
import { columnReport, reportStrays } from '../columns/column-report.js'
import type { NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { commonOrder, DateEvidence } from '../text/date-order.js'
import { readDate } from '../text/dates.js'
import { spelledNumber } from '../text/spelled-number.js'

/** The moment that each category of a column spells, in either order. */
interface Dates {
  readonly dmy: Float64Array
  readonly mdy: Float64Array
  readonly evidence: DateEvidence
}

/** Gives strings the types that are asked for. A column of nothing but spelled dates becomes dates. */
export async function refineColumns(
  columns: readonly NamedColumn[],
  context: ReadContext,
): Promise<NamedColumn[]> {
  const dates: (Dates | undefined)[] = []
  for (const [name, column] of columns) dates.push(await datesOf(name, column, context))
  const habit = commonOrder(dates.flatMap((found) => found?.evidence ?? []))

  const refined: NamedColumn[] = []
  for (const [i, [name, column]] of columns.entries()) {
    if (column.invalid > 0) reportInvalid(name, column, context)
    const { categories } = column
    const cell = (category: number) => describe(categories[category])
    const report = columnReport(name, context)
    const order = dates[i]?.evidence.settle(context.options.dateOrder, habit, cell, report)
    const times = order && dates[i]?.[order]
    let result = column
    if (times) result = await converted(name, column, times, dateColumn, context)
    else if (column.type === 'category' && context.forcedTypeOf(name) === 'number') {
      const numbers = Float64Array.from(categories, numberOf)
      result = await converted(name, column, numbers, numberColumn, context)
    }
    refined.push([name, result])
  }
  return refined
}

const numberOf = (text: string) => (text.includes(',') ? NaN : spelledNumber(text)[0])

/** Gives nothing unless the categories are plainly all dates, or are said to be. */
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
  let plain = true
  const survey = (start: number, end: number) => {
    for (let i = start; i < end && (forced || plain); i++) {
      const date = readDate(categories[i])
      ;[dmy[i], mdy[i]] = [date.dmy, date.mdy]
      const fits = evidence.add(i, date, counts[i]) ? !date.shortYear : categories[i] === ''
      plain &&= fits && !(evidence.only.dmy > 0 && evidence.only.mdy > 0)
    }
  }
  await context.inSlices(categories.length, survey, 2048)
  return (forced || plain) && categories.some(Boolean) ? { dmy, mdy, evidence } : undefined
}

/** The column in which each category has become its meaning. */
async function converted(
  name: string,
  { categories, values, get }: Column,
  meanings: Float64Array,
  columnOf: (cells: Float64Array) => Column,
  context: ReadContext,
): Promise<Column> {
  const cells = new Float64Array(values.length)
  let invalid = 0
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++) {
      cells[row] = meanings[values[row]] ?? NaN
      if (Number.isNaN(cells[row]) && categories[values[row]]) invalid++
    }
  })
  const result = columnOf(cells)
  const spelled = (row: number) => get(row) || null
  if (invalid > 0) reportInvalid(name, { ...result, values: cells, invalid, get: spelled }, context)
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
  reportStrays(columnReport(name, context), { type, count: invalid, first }, 'write null')
}
