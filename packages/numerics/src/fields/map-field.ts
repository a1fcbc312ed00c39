import { GlyphError } from '#core'
import {
  checkCount,
  checkFlag,
  checkFunction,
  checkList,
  checkOptions,
  checkResult,
  checkSize,
  isList,
} from '../arguments/checks.js'
import {
  Field,
  FIELD_LABELS,
  type FieldLabels,
  type ScalarField,
  type VectorField,
} from './field.js'
import { checkField } from './make-field.js'

/** A function of the coordinates of one point: `(x)`, `(x, y)`, `(x, y, z)` and so on. */
export type CoordinateFunction<Result> = (...coordinates: number[]) => Result

/** One function that returns a whole vector, or one function for each component. */
export type VectorMap =
  CoordinateFunction<ArrayLike<number>> | readonly CoordinateFunction<number>[]

export interface MapCoordinatesOptions extends FieldLabels {
  /**
   * Overwrites and returns the given field, whose size and name then stay.
   * @default false
   */
  readonly inPlace?: boolean
}

/** Moves every point. The result has as many dimensions as `map` returns. */
export function mapCoordinates(
  field: VectorField,
  map: VectorMap,
  options: MapCoordinatesOptions = {},
): VectorField {
  const caller = 'mapCoordinates'
  checkField(`${caller}: field`, field)
  checkOptions(caller, options, [...FIELD_LABELS, 'inPlace'])
  const { inPlace = false, ...labels } = options
  if (!checkFlag(`${caller}: inPlace`, inPlace)) {
    const { counts, parts } = field
    const { values, size } = evaluateVectors(caller, field, map)
    const { parameters } = parts
    return new Field(caller, { ...labels, kind: 'coordinates', values, size, counts, parameters })
  }
  checkOptions(`${caller} in place`, options, ['inPlace'])
  // The results go through a copy, so that a function that fails half way leaves the field as it
  // was.
  field.values.set(evaluateVectors(caller, field, map, field.size).values)
  return field
}

/** One number for every point. Its table has the points' `position` too. */
export function mapToScalars(
  field: VectorField,
  fn: CoordinateFunction<number>,
  options: FieldLabels = {},
): ScalarField {
  const caller = 'mapToScalars'
  checkField(`${caller}: field`, field)
  checkOptions(caller, options, FIELD_LABELS)
  checkArity(`${caller}: fn`, fn, field.size)
  const values = new Float64Array(field.length)
  forEachPoint(field, (point, i) => {
    values[i] = checkResult('mapToScalars: the result of fn', fn(...point))
  })
  return new Field(caller, { ...options, kind: 'scalars', values, size: 1, ...copyPoints(field) })
}

/** One vector for every point, such as a velocity. Its table has the points' `position` too. */
export function mapToVectors(
  field: VectorField,
  map: VectorMap,
  options: FieldLabels = {},
): VectorField {
  const caller = 'mapToVectors'
  checkField(`${caller}: field`, field)
  checkOptions(caller, options, FIELD_LABELS)
  const vectors = evaluateVectors(caller, field, map)
  return new Field(caller, { ...options, ...vectors, kind: 'vectors', ...copyPoints(field) })
}

/**
 * Copies the points, so that values stay where they were computed if the points are later
 * overwritten.
 */
function copyPoints(field: VectorField) {
  return { counts: field.counts, points: field.resize(field.length) }
}

/**
 * Calls `map` at every point. Unless `size` is given, the first result sets the size of the
 * vectors.
 */
export function evaluateVectors(caller: string, field: VectorField, map: VectorMap, size?: number) {
  const fn = asOneFunction(`${caller}: map`, map, field.size)
  const name = `${caller}: the result of map`
  const partName = `${caller}: each component of the result of map`
  let values: Float64Array | undefined
  forEachPoint(field, (point, i) => {
    const result = checkList(name, fn(...point), size)
    if (values === undefined) {
      size = checkCount(`${caller}: the length of the result of map`, result.length, 1)
      checkSize(name, field.length * size)
      values = new Float64Array(field.length * size)
    }
    for (let k = 0; k < result.length; k++) {
      values[i * result.length + k] = checkResult(partName, result[k])
    }
  })
  return { values: values ?? new Float64Array(0), size: size ?? field.size }
}

function asOneFunction(name: string, map: VectorMap, size: number): CoordinateFunction<unknown> {
  if (!isList(map)) {
    checkArity(name, map, size)
    return map
  }
  const parts = Array.from(map as readonly CoordinateFunction<number>[])
  parts.forEach((part, k) => checkArity(`${name}[${k}]`, part, size))
  return (...point) => parts.map((part) => part(...point))
}

/** A parameter with no coordinate to fill it would turn every result into NaN. */
function checkArity(name: string, fn: { readonly length: number }, size: number): void {
  checkFunction(name, fn)
  // Math.hypot and its like declare two parameters, but take any number.
  if (fn.length <= size || [Math.hypot, Math.max, Math.min].some((any) => any === fn)) return
  throw new GlyphError(
    'length-mismatch',
    `${name} takes ${fn.length} coordinates, but the points have ${size}. ` +
      'Take fewer, or use points of more dimensions.',
  )
}

/** `point` is reused from one call to the next. */
function forEachPoint(field: VectorField, visit: (point: number[], index: number) => void): void {
  const { length, size, values } = field
  const point = Array.from({ length: size }, () => 0)
  for (let i = 0; i < length; i++) {
    for (let k = 0; k < size; k++) point[k] = values[i * size + k]
    visit(point, i)
  }
}
