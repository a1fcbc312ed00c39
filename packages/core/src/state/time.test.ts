import { describe, expect, test, vi } from 'vitest'
import { rowFilter } from '../field/filters.js'
import { fieldOf, glyphsOf, problemsOf, rounded } from './field.test-helper.js'
import { timeSeries } from '../table/time-series.js'

const X = { from: 'x', to: 'x' }
const KEY = { from: 'id', to: 'key' }
/** The x and opacity of each drawn glyph, by x. */
const seen = (state) =>
  rounded(
    glyphsOf(state)
      .flatMap((g) => (g ? [[g.position[0], g.opacity]] : []))
      .sort(([a], [b]) => a - b),
    2,
  )

describe('time', () => {
  test('domains span all steps, and colour moves along its ramp', () => {
    const data = timeSeries([{ x: [0] }, { x: [10] }])
    const state = fieldOf({ data, mappings: [{ from: 'x', to: ['x', 'color'] }] })
    const at = (time) => {
      state.setTime(time)
      return [rounded(glyphsOf(state)[0].position[0]), glyphsOf(state)[0].color]
    }
    expect([-5, 0.501, 1, 9].map(at)).toEqual([
      [-1, '#440154'],
      [0.002, '#21918c'],
      [1, '#fde725'],
      [1, '#fde725'],
    ])
  })

  const steps = [
    { id: ['a', 'b', 'gone'], x: [0, 10, 50] },
    { id: ['new', 'b', 'a'], x: [70, 20, 4] },
  ]
  const long = steps.flatMap(({ id, x }, step) =>
    id.map((key, i) => ({ id: key, x: x[i], year: 2000 + 4 * step })),
  )
  test.each([
    ['a series', timeSeries(steps, { times: [2000, 2004] }), []],
    ['long data', long.toReversed(), [{ from: 'year', to: 'time' }]],
  ])('%s is matched by key, and fades what enters or leaves', (_, data, more) => {
    const state = fieldOf({ data, fit: 'none', time: 2001, mappings: [X, KEY, ...more] })
    expect(seen(state)).toEqual([
      [1, 1],
      [12.5, 1],
      [50, 0.75],
      [70, 0.25],
    ])
    state.setTime(2004)
    expect(seen(state)).toEqual([
      [4, 1],
      [20, 1],
      [70, 1],
    ])
  })

  test('without keys, steps of unequal length match by row, even an empty one', () => {
    const data = timeSeries([{ x: [0, 8] }, { x: [4] }, { x: [] }])
    const state = fieldOf({ data, fit: 'none', time: 0.5, mappings: [X] })
    expect(seen(state)).toEqual([
      [2, 1],
      [8, 0.5],
    ])
    state.setTime(1.75)
    expect(seen(state)).toEqual([[4, 0.25]])
  })

  test('between two steps the display stays the same object', () => {
    const state = fieldOf({ data: timeSeries(steps), time: 0.1, mappings: [X, KEY] })
    const { display } = state
    state.setTime(0.9)
    expect([state.display === display, state.mix]).toEqual([true, 0.9])
  })

  test('a selection follows its keys to other steps', () => {
    const state = fieldOf({
      data: timeSeries(steps),
      fit: 'none',
      selected: [0],
      mappings: [X, KEY],
    })
    state.setTime(1)
    expect(seen(state)).toEqual([
      [4, 1],
      [20, 0.16],
      [70, 0.16],
    ])
  })

  test('the selected rows are those of the moment shown', () => {
    const series = fieldOf({ data: timeSeries(steps), selected: [0], mappings: [X, KEY] })
    const table = fieldOf({
      data: long,
      selected: [0],
      mappings: [X, KEY, { from: 'year', to: 'time' }],
    })
    for (const state of [series, table]) state.setTime(9999)
    expect([series.selected, table.selected]).toEqual([[2], [5]])
  })

  test('steps load when they are near, and one that fails is reported', async () => {
    const loads = [0, 1, 2, 3].map((x) => vi.fn(async () => ({ x: [x] })))
    loads[3].mockRejectedValue(new Error('gone'))
    const state = fieldOf({ data: timeSeries(loads), fit: 'none', mappings: [X] })
    expect([state.loading, seen(state)]).toEqual([true, []])
    await vi.waitFor(() => expect(seen(state)).toEqual([[0, 1]]))
    expect(loads.map((load) => load.mock.calls.length)).toEqual([1, 1, 0, 0])
    state.setTime(3)
    await vi.waitFor(() => expect(state.report.problems[0]?.message).toMatch(/step 3.*gone/))
    expect(seen(state)).toEqual([[1, 1]])
  })

  test('a late step that lacks a column is an error, not a silence', async () => {
    const failed = vi.fn()
    fieldOf({ data: timeSeries([{ x: [1] }, async () => ({ y: [1] })]), mappings: [X] }, { failed })
    await vi.waitFor(() => expect(failed.mock.calls[0][0].code).toBe('unknown-column'))
  })

  test('repeated keys and rows with no time are reported', () => {
    const data = { id: ['a', 'a', 'a', 'b'], t: [0, 0, 1, null] }
    const state = fieldOf({ data, mappings: [KEY, { from: 't', to: 'time' }] })
    expect([state.report.drawn, ...problemsOf(state)]).toEqual([3, 'missing 1', 'repeated-key 1'])
  })
})

