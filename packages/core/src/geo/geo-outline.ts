import { numberColumn } from '../table/column.js'
import { tableOf, type Table } from '../table/table.js'
import { readPaths } from './read-paths.js'
import { cutAtSeam, findSeam } from './seam.js'

/**
 * Turns any parsed GeoJSON into a table to draw with `<Lines by="part" />`. Each unbroken stroke is
 * one `part`, numbered from 0. A point is a part of one row, and a ring ends where it began.
 *
 * A segment that spans more than 180° of longitude goes the short way round, and is cut at ±180, or
 * at 0 and 360 if the file's longitudes run from 0 to 360. A line or ring whose positions all lie
 * on those two edges, such as the equator, stays whole. Coordinates too large to be degrees are
 * taken to be projected, and are never cut. Altitudes and properties are not read.
 *
 * Throws `invalid-data`, naming the place, if anything in `geojson` is not GeoJSON.
 */
export function geoOutline(
  geojson: unknown,
): Table<{ longitude: number; latitude: number; part: number }> {
  const paths = readPaths(geojson, 'geojson')
  const seam = findSeam(paths)
  const strokes = seam ? paths.flatMap((path) => cutAtSeam(path, seam)) : paths

  const length = strokes.reduce((sum, stroke) => sum + stroke.length, 0)
  const longitudes = new Float64Array(length)
  const latitudes = new Float64Array(length)
  const parts = new Uint32Array(length)
  let row = 0
  strokes.forEach((stroke, part) => {
    for (const { longitude, latitude } of stroke) {
      longitudes[row] = longitude
      latitudes[row] = latitude
      parts[row++] = part
    }
  })
  return tableOf([
    ['longitude', numberColumn(longitudes)],
    ['latitude', numberColumn(latitudes)],
    ['part', numberColumn(parts)],
  ])
}
