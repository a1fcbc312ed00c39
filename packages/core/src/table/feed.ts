import { sameValue } from '../cache/equality.js'
import type { NumberArray } from './number-array.js'

/** Marks a buffer whose filled part never changes, so that only what is new needs work. */
interface Growing {
  growing?: true
}

export type Content = ArrayBufferView | ArrayBufferLike

/**
 * The identity of an array in caches. A live table's arrays are ever longer views of one buffer, so
 * theirs is that buffer. Any other array is its own identity.
 */
export const contentOf = (array: ArrayBufferView): Content =>
  (array.buffer as Growing).growing ? array.buffer : array

/** An array that is already filled up to the row `start`. The caller fills the rest. */
export interface Resumed<Values, Found> {
  readonly values: Values
  readonly start: number
  /** A summary of the filled rows, which the caller updates and gets back the next time. */
  found?: Found
}

type ArrayType<Values> = (new (length: number) => Values) & { BYTES_PER_ELEMENT: number }

/** A new array is this many times as long as it has to be, and `SPARE_ENTRIES` longer still. */
const GROWTH = 1.5
const SPARE_ENTRIES = 1024

/** What the ever longer columns of a live table share: arrays that are filled once for each row. */
export class Feed {
  readonly #arrays = new Map<
    string,
    { key: unknown; storage: NumberArray; rows: number; last: object }
  >()
  readonly #summaries = new Map<string, { rows: number; summary: unknown }>()
  readonly #branches: { key: unknown; feed: Feed }[] = []

  /** The feed of the columns that are worked out from this one's, row by row, in the way of `key`. */
  branch(key: unknown): Feed {
    const known = this.#branches.find((branch) => sameValue(branch.key, key))
    if (known) return known.feed
    const feed = new Feed()
    this.#branches.push({ key, feed })
    return feed
  }

  /** A summary of so many rows. `extend` adds the rows from `start` on to that of those before. */
  summarize<Summary>(
    name: string,
    rows: number,
    extend: (start: number, before?: Summary) => Summary,
  ): Summary {
    const known = this.#summaries.get(name)
    if (known && known.rows > rows) return extend(0)
    const summary = extend(known?.rows ?? 0, known?.summary as Summary | undefined)
    this.#summaries.set(name, { rows, summary })
    return summary
  }

  /**
   * The array called `name` with `length` entries, of which `rows` will be filled. It is filled
   * afresh if `key`, compared by value, has changed, or if more rows than `rows` were filled before.
   */
  resume<Values extends NumberArray, Found>(
    name: string,
    key: unknown,
    Type: ArrayType<Values>,
    rows: number,
    length = rows,
  ): Resumed<Values, Found> {
    const known = this.#arrays.get(name)
    const reusable =
      known && known.rows <= rows && known.storage instanceof Type && sameValue(known.key, key)
    let storage = reusable ? known.storage : undefined
    if (!storage || storage.length < length) {
      // A multiple of four entries is a whole number of 32-bit words, whatever the type.
      const larger = new Type(4 * Math.ceil((length * GROWTH) / 4) + SPARE_ENTRIES)
      if (storage) larger.set(storage)
      ;(larger.buffer as Growing).growing = true
      storage = larger
    }
    const found = reusable ? (known.last as Resumed<Values, Found>).found : undefined
    const last = {
      values: storage.subarray(0, length) as Values,
      start: reusable ? known.rows : 0,
      found,
    }
    this.#arrays.set(name, { key, storage, rows, last })
    return last
  }
}

/** As `Feed.resume`. Without a feed, the array is new. */
export function resume<Values extends NumberArray, Found = never>(
  feed: Feed | undefined,
  name: string,
  key: unknown,
  Type: ArrayType<Values>,
  rows: number,
  length = rows,
): Resumed<Values, Found> {
  return feed?.resume(name, key, Type, rows, length) ?? { values: new Type(length), start: 0 }
}
