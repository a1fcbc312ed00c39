import { scaleLinear, scaleLog, scalePow, scaleQuantile, scaleSqrt, scaleSymlog } from 'd3-scale'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { blobFamily } from '../shapes/blob.js'
import { vectorColumn } from '../table/column.js'
import { fieldOf, glyphsOf, rounded, show } from './field.test-helper.js'

const x = (glyph) => glyph.position[0]
const size = (glyph) => glyph.scale[0]
const color = (glyph) => glyph.color

describe('scales', () => {
  const references = { linear: scaleLinear, log: scaleLog, sqrt: scaleSqrt, symlog: scaleSymlog }
  test.each([...Object.entries(references), ['pow', () => scalePow().exponent(2)]])(
    '%s agrees with d3',
    (scale, make) => {
      const value = fc.integer({ min: 1, max: 1e6 }).map((n) => n / 1000)
      const domains = fc.uniqueArray(value, { minLength: 2, maxLength: 2 })
      fc.assert(
        fc.property(
          fc.array(value, { minLength: 1 }),
          domains,
          fc.boolean(),
          (values, domain, single) => {
            const given = single ? Float32Array.from(values) : values
            const expected = make().domain(domain).range([0.2, 1]).clamp(true)
            const mapping = { to: 'size', scale, domain, exponent: scale === 'pow' ? 2 : undefined }
            show(given, mapping, size).forEach((found, i) =>
              expect(found).toBeCloseTo(expected(given[i]), 3),
            )
          },
        ),
      )
    },
  )

  test('quantiles agree with d3', () => {
    const values = [1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144]
    const expected = scaleQuantile().domain(values).range([0, 1, 2, 3])
    expect(show(values, { to: 'x', scale: 'quantile', levels: 4, range: [0, 3] }, x)).toEqual(
      values.map(expected),
    )
  })

  test.each([
    ['the extent', [3, 5, 4], {}, [-1, 1, 0]],
    ['zero width as the middle', [7, 7], {}, [0, 0]],
    ['reverse', [0, 1, 4], { reverse: true }, [1, 0.5, -1]],
    ['no clamping', [0, 20], { domain: [0, 10] }, [-1, 3]],
    ['clamping', [0, 20], { domain: [0, 10], clamp: true }, [-1, 1]],
    ['three stops', [-1, 0, 5, 10], { domain: [-1, 0, 10] }, [-1, 0, 0.5, 1]],
    ['sorted categories', ['b', 'a', 'c'], {}, [0, -1, 1]],
    ['listed categories', ['b', 'a', 'c'], { domain: ['b', 'a'] }, [-1, 1, null]],
    ['booleans', [true, false], {}, [1, -1]],
    ['BigInts', [1n, 3n, 2n], {}, [-1, 1, 0]],
    ['dates', [new Date(1.7e12), new Date(1.7e12 + 1), new Date(1.7e12 + 4)], {}, [-1, -0.5, 1]],
    [
      'missing values',
      [0, null, undefined, NaN, Infinity, -Infinity, 1],
      {},
      [-1, null, null, null, null, null, 1],
    ],
    ['a log scale of mixed signs', [-5, 0, 1, 10, 100], { scale: 'log' }, [null, null, -1, 0, 1]],
    ['huge values', [-1e308, 0, 1e308], {}, [-1, 0, 1]],
    ['tiny values', [1e-300, 2e-300, 3e-300], {}, [-1, 0, 1]],
    [
      'a narrow domain far from the rest',
      [0, 1e15, 1e15 + 1, 1e15 + 2],
      { domain: [1e15, 1e15 + 2], clamp: true },
      [-1, -1, 0, 1],
    ],
    ['identity', [3, -2], { scale: 'identity' }, [3, -2]],
    ['levels', [0, 0.3, 0.5, 0.7, 1], { levels: 3 }, [-1, -1, 0, 1, 1]],
    ['a transfer function', [1, 2], { map: (v) => v / 4 }, [-0.5, 0]],
    ['a missing value of its own', [0, null, 1], { missing: 5 }, [-1, 5, 1]],
  ])('a position takes %s', (_, values, mapping, expected) => {
    expect(show(values, { to: 'x', ...mapping }, x)).toEqual(expected)
  })
})

describe('size and opacity', () => {
  test('the smallest shows, none is negative, and missing is below them all', () => {
    expect(show([-10, 0, 10, null], { to: 'size' }, size)).toEqual([0.2, 0.6, 1, 0.1])
    expect(show([-3, 2], { to: 'size', scale: 'identity' }, size)).toEqual([0, 2])
    expect(show([-10, 5], { to: 'size', domain: [0, 5], clamp: false }, size)).toEqual([0, 1])
    expect(show([1, 2, null], { to: 'opacity', missing: 'hide' }, (g) => g.opacity)).toEqual([
      0.2,
      1,
      null,
    ])
  })

  test('sizeZ stretches along the data’s z, whichever way is up', () => {
    const stretch = (up) => show([1], { to: 'sizeZ', range: [3, 3] }, (g) => g.scale, { up })[0]
    expect([stretch('y'), stretch('z')]).toEqual([
      [1, 1, 3],
      [1, 3, 1],
    ])
  })

  test('a vector gives its length', () => {
    expect(
      show(
        [
          [3, 4],
          [0, 10],
        ],
        { to: 'size', scale: 'identity' },
        size,
      ),
    ).toEqual([5, 10])
  })
})

