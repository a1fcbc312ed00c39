import { dateColumn, describe, type Column } from '#core'
import { CellCollector } from '../../columns/cell-collector.js'
import type { ReadContext } from '../../read-context.js'
import { readDate } from '../../text/dates.js'
import { unescapePercents } from './list-files.js'

/** The values that a part's folders give all its rows, by column. `null` is missing. */
export type Partition = ReadonlyMap<string, string | null>

type Parser = (text: string) => unknown

const MISSING = '__HIVE_DEFAULT_PARTITION__'
/** A leading zero marks a label, such as a postal code. */
const PLAIN_NUMBER = /^-?((0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?|inf(inity)?|nan)$/i
const ISO_DATE = /^\d{4}-\d\d-\d\d([T ]\d|$)/

/** Reads the run of `key=value` folders that ends at a part. */
export function partitionOf(folders: readonly string[]): Partition {
  const start = folders.findLastIndex((folder) => folder.indexOf('=') < 1) + 1
  return new Map(
    folders.slice(start).map((folder) => {
      const at = folder.indexOf('=')
      const value = unescapePercents(folder.slice(at + 1))
      return [unescapePercents(folder.slice(0, at)), value === MISSING ? null : value]
    }),
  )
}

const parseNumber: Parser = (text) => {
  if (/^-?\d+$/.test(text)) return BigInt(text)
  return PLAIN_NUMBER.test(text) || Number.isFinite(Number(text)) ? Number(text) : undefined
}

const parseDate: Parser = (text) => {
  const { dmy, mdy } = readDate(text)
  return dmy === mdy ? dmy : undefined
}

const PARSERS = {
  number: parseNumber,
  date: parseDate,
  boolean: (text: string) => text === 'true',
  text: (text: string) => text,
}

function inferType(texts: readonly string[]): keyof typeof PARSERS {
  if (texts.length === 0) return 'text'
  if (texts.every((text) => PLAIN_NUMBER.test(text))) return 'number'
  if (texts.every((text) => ISO_DATE.test(text) && parseDate(text) !== undefined)) return 'date'
  return texts.every((text) => text === 'true' || text === 'false') ? 'boolean' : 'text'
}

/** A column with one cell for each part: the value that its folders give the key. */
export function partitionColumn(
  key: string,
  partitions: readonly Partition[],
  context: ReadContext,
): Column {
  const texts = partitions.map((partition) => partition.get(key) ?? null)
  // Some writers spell a missing value NULL, which among words may as well be a word.
  const isValue = (text: string | null): text is string => Boolean(text) && text !== 'NULL'
  const type = context.forcedTypeOf(key) ?? inferType(texts.filter(isValue))
  const cells = new CellCollector(texts.length)
  for (const [part, text] of texts.entries()) {
    if (text === null || (type !== 'text' && !isValue(text))) continue
    const cell = PARSERS[type](text)
    if (cell === undefined) {
      const found = `the folder ${describe(`${key}=${text}`)} does not give a ${type}`
      throw context.error('invalid-argument', `${found}. Change the option types.`)
    }
    cells.set(part, cell)
  }
  const column = cells.finish(texts.length)
  return type === 'date' ? dateColumn(column.values) : column
}
