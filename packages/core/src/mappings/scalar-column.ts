import { describe } from '../errors/describe.js'
import { suggest } from '../errors/suggest.js'
import { mappingError } from '../scales/check-options.js'
import type { Column } from '../table/column.js'
import { componentOf, deriveNumbers, magnitudeOf } from '../table/derive.js'
import { TENSOR_MEASURES } from '../tensors/measures.js'
import type { MappingSpec } from './mapping-spec.js'
import { tensorsOf } from './tensor-column.js'
import { mapColumns, type Variable } from './variable.js'

/** A column as one value per row: a tensor's measure, a vector's length, or the column itself. */
export function scalarColumn(
  column: Column,
  { measure, map }: Pick<MappingSpec, 'measure' | 'map'>,
  label: string,
): Column {
  if (measure !== undefined) {
    if (!Object.hasOwn(TENSOR_MEASURES, measure)) {
      const choices = suggest(measure, Object.keys(TENSOR_MEASURES))
      throw mappingError('invalid-mapping', label, `no measure ${describe(measure)}. ${choices}`)
    }
    const { eigenvalues } = tensorsOf(column, label)
    const { of } = TENSOR_MEASURES[measure]
    return deriveNumbers(column, measure, (i) =>
      Number.isNaN(eigenvalues[3 * i])
        ? NaN
        : of(eigenvalues[3 * i], eigenvalues[3 * i + 1], eigenvalues[3 * i + 2]),
    )
  }
  if (column.type === 'object' && !map) {
    const message = 'the column holds objects or lists of unequal length. Map an accessor instead.'
    throw mappingError('wrong-column-type', label, message)
  }
  if (column.type !== 'vector') return column
  return column.size > 1 ? magnitudeOf(column) : componentOf(column, 0)
}

export function scalarOf(variable: Variable): Variable {
  return mapColumns(variable, (column) => scalarColumn(column, variable.spec, variable.label))
}
