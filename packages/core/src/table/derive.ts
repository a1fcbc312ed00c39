import { Memo, unlessSame } from '../cache/memo.js'
import { Column, numberColumn, withFeed } from './column.js'
import { resume } from './feed.js'

const derived = new Memo()

/** Computes something from a column once. Columns never change, so the result is kept as long as the column. */
export function derive<Result>(column: Column, name: string, compute: () => Result): Result {
  return derived.get(column, name, 0, compute)
}

/** The same for the columns of several time steps. Only the last set that was asked for is kept. */
export function deriveAll<Result>(
  columns: readonly Column[],
  name: string,
  compute: () => Result,
): Result {
  return derived.get(columns[0] ?? derived, name, columns, compute)
}

/** A number for each row of a column, computed once. */
export function deriveNumbers(column: Column, name: string, read: (row: number) => number): Column {
  return derive(column, name, () => {
    const feed = column.feed?.branch(name)
    const { values, start } = resume(feed, 'cells', null, Float64Array, column.length)
    for (let i = start; i < values.length; i++) values[i] = read(i)
    return withFeed(numberColumn(values), feed)
  })
}

/** One component of a vector column. It is missing if the vectors are too short to have it. */
export function componentOf(column: Column, component: number): Column {
  return derive(column, `component ${component}`, () => {
    const { values, size, length } = column
    const part =
      values instanceof Float32Array ? new Float32Array(length) : new Float64Array(length)
    for (let i = 0; i < length; i++) part[i] = component < size ? values[i * size + component] : NaN
    return numberColumn(part)
  })
}

/**
 * Columns side by side as one vector column, whose components are those very columns. Its cells
 * come from `given`, so that a tuple of texts can be a key.
 */
export function zipColumns(parts: readonly Column[], given = parts): Column {
  const { length } = parts[0]
  const size = parts.length
  const feeds = parts.map((part) => part.feed)
  const feed = feeds.includes(undefined) ? undefined : feeds[0]?.branch(feeds)
  const values = () => {
    const { values: flat, start } = resume(feed, 'cells', null, Float64Array, length, length * size)
    parts.forEach(({ values: part }, k) => {
      for (let i = start; i < length; i++) flat[i * size + k] = part[i]
    })
    return flat
  }
  const get = (index: number) => {
    const cells = given.map((part) => part.get(index))
    return cells.some((cell) => cell !== null) ? cells : null
  }
  const column = new Column({ type: 'vector', length, size, values, get, parts, feed })
  parts.forEach((part, k) => derive(column, `component ${k}`, () => part))
  return column
}

/** The length of each vector. */
export function magnitudeOf(column: Column): Column {
  return derive(column, 'magnitude', () => {
    const { values, size, length } = column
    const feed = column.feed?.branch('magnitude')
    const { values: lengths, start: first } = resume(feed, 'cells', null, Float64Array, length)
    for (let i = first; i < length; i++) {
      const start = i * size
      let sum = 0
      for (let k = start; k < start + size; k++) sum += values[k] * values[k]
      // Squares can overflow or underflow. `hypot` cannot, but is slower.
      if (sum > 1e-290 && sum < 1e290) lengths[i] = Math.sqrt(sum)
      else for (let k = start; k < start + size; k++) lengths[i] = Math.hypot(lengths[i], values[k])
    }
    return withFeed(numberColumn(lengths), feed)
  })
}

/** Whether two columns hold the same cells. Shared memory may have been edited, so it never counts. */
export function sameCells(a: Column, b: Column): boolean {
  if (a.type !== b.type || a.length !== b.length || a.size !== b.size) return false
  if (a.type === 'object' || a.type === 'bigint' || a.invalid + b.invalid > 0) return false
  if (a.categories.some((category, i) => category !== b.categories[i])) return false
  return a.values.buffer !== b.values.buffer && unlessSame(a.values, b.values) === b.values
}
