/** The most characters in a description. */
const MAX_LENGTH = 60

/** Writes any value briefly, for an error message. */
export function describe(value: unknown): string {
  const text = stringify(value, true)
  return text.length > MAX_LENGTH ? `${text.slice(0, MAX_LENGTH - 1)}…` : text
}

function isTypedArray(value: object): value is Float64Array {
  return ArrayBuffer.isView(value) && 'length' in value
}

function stringify(value: unknown, showItems: boolean): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'function') return 'a function'
  if (typeof value !== 'object' || value === null) return String(value)
  if (value instanceof Date) return value.toJSON() ?? 'an invalid date'
  if (!Array.isArray(value) && !isTypedArray(value)) return 'an object'
  if (!showItems) return '[…]'
  const items = Array.from(value.slice(0, MAX_LENGTH), (item) => stringify(item, false))
  return `[${items.join(', ')}]`
}
