import { describe, expect, test, vi } from 'vitest'
import { rowFilter, timeSeries } from '#core'
import { trailsMark } from '../marks/trails/trails-mark.js'
import { drawnAt, goHalfway, markAlone, TIMED } from './annotation.test-helper.js'
import { pick, SIZE } from './lines.test-helper.js'
import { expectColor, openStudio } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const KEYED = TIMED.filter(({ to }) => to !== 'time')
const TIMES = [0, 10, 20, 30]

/** Two things cross from x = −1.5 to 1.5 at a tenth a unit of time. They swap rows at every step. */
const stepsAt = (top) =>
  TIMES.map((t, step) => {
    const rows = [top, -1].map((y, k) => ({ id: 'ab'[k], t, x: t / 10 - 1.5, y }))
    return step % 2 ? rows.reverse() : rows
  })

/** The opacity along a height, in tenths. */
const tenthsAt = (shot, y, ...xs) => xs.map((x) => Math.round(shot.at(x, y)[3] / 25.5))

describe.each([
  ['long data', (steps) => steps.flat(), TIMED],
  ['a series', (steps) => timeSeries(steps, { times: TIMES }), KEYED],
])('of %s', (_, dataOf, mappings) => {
  const optionsOf = (steps, trails, more) =>
    markAlone(dataOf(steps), trailsMark({ width: 4, ...trails }), { mappings, time: 25, ...more })
  const add = (...parts) => studio.add(optionsOf(...parts))

  test('lead up to the glyph between two steps, and fade with age', () => {
    const field = add(stepsAt(1), { length: 20 })
    const along = [-1.2, -0.6, 0, 0.6, 0.98, 1.2]
    expect(tenthsAt(studio.shoot(), 1, ...along)).toEqual([0, 2, 5, 8, 10, 0])
    expect(drawnAt(studio.shoot(), [0, 0], [0, -1])).toEqual([false, true])
    field.setTime(10)
    expect(tenthsAt(studio.shoot(), 1, -1.1, -0.52, -0.3)).toEqual([7, 10, 0])
  })

  test('can be shorter than a step, fade over all of time, or never fade', () => {
    const seen = [2, undefined, Infinity, 0].map((length) => {
      studio.clear()
      add(stepsAt(1), { length })
      return tenthsAt(studio.shoot(), 1, -1.4, 0.7, 0.89)
    })
    expect(seen).toEqual([
      [0, 0, 5],
      [2, 9, 10],
      [10, 10, 10],
      [0, 0, 0],
    ])
  })

  test('keep the colour that each row had', () => {
    const steps = stepsAt(1).map((rows, step) =>
      rows.map((row) => ({ ...row, c: step < 2 ? 'red' : 'blue' })),
    )
    add(steps, { length: Infinity }, { mappings: [...mappings, { from: 'c', to: 'color' }] })
    const shot = studio.shoot()
    expectColor(shot.at(-1, 1), [255, 0, 0, 255])
    expectColor(shot.at(0.8, 1), [0, 0, 255, 255])
  })

  test('break at a filtered row, and recede outside a selection', () => {
    const filters = [rowFilter({ from: 't', except: [0] })]
    add(stepsAt(1), { length: Infinity }, { filters, selected: [0], time: 20 })
    const shot = studio.shoot()
    expect([tenthsAt(shot, 1, -1, 0), tenthsAt(shot, -1, -1, 0)]).toEqual([
      [0, 10],
      [0, 2],
    ])
  })

  test('are picked as the glyph that they lead to', () => {
    const field = add(stepsAt(1), { length: 20 }, { time: 26 })
    studio.shoot()
    const rowAt = (x, y) => {
      const hit = pick(field, x, y)
      return hit && field.row(hit.instanceId)
    }
    expect([rowAt(-0.6, 1), rowAt(1, -1), rowAt(1.4, 1), rowAt(-1.3, 1)]).toMatchObject([
      { id: 'a', t: 30 },
      { id: 'b', t: 30 },
      undefined,
      undefined,
    ])
  })

  test('fade in with a glyph that comes back after missing a step', () => {
    const steps = stepsAt(1)
    steps[2] = steps[2].filter(({ id }) => id !== 'a')
    add(steps, { length: Infinity })
    expect(tenthsAt(studio.shoot(), 1, -1, 0, 1.4)).toEqual([10, 5, 5])
  })

  test('move in a transition', () => {
    const field = add(stepsAt(1), { length: 20 })
    goHalfway(field, optionsOf(stepsAt(0), { length: 20 }))
    const shot = studio.shoot()
    expect(tenthsAt(shot, 0.5, -1.2, -0.6, 0, 0.6, 1.2)).toEqual([0, 2, 5, 8, 0])
    expect(drawnAt(shot, [0.6, 1], [0.6, 0])).toEqual([false, false])
    expect(field.row(pick(field, 0, 0.5).instanceId).id).toBe('a')
  })
})

test('load the earlier steps of a series that they reach, and no others', async () => {
  const loads = stepsAt(1).map((rows) => vi.fn(async () => rows))
  const mark = trailsMark({ width: 4, length: 15 })
  const data = timeSeries(loads, { times: TIMES })
  const field = studio.add(markAlone(data, mark, { mappings: KEYED, time: 30 }))
  await vi.waitFor(() => expect(field.state.loading).toBe(false))
  expect(loads.map((load) => load.mock.calls.length)).toEqual([0, 1, 1, 1])
  expect(tenthsAt(studio.shoot(), 1, -0.2, 0.3, 1.2)).toEqual([0, 2, 8])
})
