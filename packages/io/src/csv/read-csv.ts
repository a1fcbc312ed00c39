import { Table, type Column } from '#core'
import { columnReport } from '../columns/column-report.js'
import type { ReadContext } from '../read-context.js'
import { toUtf8 } from '../text/encoding.js'
import { HUGE, NONE, PADDED } from '../text/scan-number.js'
import { findLayout, type Layout } from './layout.js'
import { RawColumn, WORD } from './raw-column.js'
import { estimateRows, scanRows } from './scan-rows.js'
import { DATE, hasFractions, isNumberShape, MISSING, surveyColumn, type Survey } from './survey.js'
import { firstCell, habitsOf, needsHabits, valueColumn } from './value-column.js'
import { textColumn, vectorsColumn, wholeColumn } from './word-column.js'

/**
 * Reads delimited text. One pass parses the numbers and dates; a column that has some but turns
 * out to be text is read again for its spelling.
 */
export async function readCsv(source: Uint8Array, context: ReadContext): Promise<Table> {
  const bytes = await toUtf8(source, context)
  const layout = findLayout(bytes, context)
  const { names } = layout
  context.checkNames('columns', context.options.columns ?? [], names)
  context.checkNames('types', Object.keys(context.options.types ?? {}), names)
  if (names.length === 0) return new Table(0, [])

  const capacity = await estimateRows(bytes, names.length, context)
  const rawColumns = (wanted: boolean, room: number) =>
    names.flatMap((name, index) => {
      const asText = context.forcedTypeOf(name) === 'text'
      return context.keepsColumn(name) === wanted
        ? [new RawColumn(name, index, asText, bytes, room)]
        : []
    })
  const all = rawColumns(true, capacity)
  const rows = await scanRows(layout, all, context, 'first')
  context.checkTableSize(rows, all.length)
  const raws = context.options.columns ? all : withoutMargins(all, layout)
  const surveys = await surveyAll(raws, context)
  // Columns that are left out still show how to read a doubtful one.
  const others = surveys.some((survey) => needsHabits(survey, context)) ? rawColumns(false, 1) : []
  if (others.length > 0) await scanRows(layout, others, context, 'tally')
  const habits = habitsOf([...surveys, ...(await surveyAll(others, context))], layout.delimiter)

  const columns = new Map<string, Column | undefined>()
  const spelled: [RawColumn, Survey][] = []
  const again: RawColumn[] = []
  for (const [i, raw] of raws.entries()) {
    const survey = surveys[i]
    if (survey.mixed) reportMixed(raw, survey, context)
    const parsed = /number|date|boolean/.test(survey.type) && !isLong(raw, survey, context)
    const column = parsed ? await valueColumn(raw, survey, habits, context) : undefined
    columns.set(raw.name, column)
    if (column) continue
    const lost = raw.counts.some((count, shape) => count > 0 && shape !== WORD)
    const words = lost ? new RawColumn(raw.name, raw.index, true, bytes, rows) : raw
    if (lost) again.push(words)
    spelled.push([words, survey])
  }

  if (again.length > 0) await scanRows(layout, again, context, 'again')

  for (const [raw, survey] of spelled) {
    let column: Column | undefined
    if (survey.type === 'vector') column = await vectorsColumn(raw, context)
    if (isLong(raw, survey, context)) column = await wholeColumn(raw, context)
    columns.set(raw.name, column ?? (await textColumn(raw, layout.allQuoted, context)))
  }
  return new Table(rows, columns as Map<string, Column>)
}

async function surveyAll(raws: readonly RawColumn[], context: ReadContext): Promise<Survey[]> {
  const surveys: Survey[] = []
  for (const raw of raws) surveys.push(await surveyColumn(raw, context))
  return surveys
}

/** Whole numbers that a double would round are identifiers, and must keep every digit. */
function isLong({ name }: RawColumn, { type, counts }: Survey, context: ReadContext): boolean {
  return (
    type === 'number' && counts[HUGE] > 0 && !hasFractions(counts) && !context.forcedTypeOf(name)
  )
}

/** Delimiters at the end of each line, or bars at both ends, make no column. */
function withoutMargins(raws: readonly RawColumn[], { named, delimiter }: Layout): RawColumn[] {
  const isUsed = ({ index, counts }: RawColumn) => named[index] || counts.some(Boolean)
  const start = delimiter === 124 && !isUsed(raws[0]) ? 1 : 0
  return raws.slice(start, raws.findLastIndex(isUsed) + 1)
}

function reportMixed(raw: RawColumn, survey: Survey, context: ReadContext): void {
  const report = columnReport(raw.name, context)
  if (survey.mixed === 'padded') {
    const first = firstCell(raw, survey, (shape) => shape === PADDED)
    const found = `has fractions, but stays text because of leading zeros, as in ${first}.`
    return report(
      'mixed-column',
      survey.counts[PADDED],
      `${found} To read numbers, set the option types.`,
    )
  }
  const dated = survey.mixed === 'dates'
  const isWord = (shape: number) =>
    shape !== NONE && shape !== MISSING && (dated ? shape !== DATE : !isNumberShape(shape))
  const count = survey.counts.reduce((sum, cells, shape) => sum + (isWord(shape) ? cells : 0), 0)
  const found = `is mostly ${survey.mixed}, but stays text because of cells such as ${firstCell(raw, survey, isWord)}.`
  report('mixed-column', count, `${found} To show those as missing, set the option types.`)
}
