import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { feature, mesh } from 'topojson-client'
import { describe, expect, test } from 'vitest'
import { line, partsOf, polygon, strokesOf } from './outline.test-helper.js'

describe('a segment that crosses the antimeridian', () => {
  test('is cut as in the examples of RFC 7946, section 3.1.9', () => {
    expect(strokesOf(line('170 45, -170 45'))).toEqual(['170 45, 180 45', '-180 45, -170 45'])
    expect(strokesOf(polygon('170 40, -170 40, -170 50, 170 50, 170 40'))).toEqual([
      '180 50, 170 50, 170 40, 180 40',
      '-180 40, -170 40, -170 50, -180 50',
    ])
  })

  test('is cut at the interpolated latitude, in either direction', () => {
    expect(strokesOf(line('175 0, -165 40'))).toEqual(['175 0, 180 10', '-180 10, -165 40'])
    expect(strokesOf(line('-165 40, 175 0'))).toEqual(['-165 40, -180 10', '180 10, 175 0'])
  })

  test.each(['180 5', '-180 5', '180 5, -180 5'])('is cut at its own position %s', (middle) => {
    expect(strokesOf(line(`170 0, ${middle}, -170 0`))).toEqual(['170 0, 180 5', '-180 5, -170 0'])
  })
})

test('a path that only touches the antimeridian stays on its own side', () => {
  expect(strokesOf(line('170 0, -180 5'))).toEqual(['170 0, 180 5'])
  expect(strokesOf(polygon('-180 1, -180 2, 179 2, 179 1'))).toEqual([
    '180 1, 180 2, 179 2, 179 1, 180 1',
  ])
})

test.each([
  ['the equator', line('-180 0, 180 0')],
  ['the equator through Greenwich', line('-180 0, 0 0, 180 0')],
  ['a diagonal of the map', line('-180 -90, 180 90')],
  ["the world's bounding box", polygon('-180 -90, 180 -90, 180 90, -180 90, -180 -90')],
  ['a bounding box from 0 to 360', polygon('0 -90, 360 -90, 360 90, 0 90, 0 -90')],
  ['a line over the date line from 0 to 360', line('170 0, 190 10')],
  ['a line that runs on past 180', line('-10 0, 100 0, 190 10')],
  ['a polygon that is already cut', polygon('170 0, 180.00000000000006 0, 180 9, 170 0')],
  ['a line in metres', line('500000 4649776, -500000 4649000')],
  ['a line in pixels', line('10 20, 300 20, 10 400')],
])('%s stays as it is', (_, geometry) => {
  const paths = geometry.type === 'Polygon' ? geometry.coordinates : [geometry.coordinates]
  expect(partsOf(geometry)).toEqual(paths)
})

test('longitudes from 0 to 360 are cut at Greenwich', () => {
  expect(strokesOf(line('350 0, 30 40'))).toEqual(['350 0, 360 10', '0 10, 30 40'])
})

test.each([
  ['180 -90, -180 -90', '180 -90', '-180 -90'],
  [
    '180.00000000000006 -90, -179.99999999999994 -90',
    '180.00000000000006 -90',
    '-179.99999999999994 -90',
  ],
  ['180 -85.05, -180 -85.05', '180 -85.05', '-180 -85.05'],
])('Antarctica as Natural Earth closes it has no stroke along %s', (bottom, east, west) => {
  const coast = '-180 -84, -60 -65, 60 -67, 180 -84'
  expect(strokesOf(polygon(`${coast}, ${bottom}`))).toEqual([`${west}, ${coast}, ${east}`])
})

/** The length of each segment, in degrees. `wrap` measures longitude the short way round. */
function segmentsOf(paths: number[][][], wrap: boolean) {
  return paths.flatMap((path) =>
    path.slice(1).map(([longitude, latitude], i) => {
      const span = Math.abs(longitude - path[i][0])
      const width = wrap ? Math.min(span, 360 - span) : span
      return { width, length: Math.hypot(width, latitude - path[i][1]) }
    }),
  )
}

function expectSameLength(parts: number[][][], paths: number[][][]) {
  const total = (segments: { length: number }[]) => segments.reduce((sum, s) => sum + s.length, 0)
  expect(total(segmentsOf(parts, false))).toBeCloseTo(total(segmentsOf(paths, true)), 4)
}

test('any line keeps the length that it has the short way round', () => {
  const longitude = fc.oneof(fc.integer({ min: -180, max: 180 }), fc.constantFrom(-180, 180))
  const paths = fc
    .array(fc.tuple(longitude, fc.integer({ min: -90, max: 90 })), { minLength: 2 })
    .filter((path) => path.some(([x]) => Math.abs(x) < 180))
  fc.assert(
    fc.property(paths, fc.boolean(), (open, closes) => {
      const coordinates = closes ? [...open, open[0]] : open
      const parts = partsOf({ type: 'LineString', coordinates })
      expectSameLength(parts, [coordinates])
      expect(parts.every((part) => part.length > 1)).toBe(true)
      expect(parts.flat().every(([x]) => Math.abs(x) <= 180)).toBe(true)
    }),
    { numRuns: 2000 },
  )
})

describe('world-110m', () => {
  const world = JSON.parse(readFileSync('node_modules/vega-datasets/data/world-110m.json', 'utf8'))
  const countries = feature(world, world.objects.countries)
  const ringsOf = ({ geometry: { type, coordinates } }): number[][][] =>
    type === 'Polygon' ? coordinates : coordinates.flat()
  const country = (id: number) => countries.features.find((other) => other.id === id)

  test.each([
    ['countries', countries, countries.features.flatMap(ringsOf)],
    ['borders', mesh(world), mesh(world).coordinates],
  ])('keeps the whole length of its %s, with no stroke across the map', (_, geojson, paths) => {
    const parts = partsOf(geojson)
    expectSameLength(parts, paths)
    expect(segmentsOf(parts, false).filter(({ width }) => width > 20)).toEqual([])
  })

  test.each([
    ['Fiji', 242],
    ['Russia', 643],
  ])('leaves the rings of %s closed, since the file has cut them', (_, id) => {
    expect(partsOf(country(id))).toEqual(ringsOf(country(id)))
  })

  test("draws Antarctica's coast as one stroke from edge to edge", () => {
    const [coast] = partsOf(country(10)).sort((a, b) => b.length - a.length)
    expect([coast[0][0], coast.at(-1)![0]]).toEqual([-180, 180])
    expect(coast[0][1]).toBeCloseTo(-84.71, 1)
  })
})
