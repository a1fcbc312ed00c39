import { isIsoDate } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import type { ScaleType, TransferOptions } from './transfer-options.js'

/** The scale that suits a domain or, failing that, the first column that holds anything. */
export function inferScale(options: TransferOptions, columns: readonly Column[]): ScaleType {
  if (options.scale) return options.scale
  const first = options.domain?.[0]
  const type = columns.find((column) => extentOf(column).missing < column.length)?.type
  if (first instanceof Date || (type === 'date' && isIsoDate(first))) return 'time'
  if (typeof first === 'string' || typeof first === 'boolean') return 'ordinal'
  if (options.exponent !== undefined) return 'pow'
  if (type === 'date') return 'time'
  if (first !== undefined) return 'linear'
  return type === 'category' || type === 'boolean' ? 'ordinal' : 'linear'
}
