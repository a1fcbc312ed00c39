import { sameValue } from '../cache/equality.js'
import type { NumberArray } from './number-array.js'

/** Marks a buffer whose filled part never changes, so that only what is new needs work. */
interface Growing {
  growing?: true
}

export type Content = ArrayBufferView | ArrayBufferLike

/** What stays the same as a live table's array grows: its buffer. Any other array stands for itself. */
export const contentOf = (array: ArrayBufferView): Content =>
  (array.buffer as Growing).growing ? array.buffer : array

/** An array that is right up to the row `start`, and what was found in those rows. */
export interface Resumed<Values, Found> {
  readonly values: Values
  readonly start: number
  found?: Found
}

type ArrayType<Values> = (new (length: number) => Values) & { BYTES_PER_ELEMENT: number }

/** What the ever longer columns of a live table share: arrays that are filled once for each row. */
export class Feed {
  readonly #arrays = new Map<
    string,
    { key: unknown; room: NumberArray; rows: number; last: object }
  >()

  /**
   * The array called `name` with `length` entries, of which `rows` will be filled. It is filled
   * afresh if `key`, compared by value, has changed, or if a longer column has gone before.
   */
  resume<Values extends NumberArray, Found>(
    name: string,
    key: unknown,
    Type: ArrayType<Values>,
    rows: number,
    length = rows,
  ): Resumed<Values, Found> {
    const known = this.#arrays.get(name)
    const kept =
      known && known.rows <= rows && known.room instanceof Type && sameValue(known.key, key)
    let room = kept ? known.room : undefined
    if (!room || room.length < length) {
      const larger = new Type(4 * Math.ceil((length * 1.5) / 4) + 1024)
      if (room) larger.set(room)
      ;(larger.buffer as Growing).growing = true
      room = larger
    }
    const found = kept ? (known.last as Resumed<Values, Found>).found : undefined
    const last = { values: room.subarray(0, length) as Values, start: kept ? known.rows : 0, found }
    this.#arrays.set(name, { key, room, rows, last })
    return last
  }
}
