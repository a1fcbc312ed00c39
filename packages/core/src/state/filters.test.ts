import { expect, test } from 'vitest'
import { errorOf, fieldOf, glyphsOf, rounded } from './field.test-helper.js'

const data = {
  n: [0, 1, 2, 3, null],
  single: Float32Array.of(0.1, 0.2, 0.3, 0.4, 0.5),
  kind: ['a', 'b', 'c', null, 'a'],
  day: [1, 2, 3, 4, 5].map((day) => new Date(Date.UTC(2020, 0, day))),
}
const mappings = [
  { from: 'single', to: ['x', 'color'] },
  { from: 'kind', to: 'size' },
]
const kept = (...filters) =>
  glyphsOf(fieldOf({ data, mappings, filters })).flatMap((glyph) => glyph?.row ?? [])

test.each([
  [{ from: 'n', range: [1, 2] }, [1, 2]],
  [{ from: 'n', range: [2, null] }, [2, 3]],
  [{ from: 'n', range: [2, 1] }, [1, 2]],
  [{ from: 'single', range: [0.1, 0.3] }, [0, 1, 2]],
  [{ from: 'day', range: ['2020-01-02', new Date('2020-01-03')] }, [1, 2]],
  [{ from: 'day', range: ['2020', '2021'] }, [0, 1, 2, 3, 4]],
  [{ from: 'single', values: [0.1, 0.3] }, [0, 2]],
  [{ from: 'kind', values: ['a'] }, [0, 4]],
  [{ from: 'kind', values: ['b', null] }, [1, 3]],
  [{ from: 'kind', values: [] }, []],
  [{ from: 'kind', except: ['a'] }, [1, 2, 3]],
  [{ from: 'day', values: ['2020-01-05'] }, [4]],
  [{ channel: 'size', range: ['b', 'c'] }, [1, 2]],
  [{ test: (row, i) => row.kind === 'a' && i > 0 }, [4]],
  [{ every: 2 }, [0, 2, 4]],
  [{ from: 'n' }, [0, 1, 2, 3, 4]],
])('%j keeps rows %j', (filter, rows) => {
  expect(kept(filter)).toEqual(rows)
})

test('filters combine, and change no scale', () => {
  const filters = [{ from: 'n', range: [1, 3] }, { every: 2 }]
  expect(kept(...filters)).toEqual([2])
  expect(glyphsOf(fieldOf({ data, mappings, filters }))[2]).toEqual(
    glyphsOf(fieldOf({ data, mappings }))[2],
  )
})

test.each([
  [{ range: [0, 1] }, /invalid-filter.*Give it from/],
  [{ from: 'kind', range: ['a', 'b'] }, /invalid-filter.*use values/],
  [{ from: 'kidn', values: ['a'] }, /unknown-column.*"kind"/],
  [{ every: 0 }, /invalid-filter.*whole number/],
])('%j is refused', (filter, message) => {
  expect(errorOf(() => kept(filter))).toMatch(message)
})

test('glyphs outside a selection are dimmed', () => {
  const opacities = (selected) =>
    rounded(glyphsOf(fieldOf({ data, selected })).map((glyph) => glyph.opacity))
  expect(opacities([1, 99])).toEqual([0.16, 1, 0.16, 0.16, 0.16])
  expect(opacities([])).toEqual([1, 1, 1, 1, 1])
})

test('a channel that no filter can test is refused', () => {
  expect(errorOf(() => kept({ channel: 'colour', values: [1] }))).toMatch(
    /^invalid-filter: .* Did you mean "color"/,
  )
})
