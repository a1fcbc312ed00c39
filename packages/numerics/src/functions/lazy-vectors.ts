import { Column, vectorColumn } from '#core'

/**
 * A column whose vectors are each computed once, when first read: a tooltip costs one row, and only
 * `values` costs them all. `compute` writes a row's `size` numbers into `flat`, from `at` on.
 */
export function lazyVectors(
  length: number,
  size: number,
  compute: (row: number, flat: Float64Array, at: number) => void,
): Column {
  const flat = new Float64Array(length * size)
  const known = new Uint8Array(length)
  const cells = vectorColumn(flat, size)
  const settle = (row: number) => {
    if (known[row] !== 0) return
    compute(row, flat, row * size)
    known[row] = 1
  }
  return new Column({
    type: 'vector',
    length,
    size,
    get(row) {
      settle(row)
      return cells.get(row)
    },
    values() {
      for (let row = 0; row < length; row++) settle(row)
      return flat
    },
  })
}
