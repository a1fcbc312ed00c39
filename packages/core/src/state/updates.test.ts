import fc from 'fast-check'
import { expect, test } from 'vitest'
import { blobFamily } from '../shapes/blob.js'
import { tensorFamily } from '../shapes/tensor.js'
import { timeSeries } from '../table/time-series.js'
import { toTable } from '../table/to-table.js'
import { errorOf, fieldOf, glyphsOf, rounded } from './field.test-helper.js'

const step = (rows, seed) => {
  const column = (cell) =>
    Array.from({ length: rows }, (_, i) =>
      (i + seed) % 5 === 4 ? null : cell((i * 7 + seed) % 11),
    )
  return toTable({
    id: column((n) => `row ${n}`),
    year: column((n) => n % 3),
    number: column((n) => n - 3),
    floats: Float32Array.from(
      column((n) => n / 4),
      (value) => value ?? NaN,
    ),
    text: column((n) => ['red', 'lime', 'blue'][n % 3]),
    none: column(() => null),
    vector: column((n) => [n - 2, 1, n % 2]),
    tensor: column((n) => [n, -2, 1, 0.5, 0, n % 2]),
  })
}
const DATA = [
  step(9, 0),
  step(1, 1),
  [],
  timeSeries([step(6, 2), [], step(9, 3)]),
  timeSeries([step(4, 4), step(7, 5)]),
]
const any = fc.constantFrom
const option = (...values) => any(undefined, undefined, ...values)
const mapping = (to, from) =>
  fc.option(
    fc.record({
      to,
      from,
      scale: option(undefined, 'log', 'sqrt', 'quantile', 'ordinal', 'identity'),
      domain: option(undefined, [5, 1], [1, 2, 8], [2, 2]),
      range: option(undefined, [1, 0], [0, 0.25, 1]),
      levels: option(undefined, 3),
      reverse: option(true),
      clamp: option(true, false),
      missing: option('hide', 0),
    }),
  )
const scalar = any('number', 'floats', 'text', 'none', 'vector')
const plain = (to, from) => any(null, { to, from })
const options = fc.record({
  data: any(...DATA),
  fit: option('none', 'contain'),
  up: option('z'),
  time: any(0, 0.3, 1, 1.6),
  shape: option(blobFamily(), tensorFamily()),
  selected: option([0, 2]),
  mappings: fc
    .tuple(
      mapping(any('x', ['x', 'y']), scalar),
      mapping(any('z'), scalar),
      mapping(any('color', ['color', 'size'], ['color', 'opacity']), scalar),
      mapping(any('shape', 'sizeY'), scalar),
      fc.oneof(plain('direction', 'vector'), plain('tensor', 'tensor')),
      plain('key', 'id'),
      any(null, null, { to: 'time', from: 'year' }),
    )
    .map((all) => all.filter(Boolean)),
})
const seen = (state) => ({
  glyphs: glyphsOf(state).map((glyph) => glyph && rounded(Object.values(glyph), 3)),
  report: state.report,
})

test('after any run of updates, a field shows what a new one would', () => {
  const run = (all, transition) => {
    const state = fieldOf({})
    let now = 0
    for (const [i, given] of all.entries()) {
      // Other indices each time, since equal ones stay with the things that they first meant.
      const next = { ...given, transition, selected: given.selected?.concat(100 + i) }
      let fresh
      const error = errorOf(() => (fresh = fieldOf(next)))
      expect(error).toMatch(/^(no error|channel-conflict|invalid-color|wrong-column-type)/)
      if (!fresh) continue
      state.update(next, true)
      state.advance(now)
      state.advance(now + 40)
      expect(JSON.stringify(glyphsOf(state).filter(Boolean))).not.toMatch(/null|NaN/)
      state.advance((now += 100))
      expect(seen(state)).toEqual(seen(fresh))
    }
  }
  // Runs that keep the data are the ones that can meet a stale cache.
  const runs = fc
    .tuple(fc.array(options, { minLength: 4, maxLength: 6 }), fc.boolean())
    .map(([all, same]) => all.map((one) => (same ? { ...one, data: all[0].data } : one)))
  fc.assert(fc.property(runs, any(0, 100), run), { seed: 1, numRuns: 100 })
})
