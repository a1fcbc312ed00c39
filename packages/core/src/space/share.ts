import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { rulesOf, type Axis, type Channel } from '../mappings/channels.js'
import type { MappingSpec } from '../mappings/mapping-spec.js'
import type { Variable } from '../mappings/variable.js'
import type { Variables } from '../mappings/variables.js'
import { isDiverging } from '../scales/diverging.js'
import { categoryKey, quantitiesOf, toNumber } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'

/** A field, as far as the scales of its space are concerned. */
export interface Member {
  readonly variables: Variables
  /** A backdrop is drawn through the shared scales, but widens no domain. */
  readonly backdrop: boolean
  /** More columns for the domain of an axis to span. */
  readonly spans?: (on: TableOnAxis) => Column[]
}

/** One of a field's tables, on an axis that has no scale yet. */
export interface TableOnAxis {
  readonly table: Table
  readonly axis: Axis
  readonly variable: Variable
  /** The axis that is up. */
  readonly up: Axis
}

/** One field's variable on a scale that several may share. */
export interface Use {
  readonly variable: Variable
  readonly backdrop: boolean
  /** The field's place among those of its space, from 0. */
  readonly field: number
}

/** The options that decide which unit a value gets. Mappings that share a scale must agree on them. */
const TRANSFER_OPTIONS = [
  'scale',
  'domain',
  'reverse',
  'exponent',
  'pivot',
  'symmetric',
  'levels',
  'clamp',
  'map',
] as const

/**
 * What some mappings have in common when they share a scale: the options that any of them gives,
 * and the columns that the domain spans. It throws `scale-conflict` if they cannot share one.
 */
export function pool(channel: Channel, uses: readonly Use[]) {
  const isAxis = rulesOf(channel).role === 'axis'
  const variables = uses.map(({ variable }) => variable)
  const conflict = (a: Variable, b: Variable, difference: string, remedy: string) => {
    const apart = isAxis ? '' : ', or give them different labels'
    const nameOf = (variable: Variable) =>
      `${nameInError(variable)} of field ${uses[variables.indexOf(variable)].field + 1}`
    const message =
      `Mappings ${nameOf(a)} and ${nameOf(b)} share the channel ${describe(channel)}, ` +
      `but ${difference}. ${remedy}${apart}.`
    return new GlyphError('scale-conflict', message)
  }

  let options: Partial<MappingSpec> = {}
  for (const name of isAxis ? ([...TRANSFER_OPTIONS, 'range'] as const) : TRANSFER_OPTIONS) {
    const [first, ...rest] = variables.filter(({ spec }) => spec[name] !== undefined)
    if (!first) continue
    const other = rest.find(({ spec }) => !sameOption(spec[name], first.spec[name]))
    if (other) {
      const values = `${describe(first.spec[name])} and ${describe(other.spec[name])}`
      throw conflict(first, other, `disagree on ${name}: ${values}`, `Give ${name} on one only`)
    }
    options = { ...options, [name]: first.spec[name] }
  }

  if (variables.length > 1 && options.scale !== 'ordinal' && !options.map) {
    const continuous = options.scale !== undefined || isDiverging(options)
    const kinds = variables.map((variable) => kindOf(variable, continuous))
    const first = kinds.findIndex(Boolean)
    const other = kinds.findIndex((kind) => kind && kind !== kinds[first])
    if (other >= 0) {
      const difference = `one has ${kinds[first]} and the other ${kinds[other]}`
      const remedy = 'Convert one of them, or set a scale that suits both'
      throw conflict(variables[first], variables[other], difference, remedy)
    }
  }

  const columns = () => {
    const own = uses.flatMap(({ variable, backdrop }) => (backdrop ? [] : variable.columns()))
    // Until anything else has rows, a backdrop shows whole.
    return own.length > 0 ? own : variables.flatMap((variable) => variable.columns())
  }
  return { options, columns }
}

/** A label alone would not tell two mappings apart that share it. */
function nameInError({ label, spec: { from } }: Variable): string {
  const source = typeof from === 'string' && from !== label ? ` (from ${describe(from)})` : ''
  return describe(label) + source
}

/** In a domain or as a pivot, a date equals its milliseconds, and 7 equals 7n. */
function sameOption(a: unknown, b: unknown): boolean {
  if (!Array.isArray(a) || !Array.isArray(b)) return a === b || toNumber(a) === toNumber(b)
  const same = (item: unknown, i: number) =>
    categoryKey(item) === categoryKey(b[i]) || toNumber(item) === toNumber(b[i])
  return a.length === b.length && a.every(same)
}

/** A continuous scale that the user chose reads numbers, dates and text that spells either. */
function kindOf(variable: Variable, continuous: boolean): string | undefined {
  const hasValues = (column: Column) => extentOf(column).missing < column.length
  const column = variable.columns().find(hasValues)
  if (!column) return undefined
  if (continuous) return hasValues(quantitiesOf(column)) ? 'numbers or dates' : 'categories'
  if (column.type === 'category' || column.type === 'boolean') return 'categories'
  return column.type === 'date' ? 'dates' : 'numbers'
}

/**
 * Reads a variable of one field with `read`, and widens it to all fields of the space in which
 * `read` finds a variable with the same label.
 */
export type Share = (
  channel: Channel,
  read: (variables: Variables) => Variable | undefined,
) => Variable | undefined

/** How a field shares the channels that are not axes. `members` is absent for a field alone. */
export function sharing(own: Variables, members: readonly Member[] | undefined): Share {
  return (channel, read) => {
    const variable = read(own)
    if (!members || !variable?.named) return variable
    const uses = members.flatMap(({ variables, backdrop }, field) => {
      const other = read(variables)
      return other?.named && other.label === variable.label
        ? [{ variable: other, backdrop, field }]
        : []
    })
    const { options, columns } = pool(channel, uses)
    // What the units become is each mapping's own choice. One that makes none follows the others.
    const specs = [variable, ...uses.map((use) => use.variable)].map(({ spec }) => spec)
    const { range, scheme } = specs.find((spec) => spec.range ?? spec.scheme) ?? {}
    const { missing } = specs.find((spec) => spec.missing !== undefined) ?? {}
    const spec = { ...variable.spec, ...options, range, scheme, missing }
    return { ...variable, spec, columns, shared: true }
  }
}
