import { gridTopology, numberColumn, tableOf, vectorColumn, type Column, type Table } from '#core'
import {
  checkCount,
  checkFinite,
  checkIndex,
  checkList,
  checkSize,
  checkText,
  checkVector,
} from '../arguments/checks.js'
import { POSITION_MAPPING, positionColumns } from '../position-columns.js'

/** What a field is called. */
export interface FieldLabels {
  /** @default `"position"` for coordinates, `"value"` for scalars, `"vector"` for other vectors */
  readonly name?: string
  /** @default empty */
  readonly description?: string
}

export const FIELD_LABELS = ['name', 'description']

type Kind = 'scalars' | 'vectors' | 'coordinates'

const DEFAULT_NAMES = { scalars: 'value', vectors: 'vector', coordinates: 'position' }

interface FieldParts extends FieldLabels {
  readonly kind: Kind
  readonly values: Float64Array
  readonly size: number
  readonly counts?: readonly number[]
  /** The coordinates at which these values were computed. */
  readonly points?: VectorField
  /** The parameters from which these coordinates were computed. */
  readonly parameters?: VectorField
}

export type ScalarField = Field<number>
export type VectorField = Field<number[]>

/** A list of scalars, or of vectors of one size, in one flat array. */
export class Field<Element extends number | number[] = number | number[]> {
  readonly name: string
  readonly description: string
  /** The number of elements. */
  readonly length: number
  /** Numbers per element. */
  readonly size: number
  /** The elements, one after another. */
  readonly values: Float64Array
  /** The nodes along each axis of a grid, the first varying fastest. Otherwise `[length]`. */
  readonly counts: readonly number[]
  /** @internal */
  readonly parts: FieldParts

  /** @internal */
  constructor(caller: string, parts: FieldParts) {
    const { name = DEFAULT_NAMES[parts.kind], description = '' } = parts
    this.name = checkText(`${caller}: name`, name)
    this.description = checkText(`${caller}: description`, description)
    this.length = parts.values.length / parts.size
    this.size = parts.size
    this.values = parts.values
    this.counts = Object.freeze([...(parts.counts ?? [this.length])])
    this.parts = parts
    Object.freeze(this)
  }

  /** An element: a number, or a copy of a vector. */
  get(index: number): Element {
    const at = checkIndex('Field.get: index', index, this.length) * this.size
    if (this.parts.kind === 'scalars') return this.values[at] as Element
    return Array.from(this.values.subarray(at, at + this.size)) as Element
  }

  /** Overwrites an element. */
  set(index: number, value: Element extends number ? number : ArrayLike<number>): void {
    const at = checkIndex('Field.set: index', index, this.length) * this.size
    if (this.parts.kind === 'scalars') this.values[at] = checkFinite('Field.set: value', value)
    else this.values.set(checkVector('Field.set: value', value, this.size), at)
  }

  /** The index of the element at a node of the grid, given by one index for each axis. */
  indexOf(...node: number[]): number {
    checkList('Field.indexOf: the list of indices', node, this.counts.length)
    return this.counts.reduceRight(
      (index, count, axis) =>
        index * count + checkIndex(`Field.indexOf: index ${'ijk'[axis]}`, node[axis], count),
      0,
    )
  }

  /** A copy that is cut short, or filled up with zeros. */
  resize(length: number): Field<Element> {
    checkCount('Field.resize: length', length, 0)
    checkSize('Field.resize: length', length * this.size)
    const values = new Float64Array(length * this.size)
    values.set(this.values.subarray(0, values.length))
    return new Field('Field.resize', {
      ...this.parts,
      values,
      counts: length === this.length ? this.counts : undefined,
      points: this.parts.points?.resize(length),
      parameters: this.parts.parameters?.resize(length),
    })
  }

  /**
   * Coordinates become the column `position`, with `u`, `v` and `w` if they are parametric. Other
   * fields become a column of their own name, beside the `position` they were computed at.
   */
  toTable(): Table {
    const { kind, values, size, points, parameters } = this.parts
    const topology = gridTopology(this.counts, 'position')
    if (kind === 'coordinates') {
      const columns = [...positionColumns(values, size), ...parameterColumns(parameters)]
      return tableOf(columns, { mappings: [POSITION_MAPPING], topology })
    }
    const column = kind === 'scalars' ? numberColumn(values) : vectorColumn(values, size)
    if (!points) return tableOf([[this.name, column]])
    const places = positionColumns(points.values, points.size)
    const name = places.some(([taken]) => taken === this.name) ? DEFAULT_NAMES[kind] : this.name
    return tableOf([...places, ...parameterColumns(points.parts.parameters), [name, column]], {
      mappings: [POSITION_MAPPING, { from: name, to: 'color' }],
      topology,
    })
  }
}

function parameterColumns(parameters?: VectorField): [string, Column][] {
  if (!parameters) return []
  const { length, size, values } = parameters
  return ['u', 'v', 'w'].slice(0, size).map((name, k) => {
    const column = new Float64Array(length)
    for (let i = 0; i < length; i++) column[i] = values[i * size + k]
    return [name, numberColumn(column)]
  })
}
