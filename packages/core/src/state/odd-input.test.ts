import { describe, expect, test, vi } from 'vitest'
import * as colors from '../color/to-color.js'
import { timeSeries } from '../table/time-series.js'
import { errorOf, fieldOf, glyphsOf, problemsOf, rounded, show } from './field.test-helper.js'

const X = { from: 'x', to: 'x' }
const KEY = { from: 'id', to: 'key' }
const each = (state, read) => rounded(glyphsOf(state).map((glyph) => glyph && read(glyph)))
const xOf = (glyph) => glyph.position[0]
const colorOf = (glyph) => glyph.color
const settle = () => new Promise((resolve) => setTimeout(resolve))

describe('a mapping to several channels', () => {
  test('a range of colours leaves each category its own shape', () => {
    const shapes = (mapping) => show(['a', 'b', 'c'], mapping, (glyph) => glyph.shape)
    expect(shapes({ to: ['color', 'shape'], range: ['red', 'lime', 'blue'] })).toEqual(
      shapes({ to: 'shape' }),
    )
  })

  test('a range of numbers leaves a column of colours as it is', () => {
    const mapping = { to: ['color', 'size'], range: [0.5, 1] }
    expect(show(['red', 'blue'], mapping, colorOf)).toEqual(['#ff0000', '#0000ff'])
  })

  test('a number stops being a colour when a second channel is added', () => {
    const data = { v: [1, null] }
    const state = fieldOf({ data, mappings: [{ from: 'v', to: 'color', missing: 0 }] })
    expect(each(state, colorOf)[1]).toBe('#000000')
    state.update({ data, mappings: [{ from: 'v', to: ['color', 'size'], missing: 0 }] }, false)
    expect(each(state, colorOf)[1]).toBe('#a0a0a0')
  })
})

describe('an identity scale', () => {
  test('keeps the differences of large coordinates', () => {
    const xs = [6_400_000.01, 6_400_000.03, 6_400_000.08]
    expect(show(xs, { to: 'x', scale: 'identity' }, xOf)).toEqual(xs)
  })

  test('takes the length of a vector through a range of colours', () => {
    const vectors = [1, 0].map((length) => [0, 0, length])
    const mapping = { to: 'color', scale: 'identity', range: ['black', 'white'] }
    expect(show(vectors, mapping, colorOf)).toEqual(['#ffffff', '#000000'])
  })
})

test('a domain or range that was worked out from no rows raises nothing until rows come', () => {
  const derived = [
    { domain: [] },
    { domain: [undefined, undefined] },
    { domain: [0, Math.max()] },
    { range: [] },
  ]
  for (const options of derived) {
    const mappings = [{ from: 'v', to: ['x', 'color'], ...options }]
    expect(errorOf(() => fieldOf({ data: [], mappings }))).toBe('no error')
    expect(errorOf(() => fieldOf({ data: { v: [1] }, mappings }))).toMatch(/^invalid-/)
  }
})

test('a bare year among ISO dates is a year, and another number is no date', () => {
  const days = (glyph) => xOf(glyph) / 86_400_000
  const texts = ['1971', '1970-01-03', '12.5']
  expect(show(texts, { to: 'x', scale: 'time' }, days, { fit: 'none' })).toEqual([365, 2, null])
})

test('a missing vector that is drawn another way is still reported', () => {
  const mappings = [{ from: 'v', to: 'direction', missing: [0, 1, 0] }]
  expect(problemsOf(fieldOf({ data: { v: [[1, 0, 0], null] }, mappings }))).toEqual(['missing 1'])
})

describe('time steps', () => {
  const steps = [
    { id: ['a', 'b'], x: [0, 10] },
    { id: ['b', 'a'], x: [11, 1] },
  ]
  const standingOut = (state) =>
    glyphsOf(state).flatMap((glyph) => (glyph?.opacity === 1 ? rounded(xOf(glyph)) : []))
  const keyed = { mappings: [X, KEY], fit: 'none', selected: [0] }

  test('selected rows are those of the step shown', () => {
    expect(standingOut(fieldOf({ ...keyed, data: timeSeries(steps), time: 1 }))).toEqual([11])
  })

  test('a selection waits for its step to load', async () => {
    const state = fieldOf({ ...keyed, data: timeSeries(steps.map((step) => () => step)) })
    await settle()
    expect(standingOut(state)).toEqual([0])
  })

  test('a selection follows a key that is mapped later', () => {
    const data = timeSeries(steps)
    const state = fieldOf({ ...keyed, data, mappings: [X] })
    state.update({ ...keyed, data }, false)
    state.setTime(1)
    expect(standingOut(state)).toEqual([1])
  })

  test('a key may be a tuple of text columns', () => {
    const data = timeSeries(steps.map((step) => ({ ...step, kind: ['p', 'p'] })))
    const mappings = [X, { from: ['kind', 'id'], to: 'key' }]
    expect(each(fieldOf({ data, mappings, fit: 'none', time: 0.5 }), xOf)).toEqual([10.5, 0.5])
  })

  test('domains take in a step that something else has loaded', async () => {
    const data = timeSeries([0, 1, 2, 10].map((x) => () => ({ x: [x] })))
    const state = fieldOf({ data, mappings: [X] })
    await settle()
    await data.load(3)
    state.setTime(3)
    await settle()
    expect(each(state, xOf)).toEqual([1])
  })

  test('a step with shorter vectors does not borrow from the next row', () => {
    const flat = [1, 3].map((x) => [x, x + 1])
    const data = timeSeries([{ p: flat }, { p: [[1, 2, 3]] }])
    const state = fieldOf({ data, mappings: [{ from: 'p', to: 'position' }] })
    expect(problemsOf(state)).toEqual(['missing 2'])
  })

  test('the default size suits the fullest step', () => {
    const full = { x: Array.from({ length: 100 }, (_, i) => i) }
    const sizeOf = (data) => fieldOf({ data, mappings: [X] }).display.to.buffers.glyphSize
    expect(sizeOf(timeSeries([{ x: [5] }, full]))).toBe(sizeOf(full))
  })
})

