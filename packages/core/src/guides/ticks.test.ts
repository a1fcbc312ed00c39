import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fieldOf } from '../state/field.test-helper.js'
import { axisMarks } from './axis-marks.js'
import { rulerOf } from './ruler.js'
import { stripOf } from './strip.js'

const modelOf = (v, mapping = {}, options = {}) =>
  fieldOf({ data: { v }, mappings: [{ from: 'v', to: 'x', ...mapping }], ...options }).model
const axisOf = (...input) => axisMarks(modelOf(...input).layout, 0, {})[0]
const textsOf = (...input) =>
  axisOf(...input)
    .ticks.map(({ text }) => text)
    .join(' | ')
const dates = (...texts) => texts.map((text) => new Date(text))

describe('an axis', () => {
  test.each([
    ['round numbers', [-3, 47], {}, '0 | 10 | 20 | 30 | 40'],
    ['years without commas', [1955, 2005], {}, '1960 | 1970 | 1980 | 1990 | 2000'],
    ['millions', [0, 2e6], {}, '0 | 500k | 1M | 1.5M | 2M'],
    ['tiny numbers', [0, 2e-9], {}, '0 | 5e-10 | 1e-9 | 1.5e-9 | 2e-9'],
    ['a lone value', [7, 7], {}, '7'],
    ['a long lone value', [500000020], {}, '500,000,020'],
    ['steps about zero', [-0.3, 0.6], { levels: 3 }, '−0.3 – 0 | 0 – 0.3'],
    ['decades', [0.1, 1e4], { scale: 'log' }, '0.1 | 1 | 10 | 100 | 1k | 10k'],
    ['parts of decades', [1, 100], { scale: 'log' }, '1 | 2 | 5 | 10 | 20 | 50 | 100'],
    ['both signs of symlog', [-100, 1000], { scale: 'symlog' }, '−100 | −10 | 0 | 10 | 100 | 1000'],
    ['categories', ['b', 'a', ''], { domain: ['', 'a', 'b'] }, '(empty) | a | b'],
    ['steps', [0, 30], { levels: 3 }, '0 – 10 | 10 – 20 | 20 – 30'],
    ['years', dates('1970', '1976'), {}, '1970 | 1971 | 1972 | 1973 | 1974 | 1975 | 1976'],
    ['days', dates('2024-02-27', '2024-03-01T23:00Z'), {}, 'Feb 27 00:00 | Feb 27 12:00'],
  ])('marks %s', (_, values, mapping, texts) => expect(textsOf(values, mapping)).toContain(texts))

  test('names in its title the day that its hours leave out', () => {
    const { title, ticks } = axisOf(dates('2024-02-27T03:00Z', '2024-02-27T09:00Z'))
    expect([title, ticks[0].text]).toEqual(['v (Feb 27, 2024, UTC)', '03:00'])
  })

  test('puts ticks where their values are drawn, on reversed and log scales', () => {
    const at = (values, mapping, text) =>
      axisOf(values, mapping).ticks.find((t) => t.text === text).at
    expect(at([0, 50], { reverse: true }, '10')).toBeCloseTo(0.6)
    expect(at([1, 1e4], { scale: 'log' }, '1k')).toBeCloseTo(0.5)
    expect(at([1, 2], { domain: [50, 0] }, '10')).toBeCloseTo(0.6)
  })

  test('measures huge coordinates from the origin, and keeps their labels apart', () => {
    const { ticks } = axisOf([1e9, 1e9 + 0.25, 1e9 + 2], {}, { fit: 'none' })
    expect(ticks[1]).toEqual({ at: -0.5, text: '1,000,000,000.5' })
  })

  test('takes given values and a format, which gets dates as dates', () => {
    const options = {
      ticks: { x: ['2001-01-01', '2050-01-01'] },
      format: { x: (d) => `’${d.getUTCFullYear()}` },
    }
    const [{ ticks }] = axisMarks(modelOf(dates('2000', '2002')).layout, 0, options)
    expect(ticks.map(({ text }) => text)).toEqual(['’2001'])
  })

  test('has different labels that read back as their values, over any domain', () => {
    const end = fc.tuple(fc.integer({ min: -9999, max: 9999 }), fc.integer({ min: -12, max: 18 }))
    const scales = fc.constantFrom('linear', 'log', 'symlog', 'sqrt')
    const POWERS = { k: 'e3', M: 'e6', B: 'e9', T: 'e12', '−': '-', ',': '' }
    fc.assert(
      fc.property(end, end, scales, (a, b, scale) => {
        const ends = [a, b].map(([m, e]) => +`${scale === 'log' ? Math.abs(m) + 1 : m}e${e}`)
        fc.pre(ends[0] !== ends[1])
        const model = modelOf(ends, { scale })
        const [{ ticks }] = axisMarks(model.layout, 0, {})
        expect(ticks.length).toBeGreaterThan(1)
        expect(new Set(ticks.map(({ text }) => text)).size).toBe(ticks.length)
        for (const { at, text } of ticks) {
          const value = Number(text.replace(/[kMBT−,]/g, (sign) => POWERS[sign]))
          expect(Math.abs(2 * model.scales.x.transfer.unit(value) - 1 - at)).toBeLessThan(0.05)
        }
      }),
      { numRuns: 400 },
    )
  })
})

describe("a legend's strip", () => {
  const strip = (values, mapping, room) => {
    const { scales } = modelOf(values, mapping)
    const widthOf = (text) => 6 * text.length
    return stripOf(rulerOf(scales.x), { width: 216, glyph: 32, widthOf, ...room })
  }

  test('runs from end to end through round values', () => {
    const { samples } = strip([13, 347], {}, { ramp: false })
    expect(samples.map(({ value }) => value)).toEqual([13, 100, 200, 300, 347])
    expect(samples.map(({ x }) => x)).toEqual([16, 62, 108, 154, 200])
  })

  test('shows round dates', () => {
    const { labels } = strip(dates('2017-07-14T02:40Z', '2017-07-22T00:13Z'), {}, { ramp: false })
    expect(labels.map(({ text }) => text)).toEqual(['Jul 15', 'Jul 17', 'Jul 19', 'Jul 21'])
  })

  test('labels the edges of quantiles, and shows a glyph from inside each', () => {
    const { labels, samples } = strip(
      [0, 1, 2, 10, 100],
      { scale: 'quantile', levels: 2 },
      { ramp: true },
    )
    expect(labels.map(({ mark, text }) => `${text} at ${mark}`)).toEqual([
      '0 at 0',
      '2 at 108',
      '100 at 216',
    ])
    expect(samples.map(({ value }) => Math.round(value))).toEqual([1, 51])
  })
})
