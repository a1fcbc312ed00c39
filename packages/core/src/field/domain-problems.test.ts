import { expect, test } from 'vitest'
import { fieldOf, problemsOf, spaceOf } from '../state/field.test-helper.js'

const settings = (v, mapping) => ({ data: { v }, mappings: [{ from: 'v', to: 'x', ...mapping }] })

test('a row outside an axis is reported, and still counts as drawn', () => {
  expect(fieldOf(settings([0, 5, 10, 1000], { domain: [0, 10] })).report).toEqual({
    rows: 4,
    drawn: 4,
    filtered: 0,
    problems: [
      {
        code: 'outside-domain',
        label: 'v',
        count: 1,
        hidden: false,
        message: '"v": 1 row outside the domain, drawn beyond its ends.',
      },
    ],
  })
})

test.each([
  [[-1, 5, 11], { domain: [10, 0] }, ['outside-domain 2']],
  [[-1, 5, 11], { domain: [0, 10], clamp: true }, ['clamped 2']],
  [[-1, 5, 11], { domain: [0, 10], levels: 2 }, ['clamped 2']],
  [[-1, 5, 11], { domain: [0, 10], to: ['color', 'size'] }, ['clamped 2']],
  [[-1, 5, 11], { domain: [0, 10], map: () => 0.5 }, []],
  [[-1, 5, 11], { scale: 'identity' }, []],
  [[-9, 5, 11], { domain: [0, 10], pivot: 0, to: 'color' }, ['clamped 1']],
  [[0, 0.5, 5], { domain: [1, 10], scale: 'log' }, ['not-positive 1', 'outside-domain 1']],
  [Float64Array.of(Infinity, 5, 11), { domain: [0, 10] }, ['missing 1', 'outside-domain 1']],
  [Float32Array.of(0, 0.1), { domain: [0, 0.1] }, []],
  [[new Date('1999'), new Date('2001')], { domain: ['2000-01', '2002-01'] }, ['outside-domain 1']],
])('%j under %j has the problems %j', (values, mapping, problems) => {
  expect(problemsOf(fieldOf(settings(values, mapping)))).toEqual(problems)
})

test("each field of a space counts its rows outside another's domain, and a backdrop once", () => {
  const backdrop = { ...settings([5, 20]), backdrop: true }
  const { fields } = spaceOf({}, settings([1], { domain: [0, 10] }), settings([11, 12]), backdrop)
  expect(fields.map(problemsOf)).toEqual([[], ['outside-domain 2'], ['outside-box 1']])
})
