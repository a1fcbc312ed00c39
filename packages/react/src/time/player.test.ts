import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { timeSeries } from '#core'
import { GlyphObject } from '#three'
import { formatTimes } from './format-times.js'
import { startPlaying, timeAfter } from './player.js'

const ROWS = [{ x: 1 }]
const fieldOf = (steps = [ROWS, ROWS, ROWS]) =>
  new GlyphObject({
    data: timeSeries(steps, { times: [10, 20, 50] }),
    mappings: [{ from: 'x', to: 'x' }],
  })

let next
let now = 0
beforeEach(() => {
  vi.stubGlobal('requestAnimationFrame', (tick) => (next = tick))
  vi.stubGlobal('cancelAnimationFrame', () => (next = undefined))
})
afterEach(() => vi.unstubAllGlobals())

/** The times that a field shows after frames of these lengths. */
const frames = (field, ...lengths) =>
  lengths.map((length) => {
    next?.((now += length))
    return field.time
  })

test('time passes evenly over uneven steps, and stops at the end', () => {
  const [field, ended] = [fieldOf(), vi.fn()]
  startPlaying(field, () => ({ duration: 400, loop: false }), ended)
  expect(frames(field, 0, 50, 100, 200, 200, 10)).toEqual([10, 15, 25, 45, 50, 50])
  expect([ended.mock.calls.length, next]).toEqual([1, undefined])
})

test('a loop rests on the last step, and a hidden tab skips nothing', () => {
  const field = fieldOf()
  startPlaying(field, () => ({ duration: 500, loop: true }), vi.fn())
  expect(frames(field, 0, 60_000, 250, 200, 100, 125)).toEqual([10, 30, 50, 50, 10, 20])
})

test('playing waits for a step to load, and passes one that fails', async () => {
  const slow = {}
  const field = fieldOf([
    ROWS,
    () => new Promise((resolve) => (slow.arrive = resolve)),
    () => Promise.reject(new Error('gone')),
  ])
  startPlaying(field, () => ({ duration: 400, loop: false }), vi.fn())
  expect(frames(field, 0, 50, 50, 50)).toEqual([10, 15, 15, 15])
  slow.arrive(ROWS)
  await vi.waitFor(() => expect(field.state.loading).toBe(false))
  expect(frames(field, 100, 100)).toEqual([25, 35])
})

test.each([
  [15, 1, false, 20],
  [15, -1, false, 10],
  [20, -1, false, 10],
  [10, 2, false, 50],
  [50, 1, false, 50],
  [50, 1, true, 10],
  [10, -1, true, 50],
])('from %d, %d steps on (looping: %s) is %d', (time, steps, loop, expected) => {
  const field = fieldOf()
  field.setTime(time)
  expect(timeAfter(field, steps, loop)).toBe(expected)
})

test.each([
  [['2001', '2002'], '2001'],
  [['2001-01', '2001-02'], '2001-01'],
  [['2001-01-01', '2001-01-08'], '2001-01-01'],
  [['2001-01-01T00:00Z', '2001-01-01T06:30Z'], '2001-01-01 00:00 UTC'],
  [['2001-01-01T00:00Z', '2001-01-01T00:00:00.5Z'], '2001-01-01 00:00:00.000 UTC'],
])('the first of the steps %j reads %s', (dates, expected) => {
  const times = dates.map(Date.parse)
  expect(formatTimes(times, true)(times[0])).toBe(expected)
})
