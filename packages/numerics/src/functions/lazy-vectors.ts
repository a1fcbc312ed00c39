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
  const isComputed = new Uint8Array(length)
  const cells = vectorColumn(flat, size)
  const ensureComputed = (row: number) => {
    if (isComputed[row] !== 0) return
    compute(row, flat, row * size)
    isComputed[row] = 1
  }
  return new Column({
    type: 'vector',
    length,
    size,
    get(row) {
      ensureComputed(row)
      return cells.get(row)
    },
    values() {
      for (let row = 0; row < length; row++) ensureComputed(row)
      return flat
    },
  })
}
