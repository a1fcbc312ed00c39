import { deepEqual, type EqualityRules } from '#core'

const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === 'object' &&
  value !== null &&
  Symbol.iterator in value &&
  !ArrayBuffer.isView(value)
const isRecord = (value: unknown): value is Record<string, unknown> =>
  tagOf(value) === 'Object' && [Object.prototype, null].includes(Object.getPrototypeOf(value))
const plain = (value: unknown) => (tagOf(value) === 'URL' ? String(value) : value)

const iteratorItems = new WeakMap<object, unknown[]>()

/** An iterator gives its items only once, so they are kept for later renders and reads. */
export function reiterable<Value>(value: Value): Value {
  if (!isList(value) || !('next' in value)) return value
  if (!iteratorItems.has(value)) iteratorItems.set(value, [...value])
  return iteratorItems.get(value) as Value
}

const OPTION_RULES: EqualityRules = {
  decide(a, b) {
    if (typeof a === 'function') return typeof b === 'function'
    return plain(a) === plain(b) || undefined
  },
  itemsOf: (value) => (isList(value) ? [...value] : undefined),
  isRecord,
}

/**
 * Whether two sources or options ask for the same read. URLs, lists and records compare by content,
 * and bytes by identity. Functions are new in most renders, so any two count as equal.
 */
export function sameOptions(a: unknown, b: unknown): boolean {
  return deepEqual(a, b, OPTION_RULES)
}
