import { booleanColumn, dateColumn, describe, numberColumn, type Column } from '#core'
import { columnReport, reportStrays, type ColumnReport } from '../columns/column-report.js'
import type { ReadContext } from '../read-context.js'
import { commonOrder, type DateOrder } from '../text/date-order.js'
import { WORD, type RawColumn } from './raw-column.js'
import { BOOLEAN, DATE, isNumberShape, MISSING, type Survey } from './survey.js'
import * as Shape from '../text/scan-number.js'

/** What the columns of a file agree on, for those that cannot tell by themselves. */
export interface Habits {
  readonly decimal?: '.' | ','
  readonly dateOrder?: DateOrder
  /** Semicolons suggest a country where a point separates thousands. */
  readonly semicolons: boolean
}

const markOf = (points: number, commas: number) =>
  points === commas ? undefined : points > commas ? '.' : ','

export function habitsOf(surveys: readonly Survey[], delimiter: number): Habits {
  const ofType = (type: Survey['type']) => surveys.filter((survey) => survey.type === type)
  const shows = (shape: number) => Number(ofType('number').some(({ counts }) => counts[shape] > 0))
  return {
    decimal: markOf(shows(Shape.POINT), shows(Shape.COMMA)),
    dateOrder: commonOrder(ofType('date').map(({ dates }) => dates)),
    semicolons: delimiter === 59,
  }
}

/** Whether the values of a column depend on the habits of the others. */
export function needsHabits({ type, counts, dates }: Survey, { options }: ReadContext): boolean {
  if (type === 'date') return !options.dateOrder && dates.isOpen
  if (type !== 'number' || options.decimal || markOf(counts[Shape.POINT], counts[Shape.COMMA]))
    return false
  return counts[Shape.POINT_OR_THOUSANDS] + counts[Shape.COMMA_OR_THOUSANDS] > 0
}

/** The first cell that has one of some shapes, spelled for a message. */
export function firstCell(raw: RawColumn, survey: Survey, has: (shape: number) => boolean): string {
  const word = survey.shapes.findIndex(has)
  const cells = raw.firsts.filter((_, shape) => shape !== WORD && has(shape))
  if (word >= 0) cells.push({ text: raw.words.text(word), line: raw.words.lines[word] })
  const [{ text, line }] = cells.sort((a, b) => a.line - b.line)
  return `${describe(text)} on line ${line}`
}

export const STRAY_REMEDY = 'set the option missing or types'

export const wordCell = ({ words }: RawColumn, word: number) =>
  `${describe(words.text(word))} on line ${words.lines[word]}`

/** Gives nothing if the column is ambiguous, and so has to stay text. */
export async function valueColumn(
  raw: RawColumn,
  survey: Survey,
  habits: Habits,
  context: ReadContext,
): Promise<Column | undefined> {
  const { type, counts } = survey
  const report = columnReport(raw.name, context)
  const accepted = Array.from(counts, (_, shape) =>
    type === 'number' ? isNumberShape(shape) : shape === (type === 'date' ? DATE : BOOLEAN),
  )
  let wordValues = survey.values
  let thousands = -1

  if (type === 'number') {
    const mark = decimalMark(raw, survey, habits, context, report)
    if (!mark) return undefined
    thousands = mark === '.' ? Shape.COMMA_OR_THOUSANDS : Shape.POINT_OR_THOUSANDS
    accepted[mark === '.' ? Shape.COMMA : Shape.POINT] = false
  } else if (type === 'date') {
    const cell = (word: number) => wordCell(raw, word)
    const order = survey.dates.settle(context.options.dateOrder, habits.dateOrder, cell, report)
    if (!order) return undefined
    if (order === 'mdy') wordValues = survey.monthFirst
  }
  // A date that is valid only the other way round is a stray too.
  survey.shapes.forEach((shape, word) => {
    if (shape === DATE && Number.isNaN(wordValues[word])) survey.shapes[word] = WORD
  })

  const { values, shapes } = raw
  const isStray = (shape: number) => !accepted[shape] && shape !== MISSING && shape !== Shape.NONE
  const noValue = new Set(context.options.missing?.filter(Boolean).map(Number))
  const coded = type === 'number' && noValue.size > 0
  let strays = 0
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++) {
      let shape = shapes[row]
      let value = values[row]
      if (shape === WORD) {
        shape = survey.shapes[value]
        value = wordValues[value]
      }
      if (shape === thousands) value = Math.round(value * 1000)
      if (isStray(shape)) strays++
      values[row] = accepted[shape] && !(coded && noValue.has(value)) ? value : NaN
    }
  })
  if (strays > 0) {
    reportStrays(
      report,
      { type, count: strays, first: firstCell(raw, survey, isStray) },
      STRAY_REMEDY,
    )
  }
  return (type === 'number' ? numberColumn : type === 'date' ? dateColumn : booleanColumn)(values)
}

function decimalMark(
  raw: RawColumn,
  survey: Survey,
  habits: Habits,
  context: ReadContext,
  report: ColumnReport,
): '.' | ',' | undefined {
  const { counts } = survey
  const own = context.options.decimal ?? markOf(counts[Shape.POINT], counts[Shape.COMMA])
  if (own) return own
  const [points, commas] = [counts[Shape.POINT_OR_THOUSANDS], counts[Shape.COMMA_OR_THOUSANDS]]
  const doubt = (shape: number, outcome: string) =>
    report(
      'ambiguous-number',
      counts[shape],
      `has numbers such as ${firstCell(raw, survey, (found) => found === shape)}, whose mark may ` +
        `start decimals or separate thousands. ${outcome} the option decimal is "." or ",".`,
    )
  if (commas > 0) {
    if (!habits.decimal) doubt(Shape.COMMA_OR_THOUSANDS, 'It stays text until')
    return habits.decimal
  }
  if (points === 0) return '.'
  if (habits.decimal === ',') {
    doubt(
      Shape.POINT_OR_THOUSANDS,
      'It was read as thousands, since other columns have decimal commas, unless',
    )
  } else if (!habits.decimal && habits.semicolons) {
    doubt(Shape.POINT_OR_THOUSANDS, 'It is read as decimals unless')
  }
  return habits.decimal ?? '.'
}
