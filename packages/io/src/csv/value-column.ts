import { booleanColumn, dateColumn, describe, numberColumn, type Column } from '#core'
import { columnReport, reportInvalidCells, type ColumnReport } from '../columns/column-report.js'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { commonOrder, type DateOrder } from '../text/date-order.js'
import { CellKind, isNumberKind } from './cell-kind.js'
import type { RawColumn } from './raw-column.js'
import type { Survey } from './survey.js'

/**
 * How the file as a whole writes numbers and dates. It settles columns that are ambiguous alone.
 */
export interface Conventions {
  readonly decimal?: '.' | ','
  readonly dateOrder?: DateOrder
  /** Semicolons suggest a country where a point separates thousands. */
  readonly semicolons: boolean
}

const commonerMark = (points: number, commas: number) =>
  points === commas ? undefined : points > commas ? '.' : ','

export function conventionsOf(surveys: readonly Survey[], delimiter: number): Conventions {
  const ofType = (type: Survey['type']) => surveys.filter((survey) => survey.type === type)
  const shows = (kind: number) => Number(ofType('number').some(({ counts }) => counts[kind] > 0))
  return {
    decimal: commonerMark(shows(CellKind.POINT), shows(CellKind.COMMA)),
    dateOrder: commonOrder(ofType('date').map(({ dates }) => dates)),
    semicolons: delimiter === Ascii.SEMICOLON,
  }
}

/** Whether a column is ambiguous, so that its values depend on the conventions of the file. */
export function needsConventions(
  { type, counts, dates }: Survey,
  { options }: ReadContext,
): boolean {
  if (type === 'date') return !options.dateOrder && dates.isUndecided
  if (
    type !== 'number' ||
    options.decimal ||
    commonerMark(counts[CellKind.POINT], counts[CellKind.COMMA])
  )
    return false
  return counts[CellKind.POINT_OR_THOUSANDS] + counts[CellKind.COMMA_OR_THOUSANDS] > 0
}

/** Describes the first cell whose kind passes a test, for a message. */
export function describeFirstCell(
  raw: RawColumn,
  survey: Survey,
  has: (kind: number) => boolean,
): string {
  const word = survey.kinds.findIndex(has)
  const cells = raw.firstCells.filter((_, kind) => kind !== CellKind.WORD && has(kind))
  if (word >= 0) cells.push({ text: raw.words.text(word), line: raw.words.lines[word] })
  const [{ text, line }] = cells.sort((a, b) => a.line - b.line)
  return `${describe(text)} on line ${line}`
}

export const INVALID_CELL_REMEDY = 'set the option missing or types'

export const describeWord = ({ words }: RawColumn, word: number) =>
  `${describe(words.text(word))} on line ${words.lines[word]}`

/**
 * Makes a column of numbers, dates or booleans, in the raw column's own array. Gives undefined if
 * the column is ambiguous, and so has to stay text.
 */
export async function valueColumn(
  raw: RawColumn,
  survey: Survey,
  conventions: Conventions,
  context: ReadContext,
): Promise<Column | undefined> {
  const { type, counts } = survey
  const report = columnReport(raw.name, context)
  const accepted = Array.from(counts, (_, kind) =>
    type === 'number'
      ? isNumberKind(kind)
      : kind === (type === 'date' ? CellKind.DATE : CellKind.BOOLEAN),
  )
  let wordValues = survey.values
  let thousandsKind = -1

  if (type === 'number') {
    const mark = decimalMark(raw, survey, conventions, context, report)
    if (!mark) return undefined
    thousandsKind = mark === '.' ? CellKind.COMMA_OR_THOUSANDS : CellKind.POINT_OR_THOUSANDS
    accepted[mark === '.' ? CellKind.COMMA : CellKind.POINT] = false
  } else if (type === 'date') {
    const cell = (word: number) => describeWord(raw, word)
    const order = survey.dates.decideOrder(
      context.options.dateOrder,
      conventions.dateOrder,
      cell,
      report,
    )
    if (!order) return undefined
    if (order === 'mdy') wordValues = survey.monthFirst
  }
  // A date that is valid only in the other order counts as an invalid cell.
  survey.kinds.forEach((kind, word) => {
    if (kind === CellKind.DATE && Number.isNaN(wordValues[word])) survey.kinds[word] = CellKind.WORD
  })

  const { values, kinds } = raw
  const isInvalid = (kind: number) =>
    !accepted[kind] && kind !== CellKind.MISSING && kind !== CellKind.NONE
  // The option `missing` may name numbers, such as -999, that stand for no value.
  const sentinels = new Set(context.options.missing?.filter(Boolean).map(Number))
  const hasSentinels = type === 'number' && sentinels.size > 0
  let invalid = 0
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++) {
      let kind = kinds[row]
      let value = values[row]
      if (kind === CellKind.WORD) {
        kind = survey.kinds[value]
        value = wordValues[value]
      }
      // The scanner read 1.234 as a fraction, but here its mark separates thousands.
      if (kind === thousandsKind) value = Math.round(value * 1000)
      if (isInvalid(kind)) invalid++
      values[row] = accepted[kind] && !(hasSentinels && sentinels.has(value)) ? value : NaN
    }
  })
  if (invalid > 0) {
    reportInvalidCells(
      report,
      { type, count: invalid, first: describeFirstCell(raw, survey, isInvalid) },
      INVALID_CELL_REMEDY,
    )
  }
  return (type === 'number' ? numberColumn : type === 'date' ? dateColumn : booleanColumn)(values)
}

function decimalMark(
  raw: RawColumn,
  survey: Survey,
  conventions: Conventions,
  context: ReadContext,
  report: ColumnReport,
): '.' | ',' | undefined {
  const { counts } = survey
  const own =
    context.options.decimal ?? commonerMark(counts[CellKind.POINT], counts[CellKind.COMMA])
  if (own) return own
  const [points, commas] = [
    counts[CellKind.POINT_OR_THOUSANDS],
    counts[CellKind.COMMA_OR_THOUSANDS],
  ]
  const reportAmbiguity = (kind: number, outcome: string) =>
    report(
      'ambiguous-number',
      counts[kind],
      `has numbers such as ${describeFirstCell(raw, survey, (found) => found === kind)}, whose mark may ` +
        `start decimals or separate thousands. ${outcome} the option decimal is "." or ",".`,
    )
  if (commas > 0) {
    if (!conventions.decimal) reportAmbiguity(CellKind.COMMA_OR_THOUSANDS, 'It stays text until')
    return conventions.decimal
  }
  if (points === 0) return '.'
  if (conventions.decimal === ',') {
    reportAmbiguity(
      CellKind.POINT_OR_THOUSANDS,
      'It was read as thousands, since other columns have decimal commas, unless',
    )
  } else if (!conventions.decimal && conventions.semicolons) {
    reportAmbiguity(CellKind.POINT_OR_THOUSANDS, 'It is read as decimals unless')
  }
  return conventions.decimal ?? '.'
}
