import { vectorColumn, type Column, type MappingSpec } from '#core'

/** What a `<GlyphField>` with no mappings of its own does with any result. */
export const AT_POSITION: MappingSpec = { from: 'position', to: 'position' }

/**
 * The column `position`, always of three components so that it can be drawn. Fewer are filled up
 * with zeros. Of more it keeps the first three, and the column `coordinates` has them all.
 */
export function positionColumns(values: Float64Array, size: number): [string, Column][] {
  if (size === 3) return [['position', vectorColumn(values, 3)]]
  const length = values.length / size
  const spatial = new Float64Array(3 * length)
  for (let k = 0; k < Math.min(size, 3); k++) {
    for (let i = 0; i < length; i++) spatial[3 * i + k] = values[size * i + k]
  }
  const position: [string, Column] = ['position', vectorColumn(spatial, 3)]
  return size < 3 ? [position] : [position, ['coordinates', vectorColumn(values, size)]]
}
