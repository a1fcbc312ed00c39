import fc from 'fast-check'
import { toTable } from 'glyphfield/core'
import { describe, expect, test } from 'vitest'
import { refusalOf } from '../view/check-view.js'
import { readView, writeView } from '../view/view-file.js'
import { histogramOf, tallyOf } from './histogram.js'
import { proposeLook } from './propose.js'
import { rows, sourcesIn, wave } from './propose/tables.test-helper.js'

const sources = (table) => sourcesIn(proposeLook(table))

describe('first mappings', () => {
  test('put places on a map, with depth downward', () => {
    const look = proposeLook(rows((i) => ({ Depth: i % 7, Lat: wave(i, 1), Lng: wave(i, 2) })))
    expect(look).toMatchObject({
      up: 'z',
      channels: { x: { from: 'Lng' }, y: { from: 'Lat' }, z: { from: 'Depth', reverse: true } },
    })
  })

  test('pass over row numbers and constants, and colour by a few groups', () => {
    const table = rows((i) => ({
      n: i + 1,
      version: 3,
      name: `row ${i}`,
      kind: 'abc'[i % 3],
      ...{ a: wave(i, 1), b: wave(i, 2), c: wave(i, 3), d: wave(i, 4) },
    }))
    expect(sources(table)).toEqual({ x: 'a', y: 'b', z: 'c', size: 'd', color: 'kind' })
  })

  test('do not take years for row numbers', () => {
    expect(sources(rows((i) => ({ year: 1900 + i, a: wave(i, 1) })))).toEqual({
      x: 'year',
      y: 'a',
      color: 'a',
    })
  })

  test('pass over a column that repeats another', () => {
    const table = rows((i) => ({ c: wave(i, 1), f: 32 + 1.8 * wave(i, 1), wind: wave(i, 2) }))
    expect(sources(table)).toMatchObject({ x: 'c', y: 'wind' })
  })

  test('let one see into a filled grid', () => {
    const node = (i) => ({ position: [i % 6, ((i / 6) | 0) % 6, (i / 36) | 0], heat: wave(i, 1) })
    expect(proposeLook(rows(node, 216)).channels.size).toEqual({ from: 'heat', range: [0, 1.5] })
  })

  test('take a log scale for values that span many powers of ten', () => {
    const { channels } = proposeLook(rows((i) => ({ a: 2 ** i, b: wave(i, 1) })))
    expect([channels.x.scale, channels.y.scale]).toEqual(['log', undefined])
  })

  test('show vectors as arrows, and stress as tensors', () => {
    const vector = (i, size) => Array.from({ length: size }, (_, k) => wave(i, k + 1))
    const mesh = (more) =>
      rows((i) => ({ position: vector(i, 3), Normals: vector(i, 3), ...more(i) }))
    const flow = sources(mesh((i) => ({ wind: vector(i, 3) })))
    expect(flow).toEqual({ position: 'position', direction: 'wind', color: 'wind' })
    const { channels, shape } = proposeLook(mesh((i) => ({ Stress: vector(i, 6) })))
    expect(shape).toEqual({ family: 'tensor' })
    expect([channels.tensor.from, channels.color.measure]).toEqual(['Stress', 'vonMises'])
  })

  test('play long data through time, by key', () => {
    const make = (i) => ({
      year: 2000 + (i % 5),
      land: `L${(i / 5) | 0}`,
      a: wave(i, 1),
      b: wave(i, 2),
    })
    expect(sources(rows(make))).toEqual({ x: 'a', y: 'b', time: 'year', key: 'land' })
  })

  test('can be drawn and saved for any table', () => {
    const cells = [
      fc.double(),
      fc.integer({ min: -3, max: 3 }),
      fc.bigInt({ min: 0n, max: 2n ** 62n }),
      fc.constantFrom('a', 'b', 'red'),
      fc.boolean(),
      fc.date({ noInvalidDate: true }),
      fc.constant(null),
      fc.constant({ nested: 1 }),
      ...[2, 3, 4, 6].map((n) => fc.array(fc.integer(), { minLength: n, maxLength: n })),
    ]
    const name = fc.constantFrom(...'x y z u v lat lon depth position year id a b'.split(' '), '')
    const tables = fc.integer({ min: 1, max: 40 }).chain((length) => {
      const size = { minLength: length, maxLength: length }
      const column = fc.oneof(...cells.map((cell) => fc.array(fc.option(cell), size)))
      return fc.dictionary(name, column, { minKeys: 1 })
    })
    fc.assert(
      fc.property(tables, (columns) => {
        const data = toTable(columns)
        const view = { ...proposeLook(data), data: { file: 'any' } }
        expect(readView(writeView(view))).toEqual(view)
        expect(refusalOf(view, () => data)).toBeUndefined()
      }),
      { numRuns: 100 },
    )
  })
})

test('a histogram counts each value once, the greatest too, and no missing one', () => {
  const values = [
    null,
    ...Array.from({ length: 401 }, (_, i) => i / 10 + 0.05 * Number(i % 400 > 0)),
  ]
  const { min, max, counts } = histogramOf(toTable({ values }).column(0))
  expect([min, max]).toEqual([0, 40])
  expect(counts).toEqual([...Array(39).fill(10), 11])
})

test('a tally lists the most frequent first', () => {
  expect(tallyOf(toTable({ a: ['p', 'q', null, 'q'] }).column(0))).toEqual([
    { value: 'q', count: 2 },
    { value: 'p', count: 1 },
  ])
})
