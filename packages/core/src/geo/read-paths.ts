import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { suggest } from '../errors/suggest.js'

/** The first two coordinates of a GeoJSON position. */
export interface Position {
  readonly longitude: number
  readonly latitude: number
}

/** The positions of one point, line or ring. There is at least one. */
export type Path = readonly Position[]

type PathReader = (coordinates: unknown, place: string) => Path[]

/** How to read the `coordinates` of each type of geometry. */
const PATH_READERS: Record<string, PathReader> = {
  Point: readPoint,
  MultiPoint: (points, place) => readEach(points, place, readPoint),
  LineString: readLine,
  MultiLineString: (lines, place) => readEach(lines, place, readLine),
  Polygon: readPolygon,
  MultiPolygon: (polygons, place) => readEach(polygons, place, readPolygon),
}

/**
 * Checks a GeoJSON object and lists its points, lines and rings, in the order of the file.
 * `place` is an expression that leads to the object, for error messages.
 */
export function readPaths(geojson: unknown, place: string): Path[] {
  if (typeof geojson !== 'object' || geojson === null || Array.isArray(geojson)) {
    throw invalidGeoJson(place, `is ${describe(geojson)}`, remedyForNonObject(geojson))
  }
  const { type, features, geometry, geometries, coordinates } = geojson as Record<string, unknown>
  switch (type) {
    case 'FeatureCollection':
      return readEach(features, `${place}.features`, readPaths)
    case 'Feature':
      return geometry === null ? [] : readPaths(geometry, `${place}.geometry`)
    case 'GeometryCollection':
      return readEach(geometries, `${place}.geometries`, readPaths)
  }
  if (type === 'Topology' || (coordinates === undefined && 'arcs' in geojson)) {
    const remedy = 'Convert it to GeoJSON with feature() or mesh() from topojson-client.'
    throw invalidGeoJson(place, 'is TopoJSON', remedy)
  }
  if (typeof type !== 'string' || !Object.hasOwn(PATH_READERS, type)) {
    const types = [
      ...Object.keys(PATH_READERS),
      'GeometryCollection',
      'Feature',
      'FeatureCollection',
    ]
    const fault = `is ${describe(type)}, which is not a GeoJSON type`
    throw invalidGeoJson(`${place}.type`, fault, suggest(type, types))
  }
  return PATH_READERS[type](coordinates, `${place}.coordinates`)
}

export function samePosition(a: Position, b: Position): boolean {
  return a.longitude === b.longitude && a.latitude === b.latitude
}

/** Whether a path ends where it began. */
export function isClosed(path: Path): boolean {
  return samePosition(path[0], path[path.length - 1])
}

function readPoint(coordinates: unknown, place: string): Path[] {
  return checkArray(coordinates, place).length === 0 ? [] : [[readPosition(coordinates, place)]]
}

function readLine(coordinates: unknown, place: string): Path[] {
  const positions = Array.from(checkArray(coordinates, place), (position, index) =>
    readPosition(position, `${place}[${index}]`),
  )
  return positions.length === 0 ? [] : [positions]
}

function readPolygon(coordinates: unknown, place: string): Path[] {
  const rings = readEach(coordinates, place, readLine)
  return rings.map((ring) => (isClosed(ring) ? ring : [...ring, ring[0]]))
}

function readPosition(position: unknown, place: string): Position {
  if (Array.isArray(position) && Number.isFinite(position[0]) && Number.isFinite(position[1])) {
    return { longitude: position[0], latitude: position[1] }
  }
  const remedy = 'A position is an array of finite numbers: [longitude, latitude].'
  throw invalidGeoJson(place, `is ${describe(position)}`, remedy)
}

function readEach(items: unknown, place: string, read: PathReader): Path[] {
  // Unlike flatMap, Array.from visits the holes of a sparse array, so that they are reported.
  return Array.from(checkArray(items, place), (item, i) => read(item, `${place}[${i}]`)).flat()
}

function checkArray(value: unknown, place: string): readonly unknown[] {
  if (Array.isArray(value)) return value
  throw invalidGeoJson(place, `is ${describe(value)}`, 'GeoJSON has an array here.')
}

function remedyForNonObject(value: unknown): string {
  if (typeof value === 'string') return 'Pass an object: load the file and parse it as JSON first.'
  if (Array.isArray(value)) return 'Wrap a list as { type: "FeatureCollection", features }.'
  return 'Pass a GeoJSON geometry, Feature or FeatureCollection.'
}

function invalidGeoJson(place: string, fault: string, remedy: string): GlyphError {
  return new GlyphError('invalid-data', `geoOutline's ${place} ${fault}. ${remedy}`)
}
