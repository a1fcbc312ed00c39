import { isMissingWord, isValue } from './cell-kind.js'
import { filledCells, isHorizontalRule, type RowKinds } from './row-kinds.js'
import { isUnitsOrTypes } from './units.js'

/** The most rows that may stand between the names and the data. */
const MAX_ROWS_BETWEEN = 4
/** A measurement beyond what an instrument can tell, such as `<0.1`. */
const BOUND = /^[<>≤≥]=?\s*-?[\d.]/

/** The names of a table, and the index of the row after the last that holds them. */
interface Names {
  readonly names: readonly string[]
  readonly end: number
}

/**
 * Joins names that take several rows, as pandas writes them: `x,x` above `mean,std` gives `x.mean`
 * and `x.std`. A last row may name the columns of the index.
 */
export function joinLevels(top: Names, kinds: RowKinds): Names {
  const { rows } = kinds.sample
  const distinct = (names: readonly string[]) => new Set(names.filter(Boolean)).size
  let { names, end } = top
  while (
    end < rows.length &&
    kinds.isNames(end) &&
    distinct(names) < names.filter(Boolean).length
  ) {
    const { cells } = rows[end]
    const joined = names.map((name, i) => [name, cells[i]].filter(Boolean).join('.'))
    const isLevel = kinds.wordsAmongValues(end).length > 1 && !isUnitsOrTypes(cells)
    if (isOddData(end, kinds) && kinds.isData(Math.min(end + 1, rows.length - 1))) break
    if (!isLevel || joined.length !== cells.length || distinct(joined) <= distinct(names)) break
    names = joined
    end++
  }
  const indexNames = end > top.end ? rows.at(end)?.cells : undefined
  if (!indexNames?.every((cell, i) => !cell || (!names[i] && !isValue(cell)))) return { names, end }
  return { names: names.map((name, i) => name || indexNames[i] || ''), end: end + 1 }
}

/**
 * The first row of data, at or below `start`. Known units and types are always passed over; with
 * `mayGuess`, so are dashes, other words and a count of the rows.
 */
export function skipToData(start: number, kinds: RowKinds, mayGuess: boolean): number {
  const last = Math.min(start + MAX_ROWS_BETWEEN, kinds.sample.rows.length)
  let body = start
  while (body < last && describesColumns(body, kinds, mayGuess)) body++
  return body
}

function describesColumns(index: number, kinds: RowKinds, mayGuess: boolean): boolean {
  const { rows, width } = kinds.sample
  const row = rows[index]
  if (width > 1 && isHorizontalRule(row)) return true
  if (row.cells.some(isValue)) return mayGuess && kinds.isRowCount(index)
  const words = kinds.wordsAmongValues(index)
  if (words.length > 0 && isUnitsOrTypes(row.cells)) return true
  if (!mayGuess) return false

  const lower = [...rows.keys()].slice(index + 1)
  const filled = filledCells(row)
  if (filled.length > 1 && filled.every((cell) => /^-+$/.test(cell))) {
    // Dashes stand for "no unit", unless the file also writes them for missing values.
    return kinds.valueColumns.length > 0 && !lower.some((i) => rows[i].cells.includes(filled[0]))
  }
  // Units that are not known here show as different words, which never come again among values.
  const isUsedBelow = (i: number) => kinds.wordsAmongValues(i).some((word) => words.includes(word))
  return new Set(words).size > 1 && !lower.some(isUsedBelow) && !isOddData(index, kinds)
}

/** Whether a row with no values is data all the same: it has a bound, or a label as other rows do. */
function isOddData(index: number, { sample, valueColumns }: RowKinds): boolean {
  const isLabel = (cell: string) => !isMissingWord(cell) && !isUnitsOrTypes([cell.toLowerCase()])
  return sample.rows[index].cells.some(
    (cell, column) => BOUND.test(cell) || (!valueColumns.includes(column) && isLabel(cell)),
  )
}
