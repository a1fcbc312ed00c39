import * as Ascii from '../text/ascii.js'
import type { JsonText, Member } from './json-text.js'
import { isJsonObject } from './row-collector.js'

const ROWS_KEY = /^(data|rows|values)$/
const COLUMNS_KEY = /^(meta(data)?|columns|cols|fields|headers?|schema)$/
/** A list of columns is parsed only if it is smaller than this. */
const MAX_LIST_BYTES = 2 ** 20

/** Rows that stand beside a list of their columns. */
interface DescribedRows {
  readonly rows: Member
  readonly list: Member
  /** The names for rows that are arrays. Rows that are objects have their own. */
  readonly names?: readonly string[]
}

/**
 * Finds rows beside a list that names their columns, as databases answer a query:
 * `{"metadata": [{"name": "ra"}, …], "data": [[1.5, …], …]}`.
 */
export async function findDescribedRows(
  json: JsonText,
  arrays: readonly Member[],
): Promise<DescribedRows | undefined> {
  const { array: chosen } = json.context.options
  const rows = arrays.find(({ name }) => (chosen ? name === chosen : ROWS_KEY.test(name)))
  const lists = arrays.filter(
    ({ name, start, end }) => COLUMNS_KEY.test(name) && end - start < MAX_LIST_BYTES,
  )
  if (!rows || lists.length === 0) return undefined
  const start = json.skipBlanks(rows.start + 1)
  const isEmpty = json.bytes[start] === Ascii.CLOSE_BRACKET
  const first = isEmpty ? undefined : json.parse({ start, end: await json.endOf(start) })

  for (const list of lists) {
    const names = (json.parse(list) as unknown[]).map((item) =>
      isJsonObject(item) ? item.name : item,
    )
    if (names.length === 0 || !names.every((name) => typeof name === 'string')) continue
    if (isEmpty || (Array.isArray(first) && first.length === names.length)) {
      return { rows, list, names }
    }
    if (isJsonObject(first) && names.every((name) => Object.hasOwn(first, name))) {
      return { rows, list }
    }
  }
  return undefined
}
