import { vectorColumn, type Column, type MappingSpec } from '#core'

/** The mapping that every result carries, for a `<GlyphField>` that has none of its own. */
export const POSITION_MAPPING: MappingSpec = { from: 'position', to: 'position' }

/**
 * Makes the column `position`, which always has three components so that it can be drawn. Shorter
 * vectors are padded with zeros. Longer ones are cut, and are also given whole as `coordinates`.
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
