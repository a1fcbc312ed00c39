import { Table, type Column } from '#core'
import { columnReport } from '../columns/column-report.js'
import { reportLikelyType } from '../columns/type-hints.js'
import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { toUtf8 } from '../text/encoding.js'
import { CellKind, hasFractions, isNumberKind } from './cell-kind.js'
import { findLayout, type Layout } from './layout.js'
import { RawColumn } from './raw-column.js'
import { estimateRows, scanRows } from './scan-rows.js'
import { surveyColumn, type Survey } from './survey.js'
import { describeFirstCell, conventionsOf, needsConventions, valueColumn } from './value-column.js'
import { textColumn, vectorsColumn, longIntegerColumn } from './word-column.js'

/**
 * Reads delimited text. One pass parses the numbers and dates and discards their text, so a column
 * that has some but turns out to be text is read a second time.
 */
export async function readCsv(source: Uint8Array, context: ReadContext): Promise<Table> {
  const bytes = await toUtf8(source, context)
  const layout = findLayout(bytes, context)
  const { names } = layout
  context.checkNames('columns', context.options.columns ?? [], names)
  context.checkNames('types', Object.keys(context.options.types ?? {}), names)
  if (names.length === 0) return new Table(0, [])

  const capacity = await estimateRows(bytes, names.length, context)
  const makeRawColumns = (wanted: boolean, rowCapacity: number) =>
    names.flatMap((name, index) => {
      const asText = context.forcedTypeOf(name) === 'text'
      return context.keepsColumn(name) === wanted
        ? [new RawColumn(name, index, asText, bytes, rowCapacity)]
        : []
    })
  const wantedColumns = makeRawColumns(true, capacity)
  const rows = await scanRows(layout, wantedColumns, context, 'first')
  context.checkTableSize(rows, wantedColumns.length)
  const rawColumns = context.options.columns ? wantedColumns : withoutMargins(wantedColumns, layout)
  const surveys = await surveyAll(rawColumns, context)
  // Columns that the user left out can still show how to read an ambiguous number or date.
  const others = surveys.some((survey) => needsConventions(survey, context))
    ? makeRawColumns(false, 1)
    : []
  if (others.length > 0) await scanRows(layout, others, context, 'tally')
  const conventions = conventionsOf(
    [...surveys, ...(await surveyAll(others, context))],
    layout.delimiter,
  )

  const columns = new Map<string, Column | undefined>()
  const fromWords: [RawColumn, Survey][] = []
  const toRescan: RawColumn[] = []
  for (const [i, raw] of rawColumns.entries()) {
    const survey = surveys[i]
    if (survey.mixed) reportMixed(raw, survey, context)
    const parsed = /number|date|boolean/.test(survey.type) && !needsBigInts(raw, survey, context)
    const column = parsed ? await valueColumn(raw, survey, conventions, context) : undefined
    columns.set(raw.name, column)
    if (column) continue
    const textWasDiscarded = raw.counts.some((count, kind) => count > 0 && kind !== CellKind.WORD)
    const words = textWasDiscarded ? new RawColumn(raw.name, raw.index, true, bytes, rows) : raw
    if (textWasDiscarded) toRescan.push(words)
    fromWords.push([words, survey])
  }

  if (toRescan.length > 0) await scanRows(layout, toRescan, context, 'again')

  for (const [raw, survey] of fromWords) {
    let column: Column | undefined
    if (survey.type === 'vector') column = await vectorsColumn(raw, context)
    if (needsBigInts(raw, survey, context)) column = await longIntegerColumn(raw, context)
    columns.set(raw.name, column ?? (await textColumn(raw, layout.allQuoted, context)))
  }
  const reported = new Set(context.problems.map(({ label }) => label))
  for (const [name, column] of columns) {
    if (column && !reported.has(name)) reportLikelyType(name, column, context)
  }
  return new Table(rows, columns as Map<string, Column>)
}

async function surveyAll(
  rawColumns: readonly RawColumn[],
  context: ReadContext,
): Promise<Survey[]> {
  const surveys: Survey[] = []
  for (const raw of rawColumns) surveys.push(await surveyColumn(raw, context))
  return surveys
}

/** Whole numbers that a double would round are identifiers, and must keep every digit. */
function needsBigInts(
  { name }: RawColumn,
  { type, counts }: Survey,
  context: ReadContext,
): boolean {
  return (
    type === 'number' &&
    counts[CellKind.HUGE] > 0 &&
    !hasFractions(counts) &&
    !context.forcedTypeOf(name)
  )
}

/**
 * Drops the empty columns that come from a delimiter at the end of each line, or bars at both ends.
 */
function withoutMargins(
  rawColumns: readonly RawColumn[],
  { named, delimiter }: Layout,
): RawColumn[] {
  const isUsed = ({ index, counts }: RawColumn) => named[index] || counts.some(Boolean)
  const start = delimiter === Ascii.PIPE && !isUsed(rawColumns[0]) ? 1 : 0
  return rawColumns.slice(start, rawColumns.findLastIndex(isUsed) + 1)
}

function reportMixed(raw: RawColumn, survey: Survey, context: ReadContext): void {
  const report = columnReport(raw.name, context)
  if (survey.mixed === 'padded') {
    const first = describeFirstCell(raw, survey, (kind) => kind === CellKind.PADDED)
    const found = `has fractions, but stays text because of leading zeros, as in ${first}.`
    return report(
      'mixed-column',
      survey.counts[CellKind.PADDED],
      `${found} To read numbers, set the option types.`,
    )
  }
  const dated = survey.mixed === 'dates'
  const isWord = (kind: number) =>
    kind !== CellKind.NONE &&
    kind !== CellKind.MISSING &&
    (dated ? kind !== CellKind.DATE : !isNumberKind(kind))
  const count = survey.counts.reduce((sum, cells, kind) => sum + (isWord(kind) ? cells : 0), 0)
  const found = `is mostly ${survey.mixed}, but stays text because of cells such as ${describeFirstCell(raw, survey, isWord)}.`
  report('mixed-column', count, `${found} To show those as missing, set the option types.`)
}
