import { toTable } from 'glyphfield/core'
import { describe, expect, test } from 'vitest'
import { proposeLook } from '../propose.js'
import { lookOf, marksIn, sourcesIn, wave } from './tables.test-helper.js'

describe('a series', () => {
  const panel = (groups, more = (_) => ({})) =>
    lookOf(
      (i) => ({
        year: 2000 + (i % 8),
        land: `land ${'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOP'[i >> 3]}`,
        a: 5 + wave(i, 1),
        ...more(i),
      }),
      8 * groups,
    )

  test('is a line in a flat chart, even if it follows its time closely or has years as text', () => {
    const look = lookOf((i) => ({ year: `${1900 + i}`, price: i ** 1.1, tax: 3 + wave(i, 2) }))
    expect(sourcesIn(look)).toEqual({ x: 'year', y: 'price', color: 'tax' })
    expect(look).toMatchObject({ mode: '2d', marks: [{ mark: 'lines', order: 'year' }] })
    expect(look.channels.x.scale).toBe('linear')
  })

  test('has no line if it jumps about', () => {
    expect(marksIn(lookOf((i) => ({ year: 1900 + i, a: wave(i, 3) })))).toEqual([])
  })

  test('does not plot the month of its date', () => {
    const make = (i) => ({ month: (i % 12) + 1, sales: i + 0.5, date: new Date(Date.UTC(2000, i)) })
    expect(sourcesIn(lookOf(make))).toEqual({ x: 'date', y: 'sales' })
  })

  test('of a few groups has a coloured line for each', () => {
    expect(sourcesIn(panel(4))).toEqual({ x: 'year', y: 'a', color: 'land' })
    expect(panel(4)).toMatchObject({ glyphs: false, marks: [{ mark: 'lines', by: 'land' }] })
  })

  test('of more groups has them one behind another, and of very many has one flat chart', () => {
    expect(panel(15).channels.z.from).toBe('land')
    expect(panel(40)).toMatchObject({ mode: '2d', marks: [{ by: 'land' }], tooltipTitle: 'land' })
  })

  test('of many groups is not played if its second measure repeats the first', () => {
    expect(panel(15, (i) => ({ b: 2 * wave(i, 1) })).channels.time).toBeUndefined()
    expect(panel(15, (i) => ({ b: wave(i, 2) })).channels.time).toEqual({ from: 'year' })
  })
})

describe('a table of categories', () => {
  const letter = (n) => 'abcdefghij'[n]

  test('with one number for each name is a sorted dot plot', () => {
    const look = proposeLook(
      toTable({ fruit: ['fig', 'lime', 'plum', 'pear'], price: [4, 1, 3, 2] }),
    )
    expect(look.channels.y.domain).toEqual(['lime', 'pear', 'plum', 'fig'])
    expect(look.marks).toEqual([{ mark: 'dropLines', to: 'x' }])
  })

  test('with one number for each pair is a heat map, where ranges keep their order', () => {
    const make = (i) => ({ shop: letter(i % 10), age: `${5 * ((i / 10) | 0)}+`, sales: 100 - i })
    const look = lookOf((i) => ({ ...make(i), sales: make(i).sales + wave(i, 1) }))
    expect(sourcesIn(look)).toMatchObject({ x: 'age', y: 'shop', color: 'sales' })
    expect(look.channels.x.domain).toEqual(['0+', '5+', '10+', '15+', '20+', '25+'])
  })

  test('with three keys has two on the floor and one as colour', () => {
    const make = (i) => ({
      a: letter(i % 6),
      b: letter(((i / 6) | 0) % 5),
      c: letter((i / 30) | 0),
      n: wave(i, 1),
    })
    expect(sourcesIn(lookOf(make))).toEqual({ x: 'a', y: 'n', z: 'b', color: 'c' })
  })

  test('with no number shows how many rows pile up by their faintness', () => {
    const { channels } = lookOf((i) => ({ a: letter(i % 3), b: letter(i % 2) }))
    expect(channels).toMatchObject({ x: { from: 'b' }, y: { from: 'a' }, opacity: { value: 0.1 } })
  })
})

describe('a scatter plot', () => {
  const measures = (i) => ({ a: wave(i, 1), b: wave(i, 2), c: wave(i, 3) })

  test('of a few named things has labels, and drop lines for depth', () => {
    const look = lookOf((i) => ({ name: `thing ${i}`, ...measures(i), d: wave(i, 4) }), 30)
    expect(marksIn(look)).toEqual(['labels', 'dropLines'])
  })

  test('is coloured by the group that explains it, and by a measure before confetti', () => {
    const noise = (i) => ({ ...measures(i), lot: 'pqrstuv'[i % 7], d: wave(i, 4) })
    const sign = (i) => (wave(i, 1) > 0 ? 'up' : 'down')
    expect(lookOf((i) => ({ ...noise(i), sign: sign(i) }), 300).channels.color.from).toBe('sign')
    expect(lookOf(noise, 300).channels.color.from).toBe('d')
  })

  test('takes a date before a column that is nearly all zeros', () => {
    const make = (i) => ({ cost: i % 10 ? 0 : i, speed: wave(i, 1), on: new Date(1e9 * (i >> 2)) })
    expect(sourcesIn(lookOf(make, 200))).toMatchObject({ x: 'on', y: 'speed' })
  })

  test('of a wide table shows its principal components', () => {
    const make = (i) =>
      Object.fromEntries([...'abcdefghijklm'].map((name, k) => [name, wave(i, k + 1)]))
    expect(lookOf(make).components.columns).toHaveLength(13)
    expect(sourcesIn(lookOf(make))).toMatchObject({ x: 'pc1', y: 'pc2', z: 'pc3' })
  })

  test('of very many rows is a summary, coloured by count and without its outliers', () => {
    const column = (k) => Float32Array.from({ length: 150_000 }, (_, i) => wave(i, k))
    const a = column(1).fill(1000, 5, 6)
    const look = proposeLook(toTable({ a, b: column(2), c: column(3) }))
    expect(sourcesIn(look)).toEqual({ x: 'a', y: 'b', z: 'c', color: 'count', size: 'count' })
    expect(look.summary.bounds.x[1]).toBeLessThan(1.5)
  })
})

test('rows that pile up on a few whole numbers are counted, in a cell for each pair', () => {
  const score = (i, k) => Math.round(2 + 2 * wave(i, k))
  const look = lookOf((i) => ({ home: score(i, 1), away: 1 + score(i, 1.7) }), 500)
  expect(sourcesIn(look)).toMatchObject({ x: 'home', y: 'away', color: 'count' })
  expect(look.summary).toEqual({ bins: 5, maxRows: 0, bounds: { x: [-0.5, 4.5], y: [0.5, 5.5] } })
})

test('groups are shown by their names, where their ids come first in the table', () => {
  const make = (i) => ({
    kind_id: `f3a${i % 3}`,
    kind: 'abc'[i % 3],
    a: wave(i, 1) + 3 * (i % 3),
    b: wave(i, 1.7),
  })
  expect(sourcesIn(lookOf(make)).color).toBe('kind')
})

test('a small map holds all of its rows', () => {
  const look = lookOf((i) => ({ lon: i === 0 ? 30 : wave(i, 1), lat: wave(i, 1.7) }))
  expect(look.channels.x).toEqual({ from: 'lon' })
})
