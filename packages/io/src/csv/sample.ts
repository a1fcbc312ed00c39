import * as Ascii from '../text/ascii.js'
import { isMissingWord, isValue } from './cell-kind.js'
import { BLANKS, WHOLE_LINE, type RecordScanner } from './record-scanner.js'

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
  /** The last comment since the row before. */
  readonly comment?: string
}

/** The top of a file as one delimiter splits it. */
export interface Sample {
  readonly delimiter: number
  readonly rows: readonly SampleRow[]
  /** The commonest number of cells. */
  readonly width: number
}

const MAX_ROWS = 200
const MAX_CELLS = 20_000
/**
 * The delimiters in order of preference. The comma is last, being the likeliest to occur in text.
 */
const DELIMITERS = [...'\t;|,'].map((character) => character.charCodeAt(0))

/**
 * Whether a line is a comment or a code fence. Spreadsheet errors and colours also start with #.
 */
export const isComment = (line: string) =>
  /^(#(?!n\/?a\b|[A-Z/0]+[!?]|[\da-f]{6}\b)|```)/i.test(line)

export function takeSample(records: RecordScanner): Sample {
  const rows: SampleRow[] = []
  let afterGap = false
  let comment: string | undefined
  let cells = 0
  while (rows.length < MAX_ROWS && (cells < MAX_CELLS || rows.length < 5) && records.next()) {
    const { start, line, count } = records
    const firstByte = records.quoted[0] ? 0 : records.bytes[records.starts[0]]
    const first = firstByte === Ascii.HASH || firstByte === Ascii.BACKTICK ? records.text(0) : ''
    // A # that is a whole cell names a column of row numbers.
    const isName =
      first === '#' && count > 1 && records.delimiter !== BLANKS && records.delimiter !== Ascii.TAB
    if (isComment(first) && !isName && (rows.length === 0 || /^(#+(\s|$)|`)/.test(first))) {
      const text = records.asLine()
      if (firstByte === Ascii.HASH && /[^#\s=-]/.test(text)) comment = text
      afterGap = true
    } else if (records.isEmptyFrom(0)) afterGap = true
    else {
      const quoted = records.quoted.slice(0, count).every(Boolean)
      const texts = records.texts()
      const hasStrayQuote = texts.some((text, i) => !records.quoted[i] && text.includes('"'))
      rows.push({ cells: texts, quoted, hasStrayQuote, start, line, afterGap, comment })
      ;[afterGap, comment] = [false, undefined]
      cells += count
    }
  }
  const { delimiter } = records
  const widths = rows.map((row) => row.cells.length).filter((width) => width > 1)
  return { delimiter, rows, width: commonest(widths) ?? 1 }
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
export function bestSample(open: (delimiter: number) => RecordScanner, name: string): Sample {
  const score = (delimiter: number) => {
    const sample = takeSample(open(delimiter))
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
  const named = first.cells.length === 1 && !second?.afterGap && !second?.comment
  const isOneColumn = named && lines.values === 1 && isValue(lines.sample.rows[1]?.cells[0] ?? '')
  return isOneColumn ? lines.sample : best.sample
}
