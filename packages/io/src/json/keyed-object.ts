import { describe } from '#core'
import { JsonCells } from './json-cells.js'
import type { JsonText, Member } from './json-text.js'

/** How many members, and how many cells of each, show which way round a table is. */
const SAMPLE_SIZE = 100

const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?$/
const DATE = /^\d{4}-\d\d-\d\d(T|$)/
/**
 * The type of a value, by its first byte. Null and Python's NaN have no type, and the rest are
 * numbers.
 */
// prettier-ignore
const TYPES: Record<string, string> = { '"': 'text', '[': 'array', '{': 'object', t: 'boolean', f: 'boolean', n: '', N: '' }

const keysOf = (members: readonly Member[]) => members.map(({ name: key }) => key)
const isIndex = (keys: readonly string[]) =>
  keys.every((key) => NUMBER.test(key) || /^\d+$/.test(key) || DATE.test(key))

function isMixed(cells: readonly Member[], { bytes }: JsonText): boolean {
  const types = cells.map(({ start: at }) => TYPES[String.fromCharCode(bytes[at])] ?? 'number')
  return new Set(types.filter(Boolean)).size > 1
}

/** Whether the members of an object of objects are its columns, as pandas writes, and not its rows. */
export async function holdsColumns(json: JsonText, members: readonly Member[]): Promise<boolean> {
  const { context } = json
  if (context.options.orient) return context.options.orient === 'columns'
  if (members.length > context.limits.columns) return false
  const outer = members.slice(0, SAMPLE_SIZE)
  const inner: Member[][] = []
  for (const { start } of outer) inner.push(await json.members(start, SAMPLE_SIZE))
  const keys = inner.map(keysOf)
  const [outerIndex, innerIndex] = [isIndex(keysOf(outer)), keys.every(isIndex)]
  if (innerIndex && (!outerIndex || keys[0][0] === '0')) return true
  // pandas gives every column the same keys.
  if (innerIndex !== outerIndex || keys.some((own) => String(own) !== String(keys[0]))) return false

  // A column is of one type, and a row may have several.
  const mostlyMixed = (lines: readonly Member[][]) =>
    lines.filter((cells) => isMixed(cells, json)).length * 2 > lines.length
  const mixedAcrossMembers = mostlyMixed(
    keys[0].map((_, i) => inner.flatMap((cells) => cells.slice(i, i + 1))),
  )
  if (mixedAcrossMembers !== mostlyMixed(inner)) return mixedAcrossMembers

  const [{ name, start }] = members
  const columns = (await json.members(start, members.length + 1)).length > members.length
  const [taken, other, orient] = columns ? ['column', 'row', 'index'] : ['row', 'column', 'columns']
  context.report(
    'ambiguous-layout',
    members.length,
    `Each object, such as ${describe(name)}, was taken for a ${taken}. ` +
      `If it is a ${other}, set the option orient to "${orient}".`,
  )
  return columns
}

/** Reads columns that are objects, keyed by the index of the row. */
export async function readKeyedColumns(json: JsonText, members: readonly Member[]) {
  const { context } = json
  const keys: string[] = []
  let rowsByKey: Map<string, number> | undefined
  /** The row of a key. Columns mostly list their keys in one order, so the map is seldom built. */
  function rowOf(key: string, place: number, first: boolean): number {
    if (keys[place] === key) return place
    const known = first
      ? undefined
      : (rowsByKey ??= new Map(keys.map((own, i) => [own, i]))).get(key)
    if (known !== undefined) return known
    rowsByKey?.set(key, keys.length)
    context.checkTableSize(keys.push(key), members.length)
    context.checkDensity(keys.length * members.length, json.bytes.length)
    return keys.length - 1
  }

  const columns: [string, JsonCells][] = []
  for (const { name, start } of members) {
    const cells: unknown[] = []
    let place = 0
    await json.entries(
      start,
      (key, cell) => (cells[rowOf(key, place++, columns.length === 0)] = cell),
    )
    columns.push([name, await collect(name, cells, json)])
  }
  return {
    rows: keys.length,
    columns: [...(await indexColumn(await labelsOf(keys, json), json)), ...columns],
  }
}

/** The keys as numbers, if they all spell one. */
async function labelsOf(keys: readonly string[], json: JsonText): Promise<readonly unknown[]> {
  const numbers: (number | bigint)[] = []
  await json.context.inSlices(keys.length, (start, end) => {
    for (let i = start; i < end && numbers.length === i && NUMBER.test(keys[i]); i++) {
      numbers.push(/^-?\d{16,19}$/.test(keys[i]) ? BigInt(keys[i]) : Number(keys[i]))
    }
  })
  return numbers.length === keys.length ? numbers : keys
}

/** A list of the one column `index`, or an empty list if the labels only count the rows. */
export async function indexColumn(
  labels: readonly unknown[],
  json: JsonText,
): Promise<[string, JsonCells][]> {
  if (labels.every((label, row) => label === row)) return []
  return [['index', await collect('index', labels, json)]]
}

async function collect(name: string, cells: readonly unknown[], { context }: JsonText) {
  const column = new JsonCells(!context.forcedTypeOf(name), cells.length)
  await context.inSlices(cells.length, (start, end) => {
    for (let row = start; row < end; row++) column.set(row, cells[row])
  })
  return column
}
