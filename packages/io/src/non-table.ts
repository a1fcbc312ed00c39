import type { Column, Table } from '#core'
import type { ReadContext } from './read-context.js'

/** A file with such a name claims to be a table, whatever its cells hold. */
export const TABLE_NAME = /\.(csv|tsv|tab|psv)$/i
const DELIMITERS = [',', ';', '\t', '|']
/** In a table, at least this share of the lines has the same number of cells. */
const LEAST_REGULAR_SHARE = 0.6
/** Fewer lines than this show no pattern. */
const LEAST_LINES = 3
/** A line with this many words is more like a sentence or a statement than like a label. */
const SENTENCE_WORDS = 5
const SAMPLE_VALUES = 1000
/** A name of up to three words. In prose and code, a blank mostly follows a comma. */
const PLAIN_NAME = /^[\w\x80-\xff]+([ .-][\w\x80-\xff]+){0,2}$/

/**
 * Refuses prose, source code and the like, which the reader of delimited text makes some table of.
 * Such text gives no column of values, and its lines do not split into cells alike.
 */
export function refuseNonTable(
  table: Table,
  head: string,
  name: string,
  context: ReadContext,
): void {
  const { delimiter, header, skip, columns, types } = context.options
  const isDescribed = [delimiter, header, skip, columns, types].some((set) => set !== undefined)
  if (isDescribed || TABLE_NAME.test(name)) return
  if (table.names.some((column) => holdsValues(table.column(column)))) return
  // Text in quotes is one cell, whatever it holds.
  const unquoted = head.replace(/"[^"]*"/g, 'cell')
  const lines = unquoted.split(/[\r\n]+/).filter((line) => line.trim() && !line.startsWith('#'))
  if (lines.length < LEAST_LINES || startsWithNames(lines[0], unquoted)) return

  const words = lines.map((line) => line.trim().split(/\s+/).length)
  const sentences = words.filter((count) => count >= SENTENCE_WORDS).length
  if (sentences < lines.length / 4) return
  // Statements often end in a comma or a semicolon, which then parts nothing.
  const bare = lines.map((line) => line.replace(/[,;]$/, ''))
  const cellCounts = DELIMITERS.map((mark) => bare.map((line) => line.split(mark).length))
  if ([words, ...cellCounts].some(isRegular)) return
  throw context.error(
    'unknown-format',
    'it is text, but no table: its lines do not split into the same columns. ' +
      'If it is one, set the option delimiter, or end its name in .csv.',
  )
}

/** Whether the first line is plainly a header, whatever the cells below it hold. */
function startsWithNames(first: string, text: string): boolean {
  const areNames = (cells: string[]) =>
    cells.length > 1 && cells.every((cell) => PLAIN_NAME.test(cell))
  if (DELIMITERS.some((mark) => areNames(first.split(mark)))) return true
  // One word heads a list, unless empty or indented lines show it to be the title of a document.
  return PLAIN_NAME.test(first) && !first.includes(' ') && !/\n\s/.test(text.trim())
}

/** Whether a column is mostly filled, and not with text. Any text may have a stray number. */
function holdsValues({ type, values }: Column): boolean {
  if (type === 'category') return false
  const sample = Array.from(values.subarray(0, SAMPLE_VALUES))
  return sample.filter(Number.isFinite).length >= sample.length / 2
}

/** Whether most lines have the same number of cells, and more than one. */
function isRegular(cellCounts: readonly number[]): boolean {
  const linesWith = (cells: number) => cellCounts.filter((count) => count === cells).length
  return [...new Set(cellCounts)].some(
    (cells) => cells > 1 && linesWith(cells) >= LEAST_REGULAR_SHARE * cellCounts.length,
  )
}
