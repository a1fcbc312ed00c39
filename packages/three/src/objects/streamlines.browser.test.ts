import { range } from 'd3-array'
import { expect, test, vi } from 'vitest'
import { rowFilter, timeSeries } from '#core'
import { whenReady } from '../draw/background-job.js'
import { streamlinesMark } from '../marks/streamlines/streamlines-mark.js'
import { NOTHING, pick, RED, SIZE, UNIT, XY } from './lines.test-helper.js'
import { expectColor, openStudio } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })

/** Rows at the whole numbers from −2 to 2. */
const grid = (flow, more = {}) =>
  range(25).map((i) => {
    const [x, y] = [(i % 5) - 2, Math.floor(i / 5) - 2]
    return { x, y, v: flow(x, y), ...more }
  })
const EAST = grid(() => [1, 0])
const NORTH = grid(() => [0, 1])

const optionsOf = (data, lines = {}, more = {}) => ({
  fit: 'none',
  data,
  mappings: XY,
  glyphs: false,
  marks: [
    streamlinesMark({
      from: 'v',
      seeds: [[0.5, 0.25]],
      width: 4,
      color: 'red',
      arrows: false,
      ...lines,
    }),
  ],
  ...more,
})

async function shoot(...options) {
  studio.clear()
  const field = studio.add(optionsOf(...options))
  await whenReady(field)
  return { field, ...studio.shoot() }
}

test('a circular flow is drawn as a closed circle', async () => {
  const { at } = await shoot(
    grid((x, y) => [-y, x]),
    { seeds: [[1.5, 0]] },
  )
  for (const angle of range(0, 2 * Math.PI, 0.1)) {
    const on = (radius) => at(radius * Math.cos(angle), radius * Math.sin(angle))
    expect([1.35, 1.5, 1.65].map(on)).toEqual([NOTHING, RED, NOTHING])
  }
})

test('colour is interpolated between rows', async () => {
  const grey = { from: 'x', to: 'color', domain: [-2, 2], range: ['black', 'white'] }
  const mappings = [...XY, grey]
  const { at } = await shoot(EAST, { color: undefined, width: 2 }, { mappings })
  // A glyph with the value at the middle of the line's pixel.
  studio.add({ data: { x: [0.5 + 0.5 / UNIT], y: [-1] }, mappings })
  expectColor(at(0.5, 0.25), studio.shoot().at(0.5, -1), 3)
})

test.each([1, -1])('arrowheads point with a flow of %d, also behind the seed', async (sign) => {
  const lines = { arrows: true, seeds: [[0, 0]], direction: 'backward', maxLength: 1.2 }
  const { pixel } = await shoot(
    grid(() => [sign, 0]),
    lines,
  )
  const barbAt = (height) => {
    const columns = range(SIZE).filter((column) => pixel(column, SIZE / 2 + height)[3] > 0)
    expect(columns.length).toBeGreaterThan(0)
    return columns.reduce((a, b) => a + b) / columns.length
  }
  // A barb trails behind its point.
  expect(Math.sign(barbAt(3) - barbAt(6))).toBe(sign)
})

test('a line bends on a log axis, and follows a reversed one', async () => {
  const data = [1, 100].flatMap((x) => [1, 100].map((y) => ({ x, y, v: [1, 1] })))
  const mappings = [
    { from: 'x', to: 'x', scale: 'log', domain: [1, 100] },
    { from: 'y', to: 'y', reverse: true, domain: [1, 100] },
  ]
  const { at } = await shoot(data, { seeds: [[50, 50]] }, { mappings, fit: 'stretch' })
  for (const value of [3, 10, 40]) {
    expect(at(Math.log10(value) - 1, 1 - (2 * (value - 1)) / 99)).toEqual(RED)
  }
  expect(at(0, 0)).toEqual(NOTHING)
})

test('a filter cuts lines, but one that thins the glyphs does not', async () => {
  const filters = [rowFilter({ from: 'x', except: [2] }), rowFilter({ spacing: 1.5 })]
  const { at } = await shoot(EAST, {}, { filters })
  expect([-1.5, 0.5, 1.5].map((x) => at(x, 0.25))).toEqual([RED, RED, NOTHING])
})

