import { sameValue } from './equality.js'

/** Keeps the last result of each named computation on each owner, for as long as the owner lives. */
export class Memo {
  readonly #owners = new WeakMap<object, Map<string, { key: unknown; result: unknown }>>()

  /** The result for `key`, which is compared by value. `compute` gets the result that it replaces. */
  get<Result>(
    owner: object,
    slot: string,
    key: unknown,
    compute: (last?: Result) => Result,
  ): Result {
    let slots = this.#owners.get(owner)
    if (!slots) this.#owners.set(owner, (slots = new Map()))
    const last = slots.get(slot)
    if (last && sameValue(last.key, key)) return last.result as Result
    const result = compute(last?.result as Result | undefined)
    slots.set(slot, { key, result })
    return result
  }
}

/**
 * Returns `last` if `next` holds the same numbers, and otherwise `next`. The renderer compares arrays
 * by identity, so an inline function that gives the same values again causes no upload.
 */
export function unlessSame<Values extends ArrayLike<number>>(next: Values, last?: Values | null) {
  if (last?.length !== next.length || last.constructor !== next.constructor) return next
  for (let i = 0; i < next.length; i++) if (!Object.is(next[i], last[i])) return next
  return last
}
