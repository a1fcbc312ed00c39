import { checkNumber } from '../errors/checks.js'
import { GlyphError } from '../errors/glyph-error.js'

/** Throws unless a family can have this many levels: the `shape` channel has 8 bits. */
export function checkLevels(shape: string, levels: unknown): void {
  checkNumber(`${shape}'s levels`, levels, 1, 256, 'whole number')
}

/** Spreads one number from 0 to 1 over `count` parameters, or checks a list of at most that many. */
export function toParameters(
  option: string,
  value: unknown,
  count: number,
  rest: number,
): number[] {
  const isList = Array.isArray(value) || ArrayBuffer.isView(value)
  const given: unknown[] = isList ? Array.from(value as unknown[]) : Array(count).fill(value)
  if (given.length > count) {
    throw new GlyphError(
      'length-mismatch',
      `${option} has ${given.length} numbers. Give at most ${count}.`,
    )
  }
  given.forEach((item, i) => checkNumber(isList ? `${option}[${i}]` : option, item, 0, 1))
  return Array.from({ length: count }, (_, i) => (given[i] as number | undefined) ?? rest)
}

/** The value from 0 to 1 that a level shows. The first and last levels are the family's ends. */
export function valueOfLevel(level: number, levels: number): number {
  return levels > 1 ? level / (levels - 1) : 0
}
