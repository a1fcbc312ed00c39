import { isBlankText } from '../table/blanks.js'
import {
  booleanColumn,
  categoryColumn,
  dateColumn,
  numberColumn,
  vectorColumn,
  type Column,
} from '../table/column.js'
import { blockReader, withCapacity, type Members } from './blocks.js'

/** Accumulates one column's mean or commonest value for each slot. */
export interface ColumnSums {
  add(members: Members): void
  /** The values of some slots, in the order given. */
  columnOf(slots: Int32Array): Column
}

/** `maxSlots` is an upper bound on the number of slots. */
export function sumsOf(column: Column, maxSlots: number): ColumnSums {
  const isCategorical = column.type === 'category' || column.type === 'boolean'
  return isCategorical ? commonestOf(column, maxSlots) : meansOf(column)
}

/** Wraps `values` as a column of the same type as the given one. Bigints become numbers. */
export function columnLike({ type, size, categories }: Column, values: Float64Array): Column {
  if (type === 'vector') return vectorColumn(values, size)
  if (type === 'category') return categoryColumn(values, categories)
  if (type === 'boolean') return booleanColumn(values)
  return type === 'date' ? dateColumn(values) : numberColumn(values)
}

/**
 * Offsets within one component's sums: its count of values, its first value, and the sum of
 * differences from that.
 */
const [COUNT, FIRST, SUM, STRIDE] = [0, 1, 2, 3]

function meansOf(column: Column): ColumnSums {
  const { size } = column
  const read = blockReader(column.values, size)
  let kept: Float64Array = new Float64Array(0)
  return {
    add({ start, end, count, offsets, slots, slotCount }) {
      const values = read(start, end)
      const sums = (kept = withCapacity(kept, slotCount * size * STRIDE))
      for (let k = 0; k < size; k++) {
        for (let member = 0; member < count; member++) {
          const value = values[offsets[member] * size + k]
          if (!Number.isFinite(value)) continue
          const at = (slots[member] * size + k) * STRIDE
          if (sums[at + COUNT]++ === 0) sums[at + FIRST] = value
          sums[at + SUM] += value - sums[at + FIRST]
        }
      }
    },
    columnOf(slots) {
      const means = new Float64Array(slots.length * size).map((_, i) => {
        const at = (slots[Math.floor(i / size)] * size + (i % size)) * STRIDE
        // With no values this is 0 / 0, which is missing.
        return kept[at + FIRST] + kept[at + SUM] / kept[at + COUNT]
      })
      return columnLike(column, means)
    },
  }
}

/** Up to this many pairs of a slot and a category are counted in an array, and more in maps. */
const MAX_IN_ARRAY = 2 ** 23

function commonestOf(column: Column, maxSlots: number): ColumnSums {
  const texts = column.type === 'boolean' ? ['false', 'true'] : column.categories
  const read = blockReader(column.values, 1)
  const tally = maxSlots * texts.length <= MAX_IN_ARRAY ? arrayTally(texts.length) : mapTally()
  const commonestIn = (slot: number) => {
    let [best, most] = [NaN, 0]
    tally.forEach(slot, (count, code) => {
      if (count === 0 || count < most || isBlankText(texts[code])) return
      if (count > most || isBefore(texts[code], texts[best])) [best, most] = [code, count]
    })
    return best
  }
  return {
    add: (members) => tally.add(members, read(members.start, members.end)),
    columnOf: (slots) => columnLike(column, Float64Array.from(slots, commonestIn)),
  }
}

/** How often each category occurs in each slot. */
interface Tally {
  add(members: Members, codes: Float64Array): void
  forEach(slot: number, visit: (count: number, code: number) => void): void
}

function arrayTally(categories: number): Tally {
  let kept: Float64Array = new Float64Array(0)
  return {
    add({ count, offsets, slots, slotCount }, codes) {
      const counts = (kept = withCapacity(kept, slotCount * categories))
      for (let member = 0; member < count; member++) {
        const code = codes[offsets[member]]
        if (Number.isFinite(code)) counts[slots[member] * categories + code]++
      }
    },
    forEach: (slot, visit) =>
      kept.subarray(slot * categories, (slot + 1) * categories).forEach(visit),
  }
}

function mapTally(): Tally {
  const maps: Map<number, number>[] = []
  return {
    add({ count, offsets, slots, slotCount }, codes) {
      while (maps.length < slotCount) maps.push(new Map())
      for (let member = 0; member < count; member++) {
        const code = codes[offsets[member]]
        const counts = maps[slots[member]]
        if (Number.isFinite(code)) counts.set(code, (counts.get(code) ?? 0) + 1)
      }
    },
    forEach: (slot, visit) => maps[slot].forEach(visit),
  }
}

/** Compares by code point, as databases do. The operator `<` would put an emoji before "～". */
function isBefore(a: string, b: string): boolean {
  let i = 0
  while (i < a.length && a[i] === b[i]) i++
  return (a.codePointAt(i) ?? -1) < (b.codePointAt(i) ?? -1)
}
