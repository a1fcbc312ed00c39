import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fieldOf } from '../state/field.test-helper.js'
import { appendRows } from '../table/append.js'
import { dateColumn } from '../table/column.js'
import { rulerOf } from './ruler.js'
import { stripOf } from './strip.js'
import { labelled, samplesOf, ticksOf } from './ticks.js'

const rulerFor = (v, mapping = {}) =>
  rulerOf(fieldOf({ data: { v }, mappings: [{ from: 'v', to: 'x', ...mapping }] }).model.scales.x)
const textsOf = (ruler, most = 9) => ticksOf(ruler, most).texts.join(' | ')
const dates = (...texts) => texts.map((text) => new Date(text))

/** The part of a ruler from one place to another, as a zoomed view shows it. */
const partOf = (ruler, from, to) => ({
  ...ruler,
  valueAt: (place) => ruler.valueAt(from + place * (to - from)),
  place: (value) => (ruler.place(value) - from) / (to - from),
})

const SIGNS = { k: 'e3', M: 'e6', B: 'e9', T: 'e12', '−': '-', ',': '' }
const readNumber = (text) => Number(text.replace(/[kMBT−,]/g, (sign) => SIGNS[sign]))

/** The moment that a reader takes from a label and the title above it. */
function readTime(text, context = '') {
  const all = `${text} ${context}`.replace('−', '-')
  const clock = /(\d\d):(\d\d)(?::([\d.]+))?/.exec(all) ?? ['']
  const rest = all.replace(clock[0], '')
  let [, year, month, day] = /([-+]?\d+)-(\d\d)-(\d\d)/.exec(rest) ?? []
  if (year === undefined) {
    const numbers = rest.match(/-?\d+/g)
    const name = /[A-Z][a-z]{2}/.exec(rest)?.[0] ?? 'Jan'
    month = 'JanFebMarAprMayJunJulAugSepOctNovDec'.indexOf(name) / 3 + 1
    year = numbers.at(-1)
    day = numbers.length > 1 ? numbers[0] : 1
  }
  const [, hours = 0, minutes = 0, seconds = 0] = clock
  const midnight = new Date(0).setUTCFullYear(+year, month - 1, +day)
  return midnight + (hours * 60 + +minutes) * 60_000 + +`${seconds}e3`
}

test.each([
  [
    [1700000000001, 1700000000002, 1700000000005],
    [1, 2, 3, 4, 5].map((last) => `1,700,000,000,00${last}`).join(' | '),
  ],
  [[2019, 2020, 2021], '2019 | 2020 | 2021'],
  [[0, 1], '0 | 1'],
  [[1n, 3n], '1 | 2 | 3'],
  [[0, 0.5, 1], '0 | 0.2 | 0.4 | 0.6 | 0.8 | 1'],
  [[1700000000.5], '1,700,000,000.5'],
  [[1, 1 + 2 ** -52], '1 | 1.0000000000000002'],
  [[-1.5e308, 1.5e308], '−1.5e+308 | −1e+308 | −5e+307 | 0 | 5e+307 | 1e+308 | 1.5e+308'],
  [dates('2019', '2021'), '2019 | 2020 | 2021'],
  [dates('2024-02', '2024-03'), 'Feb 2024 | Mar 2024'],
  [dates('2024-02-28', '2024-03-01'), 'Feb 28 | Feb 29 | Mar 1'],
  [dates('+012000-01-01', '+012002-01-01'), '12000 | 12001 | 12002'],
])('%s has the ticks %s', (values, texts) => expect(textsOf(rulerFor(values))).toBe(texts))

test('hours about New Year name both years', () => {
  const { texts, context } = ticksOf(rulerFor(dates('2023-12-31T23:00Z', '2024-01-01T01:00Z')), 3)
  expect([texts[0], texts[2], context]).toEqual(['2023-12-31 23:00', '2024-01-01 01:00', 'UTC'])
})

test('numbers that no date can hold stay numbers on a time scale', () => {
  expect(textsOf(rulerFor([1e18, 3e18], { scale: 'time' }), 3)).toBe('1e+18 | 2e+18 | 3e+18')
})

test('values that the user lists are written in full', () => {
  expect(labelled(rulerFor([0, 9]), [1.23456, 1700000000001], true).texts).toEqual([
    '1.23456',
    '1,700,000,000,001',
  ])
  const times = dates('2001-06-15', '2020-01-01')
  expect(labelled(rulerFor(times), times.map(Number), true).texts).toEqual([
    '2001-06-15',
    '2020-01-01',
  ])
})

test('ticks are fractions where a view is too near to hold two whole numbers', () => {
  const ruler = rulerFor([2010, 2020])
  expect(textsOf(partOf(ruler, 0.25, 0.55))).toBe('2013 | 2014 | 2015')
  expect(textsOf(partOf(ruler, 0.315, 0.345), 4)).toBe('2013.2 | 2013.3 | 2013.4')
})

test('a live column has whole ticks until a fraction comes', () => {
  const whole = appendRows({ v: [1] }, { v: [3] })
  const mixed = appendRows(whole, { v: [1.5] })
  const texts = [whole, mixed, whole].map((table) => textsOf(rulerFor(table.column('v')), 5))
  expect(texts).toEqual(['1 | 2 | 3', '1 | 1.5 | 2 | 2.5 | 3', '1 | 2 | 3'])
})

