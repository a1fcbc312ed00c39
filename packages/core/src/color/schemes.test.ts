import { rgb } from 'd3-color'
import * as d3 from 'd3-scale-chromatic'
import { expect, test } from 'vitest'
import { colorToBytes, colorToCss } from './color.js'
import { findScheme } from './find-scheme.js'
import { schemeColors, schemeNames, schemeRamp } from './schemes.js'

const schemeSize = (scheme) => findScheme(scheme).filter?.(Boolean).length
const css = (scheme, count) => schemeColors(scheme, count).map(colorToCss).join(' ')

test.each([
  ['gray', '#000000 #808080 #ffffff'],
  ['red', '#000000 #800000 #ff0000'],
  ['green', '#000000 #008000 #00ff00'],
  ['blue', '#000000 #000080 #0000ff'],
  ['yellow', '#000000 #808000 #ffff00'],
  ['blueRedYellow', '#0000ff #ff0000 #ffff00'],
  ['viridis', '#440154 #21918c #fde725'],
  ['observable10', '#4269d0 #efb118 #ff725c'],
])('%s runs %s', (scheme, colors) => {
  expect(css(scheme, 3)).toBe(colors)
})

test('names take any letter case, and burd and buylrd run from blue', () => {
  expect(css('RdBu', 2)).toBe('#67001f #053061')
  expect(css('BuRd', 2)).toBe('#053061 #67001f')
  expect(css('buylrd', 2)).toBe('#313695 #a50026')
  expect(css('blueredyellow', 1)).toBe('#ff0000')
})

test('every listed scheme gives distinct colours, and only categorical ones have a size', () => {
  for (const name of schemeNames()) {
    expect(new Set(css(name, 256).split(' ')).size, name).toBeGreaterThan(7)
  }
  expect(schemeNames().filter(schemeSize)).toEqual(schemeNames('categorical'))
  expect(schemeNames().filter((name) => !schemeSize(name))).toEqual(schemeNames('continuous'))
  expect(['set1', 'paired', (t) => [t, t, t]].map(schemeSize)).toEqual([9, 12, undefined])
})

test('a categorical scheme cycles, and is stepped as a ramp', () => {
  expect(colorToCss(schemeColors('category10', 12)[11])).toBe('#ff7f0e')
  expect([0, 0.09, 0.1, 1].map(schemeRamp('category10')).map(colorToCss)).toEqual([
    '#1f77b4',
    '#1f77b4',
    '#ff7f0e',
    '#17becf',
  ])
})

test('a ramp clamps what it passes to a function', () => {
  const ramp = schemeRamp((t) => [t, 0, 0])
  expect([-1, 0.2, 2, NaN].map(ramp).map(colorToCss)).toEqual([
    '#000000',
    '#330000',
    '#ff0000',
    '#00000000',
  ])
})

test('an unknown scheme suggests the nearest', () => {
  expect(() => schemeRamp('virdis')).toThrow(/Did you mean "viridis"/)
  for (const scheme of ['constructor', ['red'], undefined]) {
    expect(() => schemeRamp(scheme)).toThrow(expect.objectContaining({ code: 'unknown-scheme' }))
  }
  expect(() => schemeColors('viridis', 1.5)).toThrow(/whole number/)
})

const inD3 = (prefix) =>
  Object.keys(d3)
    .filter((key) => key.startsWith(prefix))
    .map((key) => [key.slice(prefix.length).replace('Default', ''), d3[key]])

test.each(inD3('interpolate'))('%s is the ramp of d3', (name, expected) => {
  const ramp = schemeRamp(name)
  let worst = 0
  for (let t = 0; t <= 1; t += 1 / 1024) {
    const { r, g, b } = rgb(expected(t))
    const own = colorToBytes(ramp(t))
    worst = Math.max(worst, ...[r, g, b].map((byte, k) => Math.abs(byte - own[k])))
  }
  expect(worst).toBe(0)
})

test.each(inD3('scheme').filter(([, colors]) => typeof colors[0] === 'string'))(
  '%s has the colours of d3',
  (name, colors) => expect(css(name, schemeSize(name))).toBe(colors.join(' ')),
)
