import fc from 'fast-check'
import { expect, test } from 'vitest'
import { zoomedGrid } from './zoomed-grid.js'

const WHOLE = { min: [0, 0], max: [80, 8], bins: [8, 8] }
const OPEN = { min: [-Infinity, -Infinity], max: [Infinity, Infinity] }

test('the whole has its own cells, and a quarter of each side has cells four times finer', () => {
  expect(zoomedGrid(WHOLE, OPEN, OPEN)).toEqual({ ...WHOLE, zoom: 1 })
  const corner = { min: [20, 2], max: [40, 4] }
  expect(zoomedGrid(WHOLE, corner, OPEN)).toEqual({
    ...corner,
    bins: [8, 8],
    zoom: expect.closeTo(4),
  })
})

test('a small pan keeps the cells', () => {
  const at = (x) => zoomedGrid(WHOLE, { min: [x, 2.1], max: [x + 19, 3.9] }, OPEN)
  expect(at(20.2)).toEqual(at(20.8))
})

test('limits cut the cells exactly, and leave none if they miss the region', () => {
  const limits = { min: [11.5, -Infinity], max: [Infinity, 3.3] }
  expect(zoomedGrid(WHOLE, OPEN, limits)).toMatchObject({ min: [11.5, 0], max: [80, 3.3] })
  expect(zoomedGrid(WHOLE, { min: [0, 0], max: [5, 8] }, limits)).toBeUndefined()
})

test('any region is covered, by no more cells than the whole has', () => {
  const interval = (max) =>
    fc.array(fc.double({ min: 0, max, noNaN: true }), { minLength: 2, maxLength: 2 })
  const check = (...ends) => {
    const [min, max] = [Math.min, Math.max].map((pick) => ends.map((pair) => pick(...pair)))
    const grid = zoomedGrid(WHOLE, { min, max }, OPEN)
    expect(grid.bins[0] * grid.bins[1]).toBeLessThanOrEqual(64)
    expect([0, 1].every((k) => grid.min[k] <= min[k] && grid.max[k] >= max[k])).toBe(true)
  }
  fc.assert(fc.property(interval(80), interval(8), check), { seed: 1 })
})
