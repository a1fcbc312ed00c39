import type { FileMetaData, SchemaTree } from 'hyparquet/src/types.js'
import { describe, numberColumn, uniqueNames, type Column } from '#core'
import type { NamedColumn } from '../columns/named-table.js'
import type { ReadContext } from '../read-context.js'
import { metadataValue } from './ordered-columns.js'

/** The column that holds a file's shapes, and the names for the coordinates of its points. */
export interface Geometry {
  readonly name: string
  readonly axes: readonly string[]
}

/** The parts of GeoParquet's metadata that are used here. */
interface GeoMetadata {
  readonly primary_column?: string
  readonly columns?: Record<string, { crs?: { type?: string } | null } | undefined>
}

/** A reference system in degrees, by its code or by the first type in its PROJJSON. */
const DEGREES = /(CRS84|:4326)$|^\{[^{]*"GeographicCRS"/

/** Finds the main geometry, by GeoParquet's metadata or by Parquet's own types. */
export function findGeometry(
  metadata: FileMetaData,
  fields: readonly SchemaTree[],
  names: readonly string[],
): Geometry | undefined {
  const geo = JSON.parse(metadataValue(metadata, 'geo') || '{}') as GeoMetadata | null
  const index = fields.findIndex(({ element }) =>
    geo?.primary_column
      ? element.name === geo.primary_column
      : /^GEO/.test(element.logical_type?.type ?? ''),
  )
  if (index < 0) return undefined
  const { name, logical_type: type } = fields[index].element
  // With no reference system given, both formats mean longitude and latitude.
  const described = geo?.columns?.[name]
  const isDegrees = described
    ? described.crs === undefined || described.crs?.type === 'GeographicCRS'
    : type?.type !== 'GEOMETRY' || !type.crs || DEGREES.test(type.crs)
  const axes = isDegrees ? ['longitude', 'latitude', 'altitude'] : ['x', 'y', 'z']
  return { name: names[index], axes: uniqueNames([...names, ...axes]).slice(names.length) }
}

/** A point is a GeoJSON object if the file has it as WKB, and a vector if as a record. */
function coordinatesOf(cell: unknown): readonly (number | null)[] | undefined {
  if (Array.isArray(cell)) return typeof cell[0] === 'number' ? (cell as number[]) : undefined
  const { type, coordinates } = cell as { type?: string; coordinates?: number[] }
  return type === 'Point' ? coordinates : undefined
}

/**
 * A column for each coordinate of the points. The shapes themselves are kept too if some are not
 * points, or if the option `columns` asks for them.
 */
export async function geometryColumns(
  { name, axes }: Geometry,
  shapes: Column,
  context: ReadContext,
): Promise<NamedColumn[]> {
  const coordinates: Float64Array[] = []
  let others = 0
  await context.inSlices(shapes.length, (start, end) => {
    for (let row = start; row < end; row++) {
      const cell = shapes.get(row)
      const point = cell === null ? [] : coordinatesOf(cell)
      if (!point) others++
      point?.slice(0, axes.length).forEach((value, axis) => {
        coordinates[axis] ??= new Float64Array(shapes.length).fill(NaN)
        coordinates[axis][row] = value ?? NaN
      })
    }
  })
  if (others > 0) {
    const found = `${others} of the shapes in ${describe(name)} are not points, so they have no coordinates.`
    context.report('not-a-point', others, `${found} Export their centroids instead.`, name)
  }
  const columns = coordinates.map((values, axis): NamedColumn => [axes[axis], numberColumn(values)])
  const keepsShapes = others > 0 || columns.length === 0 || context.options.columns?.includes(name)
  return keepsShapes ? [[name, shapes], ...columns] : columns
}