test('quantiles that share an edge name it once', () => {
  const ruler = rulerFor([0, 0, 0, 0, 0, 1, 2, 3, 4], { scale: 'quantile', levels: 4 })
  const { labels } = stripOf(ruler, { width: 216, glyph: 0, ramp: true, widthOf: () => 6 })
  expect(labels.map(({ text }) => text)).toEqual(['0', '2', '4'])
})

describe('over random domains', () => {
  const RUNS = { seed: 12, numRuns: 1500 }
  const magnitude = (min, max) =>
    fc
      .tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min, max }))
      .map(([digits, power]) => +`${digits}e${power}`)
  const anyNumber = fc.oneof(magnitude(-6, 14), magnitude(-323, 304))
  const narrow = fc
    .tuple(anyNumber, fc.integer({ min: 1, max: 52 }))
    .map(([start, bits]) => [start, start * (1 + 2 ** -bits)])
  const wholeEnds = fc
    .tuple(magnitude(0, 11), fc.integer({ min: 1, max: 30 }))
    .map(([start, span]) => [start, start + span])
  const mapping = fc.record({
    scale: fc.constantFrom('linear', 'log', 'symlog', 'sqrt', 'pow', 'diverging', 'quantile'),
    levels: fc.option(fc.integer({ min: 1, max: 12 }), { nil: undefined, freq: 2 }),
  })
  const most = fc.integer({ min: 2, max: 12 })
  const zoom = fc.option(fc.tuple(fc.integer({ min: 0, max: 90 }), fc.integer({ min: 1, max: 6 })))
  const zoomed = (ruler, part) =>
    part
      ? partOf({ ...ruler, bins: undefined }, part[0] / 100, part[0] / 100 + 10 ** -part[1])
      : ruler

  /** Each text reads back as its value: exactly, or within `share` of the way to the next. */
  function expectTrue(ruler, { values, texts, context }, most, share) {
    const ends = [ruler.valueAt(0), ruler.valueAt(1)]
    expect(values.length).toBeGreaterThanOrEqual(ends[0] === ends[1] ? 1 : 2)
    expect(values.length).toBeLessThanOrEqual(most)
    expect(new Set(texts).size).toBe(new Set(values).size)
    if (ruler.bins === undefined) expect(new Set(values).size).toBe(values.length)
    values.forEach((value, i) => {
      expect(value >= Math.min(...ends) && value <= Math.max(...ends)).toBe(true)
      const read = ruler.dated ? readTime(texts[i], context) : readNumber(texts[i])
      const gap = Math.min(...values.map((other) => Math.abs(other - value) || Infinity))
      const allowed = gap < Infinity ? share * gap : 1e-7 * Math.abs(value)
      expect(Math.abs(read - value), `${texts[i]} for ${value}`).toBeLessThanOrEqual(allowed)
    })
  }

  test('numbers get distinct ticks in view that read back, on axes and in legends', () => {
    const ends = fc.oneof(fc.tuple(anyNumber, anyNumber), narrow, wholeEnds)
    fc.assert(
      fc.property(ends, mapping, most, zoom, (values, options, most, part) => {
        const data = options.scale === 'log' ? values.map(Math.abs) : values
        const exponent = options.scale === 'pow' ? 0.3 : undefined
        const ruler = zoomed(rulerFor(data, { ...options, exponent }), part)
        expectTrue(ruler, ticksOf(ruler, most), most, 1 / 50)
        expectTrue(ruler, samplesOf(ruler, most), most, 1 / 50)
      }),
      RUNS,
    )
  })

  test('whole numbers get whole ticks, written exactly', () => {
    const scale = fc.constantFrom('linear', 'log', 'symlog', 'sqrt')
    fc.assert(
      fc.property(wholeEnds, scale, most, (ends, scale, most) => {
        fc.pre(scale !== 'log' || ends[0] > 0)
        const { values, texts } = ticksOf(rulerFor(ends, { scale }), most)
        expect(values.length).toBeGreaterThan(1)
        expect(values.every(Number.isInteger)).toBe(true)
        expect(texts.map(readNumber)).toEqual(values.map((value) => value + 0))
      }),
      RUNS,
    )
  })

  test('dates get distinct ticks that read back, from microseconds to millennia', () => {
    const span = magnitude(-3, 10).filter(Boolean)
    const start = fc.oneof(magnitude(9, 9), magnitude(0, 11))
    const levels = fc.option(fc.integer({ min: 1, max: 8 }), { nil: undefined, freq: 2 })
    fc.assert(
      fc.property(start, span, levels, most, zoom, (start, span, levels, most, part) => {
        const column = dateColumn(Float64Array.of(start, start + span))
        const ruler = zoomed(rulerFor(column, { levels }), Math.abs(span) > 1e5 ? part : null)
        expectTrue(ruler, ticksOf(ruler, most), most, 1 / 50)
        expectTrue(ruler, samplesOf(ruler, most), most, 1 / 50)
      }),
      RUNS,
    )
  })

  test('days get ticks at midnight', () => {
    const day = fc.integer({ min: -40_000, max: 40_000 })
    fc.assert(
      fc.property(day, fc.integer({ min: 1, max: 40 }), most, (start, span, most) => {
        const ends = [start, start + span].map((days) => new Date(days * 864e5))
        const { values, texts, context } = ticksOf(rulerFor(ends), most)
        expect(values.filter((time) => time % 864e5)).toEqual([])
        expect(texts.map((text) => readTime(text, context))).toEqual(values)
      }),
      RUNS,
    )
  })
})
