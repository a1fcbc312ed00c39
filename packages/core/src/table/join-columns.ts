import { isBlankText, withoutBlanks } from './blanks.js'
import {
  booleanColumn,
  categoryColumn,
  dateColumn,
  numberColumn,
  withFeed,
  type Column,
} from './column.js'
import { componentOf, derive, zipColumns } from './derive.js'
import { distinctValues, isBlank } from './extent.js'
import { Feed } from './feed.js'
import { toColumn } from './infer-column.js'
import type { NumberArray } from './number-array.js'

/** The longest column of each feed. Only that one may grow in place. */
const longestColumns = new WeakMap<Feed, Column>()

/** One column after another. If `head` is the last result, this costs only what is added. */
export function joinColumns(head: Column, added: Column): Column {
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
    return zipColumns(parts)
  }
  const joined = extend(head, tail, type)
  if (joined.categories.some(isBlankText)) {
    derive(joined, 'without blanks', () => joinColumns(withoutBlanks(head), withoutBlanks(tail)))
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
  const column = withFeed(columnOfType(type, values, categories), feed, head.invalid + tail.invalid)
  longestColumns.set(feed, column)

  if (type === 'category' || type === 'boolean') {
    // These come from those of the parts, so that old rows are not read again.
    const all = new Set([...distinctValues(head), ...distinctValues(numberColumn(cells))])
    derive(column, 'distinct', () => Float64Array.from(all).sort())
  }
  return column
}

function columnOfType(type: Column['type'], values: NumberArray, categories: readonly string[]) {
  if (type === 'category') return categoryColumn(values, categories)
  if (type === 'date') return dateColumn(values)
  return type === 'boolean' ? booleanColumn(values) : numberColumn(values)
}
