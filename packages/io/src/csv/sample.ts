import * as Ascii from '../text/ascii.js'
import { isMissingWord, isValue } from './cell-kind.js'
import { CODE_FENCE, cutNote, findCommentMark, isComment, isPlainComment } from './comments.js'
import { BLANKS, WHOLE_LINE, type RecordScanner } from './record-scanner.js'

export interface Comment {
  readonly text: string
  readonly line: number
}

/** A record near the top of a file. */
export interface SampleRow {
  readonly cells: readonly string[]
  /** Whether every cell is in quotes. */
  readonly quoted: boolean
  /** Whether it has a quote that does not enclose a cell. */
  readonly hasStrayQuote: boolean
  readonly start: number
  readonly line: number
  /** Whether an empty line or a comment stands above it. */
  readonly afterGap: boolean
  /** The last few comments since the row before. */
  readonly comments: readonly Comment[]
}

/** The top of a file as one delimiter splits it. */
export interface Sample {
  readonly delimiter: number
  readonly rows: readonly SampleRow[]
  /** The commonest number of cells. */
  readonly width: number
  /** What starts a comment in this file, besides #. */
  readonly commentMark: string
  /** Whether any row has a note after it, which is not among its cells. */
  readonly hasNotes: boolean
  /** Whether the sample reaches the end of the file. */
  readonly isWholeFile: boolean
}

const MAX_ROWS = 200
const MAX_CELLS = 20_000
const MAX_COMMENTS = 10
/**
 * The delimiters in order of preference. The comma is last, being the likeliest to occur in text.
 */
const DELIMITERS = [...'\t;|,'].map((character) => character.charCodeAt(0))

export function takeSample(records: RecordScanner, commentMark = findCommentMark(records)): Sample {
  const rows: SampleRow[] = []
  let afterGap = false
  let comments: Comment[] = []
  let hasNotes = false
  let cells = 0
  while (rows.length < MAX_ROWS && (cells < MAX_CELLS || rows.length < 5) && records.next()) {
    const { start, line } = records
    if (isCommentLine(records, commentMark, rows.length === 0)) {
      const text = records.asLine()
      const hasWords = /[^#%!/\s=-]/.test(text) && !text.startsWith(CODE_FENCE)
      if (hasWords) comments = [...comments, { text, line }].slice(-MAX_COMMENTS)
      afterGap = true
    } else if (records.isEmptyFrom(0)) afterGap = true
    else {
      // In a row as wide as the one above, a # is one of the cells.
      const mayHaveNote =
        records.delimiter !== BLANKS || records.count !== rows.at(-1)?.cells.length
      if (mayHaveNote && cutNote(records, commentMark)) hasNotes = true
      const quoted = records.quoted.slice(0, records.count).every(Boolean)
      const texts = records.texts()
      const hasStrayQuote = texts.some((text, i) => !records.quoted[i] && text.includes('"'))
      rows.push({ cells: texts, quoted, hasStrayQuote, start, line, afterGap, comments })
      ;[afterGap, comments] = [false, []]
      cells += records.count
    }
  }
  const widths = rows.map((row) => row.cells.length).filter((width) => width > 1)
  const width = commonest(widths) ?? 1
  // Whatever starts like a comment after a whole row is a note too.
  const withoutNote = (row: SampleRow) =>
    isComment(row.cells[width] ?? '', commentMark)
      ? { ...row, cells: row.cells.slice(0, width) }
      : row
  const { delimiter, at, bytes } = records
  const isWholeFile = at >= bytes.length
  return { delimiter, rows: rows.map(withoutNote), width, commentMark, hasNotes, isWholeFile }
}

function isCommentLine(records: RecordScanner, mark: string, isAboveRows: boolean): boolean {
  const { count, delimiter, quoted } = records
  const first = quoted[0] ? '' : records.text(0)
  // A # that is a whole cell names a column of row numbers.
  if (first === '#' && count > 1 && delimiter !== BLANKS && delimiter !== Ascii.TAB) return false
  return isAboveRows ? isComment(first, mark) : isPlainComment(first, mark)
}

/** The commonest number. Of several that are as common, it gives the first. */
function commonest(numbers: readonly number[]): number | undefined {
  const counts = new Map<number, number>()
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1)
  const [winner] = [...counts].sort(([, a], [, b]) => b - a).map(([number]) => number)
  return winner
}

