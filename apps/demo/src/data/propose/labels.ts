import type { Look } from '../../view/view.js'
import type { Candidates } from '../candidates.js'
import { meanOf } from '../profile.js'

/** Among more glyphs, a few names would be an arbitrary choice. */
const MOST_NAMED = 300
const MOST_LABELS = 24
const LONGEST_NAME = 40

/** The column that best names the rows: one that is called a name, or else the first. */
export function nameOf(columns: Candidates): string | undefined {
  const lengthOf = (name: string) =>
    meanOf(
      columns.table
        .column(name)
        .categories.slice(0, 100)
        .map((text) => text.length),
    )
  const names = columns.having('name').filter((name) => lengthOf(name) <= LONGEST_NAME)
  return names.find((name) => /name|title/i.test(name)) ?? names.at(0)
}

/** Labels for a picture with few glyphs, if they have names. */
export function labelsFor(
  columns: Candidates,
  glyphs: number,
  key?: string,
): NonNullable<Look['marks']> {
  const from = key ?? nameOf(columns)
  const isText = from !== undefined && columns.table.column(from).type === 'category'
  return isText && glyphs <= MOST_NAMED ? [{ mark: 'labels', from, max: MOST_LABELS }] : []
}
