import { GlyphError } from '#core'
import { checkOptions } from '../arguments/checks.js'
import { Field, FIELD_LABELS, type FieldLabels, type VectorField } from './field.js'
import { coordinatesFromAxes, type GridAxes } from './grid-coordinates.js'
import { evaluateVectors, type VectorMap } from './map-field.js'

/** The points `map(u)` over one axis. Its table has the parameter as the column `u`. */
export function parametricCurve(
  axes: GridAxes,
  map: VectorMap,
  options?: FieldLabels,
): VectorField {
  return parametric('parametricCurve', 1, axes, map, options)
}

/** The points `map(u, v)` over two axes. Its table has the parameters as columns. */
export function parametricSurface(
  axes: GridAxes,
  map: VectorMap,
  options?: FieldLabels,
): VectorField {
  return parametric('parametricSurface', 2, axes, map, options)
}

/** The points `map(u, v, w)` over three axes. Its table has the parameters as columns. */
export function parametricVolume(
  axes: GridAxes,
  map: VectorMap,
  options?: FieldLabels,
): VectorField {
  return parametric('parametricVolume', 3, axes, map, options)
}

function parametric(
  caller: string,
  expected: number,
  axes: GridAxes,
  map: VectorMap,
  options: FieldLabels = {},
): VectorField {
  checkOptions(caller, options, FIELD_LABELS)
  const parameters = coordinatesFromAxes(caller, axes)
  const { counts } = parameters
  if (counts.length !== expected) {
    const message = `${caller}: axes must have length ${expected}, not ${counts.length}.`
    throw new GlyphError('length-mismatch', message)
  }
  const points = evaluateVectors(caller, parameters, map)
  return new Field(caller, { ...options, ...points, kind: 'coordinates', counts, parameters })
}