test('lines dim away from a selection, and a pick gives the nearest row', async () => {
  const { at, field } = await shoot(EAST, {}, { selected: [10, 11, 15, 16] })
  expect(at(-1.5, 0.25)).toEqual(RED)
  expect(at(1.5, 0.25)[3] / 255).toBeCloseTo(0.16, 1)
  expect([-1.2, 0.9].map((x) => pick(field, x, 0.25)?.instanceId)).toEqual([11, 13])
  expect(pick(field, 0, 0.25 + 8 / UNIT)).toBeUndefined()
})

test.each([
  ['a series', timeSeries([EAST, NORTH]), XY],
  [
    'a time column',
    [...grid(() => [0, 1], { t: 1 }), ...grid(() => [1, 0], { t: 0 })],
    [...XY, { from: 't', to: 'time' }],
  ],
])('each step of %s has its own lines, which fade into the next', async (_name, data, mappings) => {
  const { field } = await shoot(data, {}, { mappings })
  const strengths = async (time) => {
    field.update(optionsOf(data, {}, { mappings, time }))
    await whenReady(field)
    const { at } = studio.shoot()
    return [at(-1, 0.25), at(0.5, -1)].map((pixel) => Math.round((4 * pixel[3]) / 255) / 4)
  }
  expect(await strengths(0)).toEqual([1, 0])
  expect(await strengths(0.25)).toEqual([0.75, 0.25])
  expect(await strengths(1)).toEqual([0, 1])
})

test('lines move with their scales in a transition', async () => {
  const scaled = (reverse) => {
    const mappings = [XY[0], { ...XY[1], reverse }]
    return optionsOf(EAST, { seeds: [[0, 1]] }, { mappings, transition: 1e9 })
  }
  const field = studio.add(scaled(false))
  await whenReady(field)
  field.update(scaled(true))
  await whenReady(field)
  field.space.advance(performance.now() - 0.5e9)
  const { at } = studio.shoot()
  expect([1, 0, -1].map((y) => at(0.5, y))).toEqual([NOTHING, RED, NOTHING])
})

test('long tracing leaves the last lines on screen, and a change cancels it', async () => {
  const data = grid((x, y) => [-y, x])
  const { field, covered } = await shoot(data, { seeds: [[1.5, 0]] })
  const failed = vi.fn()
  field.subscribe('error', failed)
  // If this ran to its end, it would fail for having too many points.
  field.update(optionsOf(data, { seeds: [[1, 0]], maxLength: 1e9 }))
  await new Promise((resolve) => setTimeout(resolve))
  expect(studio.shoot().covered).toBe(covered)

  field.update(optionsOf(data, { seeds: [[0.5, 0]] }))
  await whenReady(field)
  const { at } = studio.shoot()
  expect([0.5, 1, 1.5].map((x) => at(x, 0))).toEqual([RED, NOTHING, NOTHING])
  expect(failed).not.toHaveBeenCalled()
})

test('more lines take no more draw calls', async () => {
  const callsFor = async (seeds) => {
    await shoot(EAST, { seeds })
    return studio.renderer.info.render.calls
  }
  expect(await callsFor(20)).toBe(await callsFor(1))
})

test('what is lacking is named, and a seed outside is reported', async () => {
  const add =
    (...options) =>
    () =>
      studio.add(optionsOf(...options))
  expect(add(EAST, { from: undefined })).toThrow(/no vectors to follow. Give it from/)
  expect(add(EAST, { from: 'x' })).toThrow(/needs vectors of 2 or 3 numbers/)
  expect(add(EAST, {}, { mappings: [XY[0]] })).toThrow(/positions on two axes/)
  expect(add(EAST, {}, { mappings: [XY[0], { ...XY[1], scale: 'ordinal' }] })).toThrow(/categories/)
  const { field } = await shoot(EAST, { seeds: [[0, 9]] })
  expect(field.report.problems).toMatchObject([{ code: 'seed-outside', count: 1 }])
})
