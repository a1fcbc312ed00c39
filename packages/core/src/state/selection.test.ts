import { expect, test } from 'vitest'
import { timeSeries } from '../table/time-series.js'
import { fieldOf, glyphsOf } from './field.test-helper.js'

const X = { from: 'x', to: 'x' }
const KEY = { from: 'id', to: 'key' }
/** A row for each letter. An underscore is a row without a key. */
const rowsOf = (ids) => [...ids].map((id, x) => ({ id: id === '_' ? null : id, x }))

/** A field whose selection follows its keys, and a function that gives it new data. */
function following(data, selected, mappings = [X, KEY]) {
  const options = { mappings, selected, followsKeys: true }
  const field = fieldOf({ ...options, data })
  const feed = (next, more = {}) => {
    field.update({ ...options, data: next, ...more })
    return field.selected
  }
  return { field, feed }
}

test('a selection follows its keys, and loses for good those that go', () => {
  const { field, feed } = following(rowsOf('abcd'), [0, 2])
  expect(feed(rowsOf('dcba'))).toEqual([1, 3])
  expect(feed(rowsOf('xyc'))).toEqual([2])
  expect(feed(rowsOf('ca'))).toEqual([0])
  expect(feed(rowsOf('xy'))).toEqual([])
  expect(glyphsOf(field)).toEqual(glyphsOf(fieldOf({ data: rowsOf('xy'), mappings: [X, KEY] })))
  expect(feed(rowsOf('abcd'))).toEqual([])
})

test('it outlasts data with no rows, as while the next is loading', () => {
  const { feed } = following(rowsOf('abc'), [0])
  expect([feed([]), feed(null), feed(rowsOf('bca'))]).toEqual([[], [], [2]])
})

test('indices given before there are rows are of the first rows to come', () => {
  const { feed } = following([], [1])
  expect([feed(rowsOf('abc')), feed(rowsOf('bca'))]).toEqual([[1], [0]])
})

test('a row without a key keeps its index, unless a row with a key takes that', () => {
  const { feed } = following(rowsOf('a_b'), [1, 2])
  expect([feed(rowsOf('b_a')), feed(rowsOf('_ab'))]).toEqual([[0, 1], [2]])
})

test('without a key, or for a caller that keeps the selection, the indices stay', () => {
  expect(following(rowsOf('abc'), [0], [X]).feed(rowsOf('cba'))).toEqual([0])
  const { feed } = following(rowsOf('abc'), [0])
  expect(feed(rowsOf('cba'))).toEqual([2])
  expect(feed(rowsOf('cba'), { followsKeys: false })).toEqual([0])
})

test('the key may come from another column of the new data', () => {
  const { feed } = following(rowsOf('ab'), [0])
  const mappings = [X, { from: 'name', to: 'key' }]
  expect(feed({ name: ['b', 'a'], x: [0, 1] }, { mappings })).toEqual([1])
})

test('in a series, it keeps a thing that the step shown does not have', () => {
  const { field, feed } = following(timeSeries([rowsOf('ab')]), [1])
  expect(feed(timeSeries([rowsOf('a'), rowsOf('cab')]))).toEqual([])
  field.setTime(1)
  expect(field.selected).toEqual([2])
})

test('in a series that loads, it waits for the step', async () => {
  const { field, feed } = following(rowsOf('ab'), [1])
  expect(feed(timeSeries([async () => rowsOf('bca')]))).toEqual([])
  await expect.poll(() => field.selected).toEqual([0])
})

test('in one long table, it is of the moment shown', () => {
  const long = (ids, t) => ({ id: [...ids], t, x: t })
  const { field, feed } = following(long('ab', [0, 0]), [1], [X, KEY, { from: 't', to: 'time' }])
  expect(feed(long('baab', [1, 1, 0, 0]))).toEqual([3])
  field.setTime(1)
  expect(field.selected).toEqual([0])
})
