import { expect, test } from 'vitest'
import { errorOf, fieldOf, problemsOf } from '../../state/field.test-helper.js'
import { markSpec } from '../mark.js'
import { ITEM_MASK } from '../path.js'
import { LINKS } from './links.js'

const DATA = { id: [30, 20, 10], group: ['a', 'a', 'b'] }
const linksOf = (pairs, key, data = DATA) =>
  fieldOf({
    data,
    mappings: [key ? { from: key, to: 'key' } : { from: 'id', to: 'x' }],
    marks: [markSpec(LINKS, { pairs })],
  })
const endsOf = (field) => [...field.layers[0].packed.path].map((entry) => entry & ITEM_MASK)

test('ends are keys where there is a key, even if they look like indices', () => {
  const field = linksOf(
    [
      [10, '30'],
      [0, 1],
    ],
    'id',
  )
  expect([endsOf(field), field.report.drawn]).toEqual([[2, 0], 2])
  expect(field.report.problems[0].message).toBe(
    '1 link with an unknown end, such as 0 in pairs[1], not drawn. An end is a value of the key "id".',
  )
})

test('a key of two columns is matched by a list', () => {
  expect(
    endsOf(
      linksOf(
        [
          [
            ['b', 10],
            ['a', 20],
          ],
        ],
        ['group', 'id'],
      ),
    ),
  ).toEqual([2, 1])
})

test('anything but the index of a row is an unknown end', () => {
  const field = linksOf([3, -1, 0.5, 'a', '1', null, NaN, 2n].map((end) => [0, end]))
  expect([endsOf(field), problemsOf(field)]).toEqual([[0, 2], ['unknown-end 7']])
  expect(field.report.problems[0].message).toMatch(/from 0 to 2. To use names, map them to "key"/)
})

test('nothing is unknown while there is no data', () => {
  expect(problemsOf(linksOf([[0, 1]], undefined, null))).toEqual([])
})

test.each([[0], ['ab'], [[0, 1, 2]], [{ source: 0, target: 1 }], [null]])(
  '%j is refused as a pair',
  (pair) => {
    const error = errorOf(() => linksOf([[0, 1], pair]))
    expect(error).toMatch(/^invalid-argument: Links: pairs\[1\] is .*\[from, to\]/)
  },
)
