import { recordBatch } from './batches.js'
import { isBlankText, withoutBlanks } from './blanks.js'
import { booleanColumn, categoryColumn, Column, dateColumn, numberColumn } from './column.js'
import type { RowOf, TableData } from './data.js'
import { componentOf, derive, magnitudeOf, zipColumns } from './derive.js'
import { distinctValues, extentOf, isBlank, type Extent } from './extent.js'
import { Feed } from './feed.js'
import { toColumn } from './infer-column.js'
import type { NumberArray } from './number-array.js'
import { Table } from './table.js'
import { toTable } from './to-table.js'

/** The longest column of each feed. Only that one may grow in place. */
const longestColumns = new WeakMap<Feed, Column>()

/**
 * A table with more rows, for a live feed. Both arguments stay as they were. Append to the result
 * again, and a field packs and uploads only the new rows, as long as its domains hold. A column
 * that one side lacks is missing there. New categories take the next colours and shapes, so that
 * the others keep theirs.
 */
export function appendRows<Data extends TableData>(
  data: Data | null | undefined,
  rows: TableData,
): Table<RowOf<Data>> {
  const [before, added] = [toTable(data) as Table, toTable(rows) as Table]
  const columnIn = (table: Table, name: string) =>
    table.has(name) ? table.column(name) : numberColumn(new Float32Array(table.length).fill(NaN))
  const names = [...new Set([...before.names, ...added.names])]
  const columns = names.map(
    (name) => [name, join(columnIn(before, name), columnIn(added, name))] as const,
  )
  const length = before.length + added.length
  const problems = [...before.problems, ...added.problems]
  // A grid or a mesh holds only for the rows that it came with.
  const { topology } = [before, added].find((part) => part.length === length)?.extras ?? {}
  const extras = { ...before.extras, series: undefined, problems, topology }
  const longer = new Table(length, columns, extras)
  recordBatch(before, longer)
  return longer as Table<RowOf<Data>>
}

function join(head: Column, added: Column): Column {
  // A batch of blanks is no reason to take a column of numbers for text.
  const tail = head.type === 'category' || isBlank(head) ? added : withoutBlanks(added)
  const { type, size } = isBlank(head) ? tail : head
  const mixed = !isBlank(tail) && (tail.type !== type || tail.size !== size)
  if (mixed || type === 'object' || type === 'bigint') {
    // These cells do not fit one array of numbers, so all are copied and the type is inferred again.
    const cellOf = (i: number) => (i < head.length ? head.get(i) : tail.get(i - head.length))
    return toColumn(Array.from({ length: head.length + tail.length }, (_, i) => cellOf(i)))
  }
  if (type === 'vector') {
    const partOf = (column: Column, k: number) =>
      column.type === 'vector' ? componentOf(column, k) : column
    const parts = Array.from({ length: size }, (_, k) =>
      extend(partOf(head, k), partOf(tail, k), 'number'),
    )
    const joined = zipColumns(parts)
    derive(joined, 'magnitude', () => extend(magnitudeOf(head), magnitudeOf(tail), 'number'))
    return joined
  }
  const joined = extend(head, tail, type)
  if (joined.categories.some(isBlankText)) {
    derive(joined, 'without blanks', () => join(withoutBlanks(head), withoutBlanks(tail)))
  }
  return joined
}

function extend(head: Column, tail: Column, type: Column['type']): Column {
  const feed = head.feed && longestColumns.get(head.feed) === head ? head.feed : new Feed()
  const length = head.length + tail.length
  const allFloat32 = [head, tail].every(
    (part) => part.values instanceof Float32Array || part.length === 0,
  )
  const Type = allFloat32 && type === 'number' ? Float32Array : Float64Array
  const { values, start } = feed.resume<Float32Array | Float64Array, never>(
    'cells',
    null,
    Type,
    length,
  )
  if (start === 0) values.set(head.values)

  const codes = new Map(
    tail.categories.length > 0 ? head.categories.map((text, code) => [text, code]) : [],
  )
  const recoded = tail.categories.map((text) => {
    const code = codes.get(text) ?? codes.size
    codes.set(text, code)
    return code
  })
  const cells =
    type === 'category'
      ? Float64Array.from(tail.values, (code) => recoded[code] ?? NaN)
      : tail.values
  values.set(cells, head.length)

  const categories = codes.size > head.categories.length ? [...codes.keys()] : head.categories
  const { get } = columnOfType(type, values, categories)
  const invalid = head.invalid + tail.invalid
  const column = new Column({ type, length, values, categories, invalid, get, feed })
  longestColumns.set(feed, column)

  // The new column's summaries come from those of its parts, so that old rows are not read again.
  const added = numberColumn(cells)
  derive(column, 'extent', () => union(extentOf(head), extentOf(added)))
  derive(column, 'positive extent', () => union(extentOf(head, true), extentOf(added, true)))
  if (type === 'category' || type === 'boolean') {
    const all = new Set([...distinctValues(head), ...distinctValues(added)])
    derive(column, 'distinct', () => Float64Array.from(all).sort())
  }
  return column
}

function columnOfType(type: Column['type'], values: NumberArray, categories: readonly string[]) {
  if (type === 'category') return categoryColumn(values, categories)
  if (type === 'date') return dateColumn(values)
  return type === 'boolean' ? booleanColumn(values) : numberColumn(values)
}

function union(a: Extent, b: Extent): Extent {
  return {
    min: Math.min(a.min, b.min),
    max: Math.max(a.max, b.max),
    missing: a.missing + b.missing,
  }
}