describe('a transition of time and of a mapping', () => {
  const data = timeSeries([{ x: [0] }, { x: [10] }])
  const at = (time, end) => ({
    data,
    time,
    transition: 100,
    mappings: [{ ...X, range: [0, end] }],
  })
  /** Where the glyph is just before the transition ends. */
  const arrival = (state, start) => {
    state.advance(start)
    state.advance(start + 99.99)
    return each(state, xOf)
  }

  test('at once ends with no jump', () => {
    const state = fieldOf(at(0, 1))
    state.update(at(1, 2), true)
    expect(arrival(state, 0)).toEqual([2])
  })

  test.each([
    ['time', at(1, 1)],
    ['the mapping', at(0, 2)],
  ])('with %s first ends with no jump', (_, first) => {
    const state = fieldOf(at(0, 1))
    state.update(first, true)
    state.advance(0)
    state.advance(50)
    const midway = each(state, xOf)
    state.update(at(1, 2), true)
    expect(each(state, xOf)).toEqual(midway)
    state.advance(50)
    state.advance(99)
    const before = each(state, xOf)[0]
    state.advance(100)
    expect(each(state, xOf)[0]).toBeCloseTo(before, 1)
    expect(arrival(state, 50)).toEqual([2])
  })
})

describe('an update that changes no mapping', () => {
  test('sorts no steps again for their quantiles', () => {
    const data = timeSeries([{ v: [3, 1] }, { v: [2, 4] }])
    const mappings = [{ from: 'v', to: 'color', scale: 'quantile' }]
    const state = fieldOf({ data, mappings })
    const sort = vi.spyOn(Float64Array.prototype, 'sort')
    state.update({ data, mappings, glyphSize: 1 }, false)
    const sorts = sort.mock.calls.length
    sort.mockRestore()
    expect(sorts).toBe(0)
  })

  test('repacks none of thousands of categories in a series', () => {
    const v = Array.from({ length: 5000 }, (_, i) => `item ${i}`)
    const options = { data: timeSeries([{ v }, { v }]), mappings: [{ from: 'v', to: 'x' }] }
    const state = fieldOf(options)
    const { categories } = state.model.scales.x.transfer
    state.update({ ...options, glyphSize: 1 }, false)
    expect(state.model.scales.x.transfer.categories).toBe(categories)
  })

  test('reads no column of colours again', () => {
    const parse = vi.spyOn(colors, 'parseColor')
    const state = fieldOf({})
    const options = { data: { v: ['red', 'blue'] }, mappings: [{ from: 'v', to: 'color' }] }
    state.update(options, false)
    expect(parse).toHaveBeenCalled()
    parse.mockClear()
    state.update({ ...options, glyphSize: 1 }, false)
    expect(parse).not.toHaveBeenCalled()
    parse.mockRestore()
  })
})

test('rows that a clear colour hides are reported', () => {
  const data = { v: ['red', 'rgba(0, 0, 0, 0)', null] }
  const state = fieldOf({ data, mappings: [{ from: 'v', to: 'color', missing: 'hide' }] })
  expect(state.report.drawn).toBe(1)
  expect(problemsOf(state)).toEqual(['missing 1', 'transparent 1'])
})

test('arrows in the lowest of some steps still show', () => {
  const vectors = [1, 2, 3, 10].map((length) => [length, 0, 0])
  const lengths = (scale) => show(vectors, { to: 'direction', ...scale }, (glyph) => glyph.scale[1])
  expect(lengths({ levels: 2 })).toEqual([0.2, 0.2, 0.2, 1])
  expect(lengths({ scale: 'quantile', levels: 2 })).toEqual([0.2, 0.2, 1, 1])
})
