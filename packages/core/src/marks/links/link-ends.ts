import { refusal } from '../../errors/checks.js'
import type { DomainValue } from '../../scales/transfer-options.js'
import { categoryKey } from '../../table/coerce.js'
import type { Column } from '../../table/column.js'
import { numberValues } from '../../table/number-values.js'
import { keysOf } from '../../time/pairing.js'

/** A row's index, or its key. A key that is mapped from a tuple of columns is a list of values. */
export type LinkEnd = DomainValue | readonly DomainValue[]

/** The links of a field. Each pair is `[from, to]`. */
export type LinkPairs = readonly (readonly LinkEnd[])[]

/** The links of one table. A *node* is a row, or where there are keys, all rows with one key. */
export interface LinkEnds {
  /** Two nodes for each link, with −1 for one that the table lacks. */
  readonly nodes: Int32Array
  readonly nodeCount: number
  /** @default the row's own index */
  readonly nodeOfRow?: Uint32Array
}

/** Finds what the ends of links stand for, in a table with some rows and perhaps a column of keys. */
export function findEnds(pairs: LinkPairs, rows: number, keys: Column | undefined): LinkEnds {
  const isRow = (end: unknown) => Number.isInteger(end) && Number(end) >= 0 && Number(end) < rows
  if (!keys) {
    const rowOf = (end: unknown) => (typeof end === 'bigint' ? Number(end) : end)
    const nodes = readEnds(pairs, (end) => (isRow(rowOf(end)) ? Number(end) : -1))
    return { nodes, nodeCount: rows }
  }
  const { codes, firstRows } = numberValues(keys)
  const keyOf = keysOf(keys)
  const nodeOfKey = new Map(firstRows.map((row, node) => [keyOf(row), node]))
  const nodes = readEnds(pairs, (end) =>
    end === null || end === undefined ? -1 : (nodeOfKey.get(categoryKey(end)) ?? -1),
  )
  return { nodes, nodeCount: firstRows.length, nodeOfRow: codes }
}

function readEnds(pairs: LinkPairs, nodeOf: (end: unknown) => number): Int32Array {
  const nodes = new Int32Array(2 * pairs.length)
  for (let link = 0; link < pairs.length; link++) {
    const pair = pairs[link]
    if (typeof pair !== 'object' || pair?.length !== 2) {
      throw refusal(`Links: pairs[${link}]`, pair, 'an array of two ends, as [from, to]')
    }
    nodes[2 * link] = nodeOf(pair[0])
    nodes[2 * link + 1] = nodeOf(pair[1])
  }
  return nodes
}
