import { GlyphError, gridTopology, numberColumn, Table, type Column } from '#core'
import { checkFlag, checkOptions, checkSize, invalidArgument } from '../arguments/checks.js'
import { Field, type VectorField } from '../fields/field.js'
import { coordinatesFromAxes, type GridAxes } from '../fields/grid-coordinates.js'
import { POSITION_MAPPING, positionColumns } from '../position-columns.js'
import { lazyVectors } from './lazy-vectors.js'
import { checkScalarFunction, type ScalarFunction } from './scalar-function.js'

export interface SampleOptions {
  /**
   * Makes the value the next coordinate of `position`, which draws the graph of a function of one
   * or two variables.
   * @default false
   */
  readonly graph?: boolean
}

/** A row of a sampled function. With fewer than three variables, zeros fill the vectors up. */
export type SampleRow = {
  position: [number, number, number]
  value: number
  /** For the `direction` channel. */
  gradient: number[]
  /** Row after row, for the `tensor` channel. */
  hessian: number[]
  /** All coordinates, where there are more than three. */
  coordinates?: number[]
}

/**
 * A table of `position`, `value`, `gradient` and `hessian` at the points of a field or a grid.
 * A point's derivatives are computed when first read. A result that is not finite is missing.
 */
export function sampleFunction(
  fn: ScalarFunction,
  points: VectorField | GridAxes,
  options: SampleOptions = {},
): Table<SampleRow> {
  const caller = 'sampleFunction'
  checkScalarFunction(`${caller}: fn`, fn)
  checkOptions(caller, options, ['graph'])
  const graph = checkFlag(`${caller}: graph`, options.graph ?? false)
  const n = fn.dimension
  if (graph && n > 2) throw invalidArgument(`${caller}: fn.dimension`, '1 or 2 for a graph', n)
  const field = points instanceof Field ? points : coordinatesFromAxes(caller, points)
  if (field.size !== n) {
    throw new GlyphError(
      'length-mismatch',
      `${caller}: fn has dimension ${n}, but points has dimension ${field.size}. ` +
        'Use gridCoordinates or mapCoordinates to make points that fit.',
    )
  }
  const { length } = field
  const width = Math.max(3, n)
  checkSize(`${caller}: the Hessian at ${length} points`, length * width * width)

  // The coordinates are copied, since the field may be overwritten before the derivatives are read.
  const coordinates = field.values.slice()
  const pointAt = (row: number) => {
    const x: number[] = []
    for (let k = 0; k < n; k++) x.push(coordinates[row * n + k])
    return x.every(Number.isFinite) ? x : undefined
  }
  const values = new Float64Array(length).map((_, row) => {
    const x = pointAt(row)
    return x ? fn.value(x) : NaN
  })
  const derivative = (order: 'gradient' | 'hessian', size: number) => () =>
    lazyVectors(length, size, (row, flat, at) => {
      const x = pointAt(row)
      const entries = x && fn[order](x)
      if (!entries?.every(Number.isFinite)) flat.fill(NaN, at, at + size)
      else entries.forEach((entry, k) => (flat[at + Math.floor(k / n) * width + (k % n)] = entry))
    })

  const places = positionColumns(coordinates, n)
  const [[, position]] = places
  if (graph) values.forEach((value, row) => (position.values[3 * row + n] = value))
  const columns: [string, Column | (() => Column)][] = [
    ...places,
    ['value', numberColumn(values)],
    ['gradient', derivative('gradient', width)],
    ['hessian', derivative('hessian', width * width)],
  ]
  return new Table(length, columns, {
    mappings: [POSITION_MAPPING, { from: 'value', to: 'color' }],
    topology: gridTopology(field.counts, 'position'),
  })
}
