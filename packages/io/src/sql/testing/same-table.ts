import { expect } from 'vitest'

/**
 * How far a value may be from that of `summarize`, which adds in another order. A covariance is
 * judged against the variances of its cell, and a mean against its own size.
 */
function toleranceOf(name, values, at) {
  if (name === 'count') return 0
  if (name !== 'spread') return 1e-13 * Math.max(1, Math.abs(values[at]))
  const cell = at - (at % 6)
  return 1e-6 * Math.max(values[cell], values[cell + 1], values[cell + 2])
}

const cellsOf = (column) => Array.from({ length: column.length }, (_, row) => column.get(row))
const shapeOf = (table) =>
  table.names.map((name) => [name, table.column(name).type, table.column(name).size])
const flawsOf = (table) => table.problems.map(({ code, count, label }) => [code, count, label])

/** Expects two summaries to have the same rows in the same order, and the same problems. */
export function expectSameTable(actual, expected) {
  expect([actual.length, shapeOf(actual)]).toEqual([expected.length, shapeOf(expected)])
  expect(flawsOf(actual)).toEqual(flawsOf(expected))
  for (const name of expected.names) {
    const [found, wanted] = [actual.column(name), expected.column(name)]
    if (wanted.type === 'category' || wanted.type === 'boolean') {
      expect(cellsOf(found), name).toEqual(cellsOf(wanted))
      continue
    }
    const pairs = Array.from(wanted.values, (value, at) => [found.values[at], value])
    const misses = pairs.filter(([a, b], at) =>
      Number.isNaN(b)
        ? !Number.isNaN(a)
        : !(Math.abs(a - b) <= toleranceOf(name, wanted.values, at)),
    )
    expect(misses, name).toEqual([])
  }
}
