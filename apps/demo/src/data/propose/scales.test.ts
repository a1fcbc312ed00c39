import { expect, test } from 'vitest'
import { lookOf, wave } from './tables.test-helper.js'

/** From 0 to 1, evenly. */
const even = (i, step = 0.618034) => (i * step) % 1

test('amounts of one kind share a scale, though one alone would be linear', () => {
  const cost = (i) => 1 + 400 * even(i) ** 2
  const revenue = (i) => 10 ** (3 * even(i) + 0.3 * wave(i, 1) - 0.2)
  expect(
    lookOf((i) => ({ cost: cost(i), other: wave(i, 2) }), 400).channels.x.scale,
  ).toBeUndefined()
  const { x, y } = lookOf((i) => ({ cost: cost(i), revenue: revenue(i) }), 400).channels
  expect([x.scale, y.scale]).toEqual(['log', 'log'])
})

test('a log axis costs a large table a few zeros, but never a small one', () => {
  const make = (i) => ({ a: i % 50 === 0 ? 0 : 10 ** (6 * even(i)), b: wave(i, 1) })
  expect(lookOf(make, 2000).channels.x.scale).toBe('log')
  expect(lookOf(make, 200).channels.x.scale).toBe('symlog')
})

test('an outlier is held at the wall, and the other end stays where the data ends', () => {
  const { x, y } = lookOf(
    (i) => ({ a: i === 7 ? 5000 : 100 * even(i), b: wave(i, 1) }),
    1000,
  ).channels
  expect(x).toMatchObject({ clamp: true, domain: [0, expect.closeTo(110, -1)] })
  expect(y).toEqual({ from: 'b' })
})

test('an outlier does not use up the colours', () => {
  const make = (i) => ({ x: wave(i, 1), y: wave(i, 2), heat: i === 7 ? 900 : 10 + 10 * even(i) })
  expect(lookOf(make, 200).channels.color.domain[1]).toBeLessThan(25)
})

test('a signed quantity diverges, and a bearing goes round', () => {
  const colorOf = (more) =>
    lookOf((i) => ({ x: wave(i, 1), y: wave(i, 2), ...more(i) })).channels.color
  expect(colorOf((i) => ({ change: wave(i, 3) })).scale).toBe('diverging')
  expect(colorOf((i) => ({ level: 2 + wave(i, 3) }))).toEqual({ from: 'level' })
  expect(colorOf((i) => ({ heading: 360 * even(i) })).scheme).toBe('sinebow')
})
