import { refusal } from '../errors/checks.js'
import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { suggest } from '../errors/suggest.js'
import type { ScaleType, TransferOptions } from './transfer-options.js'

const SCALES: readonly ScaleType[] = [
  'linear',
  'log',
  'symlog',
  'sqrt',
  'pow',
  'time',
  'diverging',
  'quantile',
  'ordinal',
  'identity',
]

const MOST_LEVELS = 65536

/** An error that names the mapping which it is about. */
export function mappingError(code: string, label: string, message: string): GlyphError {
  return new GlyphError(code, `Mapping ${describe(label)}: ${message}`)
}

/** The error for an option of a mapping that is not what is `wanted`. */
export function optionError(label: string, name: string, value: unknown, wanted: string) {
  return refusal(`Mapping ${describe(label)}: ${name}`, value, wanted, 'invalid-mapping')
}

/** Throws for options that no data could make right. */
export function checkTransferOptions(
  options: TransferOptions & { range?: unknown },
  label: string,
): void {
  const { scale, domain, range, levels, exponent, symmetric, map } = options

  if (scale !== undefined && !SCALES.includes(scale)) {
    const message = `there is no scale ${describe(scale)}. ${suggest(scale, SCALES)}`
    throw mappingError('unknown-scale', label, message)
  }
  if (domain !== undefined && !Array.isArray(domain)) {
    throw optionError(label, 'domain', domain, 'an array, such as [0, 1]')
  }
  if (range !== undefined && !(Array.isArray(range) && range.length > 0)) {
    throw optionError(label, 'range', range, 'an array with at least one entry')
  }
  if (levels !== undefined && !(Number.isInteger(levels) && levels >= 1 && levels <= MOST_LEVELS)) {
    throw optionError(label, 'levels', levels, `a whole number from 1 to ${MOST_LEVELS}`)
  }
  if (exponent !== undefined && !(exponent > 0 && exponent < Infinity)) {
    throw optionError(label, 'exponent', exponent, 'a number above zero')
  }
  if (symmetric !== undefined && typeof symmetric !== 'boolean') {
    throw optionError(label, 'symmetric', symmetric, 'true or false')
  }
  if (map !== undefined && typeof map !== 'function') {
    throw optionError(label, 'map', map, 'a function from a value to 0…1')
  }
}
