import { isValue } from './cell-kind.js'
import { BLANKS } from './record-scanner.js'
import { filledCells, hasRowLabels, isHorizontalRule, isWord, type RowKinds } from './row-kinds.js'
import type { Sample } from './sample.js'
import { isUnitsOrTypes, splitKeepingUnits } from './units.js'

/** The row where the table starts, below any titles: its names, or else its first row of data. */
export function findTop(kinds: RowKinds): number {
  const data = findData(kinds)
  return findNames(kinds, data) ?? findTopWithoutNames(kinds, data)
}

/** The first full row of data that is the last row, or has more data below it. */
function findData(kinds: RowKinds): number | undefined {
  const { rows } = kinds.sample
  return [...rows.keys()].find(
    (i) =>
      kinds.hasFullWidth(i) && kinds.isData(i) && (i === rows.length - 1 || kinds.isData(i + 1)),
  )
}

/** The first full row of words above the data, unless a later one shows it to be a title. */
function findNames(kinds: RowKinds, data: number | undefined): number | undefined {
  const { rows, delimiter } = kinds.sample
  const candidates = [...rows.keys()].slice(0, data).filter((i) => kinds.isNames(i))
  if (data === undefined || candidates.length === 0) return candidates.at(0)
  return candidates.reduce((names, later) => {
    if (kinds.wordsAmongValues(later).length === 0 || isUnitsOrTypes(rows[later].cells))
      return names
    const isApart = rows.slice(names + 1, later + 1).some((row) => row.afterGap)
    const isFuller = filledCells(rows[later]).length > filledCells(rows[names]).length
    // Where blanks are the delimiter, a title may have as many words as the table has columns.
    return isApart || isFuller || delimiter === BLANKS ? later : names
  })
}

/** With no full row of words, the table starts at its first full row, or just above that. */
function findTopWithoutNames(kinds: RowKinds, data: number | undefined): number {
  const { rows } = kinds.sample
  const isInTable = (i: number) =>
    kinds.hasFullWidth(i) && !kinds.isPaddedTitle(i) && !isHorizontalRule(rows[i])
  const first = [...rows.keys()].find(isInTable) ?? 0
  if (kinds.isData(first, 1)) return extendUpwards(kinds, first)
  // A line such as `Run 1 of 3`, set apart from the data, is a title.
  const isSetApart = data === first + 1 && rows[data].afterGap
  const hasNumbers = rows[first].cells.some(isValue) && kinds.hasNumbersAsNames(first) !== 'sure'
  return isSetApart && hasNumbers ? data : first
}

/** Short rows of data, and names of another width, may stand above the first full row. */
function extendUpwards(kinds: RowKinds, firstFull: number): number {
  const { rows, delimiter } = kinds.sample
  const isShortData = (i: number) =>
    delimiter !== BLANKS && rows[i].cells.length > 1 && kinds.isData(i)
  let top = firstFull
  while (top > 0 && !rows[top].afterGap && isShortData(top - 1)) top--
  const above = top > 1 && isHorizontalRule(rows[top - 1]) ? top - 2 : top - 1
  const isNames = above >= 0 && !kinds.isPaddedTitle(above) && unevenNames(above, kinds.sample)
  return isNames ? above : top
}

/** The names in a row that is not as wide as the table, if it can be a header all the same. */
export function unevenNames(index: number, sample: Sample): readonly string[] | undefined {
  const { rows, delimiter, width } = sample
  const { cells, quoted } = rows[index]
  if (cells.some(isValue)) return undefined
  if (delimiter !== BLANKS) return cells.length > 1 ? cells : undefined
  // R writes no name for its column of row labels.
  const below = rows.slice(index + 1)
  const isLabelled =
    hasRowLabels(below) && below.every((row) => !row.afterGap && isWord(row.cells[0]))
  if (cells.length === width - 1 && (quoted || (isLabelled && width > 2))) return cells
  const names = splitKeepingUnits(cells.join(' '))
  return names.length === width ? names : undefined
}
