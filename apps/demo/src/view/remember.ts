/** The most results that are kept for one object, so that undo finds the last few. */
const MOST_KEPT = 4

const results = new WeakMap<object, Map<string, unknown>>()

/**
 * What `make` gives, or gave before for the same owner and key. The library takes a table with a new
 * identity for new data, so one that is derived must stay the same from render to render.
 */
export function remember<Result>(owner: object, key: unknown, make: () => Result): Result {
  const kept = results.get(owner) ?? new Map<string, unknown>()
  const name = JSON.stringify(key)
  const result = kept.has(name) ? (kept.get(name) as Result) : make()
  kept.delete(name)
  results.set(owner, kept.set(name, result))
  const [oldest] = kept.keys()
  if (kept.size > MOST_KEPT) kept.delete(oldest)
  return result
}
