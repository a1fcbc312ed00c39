import { categoryKey } from '../table/coerce.js'
import type { Column } from '../table/column.js'

/** Some rows, and what identifies each. */
export interface Members {
  readonly count: number
  /**
   * The row of each member.
   * @default its own number
   */
  readonly rows?: Int32Array
  /** Null for a row that matches no other. Without keys, members match in order. */
  readonly keyOf?: (row: number) => string | null
}

/** For each glyph, its row before and after. −1 or a row past the end means that it is not there. */
export interface Pairing {
  readonly count: number
  readonly from?: Int32Array
  readonly to?: Int32Array
  /** Whether any glyph enters or leaves. */
  readonly partial: boolean
}

/** Reads each row's key from a column. A missing cell gives null. */
export function keysOf(column: Column): (row: number) => string | null {
  return (row) => {
    const cell = column.get(row)
    return cell === null ? null : categoryKey(cell)
  }
}

const rowOf = ({ rows, count }: Members, i: number) => (i < count ? (rows?.[i] ?? i) : -1)

/** Matches two sets of rows. Rows that share a key match in the order that they come. */
export function pair(before: Members, after: Members): Pairing {
  if (!before.keyOf || !after.keyOf) {
    const count = Math.max(before.count, after.count)
    const padded = (members: Members) =>
      members.rows && Int32Array.from({ length: count }, (_, i) => rowOf(members, i))
    return { count, from: padded(before), to: padded(after), partial: before.count !== after.count }
  }
  // The members of each key form a linked list: `first` holds its head, and `next` its links.
  const first = new Map<string | null, number>()
  const next = new Int32Array(before.count)
  for (let i = before.count - 1; i >= 0; i--) {
    const key = before.keyOf(rowOf(before, i))
    next[i] = first.get(key) ?? -1
    if (key !== null) first.set(key, i)
  }
  const from = new Int32Array(before.count + after.count).fill(-1)
  const to = from.slice()
  const matched = new Uint8Array(before.count)
  for (let i = 0; i < after.count; i++) {
    const key = after.keyOf((to[i] = rowOf(after, i)))
    const match = first.get(key) ?? -1
    if (match < 0) continue
    first.set(key, next[match])
    from[i] = rowOf(before, match)
    matched[match] = 1
  }
  let count = after.count
  for (let i = 0; i < before.count; i++) if (!matched[i]) from[count++] = rowOf(before, i)
  const partial = count > Math.min(before.count, after.count)
  return { count, from: from.slice(0, count), to: to.slice(0, count), partial }
}
