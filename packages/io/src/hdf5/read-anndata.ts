import { booleanColumn, categoryColumn, describe, toColumn, type Column, type Table } from '#core'
import { numbersColumn, withoutBigInts } from '../columns/binary-numbers.js'
import { collectTexts } from '../columns/collect-texts.js'
import { namedTable, type NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import type { Hdf5File, Hdf5Node } from './hdf5-file.js'

/** A column as AnnData stores it. */
interface Stored {
  readonly name: string
  /** The cells, or their indices into `categories`, with -1 for missing. Unset if it is no column. */
  readonly values?: Hdf5Node
  readonly categories?: Hdf5Node
  /** True where a cell is missing. */
  readonly mask?: Hdf5Node
}

const named = (nodes: readonly Hdf5Node[], name: string) => nodes.find((node) => node.name === name)

/** Reads a row for each observation: the columns of `obs`, its index, and the arrays of `obsm`. */
export async function readAnnData(
  file: Hdf5File,
  obs: Hdf5Node,
  top: readonly Hdf5Node[],
  context: ReadContext,
): Promise<Table> {
  const { index, columns: annotations } = frameOf(obs, file, context)
  const rows = index.values?.array?.shape[0]
  if (rows === undefined) throw context.corrupt('its observations have no index')
  const obsm = named(top, 'obsm')
  const embeddings = (obsm ? file.children(obsm, context) : []).flatMap((node): Stored[] => {
    if (!node.attributes.has('_index')) return [{ name: node.name, values: node }]
    const { columns } = frameOf(node, file, context)
    return columns.map((column) => ({ ...column, name: `${node.name}.${column.name}` }))
  })

  const all = [...annotations, index, ...embeddings]
  const fits = ({ values }: Stored) =>
    values?.array && values.array.kind !== 'other' && !values.array.shape.slice(1).includes(0)
  const names = all.filter(fits).map(({ name }) => name)
  context.checkNames('columns', context.options.columns ?? [], names)
  const kept = all.filter((stored) => fits(stored) && context.keepsColumn(stored.name))
  context.checkTableSize(rows, kept.length)
  const unread = all.filter((stored) => !fits(stored)).map(({ name }) => name)
  if (unread.length > 0) {
    const message = `The arrays ${describe(unread)} are sparse or of a type that is not read, and were left out.`
    context.report('unread-arrays', unread.length, message)
  }

  const columns: NamedColumn[] = []
  for (const stored of kept) {
    const { name, values } = stored
    if (values) columns.push([name, await readColumn({ ...stored, values }, rows, file, context)])
    await context.pause(columns.length / kept.length)
  }
  return namedTable(rows, columns)
}

/** The index and the columns of a data frame, in their order. */
function frameOf(frame: Hdf5Node, file: Hdf5File, context: ReadContext) {
  const nodes = file.children(frame, context)
  // Version 0.7 of anndata keeps the categories of all columns in one group.
  const shared = named(nodes, '__categories')
  const sharedCategories = shared ? file.children(shared, context) : []
  const stored = (name: string): Stored => {
    const node = named(nodes, name)
    if (!node || node.array)
      return { name, values: node, categories: named(sharedCategories, name) }
    const parts = file.children(node, context)
    const values = named(parts, 'codes') ?? named(parts, 'values')
    let categories = named(parts, 'categories')
    // Categories may themselves be stored as values with a mask.
    if (categories && !categories.array) {
      categories = named(file.children(categories, context), 'values')
      if (!categories) return { name }
    }
    return { name, values, categories, mask: named(parts, 'mask') }
  }
  const indexName = String(frame.attributes.get('_index'))
  const order = frame.lists.get('column-order') ?? []
  const index = { ...stored(indexName), name: indexName === '_index' ? 'index' : indexName }
  return { index, columns: order.filter((name) => name !== indexName).map(stored) }
}

async function readColumn(
  { name, values, categories, mask }: Stored & { values: Hdf5Node },
  rows: number,
  file: Hdf5File,
  context: ReadContext,
): Promise<Column> {
  const [length, ...rest] = values.array?.shape ?? []
  if (length !== rows) throw context.corrupt(`${name} has ${length} rows in place of ${rows}`)
  const size = rest.reduce((product, count) => product * count, 1)
  context.checkLimit('cells', rows * size)
  const cells = await file.read(values, context)
  const absent = mask ? await file.read(mask, context) : []
  if (!ArrayBuffer.isView(cells)) {
    return collectTexts(
      rows,
      size,
      (row, k) => (absent[row] ? null : cells[row * size + k]),
      context,
    )
  }
  if (categories) {
    const labels = Array.from<unknown>(await file.read(categories, context))
    const isBoolean = categories.array?.kind === 'boolean'
    const texts = labels.map((label) => String(isBoolean ? Boolean(label) : label))
    const codes = Float64Array.from(withoutBigInts(cells), (code) => (code < 0 ? NaN : code))
    if (codes.some((code) => code >= texts.length) || new Set(texts).size < texts.length) {
      throw context.corrupt(`the codes of ${name} do not match its categories`)
    }
    return categoryColumn(codes, texts)
  }
  const isBoolean = values.array?.kind === 'boolean' && size === 1
  if (!mask) return isBoolean ? booleanColumn(withoutBigInts(cells)) : numbersColumn(cells, size)
  const { get } = isBoolean ? booleanColumn(withoutBigInts(cells)) : numbersColumn(cells, size)
  return toColumn(Array.from({ length: rows }, (_, row) => (absent[row] ? null : get(row))))
}
