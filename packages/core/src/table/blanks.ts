import { categoryColumn, numberColumn, type Column } from './column.js'
import { derive } from './derive.js'

/** Whether a cell is text that is empty, or nothing but white space. */
export const isBlankText = (cell: unknown) => typeof cell === 'string' && cell.trim() === ''

/** A column as a field reads it, with its blank texts missing. A table keeps them as they were given. */
export function withoutBlanks(column: Column): Column {
  return derive(column, 'without blanks', () => {
    if (!column.categories.some(isBlankText)) return column
    const kept: string[] = []
    const codes = column.categories.map((text) => (isBlankText(text) ? NaN : kept.push(text) - 1))
    const values = new Float64Array(column.values).map((code) => codes[code] ?? NaN)
    return kept.length > 0 ? categoryColumn(values, kept) : numberColumn(values)
  })
}
