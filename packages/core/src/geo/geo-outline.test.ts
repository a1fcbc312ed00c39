import { describe, expect, test } from 'vitest'
import { geoOutline } from './geo-outline.js'
import { line, polygon, positions, strokesOf } from './outline.test-helper.js'

const point = (...coordinates: unknown[]) => ({ type: 'Point', coordinates })
const feature = (geometry: unknown) => ({ type: 'Feature', properties: { part: 7 }, geometry })
const features = (...list: unknown[]) => ({ type: 'FeatureCollection', features: list })
const collection = (...geometries: unknown[]) => ({ type: 'GeometryCollection', geometries })

// The geometries of RFC 7946, appendix A.
describe('each type of GeoJSON', () => {
  const shell = '100 0, 101 0, 101 1, 100 1, 100 0'
  const hole = '100.8 0.8, 100.8 0.2, 100.2 0.2, 100.2 0.8, 100.8 0.8'
  const island = '102 2, 103 2, 103 3, 102 3, 102 2'
  const lines = ['100 0, 101 1', '102 2, 103 3']
  const polygons = [polygon(island).coordinates, polygon(shell, hole).coordinates]

  test.each([
    [point(100, 0), ['100 0']],
    [{ type: 'MultiPoint', coordinates: positions('100 0, 101 1') }, ['100 0', '101 1']],
    [line(lines[0]), [lines[0]]],
    [{ type: 'MultiLineString', coordinates: lines.map(positions) }, lines],
    [polygon(shell, hole), [shell, hole]],
    [{ type: 'MultiPolygon', coordinates: polygons }, [island, shell, hole]],
    [collection(point(100, 0), collection(line(lines[1]))), ['100 0', lines[1]]],
    [feature(polygon(shell)), [shell]],
    [features(feature(point(1, 2)), feature(null), feature(line(lines[0]))), ['1 2', lines[0]]],
  ])('gives a part for each stroke of a $type', (geojson, strokes) => {
    expect(strokesOf(geojson)).toEqual(strokes)
  })
})

test('has three columns of numbers, without altitudes or properties', () => {
  const table = geoOutline(feature(point(1, 2, 300)))
  expect(table.names).toEqual(['longitude', 'latitude', 'part'])
  expect(table.names.map((name) => table.column(name).type)).toEqual(['number', 'number', 'number'])
  expect(table.row(0)).toEqual({ longitude: 1, latitude: 2, part: 0 })
})

test('closes a ring that the file left open, and does not change the input', () => {
  const open = polygon('0 0, 1 0, 1 1')
  expect(strokesOf(open)).toEqual(['0 0, 1 0, 1 1, 0 0'])
  expect(open).toEqual(polygon('0 0, 1 0, 1 1'))
})

test('gives empty geometries no rows and no part numbers', () => {
  const types = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon']
  const empty = types.map((type) => ({ type, coordinates: [] }))
  const nested = { type: 'MultiPolygon', coordinates: [[], [[]]] }
  expect(strokesOf(collection(...empty, nested, collection(), point(1, 2)))).toEqual(['1 2'])
  expect(geoOutline(features())).toMatchObject({ length: 0, names: { length: 3 } })
})

test('reads a ring of 300,000 positions across the antimeridian', () => {
  const ring = Array.from({ length: 300_000 }, (_, i) => [i < 150_000 ? 179 : -179, i / 1e4])
  // The ring gains two rows at each of its two crossings.
  expect(geoOutline({ type: 'Polygon', coordinates: [ring] }).length).toBe(300_004)
})

test.each([
  [{ type: 'Topology', objects: {}, arcs: [] }, /geojson is TopoJSON.*topojson-client/],
  [collection({ type: 'Polygon', arcs: [[0]] }), /geojson.geometries\[0\] is TopoJSON/],
  ['{"type":"Point"}', /geojson is ".*parse it as JSON/],
  [undefined, /geojson is undefined/],
  [null, /geojson is null/],
  [[feature(null)], /geojson is \[an object\].*FeatureCollection/],
  [{}, /geojson.type is undefined/],
  [{ type: 'constructor' }, /geojson.type is "constructor"/],
  [feature({ type: 'polygon' }), /geojson.geometry.type is "polygon".*Did you mean "Polygon"/],
  [{ type: 'FeatureCollection' }, /geojson.features is undefined/],
  [features({ type: 'Feature' }), /features\[0\].geometry is undefined/],
  [{ type: 'Point' }, /geojson.coordinates is undefined/],
  [point('1', '2'), /geojson.coordinates is \["1", "2"\]/],
  [point(1), /geojson.coordinates is \[1\]/],
  [point(1, null), /geojson.coordinates is \[1, null\]/],
  [{ ...line('0 0, 1 1'), type: 'Polygon' }, /coordinates\[0\]\[0\] is 0/],
  [
    features(feature(null), feature(polygon('0 0, 1 1, 2 NaN'))),
    /geojson.features\[1\].geometry.coordinates\[0\]\[2\] is \[2, NaN\]/,
  ],
])('names the cause and the place of bad input: %j', (geojson, message) => {
  expect(() => geoOutline(geojson)).toThrow(message)
  expect(() => geoOutline(geojson)).toThrow(expect.objectContaining({ code: 'invalid-data' }))
})
