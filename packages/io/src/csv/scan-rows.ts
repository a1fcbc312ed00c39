import type { ReadContext } from '../read-context.js'
import * as Ascii from '../text/ascii.js'
import { CODE_FENCE, cutNote, isComment, isPlainComment } from './comments.js'
import type { Layout } from './layout.js'
import type { RawColumn } from './raw-column.js'
import { BLANKS, type RecordScanner } from './record-scanner.js'

/** How many bytes are scanned between two pauses. */
const BATCH_BYTES = 2 ** 16

/** The problem to report for each flaw in a row. Its message follows the number of the line. */
const FLAWS = {
  short: {
    code: 'ragged-row',
    message: 'has too few cells, so the rest are missing. Is the file cut short?',
  },
  long: {
    code: 'ragged-row',
    message: 'has too many cells, so the last were left out. Quote cells that hold the delimiter.',
  },
  quote: {
    code: 'stray-quote',
    message: 'has a quote that does not enclose its cell, and was kept as text. Double it.',
  },
  comment: {
    code: 'skipped-lines',
    message: 'was taken for a comment and left out. If it is data, quote its first cell.',
  },
  note: {
    code: 'skipped-lines',
    message: 'has a note after its cells, which was left out. If it is data, quote it.',
  },
  span: {
    code: 'stray-quote',
    message:
      'is a lone quote, which made one cell of the lines up to the next. If it is text, write it as """".',
  },
  total: {
    code: 'total-row',
    message: 'looks like a total of the rows above, and was kept. Remove it if so.',
  },
} as const

type Flaws = Map<keyof typeof FLAWS, { line: number; count: number }>

/** An upper bound on the number of rows, unless most rows are short or line endings are mixed. */
export async function estimateRows(
  bytes: Uint8Array,
  width: number,
  context: ReadContext,
): Promise<number> {
  const end = bytes.subarray(0, BATCH_BYTES).includes(Ascii.LF) ? Ascii.LF : Ascii.CR
  let lines = 1
  const count = (from: number, to: number) => {
    const part = bytes.subarray(from, to)
    for (let at = part.indexOf(end); at >= 0; at = part.indexOf(end, at + 1)) lines++
  }
  await context.inSlices(bytes.length, count, 2 ** 20)
  const { rows, cells } = context.limits
  return Math.ceil(Math.min(lines, bytes.length / width, rows, cells / width))
}

/**
 * Fills the columns from every row, and gives the number of rows. Only the `first` pass reports
 * flaws. A `tally` just counts the kinds of cells, so its columns need room for one row.
 */
export async function scanRows(
  layout: Layout,
  columns: readonly RawColumn[],
  context: ReadContext,
  pass: 'first' | 'again' | 'tally',
): Promise<number> {
  const [firstPass, tally] = [pass === 'first', pass === 'tally']
  const records = layout.open()
  const { bytes } = records
  const width = layout.names.length
  const needed = layout.named.includes(true) ? layout.named.lastIndexOf(true) + 1 : width
  const flaws: Flaws = new Map()
  const note = (kind: keyof typeof FLAWS) => {
    const flaw = flaws.get(kind) ?? { line: records.line, count: 0 }
    flaws.set(kind, flaw)
    flaw.count++
  }
  let capacity = tally ? Infinity : (columns[0]?.values.length ?? Infinity)
  // Empty rows count only once a row with cells follows them.
  let [row, rows] = [0, 0]
  let [lastStart, lastLine] = [0, 0]

  const scanUntil = (stop: number) => {
    while (records.at < stop && records.next()) {
      if (records.isEmptyFrom(0) && !(width === 1 && records.quoted[0])) {
        if (records.count > 1 || width === 1) row++
        continue
      }
      if (isCommentRow(records, layout)) {
        if (!records.asLine().startsWith(CODE_FENCE)) note('comment')
        continue
      }
      const mayHaveNote = layout.hasNotes || records.count > width
      if (mayHaveNote && cutNote(records, layout.commentMark, width)) note('note')
      const { count } = records
      if (width === 1 && liesBetweenLoneQuotes(records)) note('span')
      if (records.quoteFlaw === 'unclosed') {
        throw context.truncated(
          `the quote that opens in the row on line ${records.line} is never closed`,
        )
      }
      if (records.quoteFlaw) note('quote')
      if (count < needed) note('short')
      if (count > width && !records.isEmptyFrom(width)) note('long')
      if (row >= capacity) {
        context.checkTableSize(row + 1, columns.length)
        context.checkDensity(row * columns.length, bytes.length)
        capacity = Math.ceil(row * 1.5) + 1
        for (const column of columns) column.resize(capacity)
      }
      for (const column of columns)
        if (column.index < count) column.addCell(records, tally ? 0 : row)
      rows = ++row
      lastStart = records.start
      lastLine = records.line
    }
  }
  while (records.at < bytes.length) {
    scanUntil(records.at + BATCH_BYTES)
    await context.pause(firstPass ? Math.min(records.at / bytes.length, 1) : undefined)
  }
  if (!tally) for (const column of columns) column.resize(rows)
  if (!firstPass) return rows

  records.at = lastStart
  if (rows > 2 && records.next() && /^(grand )?(totals?|sum):?$/i.test(records.text(0))) {
    flaws.set('total', { line: lastLine, count: 1 })
  }
  for (const [kind, { line, count }] of flaws) {
    const others = count > 1 ? ` (and ${count - 1} more)` : ''
    context.report(FLAWS[kind].code, count, `Line ${line}${others} ${FLAWS[kind].message}`)
  }
  return rows
}

/** Whether the record's first cell starts with a quote that is alone on its line, and ends so. */
function liesBetweenLoneQuotes({ bytes, starts, ends, quoted }: RecordScanner): boolean {
  const isLineEnd = (at: number) => bytes[at] === Ascii.LF || bytes[at] === Ascii.CR
  return quoted[0] && isLineEnd(starts[0]) && isLineEnd(ends[0] - 1)
}

/**
 * Within the table a line that starts like a comment may be data. It is, if it has the right number
 * of cells.
 */
function isCommentRow(records: RecordScanner, layout: Layout): boolean {
  const { commentMark, names, hasValues } = layout
  const byte = records.bytes[records.starts[0]]
  const isMark =
    byte === Ascii.HASH || byte === Ascii.BACKTICK || byte === commentMark.charCodeAt(0)
  if (!isMark || records.quoted[0]) return false
  const first = records.text(0)
  if (!isComment(first, commentMark)) return false
  if (records.count !== names.length) return true
  // In a list of words, a mark alone is one more word.
  if (names.length === 1 && !hasValues && first.length === 1) return false
  // With blanks or a single column, the right number of cells may be chance.
  return (names.length === 1 || records.delimiter === BLANKS) && isPlainComment(first, commentMark)
}
