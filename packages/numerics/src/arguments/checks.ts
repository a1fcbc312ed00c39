import { describe, GlyphError, isNumberArray, suggest } from '#core'

// Every check takes the argument's name as the user would find it: `uniformGrid: n`.

/** The most numbers that one result may hold: 512 MiB of them. */
const MAX_NUMBERS = 2 ** 26

export function invalidArgument(name: string, expected: string, found: unknown): GlyphError {
  const message = `${name} must be ${expected}, not ${describe(found)}.`
  return new GlyphError('invalid-argument', message)
}

export function checkFinite(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value)) return value
  throw invalidArgument(name, 'a finite number', value)
}

export function checkPositive(name: string, value: unknown): number {
  if (typeof value === 'number' && Number.isFinite(value) && value > 0) return value
  throw invalidArgument(name, 'a finite number above 0', value)
}

export function checkCount(name: string, value: unknown, least: number): number {
  if (typeof value === 'number' && Number.isInteger(value) && value >= least) return value
  throw invalidArgument(name, `a whole number of at least ${least}`, value)
}

export function checkIndex(name: string, value: number, length: number): number {
  if (Number.isInteger(value) && value >= 0 && value < length) return value
  const valid = length > 0 ? `Use a whole number from 0 to ${length - 1}.` : 'There are none.'
  throw new GlyphError('out-of-range', `${name} is ${describe(value)}. ${valid}`)
}

export function checkFunction(name: string, value: unknown): void {
  if (typeof value !== 'function') throw invalidArgument(name, 'a function', value)
}

export function checkText(name: string, value: unknown): string {
  if (typeof value !== 'string') throw invalidArgument(name, 'text', value)
  return value
}

export function checkFlag(name: string, value: unknown): boolean {
  if (typeof value !== 'boolean') throw invalidArgument(name, 'true or false', value)
  return value
}

/** Refuses a mistyped option, which would otherwise leave its default in force unnoticed. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || options === null || isList(options)) {
    throw invalidArgument(`${caller}: options`, 'an object', options)
  }
  const unknownKey = Object.keys(options).find((key) => !known.includes(key))
  if (unknownKey === undefined) return
  const message = `${caller} has no option ${describe(unknownKey)}. ${suggest(unknownKey, known)}`
  throw new GlyphError('invalid-argument', message)
}

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || isNumberArray(value)
}

export function checkList(name: string, value: unknown, length?: number): ArrayLike<unknown> {
  if (!isList(value)) throw invalidArgument(name, 'an array', value)
  if (length === undefined || value.length === length) return value
  const message = `${name} must have length ${length}, not ${value.length}.`
  throw new GlyphError('length-mismatch', message)
}

/** Copies a list of finite numbers. */
export function checkVector(name: string, value: unknown, length?: number): number[] {
  const list = checkList(name, value, length)
  const copy: number[] = []
  for (let i = 0; i < list.length; i++) {
    const item = list[i]
    copy.push(Number.isFinite(item) ? (item as number) : checkFinite(`${name}[${i}]`, item))
  }
  return copy
}

/**
 * Checks what a user's function returned. It may be infinite or NaN, which is a flaw in the data.
 */
export function checkResult(name: string, value: unknown): number {
  if (typeof value !== 'number') throw invalidArgument(name, 'a number', value)
  return value
}

export function checkSize(name: string, size: number, limit = MAX_NUMBERS, unit = 'numbers'): void {
  if (size <= limit) return
  const [asked, most] = [size, limit].map((count) => count.toLocaleString('en-US'))
  const message = `${name} asks for ${asked} ${unit}, but the limit is ${most}. Ask for fewer.`
  throw new GlyphError('too-large', message)
}
