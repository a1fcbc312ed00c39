import { expect, test, vi } from 'vitest'
import { rowFilter, timeSeries } from '#core'
import { isosurfaceMark, whenReady } from '../index.js'
import { expectColor, openStudio, XYZ } from './studio.test-helper.js'
import {
  BLUE,
  brightnessOf,
  evenly,
  fieldOf,
  gridOf,
  hitAt,
  LIME,
  middleOf,
  NOTHING,
  RED,
} from './surface.test-helper.js'

const SIZE = 96
const studio = openStudio(SIZE, { antialias: false })
/** A cube whose column `r` is the distance from its middle, times a factor. */
const cube = (nodes, columns, factor = 1) =>
  gridOf(Array(3).fill(evenly(nodes)), { r: (...at) => factor * Math.hypot(...at), ...columns })
const ball = (data, value, color, more) =>
  fieldOf(data, [isosurfaceMark({ from: 'r', value })], color, more)
const radius = () => (Math.sqrt(studio.shoot().covered / Math.PI) * 4) / SIZE

test('is a sphere where the distance from a point has one value, and can be picked', () => {
  const field = studio.add(ball(cube(21), 0.78))
  expect(radius()).toBeCloseTo(0.78, 1)
  const { instanceId, point } = hitAt(field, 0.01, 0.01)
  expect([instanceId, point.z]).toEqual([10 + 21 * 10 + 21 * 21 * 18, expect.closeTo(0.78)])
})

test('has the smooth normals of the shape that is drawn, on a log axis and with an aspect', () => {
  const data = cube(21, { x: (x) => 100 ** x })
  const mappings = [{ ...XYZ[0], scale: 'log' }, ...XYZ.slice(1), { value: 'red', to: 'color' }]
  const more = { mappings, shading: 'headlight', fit: 'stretch', aspect: [1, 1, 0.5] }
  studio.add(ball(data, 0.9, undefined, more))
  const shot = studio.shoot()
  for (const pixel of [
    [48, 48],
    [60, 50],
    [35, 40],
    [50, 32],
    [38, 60],
  ]) {
    const [x, y] = pixel.map((at) => middleOf(at, SIZE))
    // The gradient of x² + y² + (2z)².
    const expected = brightnessOf(x, y, 2 * Math.sqrt(0.81 - x * x - y * y))
    expectColor(shot.pixel(...pixel), [expected, 0, 0], 3)
  }
})

test("takes another variable's colours between the nodes, and the field's filters", () => {
  const color = { domain: [-0.9, 0.9], levels: 3, range: ['red', 'lime', 'blue'] }
  const filters = [rowFilter({ from: 'y', range: [0, 1] })]
  studio.add(ball(cube(9, { v: (x) => x }), 0.9, color, { filters }))
  const shot = studio.shoot()
  const found = [-0.35, -0.27, 0.27, 0.35].map((x) => shot.at(x, 0.3))
  expect([...found, shot.at(0, -0.3)]).toEqual([RED, LIME, LIME, BLUE, NOTHING])
})

test('has the one colour of its value, even at the edge of a step on a log scale', () => {
  const color = { from: 'r', scale: 'log', domain: [0.25, 1], levels: 2, range: ['red', 'blue'] }
  studio.add(ball(cube(8), 0.5, color))
  const { bytes, covered } = studio.shoot()
  expect(covered).toBeGreaterThan(300)
  expect(bytes.filter((byte, i) => i % 4 === 2 && byte === 255).length).toBe(covered)
})

test('follows the values between two time steps, and in a transition', () => {
  const [near, far] = [3, 1].map((factor) => cube(21, {}, factor))
  studio.add(ball(timeSeries([near, far]), 0.9)).setTime(0.5)
  expect(radius()).toBeCloseTo(0.45, 1)
  studio.clear()
  const field = studio.add(ball(near, 0.9, undefined, { transition: 1e9 }))
  field.update(ball(far, 0.9, undefined, { transition: 1e9 }))
  field.space.advance(performance.now() - 0.5e9)
  expect(radius()).toBeCloseTo(0.45, 1)
})

test('on a large grid the last surface stays until that of the latest value is ready', async () => {
  // On this clock, each step of the work uses up a slice.
  let now = 0
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100))
  const data = cube(34)
  const field = studio.add(ball(data, 0.3))
  await whenReady(field)
  for (const value of [0.5, 0.9]) field.update(ball(data, value))
  const seen = [radius()]
  field.subscribe('frame', () => seen.push(radius()))
  await whenReady(field)
  clock.mockRestore()
  expect(seen).toEqual([0.3, 0.9].map((value) => expect.closeTo(value, 1)))
})

test('reports a value that the variable never has, and missing values', () => {
  const field = studio.add(ball(cube(3, { r: (x) => (x < 0 ? NaN : x) }), 5))
  expect(studio.shoot().covered).toBe(0)
  expect(field.report.problems).toMatchObject([
    { code: 'surface-holes', count: 9 },
    { code: 'empty-isosurface', message: expect.stringContaining('from 0 to 1') },
  ])
})

test.each([
  ['loose points', { x: [0], y: [0], z: [0], r: [0] }, {}, /loose points/],
  ['a sheet', gridOf([evenly(2), evenly(2)], { r: (x) => x }), {}, /sheet.*<Surface contours>/],
  ['an unknown column', cube(2), { from: 'rr' }, /no column "rr"/],
  ['text', cube(2), { from: () => 'a' }, /has text/],
  ['no value', cube(2), { value: undefined }, /value is undefined/],
])('refuses %s', (_, data, options, message) => {
  const add = () => studio.add(fieldOf(data, [isosurfaceMark({ from: 'r', value: 0, ...options })]))
  expect(add).toThrow(message)
})
