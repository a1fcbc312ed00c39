import type { Column, Table } from 'glyphfield/core'
import type { Encoding } from '../../view/view.js'
import { groupValues, meanOf } from '../profile.js'

/** A list of more categories would swell every link to the view. */
const MOST_LISTED = 300
const MOST_ROWS = 100_000

/**
 * An axis for a key or a name. Text is ordered by the mean of a measure, so that the picture has a
 * slope to read. Text that holds numbers, such as "10 to 20", keeps the order of the file.
 */
export function categoryAxis(table: Table, from: string, measure?: string): Encoding {
  const column = table.column(from)
  const { type, categories } = column
  const isListable = categories.length <= MOST_LISTED && table.length <= MOST_ROWS
  if (type !== 'category' || !isListable) return { from }
  const hasOwnOrder = categories.every((text) => /\d/.test(text))
  const ordered =
    hasOwnOrder || measure === undefined ? categories : byMean(column, table.column(measure))
  const domain = ordered.filter((text) => text.trim() !== '')
  return domain.length > 0 ? { from, scale: 'ordinal', domain } : { from }
}

function byMean({ categories, values }: Column, measure: Column): string[] {
  const groups = groupValues([...values], [...measure.values])
  const means = categories.map((text, code) => ({ text, mean: meanOf(groups.get(code) ?? [0]) }))
  return means.sort((a, b) => a.mean - b.mean).map(({ text }) => text)
}
