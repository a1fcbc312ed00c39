import { Members } from './blocks.js'
import { UNGROUPED, UNPLACED, type KeyedBlock } from './partition.js'

/** Up to this many keys are looked up in an array, and more in a map. */
const MAX_IN_ARRAY = 2 ** 24

/** Gives each key that occurs a slot from 0 up, so that empty cells take no room for sums. */
export class Slots {
  unplaced = 0
  ungrouped = 0
  readonly #members = new Members()
  /** The key of each slot. */
  readonly #keys: number[] = []
  /** Each key's slot plus 1, so that 0 means none. */
  readonly #array?: Int32Array
  readonly #map = new Map<number, number>()

  constructor(keyCount: number) {
    if (keyCount <= MAX_IN_ARRAY) this.#array = new Int32Array(keyCount)
  }

  /** The rows of a block that have a slot. The result is reused by the next call. */
  membersOf({ start, count, keys }: KeyedBlock): Members {
    const members = this.#members
    let found = 0
    for (let i = 0; i < count; i++) {
      const key = keys[i]
      if (key >= 0) {
        members.offsets[found] = i
        members.slots[found++] = this.#slotOf(key)
      } else if (key === UNPLACED) this.unplaced++
      else if (key === UNGROUPED) this.ungrouped++
    }
    const slotCount = this.#keys.length
    return Object.assign(members, { start, end: start + count, count: found, slotCount })
  }

  /** The keys that occurred, ascending, and the slot of each. */
  inOrder(): { keys: Float64Array; slots: Int32Array } {
    const keys = Float64Array.from(this.#keys).sort()
    return { keys, slots: Int32Array.from(keys, (key) => this.#slotOf(key)) }
  }

  #slotOf(key: number): number {
    const known = this.#array ? this.#array[key] : this.#map.get(key)
    if (known) return known - 1
    const slotCount = this.#keys.push(key)
    if (this.#array) this.#array[key] = slotCount
    else this.#map.set(key, slotCount)
    return slotCount - 1
  }
}