describe('transition', () => {
  const options = (data, more) => ({
    data,
    fit: 'none',
    transition: 100,
    mappings: [X, KEY],
    ...more,
  })
  const run = (state, ...times) => times.map((time) => state.advance(time)).at(-1)

  test('moves by key, and goes on from where it is when interrupted', () => {
    const state = fieldOf(options({ id: ['a', 'b'], x: [0, 100] }))
    expect(run(state, 0)).toBe(false)
    state.update(options({ id: ['c', 'a'], x: [200, 40] }), true)
    expect(run(state, 1000, 1050)).toBe(true)
    expect(seen(state)).toEqual([
      [20, 1],
      [100, 0.5],
      [200, 0.5],
    ])
    state.update(options({ id: ['a'], x: [-20] }), true)
    expect(seen(state)).toEqual([
      [20, 1],
      [100, 0.5],
      [200, 0.5],
    ])
    // It is a frame of 16 ms in at its first, and only eases out: three quarters done at half time.
    run(state, 2000, 2034)
    expect(seen(state)).toEqual([
      [-10, 1],
      [100, 0.13],
      [200, 0.13],
    ])
    expect([run(state, 2100), seen(state)]).toEqual([false, [[-20, 1]]])
  })

  test('follows a change on every buffers, and lets go of the rows that have left', () => {
    const window = (buffers) => options({ id: ['a', `row ${buffers}`], x: [buffers, -1] })
    const state = fieldOf(window(0))
    for (let buffers = 1; buffers <= 200; buffers++) {
      state.update(window(buffers), true)
      run(state, 16 * buffers)
    }
    expect(seen(state).at(-1)[0]).toBeGreaterThan(195)
    expect(state.display.count).toBeLessThan(30)
  })

  test('a row that enters during a slow stream of changes still becomes opaque', () => {
    const state = fieldOf(options({ id: ['a'], x: [0] }))
    for (let buffers = 1; buffers <= 300; buffers++) {
      state.update(options({ id: ['a', 'b'], x: [buffers, -1] }, { transition: 1000 }), true)
      run(state, 16 * buffers)
    }
    expect(seen(state)[0]).toEqual([-1, 1])
  })

  test('heeds a filter that comes while it runs, and tells of its end', () => {
    const changed = vi.fn()
    const state = fieldOf(options({ id: ['a', 'b'], x: [0, 1] }), { changed })
    const next = options({ id: ['a', 'b'], x: [2, 3] })
    state.update(next, true)
    run(state, 0, 10)
    state.update({ ...next, filters: [rowFilter({ from: 'id', values: ['a'] })] }, true)
    run(state, 20, 90)
    expect(glyphsOf(state).filter((glyph) => glyph?.row >= 0)).toMatchObject([{ row: 0 }])
    changed.mockClear()
    expect([run(state, 200), changed.mock.calls.length]).toEqual([false, 1])
  })

  test('begun between two steps, it still gives the guides the glyphs’ true size', () => {
    const data = timeSeries([0, 8].map((x) => ({ id: ['a'], x: [x] })))
    const state = fieldOf(options(data, { time: 0.5, glyphSize: 3 }))
    state.update(options(data, { time: 0.5, glyphSize: 5 }), true)
    expect(state.buffers.glyphSize).toBe(5)
  })

  test('gives way to a time that is set, so that playing never freezes', () => {
    const data = timeSeries([
      { id: ['a'], x: [0] },
      { id: ['a'], x: [8] },
    ])
    const state = fieldOf(options(data))
    state.update(options(data, { glyphSize: 5 }), true)
    state.setTime(0.5)
    expect(seen(state)).toEqual([[4, 1]])
  })

  test('fades to no data, and jumps when motion is not wanted', () => {
    const state = fieldOf(options({ id: ['a'], x: [3] }))
    state.update(options([]), true)
    run(state, 0, 50)
    expect(seen(state)).toEqual([[3, 0.5]])
    state.update(options({ id: ['a'], x: [9] }), false)
    expect(seen(state)).toEqual([[9, 1]])
  })

  test('glides to a new time, and a filter alone starts nothing', () => {
    const data = timeSeries([
      { id: ['a'], x: [0] },
      { id: ['a'], x: [8] },
    ])
    const state = fieldOf(options(data, { time: 0 }))
    state.update(options(data, { time: 1 }), true)
    run(state, 0, 50)
    expect(seen(state)).toEqual([[4, 1]])
    run(state, 100)
    state.update(
      options(data, { time: 1, filters: [rowFilter({ from: 'x', range: [0, 1] })] }),
      true,
    )
    expect([run(state, 200), seen(state)]).toEqual([false, []])
  })
})

test('a filter that does not suit a later step fails when that is reached, and time stays', () => {
  const failed = vi.fn()
  const data = timeSeries([{ x: [0], q: [1] }, { x: [1] }])
  const state = fieldOf(
    { data, mappings: [X], filters: [{ from: 'q', range: [0, 1] }] },
    { failed },
  )
  state.setTime(1)
  expect(failed.mock.calls).toMatchObject([[{ code: 'unknown-column' }]])
  expect(state.time).toBe(0)
})

test('a selection shows in the steps that have its rows', () => {
  const data = timeSeries([{ x: [0] }, { x: [0, 1] }])
  const state = fieldOf({ data, mappings: [X], selected: [1] })
  const standing = () => glyphsOf(state).map(({ opacity }) => opacity === 1)
  expect(standing()).toEqual([true])
  state.setTime(1)
  expect(standing()).toEqual([false, true])
})
