import { isIsoDate, quantitiesOf } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import { isDiverging } from './diverging.js'
import type { ScaleType, TransferOptions } from './transfer-options.js'

/**
 * The scale that suits a domain or, failing that, the first column that holds anything. A diverging
 * scale is a continuous one with a pivot.
 */
export function inferScale(options: TransferOptions, columns: readonly Column[]): ScaleType {
  if (options.scale && options.scale !== 'diverging') return options.scale
  const first = options.domain?.[0]
  const column = columns.find((each) => extentOf(each).missing < each.length)
  if (isDiverging(options)) {
    const isDate = (value: unknown) => value instanceof Date || isIsoDate(value)
    const dated = column && quantitiesOf(column).type === 'date'
    if (dated || isDate(options.pivot) || isDate(first)) return 'time'
    return options.exponent === undefined ? 'linear' : 'pow'
  }
  const type = column?.type
  if (first instanceof Date || (type === 'date' && isIsoDate(first))) return 'time'
  if (typeof first === 'string' || typeof first === 'boolean') return 'ordinal'
  if (options.exponent !== undefined) return 'pow'
  if (type === 'date') return 'time'
  if (first !== undefined) return 'linear'
  return type === 'category' || type === 'boolean' ? 'ordinal' : 'linear'
}
