import fc from 'fast-check'
import { expect, test } from 'vitest'
import { rowFilter } from '#core'
import { GlyphObject } from '#three'
import { checkBounds, moveFace, OPEN, fractionsOf, shiftFace, slide } from './subset-bounds.js'
import { trackOf } from './track.js'

function axisOf(values, options = {}) {
  const mappings = [{ from: 'v', to: 'x', ...options }]
  const field = new GlyphObject({ data: { v: values }, mappings })
  const { layout } = field.state.model
  const keptBy = (range) => {
    field.update({ data: { v: values }, mappings, filters: [rowFilter({ channel: 'x', range })] })
    return values.filter((_, row) => field.getGlyphPosition(row))
  }
  const drawnAt = values.map((_, row) => field.getGlyphPosition(row).x)
  return { track: trackOf(layout.axes[0]), keptBy, drawnAt }
}

const NUMBERS = [1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144]

test.each([
  ['linear', NUMBERS, {}],
  ['far from zero', NUMBERS.map((n) => 6_400_000 + n / 1000), {}],
  ['log', NUMBERS, { scale: 'log', reverse: true }],
  ['symlog', NUMBERS.map((n) => n - 20), { scale: 'symlog' }],
  ['descending', NUMBERS, { domain: [150, 0] }],
  ['piecewise', NUMBERS, { domain: [0, 10, 150] }],
  ['identity', NUMBERS, { scale: 'identity' }],
  ['quantile', NUMBERS, { scale: 'quantile' }],
  ['levels', NUMBERS, { levels: 4 }],
  ['map', NUMBERS, { map: (n) => Math.sqrt(n) / 12 }],
  ['time', NUMBERS.map((n) => new Date(Date.UTC(2020, 0, n))), {}],
  ['ordinal', [...'abcdef'], { reverse: true }],
])('on a %s axis, a face keeps just the glyphs that are drawn inside it', (_, values, options) => {
  const { track, keptBy, drawnAt } = axisOf(values, options)
  const [from, to] = track.ends
  const property = fc.property(fc.nat(1000), fc.constantFrom(0, 1), (thousandths, end) => {
    const interval = moveFace(track, OPEN, end, thousandths / 1000)
    const face = fractionsOf(track, interval)[end]
    const depth = (row) => (end ? -1 : 1) * ((drawnAt[row] - from) / (to - from) - face)
    const kept = keptBy(interval)
    const stepped = options.levels || options.scale === 'quantile'
    values.forEach((value, row) => {
      const onFace = Math.abs(depth(row)) < 1e-5
      if (stepped || !onFace)
        expect(kept.includes(value), `${value}`).toBe(onFace || depth(row) > 0)
    })
    const slack = stepped || track.gap ? track.keyStep / 2 + 1e-9 : 1e-3
    expect(Math.abs(face - thousandths / 1000)).toBeLessThanOrEqual(slack)
  })
  fc.assert(property, { numRuns: 30 })
})

test('a bound is a round number, and open at the end of its axis', () => {
  const { track } = axisOf([0, 70])
  expect(moveFace(track, OPEN, 0, 0.4286)).toEqual([30, null])
  expect(moveFace(track, [30, 40], 1, 1.2)).toEqual([30, null])
  expect(moveFace(track, [30, 40], 1, 0.1)).toEqual([30, 30])
  expect(slide(track, [30, 40], 1)).toEqual([60, null])
})

test('keys and slides go by whole categories', () => {
  const { track } = axisOf([...'abcde'])
  expect(shiftFace(track, OPEN, 1, -track.keyStep)).toEqual([null, 'd'])
  expect(shiftFace(track, OPEN, 0, track.keyStep)).toEqual(['b', null])
  expect(slide(track, [null, 'b'], 0.3)).toEqual(['b', 'c'])
  expect(slide(track, [null, 'b'], 5)).toEqual(['d', null])
})

test('an axis of one value, or whose values are out of order, has no track', () => {
  expect(axisOf([3, 3]).track).toBeUndefined()
  expect(axisOf(['a']).track).toBeUndefined()
  expect(axisOf(NUMBERS, { map: (n) => Math.abs(Math.sin(n)) }).track).toBeUndefined()
})

test.each([[{ depth: [0, 1] }], [{ x: [1] }], [[[0, 1]]], [3]])(
  'bounds of %j are refused',
  (bad) => {
    expect(() => checkBounds(bad)).toThrow(expect.objectContaining({ code: 'invalid-filter' }))
  },
)
