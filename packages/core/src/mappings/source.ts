import { sameValue } from '../cache/equality.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { suggest } from '../errors/suggest.js'
import { batchesOf } from '../table/batches.js'
import { withoutBlanks } from '../table/blanks.js'
import { quantitiesOf } from '../table/coerce.js'
import { numberColumn, type Column } from '../table/column.js'
import { sameCells, zipColumns } from '../table/derive.js'
import type { Feed } from '../table/feed.js'
import { isColumnData, toColumn } from '../table/infer-column.js'
import { joinColumns } from '../table/join-columns.js'
import { userRow, type AnyRow, type Table } from '../table/table.js'
import type { Accessor, Source } from './mapping-spec.js'

const LONGEST_TUPLE = 16

/** The column names in a source, if it is a tuple of them rather than a value for each row. */
export function tupleOf(source: unknown, table: Table): readonly string[] | undefined {
  if (!Array.isArray(source) || source.length === 0 || source.length > LONGEST_TUPLE) return
  if (!source.every((name) => typeof name === 'string')) return
  const known = source.filter((name) => table.has(name)).length
  // With as many texts as rows, it is a tuple only if most of them name a column.
  return source.length !== table.length || known * 2 > source.length ? source : undefined
}

/** What to call a source that has no label, if it has a name at all. */
export function sourceName(source: unknown, table: Table): string | undefined {
  if (typeof source === 'string') return source
  if (typeof source === 'number') return table.names[source] ?? `column ${source}`
  return tupleOf(source, table)?.join(', ')
}

/** The column that a source stands for. `owner` names the mapping or filter in errors. */
export function readSource(table: Table, source: Source, owner: string): Column {
  const refuse = (code: string, message: string) => new GlyphError(code, `${owner}: ${message}`)
  const named = (name: string | number) => {
    if (table.has(name)) return table.column(name)
    const message = `the data has no column ${describe(name)}. ${suggest(name, table.names)}`
    throw refuse('unknown-column', message)
  }

  if (table.length === 0) return numberColumn(new Float32Array(0))
  if (typeof source === 'string' || typeof source === 'number') return named(source)
  if (typeof source === 'function') return readAccessor(table, source)
  const tuple = tupleOf(source, table)
  if (tuple) {
    const given = tuple.map(named)
    const parts = given.map(quantitiesOf)
    const nested = parts.findIndex(({ type }) => type === 'vector' || type === 'object')
    if (nested < 0) return zipColumns(parts, given)
    const message = `${describe(tuple[nested])} does not hold single numbers, as a tuple needs.`
    throw refuse('invalid-mapping', message)
  }
  if (!isColumnData(source)) {
    const wanted = 'Pass a column name, an accessor, an array of values or a tuple of names.'
    throw refuse('invalid-mapping', `from is ${describe(source)}. ${wanted}`)
  }
  if (source.length === table.length) return toColumn(source)
  const counts = `from has ${source.length} values, but the data has ${table.length} rows.`
  throw refuse('length-mismatch', `${counts} Give one value per row.`)
}

/** The longest column that each accessor has read from each live table. */
const liveReads = new WeakMap<Accessor, WeakMap<Feed, Column>>()

/** On a live table, an accessor that has been called before is called only for the new rows. */
function readAccessor(table: Table, accessor: Accessor): Column {
  const readFrom = (start: number) => {
    const read = (_: unknown, i: number) => accessor(userRow<AnyRow>(table, start + i), start + i)
    return toColumn(Array.from({ length: table.length - start }, read))
  }
  const feed = batchesOf.get(table)?.feed
  if (!feed) return readFrom(0)
  const reads = liveReads.get(accessor) ?? new WeakMap<Feed, Column>()
  const head = reads.get(feed)
  if (head && head.length > table.length) return readFrom(0)
  const column = head ? joinColumns(head, readFrom(head.length)) : readFrom(0)
  liveReads.set(accessor, reads.set(feed, column))
  return column
}

/** Remembers what each of a field's mappings and filters last read from each table. */
export class SourceCache {
  readonly #reads = new WeakMap<Table, Map<string, { source: Source; column: Column }>>()

  /** Blank texts are missing in the column, unless it `keepsBlanks`. */
  read(table: Table, slot: string, source: Source, owner: string, keepsBlanks = false): Column {
    let slots = this.#reads.get(table)
    if (!slots) {
      slots = new Map()
      this.#reads.set(table, slots)
    }
    // Every slot is searched, so that an accessor on several channels runs once and is one variable.
    let column = [...slots.values()].find((read) => sameValue(read.source, source))?.column
    if (!column) {
      column = readSource(table, source, owner)
      // An inline accessor is a new function in every render, but usually gives the same values.
      const before = slots.get(slot)
      const computed = typeof source === 'function' && typeof before?.source === 'function'
      if (computed && sameCells(before.column, column)) column = before.column
    }
    slots.set(slot, { source, column })
    const shown = keepsBlanks ? column : withoutBlanks(column)
    const batches = batchesOf.get(table)
    if (batches) batchesOf.set(shown, batches)
    return shown
  }
}
