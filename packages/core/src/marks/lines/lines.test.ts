import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { rowOfItem } from '../../display/display.js'
import { errorOf, fieldOf, GLYPH_MARK, problemsOf } from '../../state/field.test-helper.js'
import { markSpec } from '../mark.js'
import { LINES } from './lines.js'
import { ITEM_MASK, SEGMENT_MASK, strengthOf } from '../path.js'

const optionsOf = (data, lines, more = {}) => ({ data, marks: [markSpec(LINES, lines)], ...more })
const linesOf = (...parts) => fieldOf(optionsOf(...parts))

/** The segments that are drawn, as "a-b", with their strength if they are fading. */
function segmentsOf(field, nameOf = (layer, item) => rowOfItem(layer.display.to, item)) {
  const [layer] = field.layers
  const { path } = layer.packed
  return [...path]
    .flatMap((entry, at) => {
      const strength = strengthOf(entry & SEGMENT_MASK, field.mix)
      if (strength === 0) return []
      const ends = [entry, path[at + 1]].map((end) => nameOf(layer, end & ITEM_MASK))
      return ends.join('-') + (strength < 1 ? ` ${strength}` : '')
    })
    .sort()
}

test('rows are joined as sorting each group would join them', () => {
  const row = fc.record({
    group: fc.constantFrom('a', 'b', 'c', null),
    rank: fc.option(fc.integer({ min: 0, max: 4 })),
  })
  const flags = fc.tuple(fc.boolean(), fc.boolean(), fc.boolean())
  fc.assert(
    fc.property(fc.array(row, { minLength: 1 }), flags, (data, [grouped, ordered, closed]) => {
      const groups = new Map()
      data.forEach(({ group, rank }, index) => {
        const key = grouped && group
        if (!ordered || rank !== null) groups.set(key, [...(groups.get(key) ?? []), index])
      })
      const expected = [...groups.values()].flatMap((rows) => {
        if (ordered) rows.sort((a, b) => data[a].rank - data[b].rank)
        if (closed && rows.length > 2) rows.push(rows[0])
        return rows.slice(1).map((end, k) => `${rows[k]}-${end}`)
      })
      const lines = {
        by: grouped ? 'group' : undefined,
        order: ordered ? 'rank' : undefined,
        closed,
      }
      expect(segmentsOf(linesOf(data, lines))).toEqual(expected.sort())
    }),
  )
})

test.each([
  ['dates', [new Date(5), new Date(1), new Date(3)]],
  ['numbers as text', ['10', '2', '9']],
  ['other text', ['c', 'a', 'b']],
])('order sorts %s', (_, rank) => {
  expect(segmentsOf(linesOf({ rank }, { order: 'rank' }))).toEqual(['1-2', '2-0'])
})

test('by takes an accessor, and tells large integers apart', () => {
  const id = BigInt64Array.from([2n ** 60n, 2n ** 60n + 1n, 2n ** 60n])
  expect(segmentsOf(linesOf({ id }, { by: 'id' }))).toEqual(['0-2'])
  expect(segmentsOf(linesOf({ id }, { by: (_, index) => index > 0 }))).toEqual(['1-2'])
})

test('a row with no place in the order is reported', () => {
  expect(problemsOf(linesOf({ rank: [1, null, 2] }, { order: 'rank' }))).toEqual([
    'missing-order 1',
  ])
})

test('a row with no place in the order counts as drawn only if another mark draws it', () => {
  const data = { rank: [1, null, 2] }
  const ordered = markSpec(LINES, { order: 'rank' })
  const drawn = [[], [ordered], [markSpec(LINES, {})], [GLYPH_MARK]].map(
    (others) => fieldOf({ data, marks: [ordered, ...others] }).report.drawn,
  )
  expect(drawn).toEqual([2, 2, 3, 3])
})

test.each([
  [{ by: 'rout' }, /Lines: by.*"rout".*"route"/s],
  [{ order: 'where' }, /^wrong-column-type: Lines: order has vectors/],
  [{ opacity: 2 }, /^out-of-range: Lines: opacity/],
  [{ color: 'reddish' }, /reddish/],
])('%j is refused', (lines, message) => {
  expect(errorOf(() => linesOf({ route: ['a'], where: [[1, 2]] }, lines))).toMatch(message)
})

test('a channel that lines do not draw hides none of their rows', () => {
  const mappings = [{ from: 'arrow', to: 'direction' }]
  const field = linesOf({ arrow: [[1, 0], null] }, {}, { mappings })
  expect([field.report.drawn, problemsOf(field)]).toEqual([2, []])
})

test('new colours, widths and filters keep the path', () => {
  const data = { v: [1, 2, 3], group: [...'aab'] }
  const field = linesOf(data, { by: 'group' })
  const { path } = field.layers[0].packed
  const more = { mappings: [{ from: 'v', to: 'color' }], filters: [{ from: 'v', range: [0, 2] }] }
  field.update(optionsOf(data, { by: 'group', width: 9 }, more))
  expect(field.layers[0].packed.path).toBe(path)
})

describe('when the joins change', () => {
  const keyOf = (layer, item) => String(layer.keyOf(item)).at(-1)
  const mappings = [
    { from: 'name', to: 'key' },
    { from: 'x', to: 'x' },
  ]

  test('between two times, those in both stay and the others fade', () => {
    const data = { name: [...'abcabd'], x: [0, 1, 2, 0, 1, 2], t: [0, 0, 0, 1, 1, 1] }
    const field = linesOf(data, {}, { mappings: [...mappings, { from: 't', to: 'time' }] })
    expect(segmentsOf(field, keyOf)).toEqual(['a-b', 'b-c'])
    field.setTime(0.25)
    expect(segmentsOf(field, keyOf)).toEqual(['a-b', 'b-c 0.75', 'b-d 0.25'])
    field.setTime(1)
    expect(segmentsOf(field, keyOf)).toEqual(['a-b', 'b-d'])
  })

  test('a transition follows keys into new data', () => {
    const more = { mappings, transition: 100 }
    const field = linesOf({ name: [...'abc'], x: [0, 1, 2] }, {}, more)
    field.update(optionsOf({ name: [...'dab'], x: [0, 1, 2] }, {}, more), true)
    field.advance(0)
    field.advance(50)
    expect(segmentsOf(field, keyOf)).toEqual(['a-b', 'b-c 0.5', 'd-a 0.5'])
    field.advance(100)
    expect(segmentsOf(field, keyOf)).toEqual(['a-b', 'd-a'])
  })

  test('a new order of the same rows shows at once, as a new filter does', () => {
    const data = { name: [...'abc'], x: [0, 2, 1] }
    const more = { mappings, transition: 100 }
    const field = linesOf(data, {}, more)
    field.update(optionsOf(data, { order: 'x' }, more), true)
    field.advance(0)
    field.advance(50)
    expect(segmentsOf(field, keyOf)).toEqual(['a-c', 'c-b'])
  })
})