const shareOf = <Item>(items: readonly Item[], test: (item: Item) => boolean) =>
  items.filter(test).length / (items.length || 1)

/** The share of values among the cells of the last rows, which are surely not the header. */
function valueShare({ rows }: Sample): number {
  const cells = rows.slice(Math.max(rows.length >> 1, rows.length - 10)).flatMap((row) => row.cells)
  const present = cells.filter((cell) => !isMissingWord(cell))
  return shareOf(present, isValue)
}

/** How well a delimiter makes a table: 0 if not at all, and 1 if every row is as wide. */
function evenness(sample: Sample): number {
  const { rows, width, delimiter } = sample
  if (width === 1) return 0
  const fits = (row: SampleRow) => row.cells.length === width
  // Quotes in the middle of cells suggest that the cells were split in the wrong places.
  const even = shareOf(rows, fits) * (1 - shareOf(rows, (row) => row.hasStrayQuote) / 2)
  const table = rows.slice(rows.findIndex(fits))
  if (delimiter === BLANKS) {
    // Prose has blanks too, so it takes numbers or a perfect fit to tell a table.
    const values = valueShare(sample)
    if (even === 1) return 1
    const hasHeader = table[0].afterGap || !table[0].cells.some(isValue) || rows[0].cells.length > 1
    return shareOf(table, fits) > 0.6 && values > (hasHeader ? 0 : 0.5) ? even : 0
  }
  if (rows[0].cells.length > 1) return even
  const split = shareOf(table, (row) => row.cells.length > 1)
  return table.length > 1 && split > 0.6 ? even : 0
}

/** Finds the delimiter that gives the most even rows and, among those, the most values. */
export function bestSample(
  open: (delimiter: number) => RecordScanner,
  name: string,
  commentMark?: string,
): Sample {
  const score = (delimiter: number) => {
    const sample = takeSample(open(delimiter), commentMark)
    return { sample, even: evenness(sample), values: valueShare(sample) }
  }
  let best: ReturnType<typeof score> | undefined
  for (const next of DELIMITERS.map(score).filter(({ even }) => even > 0)) {
    if (!best || next.even + next.values / 4 > best.even + best.values / 4 + 0.1) best = next
    else if (next.even > best.even && next.values >= best.values) best = next
  }
  const blanks = score(BLANKS)
  const blanksArePlausible = blanks.values > 0 || !/\.[ct]sv(\.gz)?$/i.test(name)
  if (blanks.even > 0 && blanksArePlausible) {
    const better = best && blanks.values > best.values && blanks.even >= best.even
    if (!best || (better && (blanks.values === 1 || blanks.even > best.even))) best = blanks
  }
  const lines = score(WHOLE_LINE)
  const strayQuoteShare = ({ rows }: Sample) => shareOf(rows, (row) => row.hasStrayQuote)
  if (
    !best ||
    (strayQuoteShare(best.sample) > 0 &&
      strayQuoteShare(lines.sample) === 0 &&
      best.sample.rows[0].hasStrayQuote)
  ) {
    return lines.sample
  }
  // A single name above values such as 1,5 or 2020-03-14 12:00 means that there is one column.
  const [first, second] = best.sample.rows
  const named = first.cells.length === 1 && !second?.afterGap
  const isOneColumn = named && lines.values === 1 && isValue(lines.sample.rows[1]?.cells[0] ?? '')
  return isOneColumn ? lines.sample : best.sample
}