describe('colour', () => {
  test.each([
    ['viridis', [0, 0.5, 1], {}, '#440154 #21918c #fde725'],
    ['a reversed scheme', [0, 1], { scheme: 'gray', reverse: true }, '#ffffff #000000'],
    ['a categorical scheme', ['b', 'a'], {}, '#efb118 #4269d0'],
    [
      'colours as a range',
      [0, 1, 2],
      { range: ['red', 'lime', 'blue'] },
      '#ff0000 #00ff00 #0000ff',
    ],
    [
      'a colour for each category',
      ['a', 'b', 'c'],
      { range: ['red', 'blue', 'black'] },
      '#ff0000 #0000ff #000000',
    ],
    [
      'levels, with edges going up',
      [0, 0.49, 0.5, 1],
      { scheme: 'gray', levels: 2 },
      '#000000 #000000 #ffffff #ffffff',
    ],
    [
      'reversed levels',
      [0, 0.5, 1],
      { scheme: 'gray', levels: 2, reverse: true },
      '#ffffff #000000 #000000',
    ],
    [
      '8-bit levels from a function',
      [0, 128],
      { scheme: 'red', levels: 256, map: (v) => v },
      '#000000 #800000',
    ],
    ['a column of colours', ['red', '#00f'], {}, '#ff0000 #0000ff'],
    ['a column of fractions', [[1, 0, 1]], { scale: 'identity' }, '#ff00ff'],
    ['grey for missing', [0, null], { domain: [0, 1] }, '#440154 #a0a0a0'],
    [
      'no grey for missing among greys',
      [0, null],
      { domain: [0, 1], scheme: 'gray' },
      '#000000 #ff00ff',
    ],
    ['a missing colour of its own', [null], { missing: 'black' }, '#000000'],
  ])('takes %s', (_, values, mapping, expected) => {
    expect(show(values, { to: 'color', ...mapping }, color).join(' ')).toBe(expected)
  })
})

describe('shape', () => {
  const familyFor = (v, to = 'shape') =>
    fieldOf({ data: { v }, mappings: [{ from: 'v', to }] }).model.family.name
  test('the default family suits the column', () => {
    expect([
      familyFor([1], 'x'),
      familyFor([1]),
      familyFor(['a']),
      familyFor([[1, 0]], 'direction'),
    ]).toEqual(['sphere', 'superquadric', 'set', 'arrow'])
  })

  test('the n-th category takes the n-th solid, and missing takes none', () => {
    const level = (glyph) => (glyph.shape < 0 ? -1 : Math.floor(glyph.shape * 10))
    expect(show(['b', 'a', 'c', null], { to: 'shape' }, level)).toEqual([1, 0, 2, -1])
  })

  test('a tuple scales each lobe by its own extent', () => {
    const data = { a: [0, 10, 5], b: [200, 100, null] }
    const glyphs = glyphsOf(
      fieldOf({ data, shape: blobFamily(), mappings: [{ from: ['a', 'b'], to: 'shape' }] }),
    )
    expect(rounded(glyphs.slice(0, 2).map((g) => g.parameters.slice(0, 2)))).toEqual([
      [0, 1],
      [1, 0],
    ])
    expect(glyphs[2].shape).toBe(-1)
  })
})

describe('layout', () => {
  const position = vectorColumn([0, 0, 0, 4, 2, 1], 3)
  const far = (options) =>
    rounded(
      glyphsOf(
        fieldOf({
          data: { position },
          mappings: [{ from: 'position', to: 'position' }],
          ...options,
        }),
      )[1].position,
    )

  test('fits, and turns z up without a mirror', () => {
    expect(far({})).toEqual([1, 0.5, 0.25])
    expect(far({ fit: 'stretch' })).toEqual([1, 1, 1])
    expect(far({ fit: 'none' })).toEqual([4, 2, 1])
    expect(far({ fit: 'none', up: 'z' })).toEqual([4, 1, -2])
  })

  test('keeps the differences of large coordinates', () => {
    const values = [6_400_000.01, 6_400_000.03, 6_400_000.02]
    expect(show(values, { to: 'x' }, x, { fit: 'none' })).toEqual(values)
  })

  test.each([
    [2, 30],
    [3, 10],
    [2, 200],
    [3, 40],
  ])('the default size leaves gaps in a %iD grid of %i', (dimension, n) => {
    const data = Array.from({ length: n ** dimension }, (_, i) => ({
      p: [i % n, Math.floor(i / n) % n, Math.floor(i / n / n)],
    }))
    const { glyphSize } = fieldOf({ data, fit: 'none', mappings: [{ from: 'p', to: 'position' }] })
      .display.to.buffers
    expect(glyphSize).toBeGreaterThan(0.5)
    expect(glyphSize).toBeLessThan(0.8)
  })
})
