import { GlyphError } from '#core'
import { checkIndex, checkList, checkOptions, invalidArgument } from '../arguments/checks.js'
import type { Field } from './field.js'
import { checkField } from './make-field.js'

/** The least and greatest value of each component. With no values they are +∞ and −∞. */
export interface Bounds {
  readonly min: readonly number[]
  readonly max: readonly number[]
}

export interface BoundsOptions {
  /**
   * Looks at this component alone.
   * @default all
   */
  readonly component?: number
}

/** The bounds of a field, or of one component. Values that are not finite count as missing. */
export function boundsOf(field: Field, options: BoundsOptions = {}): Bounds {
  checkField('boundsOf: field', field)
  checkOptions('boundsOf', options, ['component'])
  const { component } = options
  const components =
    component === undefined
      ? Array.from({ length: field.size }, (_, k) => k)
      : [checkIndex('boundsOf: component', component, field.size)]
  const extents = components.map((k) => extentOf(field, k))
  return freeze(
    extents.map(([least]) => least),
    extents.map(([, most]) => most),
  )
}

/**
 * New bounds that also hold a field. With `component`, only that component of the field extends
 * only that component of the bounds; a scalar field, or bounds of one component, stand for it.
 */
export function extendBounds(bounds: Bounds, field: Field, options: BoundsOptions = {}): Bounds {
  const min = checkLimits('extendBounds: bounds.min', bounds?.min)
  const max = checkLimits('extendBounds: bounds.max', bounds.max, min.length)
  checkField('extendBounds: field', field)
  checkOptions('extendBounds', options, ['component'])
  const { component } = options
  const oneIsScalar = min.length === 1 || field.size === 1
  if (min.length !== field.size && (component === undefined || !oneIsScalar)) {
    throw new GlyphError(
      'length-mismatch',
      `extendBounds: field has size ${field.size}, but bounds has size ${min.length}. ` +
        'Pass a field of the same size, or a scalar field and a component.',
    )
  }
  if (component !== undefined) {
    checkIndex('extendBounds: component', component, Math.max(min.length, field.size))
  }
  for (const k of component === undefined ? min.keys() : [component]) {
    const [least, most] = extentOf(field, field.size === 1 ? 0 : k)
    const at = min.length === 1 ? 0 : k
    min[at] = Math.min(min[at], least)
    max[at] = Math.max(max[at], most)
  }
  return freeze(min, max)
}

function checkLimits(name: string, limits: unknown, length?: number): number[] {
  return Array.from(checkList(name, limits, length), (limit, k) => {
    if (typeof limit === 'number' && !Number.isNaN(limit)) return limit
    throw invalidArgument(`${name}[${k}]`, 'a number', limit)
  })
}

function extentOf({ values, size }: Field, component: number): [number, number] {
  let least = Infinity
  let most = -Infinity
  for (let at = component; at < values.length; at += size) {
    if (!Number.isFinite(values[at])) continue
    least = Math.min(least, values[at])
    most = Math.max(most, values[at])
  }
  return [least, most]
}

function freeze(min: number[], max: number[]): Bounds {
  return Object.freeze({ min: Object.freeze(min), max: Object.freeze(max) })
}
