import { expect, test } from 'vitest'
import { errorOf } from '../state/field.test-helper.js'
import { timeSeries } from '../table/time-series.js'
import { Mapping } from './mapping.js'

const data = Object.freeze({
  id: Object.freeze([1, 2, 3]),
  temperature: Object.freeze([-20, 10, 40]),
})

test('maps a value by a scale or a function, and is named after its column', () => {
  const mapping = new Mapping({ data, column: 1, scale: 'linear' })
  expect([mapping.label, mapping.data, mapping.mapValue(25), mapping.mapValue(null)]).toEqual([
    'temperature',
    data,
    0.75,
    NaN,
  ])
  expect(new Mapping({ map: (v) => v / 8 }).mapValue(2)).toBe(0.25)
})

test('with no function or scale it throws', () => {
  expect(errorOf(() => new Mapping({ label: 'heat', data }).mapValue(1))).toMatch(
    /no-transfer.*"heat"/,
  )
})

test('8-bit temperature goes to one byte of each record, and leaves the others', () => {
  const buffer = new Uint8Array(12).fill(7)
  const mapping = new Mapping({ data, column: 'temperature', scale: 'linear', levels: 256 })
  expect(mapping.mapAll({ buffer, byteOffset: 1, byteStride: 4 })).toEqual({
    written: 3,
    missing: 0,
  })
  expect([...buffer]).toEqual([7, 0, 7, 7, 7, 128, 7, 7, 7, 255, 7, 7])
})

test('follows one column through time steps, with one domain', () => {
  const series = timeSeries([
    { a: [9], b: [0] },
    { a: [9, 9], b: [4, null] },
  ])
  const mapping = new Mapping({
    data: series,
    column: 1,
    scale: 'linear',
    range: [10, 20],
    missing: -1,
  })
  const glyphs = {}
  expect(mapping.mapAll({ glyphs, channel: 'size' }, 1)).toEqual({ written: 2, missing: 1 })
  expect([...glyphs.size]).toEqual([20, -1])
  expect(errorOf(() => mapping.mapAll({ glyphs, channel: 'size' }, 2))).toMatch(/out-of-range/)
})

test('with no data it writes nothing and says so', () => {
  const glyphs = {}
  expect(new Mapping({ scale: 'linear' }).mapAll({ glyphs, channel: 'x' })).toEqual({
    written: 0,
    missing: 0,
    reason: 'no-data',
  })
  expect(glyphs).toEqual({})
})

test.each([
  [{ buffer: new ArrayBuffer(11) }, /need 12 bytes/],
  [{ buffer: new ArrayBuffer(12), byteStride: 2 }, /stride of at least 4/],
  [{ buffer: new ArrayBuffer(12), type: 'uint8' }, /whole numbers from 0 to 255/],
  [{ glyphs: { x: new Float32Array(2) }, channel: 'x' }, /3 rows do not fit/],
])('a target that cannot hold the values is refused: %#', (target, message) => {
  expect(errorOf(() => new Mapping({ data, scale: 'linear' }).mapAll(target))).toMatch(message)
})
