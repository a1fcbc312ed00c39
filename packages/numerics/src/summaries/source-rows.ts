import { GlyphError, type Table } from '#core'
import { checkIndex, checkList } from '../arguments/checks.js'

type Summary = Table<unknown> | null | undefined

/**
 * The indices, ascending, of the rows that some rows of a summary stand for. The summary comes from
 * `summarize`, or from `useSummary` with data in memory. While there is none, the list is empty.
 */
export function sourceRows(summary: Summary, indices: number | ArrayLike<number>): number[] {
  const given = listOf('sourceRows: indices', indices)
  if (!summary || given.length === 0) return []
  const links = linksOf('sourceRows', summary)
  for (const index of given) checkIndex('sourceRows: an index', index, summary.length)
  return links.sourceRows(given)
}

/** The way back from `sourceRows`: the rows of a summary that hold any of some rows of its source. */
export function summaryRows(summary: Summary, rows: number | ArrayLike<number>): number[] {
  const given = listOf('summaryRows: rows', rows)
  if (!summary || given.length === 0) return []
  const links = linksOf('summaryRows', summary)
  for (const row of given) checkIndex('summaryRows: a row', row, links.sourceLength)
  return links.summaryRows(given)
}

const listOf = (name: string, indices: number | ArrayLike<number>) =>
  typeof indices === 'number' ? [indices] : (Array.from(checkList(name, indices)) as number[])

function linksOf(caller: string, summary: Table<unknown>) {
  const links = summary.extras?.summary?.links
  if (links) return links
  const message =
    `${caller} needs a table that summarize or useSummary made from data in memory. The rows of a ` +
    "database have no indices: ask the source's rows() for those within bounds."
  throw new GlyphError('invalid-argument', message)
}
