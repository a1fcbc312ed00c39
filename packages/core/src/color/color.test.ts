import fc from 'fast-check'
import { expect, test } from 'vitest'
import { colorToBytes, colorToCss, packColor, unpackColor } from './color.js'
import { colorFromBytes, parseColor, toColor } from './to-color.js'

test.each([
  ['rebeccapurple', [102, 51, 153, 255]],
  [' Orange ', [255, 165, 0, 255]],
  ['transparent', [0, 0, 0, 0]],
  ['#F80', [255, 136, 0, 255]],
  ['#f808', [255, 136, 0, 136]],
  ['#12345678', [18, 52, 86, 120]],
  ['#ff000000', [255, 0, 0, 0]],
  ['rgb(1, 2, 3)', [1, 2, 3, 255]],
  ['rgba(1, 2, 3, 0)', [1, 2, 3, 0]],
  ['rgb(1 2 3 / 20%)', [1, 2, 3, 51]],
  ['rgb(100% 20% none / .4)', [255, 51, 0, 102]],
  ['rgb(300 -5 1e2)', [255, 0, 100, 255]],
  ['hsl(120, 100%, 25%)', [0, 128, 0, 255]],
  ['hsl(270deg 50% 40% / 0.2)', [102, 51, 153, 51]],
  ['hsl(0.5turn 100 50)', [0, 255, 255, 255]],
  ['hsl(-120 200% 50%)', [0, 0, 255, 255]],
  ['hsl(3.14159265rad 100% 50%)', [0, 255, 255, 255]],
  ['rgb(10%, 20, 30)', [26, 20, 30, 255]],
  ['rgb(1 2 3 0.2)', [1, 2, 3, 51]],
  ['rgb(1, 2, 3 / none)', [1, 2, 3, 0]],
  ['HSLA(200grad, 100, 50, 2)', [0, 255, 255, 255]],
  ['hsl(none none 20%)', [51, 51, 51, 255]],
  ['hsl(-1e-15 100% 50%)', [255, 0, 0, 255]],
  [0xff8800, [255, 136, 0, 255]],
  [0, [0, 0, 0, 255]],
  [
    [1, 0.2, 0],
    [255, 51, 0, 255],
  ],
  [new Float32Array([1, 0.2, 0, 0.4]), [255, 51, 0, 102]],
  [new Uint8Array([1, 2, 3]), [1, 2, 3, 255]],
  [{ r: 0, g: 0.2, b: 1, a: 0.4 }, [0, 51, 255, 102]],
])('reads %j', (input, bytes) => {
  expect(colorToBytes(toColor(input))).toEqual(bytes)
})

test('converts the linear components of a three.js colour', () => {
  expect(colorToCss(toColor({ isColor: true, r: 0.21586, g: 0.001518, b: 3 }))).toBe('#8005ff')
})

test.each(
  [
    '',
    'reed',
    'constructor',
    '#12345',
    '101',
    'bad',
    'ff8800',
    'rgb(1px 2 3)',
    'rgb(1 2 3 / 1px)',
    'color(srgb 1 0 0)',
    'rgb(1 2)',
    'rgb(1 2 3 4 5)',
    'rgb(1deg 2 3)',
    'hsl(x 1% 1%)',
    'oklch(0.5 0.1 20)',
    -1,
    0.5,
    0x1000000,
    NaN,
    [255, 128, 0],
    [1, 1],
    [0, 0, NaN],
    ['1', '0', '0'],
    { r: 255, g: 0, b: 0, a: 1 },
    {},
    null,
    undefined,
    true,
  ].map((input) => [input]),
)('refuses %j', (input) => {
  expect(parseColor(input)).toBeUndefined()
  expect(() => toColor(input)).toThrow(expect.objectContaining({ code: 'invalid-color' }))
})

test('clips 8-bit components both ways', () => {
  expect(colorToBytes({ r: 2, g: -1, b: 0.5, a: 1 })).toEqual([255, 0, 128, 255])
  expect(colorFromBytes(300, -4, 51)).toEqual({ r: 1, g: 0, b: 0.2, a: 1 })
})

test('packs red low and opacity high, unsigned', () => {
  expect(packColor(toColor('#010203f4'))).toBe(0xf4030201)
})

test('every word survives unpacking, and CSS text', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 0xffffffff }), (word) => {
      expect(packColor(toColor(colorToCss(unpackColor(word))))).toBe(word)
    }),
  )
})
