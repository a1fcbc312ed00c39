import { GlyphError } from '#core'
import {
  checkCount,
  checkFinite,
  checkList,
  checkOptions,
  checkSize,
  checkVector,
  invalidArgument,
  isList,
} from '../arguments/checks.js'
import {
  Field,
  FIELD_LABELS,
  type FieldLabels,
  type ScalarField,
  type VectorField,
} from './field.js'

/** A number of zero vectors, a flat array of components, or an array of vectors. */
export type VectorSource = number | ArrayLike<number> | readonly ArrayLike<number>[]

/** A field of scalars: so many zeros, or a copy of the given ones. */
export function scalarField(
  source: number | ArrayLike<number>,
  options: FieldLabels = {},
): ScalarField {
  checkOptions('scalarField', options, FIELD_LABELS)
  const values = flatten('scalarField', source, 1)
  return new Field('scalarField', { ...options, kind: 'scalars', values, size: 1 })
}

/** A field of vectors with `size` components: so many zero vectors, or a copy of the given ones. */
export function vectorField(
  source: VectorSource,
  size: number,
  options: FieldLabels = {},
): VectorField {
  checkOptions('vectorField', options, FIELD_LABELS)
  const values = flatten('vectorField', source, size)
  return new Field('vectorField', { ...options, kind: 'vectors', values, size })
}

/** Like `vectorField`, for vectors that are places: its table's column is `position`. */
export function coordinateField(
  source: VectorSource,
  size: number,
  options: FieldLabels = {},
): VectorField {
  checkOptions('coordinateField', options, FIELD_LABELS)
  const values = flatten('coordinateField', source, size)
  return new Field('coordinateField', { ...options, kind: 'coordinates', values, size })
}

export function checkField(name: string, field: unknown): void {
  if (field instanceof Field) return
  throw invalidArgument(name, 'a field, such as gridCoordinates or coordinateField makes', field)
}

function flatten(caller: string, source: VectorSource, size: number): Float64Array {
  checkCount(`${caller}: size`, size, 1)
  checkSize(`${caller}: size`, size)
  if (typeof source === 'number') {
    checkSize(`${caller}: length`, checkCount(`${caller}: length`, source, 0) * size)
    return new Float64Array(source * size)
  }
  const name = `${caller}: values`
  const list = checkList(name, source)
  const nested = isList(list[0])
  const count = nested ? list.length * size : list.length
  checkSize(name, count)
  if (count % size !== 0) {
    const message = `${name} has ${count} numbers, which do not make whole vectors of size ${size}.`
    throw new GlyphError('length-mismatch', message)
  }
  const values = new Float64Array(count)
  for (let i = 0; i < list.length; i++) {
    const item = list[i]
    if (nested) values.set(checkVector(`${name}[${i}]`, item, size), i * size)
    else values[i] = Number.isFinite(item) ? (item as number) : checkFinite(`${name}[${i}]`, item)
  }
  return values
}
