import fc from 'fast-check'
import { Vector3 } from 'three'
import { expect, test } from 'vitest'
import { rowFilter, solidFamily } from '#core'
import { cameraAt, openStudio } from './studio.test-helper.js'

const SIZE = 128
const ROWS = 8
const studio = openStudio(SIZE)

const cellsOf = (...cells) =>
  fc.array(fc.constantFrom(...cells), { minLength: ROWS, maxLength: ROWS })
const NOTHING = [null, NaN, '', ' ']
const numbers = cellsOf(1, 2, 2, 1, 2, 1, 0, -1, ...NOTHING.slice(1, 3))
const missing = fc.constantFrom(undefined, 'hide')
const mapping = (to, from, options) =>
  fc.tuple(from, missing, fc.constantFrom(...options)).map(([from, missing, chosen]) => ({
    // One label for all, which must not make the report take them for one variable.
    label: 'value',
    to,
    missing,
    ...('value' in chosen ? {} : { from }),
    ...chosen,
  }))
const sometimes = (arbitrary) => fc.option(arbitrary, { freq: 2 })

/** Every size and opacity is either zero or plain to see. */
const FROM_ZERO = { domain: [0, 2], range: [0, 1] }
const vectors = cellsOf([0, 1, 0], [1, 0, 0], [0, 1, 0], [1, 0, 0], [0, 0, 0], [1, '', 0], null)
const mappings = fc.tuple(
  sometimes(mapping('direction', vectors, [{}])),
  sometimes(mapping('shape', numbers, [{ missing: 'hide' }])),
  sometimes(
    mapping(
      'z',
      numbers,
      [{}, { scale: 'log' }].map((o) => ({ ...o, range: [0, 0.01] })),
    ),
  ),
  sometimes(mapping('size', numbers, [FROM_ZERO, { range: [0.6, 1], missing: 0 }, { value: 1 }])),
  // One side only: a glyph with two sides of zero has no area, but can round to a stray pixel.
  sometimes(mapping('sizeZ', numbers, [{ ...FROM_ZERO, missing: 1 }])),
  sometimes(mapping('opacity', numbers, [FROM_ZERO, FROM_ZERO, { scale: 'log' }, { value: 0 }])),
  sometimes(
    mapping('color', cellsOf('red', 'blue', 'red', 'blue', 'transparent', ...NOTHING), [
      {},
      {},
      { domain: ['red', 'blue'], range: ['red', 'transparent'] },
      { domain: ['red'] },
      { value: 'transparent' },
    ]),
  ),
)

test('the report counts as drawn the rows that have pixels, and gives a reason for the rest', () => {
  const x = Array.from({ length: ROWS }, (_, i) => i - 3.5)
  // From above and to one side, so that a flat glyph is never seen edge on.
  const camera = cameraAt(12, 12, 30, 15)
  const seen = new Set()
  fc.assert(
    fc.property(mappings, fc.constantFrom(1, 1, 2), (chosen, every) => {
      studio.clear()
      const settings = {
        data: { x },
        glyphSize: 0.7,
        shape: solidFamily(),
        mappings: [{ from: 'x', to: 'x' }, ...chosen.filter(Boolean)],
        filters: [rowFilter({ every })],
      }
      const { report } = studio.add(settings)
      const { pixel } = studio.shoot(camera)
      const hasInk = (at) => {
        const place = new Vector3(at, 0, 0).project(camera)
        const [column, row] = [place.x, place.y].map((v) => Math.floor(((v + 1) / 2) * SIZE))
        return [-1, 0, 1].some((i) => [-1, 0, 1].some((j) => pixel(column + i, row + j)[3] > 0))
      }
      const inked = x.filter(hasInk)
      expect(report.drawn, `There are pixels at x = ${inked}`).toBe(inked.length)

      const hidden = report.rows - report.drawn - report.filtered
      const reasons = report.problems.filter((problem) => problem.hidden)
      expect(reasons.reduce((sum, { count }) => sum + count, 0)).toBeGreaterThanOrEqual(hidden)
      for (const { code, count } of reasons) {
        expect(count).toBeLessThanOrEqual(hidden)
        seen.add(code)
      }
    }),
    { seed: 12, numRuns: 80, endOnFailure: true },
  )
  expect([...seen].sort()).toEqual([
    'missing',
    'no-vector',
    'not-positive',
    'outside-domain',
    'transparent',
    'zero-size',
  ])
}, 180_000)
