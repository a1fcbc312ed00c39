import { isMissingWord, isValue } from './cell-kind.js'
import { numberedHeader, ROWS_BELOW } from './numbered-header.js'
import type { Sample, SampleRow } from './sample.js'

/** A cell of the line under a Markdown table's header, such as `---`. */
const HORIZONTAL_RULE = /^:?[-=]{3,}:?$/

export const filledCells = ({ cells }: SampleRow) => cells.filter(Boolean)
export const isWord = (cell = '') => !isMissingWord(cell) && !isValue(cell)
export const isHorizontalRule = (row: SampleRow) =>
  filledCells(row).every((cell) => HORIZONTAL_RULE.test(cell))

/** The columns that mostly hold values and not words, in the lower rows of a sample. */
function findValueColumns({ rows, width }: Sample): number[] {
  const full = rows.filter(({ cells }) => cells.length === width)
  const lower = full.slice(Math.min(full.length >> 1, full.length > 8 ? Infinity : 1))
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    const present = lower.map(({ cells }) => cells[column]).filter((cell) => !isMissingWord(cell))
    return present.length > 0 && present.filter(isValue).length * 2 >= present.length
  })
}

/** Tells what each row of a sample is, by what it has in the columns that hold values further down. */
export class RowKinds {
  readonly valueColumns: readonly number[]

  constructor(readonly sample: Sample) {
    this.valueColumns = findValueColumns(sample)
  }

  hasFullWidth(index: number): boolean {
    return this.sample.rows[index].cells.length === this.sample.width
  }

  /** The words that a row has where values belong. */
  wordsAmongValues(index: number): string[] {
    const { cells } = this.sample.rows[index]
    return this.valueColumns.map((column) => cells[column]).filter(isWord)
  }

  /** Whether a row is data. Up to `allowedWords` of its values may be words, but not its first cell. */
  isData(index: number, allowedWords = 0): boolean {
    const { cells } = this.sample.rows[index]
    const words = this.valueColumns.filter((column) => isWord(cells[column]))
    if (words.length > allowedWords || words[0] === 0) return false
    const hasValue = this.valueColumns.some((column) => isValue(cells[column] ?? ''))
    return hasValue && this.hasNumbersAsNames(index) !== 'sure'
  }

  /** Whether the numbers in a row are column names, such as years. */
  hasNumbersAsNames(index: number) {
    const { rows } = this.sample
    const below = rows.slice(index + 1, index + 1 + ROWS_BELOW).map(({ cells }) => cells)
    return numberedHeader(rows[index].cells, below)
  }

  /** Whether a row could be the names: it is as wide as the table, and has no value. */
  isNames(index: number): boolean {
    const row = this.sample.rows[index]
    const namesValues = this.valueColumns.some((column) => row.cells[column])
    return (
      this.hasFullWidth(index) && namesValues && !row.cells.some(isValue) && !isHorizontalRule(row)
    )
  }

  /** Whether a row is one whole number, which counts the rows below it. */
  isRowCount(index: number): boolean {
    const { rows, width, isWholeFile } = this.sample
    const { cells } = rows[index]
    if (width < 2 || cells.length > 1 || !/^\d+$/.test(cells[0])) return false
    const below = rows.length - index - 1
    return isWholeFile ? Number(cells[0]) === below : Number(cells[0]) > below
  }

  /** Whether a row is a title, which spreadsheets pad with empty cells to the width of the table. */
  isPaddedTitle(index: number): boolean {
    const { rows, width } = this.sample
    const [row, next] = [rows[index], rows.at(index + 1)]
    if (width < 2 || !next || row.cells[0] === '' || filledCells(row).length > 1) return false
    return next.afterGap || (width > 2 && !next.cells.some(isValue))
  }
}

/** Whether the first cells of some rows could be their labels, as they differ and are no fractions. */
export const hasRowLabels = (rows: readonly SampleRow[]) =>
  new Set(rows.map(({ cells }) => cells[0])).size === rows.length &&
  !rows.every(({ cells }) => /^[+-]?\d*[.,]\d+(e[+-]?\d+)?$/i.test(cells[0]))
