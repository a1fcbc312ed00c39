import { GlyphError, type Column, type Table } from 'glyphfield/core'
import { suits } from '../view/channels.js'
import { addMark } from '../view/mark-edits.js'
import type { View } from '../view/view.js'
import type { Dataset } from './dataset.js'

/** Of a large table, only the first rows and columns are compared. */
const [MOST_LINKS, MOST_NODES, MOST_COLUMNS] = [500, 200_000, 40]

/** More links than this hide each other, unless they are thin and faint. */
const MOST_SOLID = 500

const textsOf = (column: Column, most: number) =>
  Array.from({ length: Math.min(most, column.length) }, (_, row) => column.get(row))
    .filter((cell) => cell !== null)
    .map(String)

const namesOfEnds = (table: Table) =>
  table.names.filter((name) => suits('key', table.column(name))).slice(0, MOST_COLUMNS)

/** The ways in which a link could name a row: by the key, by a column that could be one, or by number. */
function identitiesOf({ channels }: View, table: Table): { key?: string; values: Set<string> }[] {
  const mapped = channels.key?.from
  const identify = (key: string) => {
    const texts = textsOf(table.column(key), MOST_NODES)
    const values = new Set(texts)
    return key === mapped || values.size === texts.length ? [{ key, values }] : []
  }
  if (typeof mapped === 'string') return identify(mapped)
  const numbers = Array.from({ length: Math.min(table.length, MOST_NODES) }, (_, row) => `${row}`)
  return [...namesOfEnds(table).flatMap(identify), { values: new Set(numbers) }]
}

/**
 * Adds links between the rows of `table`, from another table or else from two of its own columns.
 * Their ends are the two columns whose values most often name a row.
 */
export function addLinks(view: View, table: Table, links?: Dataset): View {
  const source = links?.table ?? table
  const columns = namesOfEnds(source).map((name) => ({
    name,
    texts: textsOf(source.column(name), MOST_LINKS),
  }))
  const choices = identitiesOf(view, table).map(({ key, values }) => {
    const shares = columns.map(({ name, texts }) => ({
      name,
      share: texts.filter((text) => values.has(text)).length / (texts.length || 1),
    }))
    const ends = shares.toSorted((a, b) => b.share - a.share).slice(0, 2)
    return { key, ends: shares.filter((end) => ends.includes(end)), share: ends.at(1)?.share ?? 0 }
  })
  const [best] = choices.toSorted((a, b) => b.share - a.share)
  if (best.share === 0) {
    const owner = links ? `“${links.title}”` : 'the table'
    const message = `Links need two columns that each name a row, and ${owner} has no such pair.`
    throw new GlyphError('invalid-argument', message)
  }
  const channels = { ...view.channels, ...(best.key !== undefined && { key: { from: best.key } }) }
  const ends: [string, string] = [best.ends[0].name, best.ends[1].name]
  const style = source.length > MOST_SOLID && { width: 1, opacity: 0.2 }
  return addMark({ ...view, channels }, { mark: 'links', data: links?.origin, ends, ...style })
}
