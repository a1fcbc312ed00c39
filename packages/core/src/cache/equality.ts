/** What a deep comparison looks into. Everything else is equal only to itself. */
export interface EqualityRules {
  /** Decides a pair of a special kind, or gives `undefined` to leave it to the other rules. */
  readonly decide: (a: unknown, b: unknown) => boolean | undefined
  /** The items of a value that is compared as a list. */
  readonly itemsOf: (value: unknown) => ArrayLike<unknown> | undefined
  /** Whether a value is compared key by key. An absent key equals one that holds `undefined`. */
  readonly isRecord: (value: unknown) => value is Record<string, unknown>
}

/** Compares two values by content. Whatever is nested deeper than `depth` counts as different. */
export function deepEqual(a: unknown, b: unknown, rules: EqualityRules, depth = Infinity): boolean {
  if (Object.is(a, b)) return true
  if (depth === 0) return false
  const decided = rules.decide(a, b)
  if (decided !== undefined) return decided

  const first = rules.itemsOf(a)
  const second = rules.itemsOf(b)
  if (first || second) {
    if (!first || first.length !== second?.length) return false
    for (let i = 0; i < first.length; i++) {
      if (!deepEqual(first[i], second[i], rules, depth - 1)) return false
    }
    return true
  }
  if (!rules.isRecord(a) || !rules.isRecord(b)) return false
  return Object.keys({ ...a, ...b }).every((key) => deepEqual(a[key], b[key], rules, depth - 1))
}

const LONGEST_COMPARED = 4096
/** A limit is needed because a user's rows may refer to each other in a circle. */
const DEEPEST_COMPARED = 16

const isShortArray = (value: unknown): value is unknown[] =>
  Array.isArray(value) && value.length <= LONGEST_COMPARED

const PROP_RULES: EqualityRules = {
  decide: (a, b) =>
    a instanceof Date && b instanceof Date ? Object.is(a.getTime(), b.getTime()) : undefined,
  itemsOf: (value) => (isShortArray(value) ? value : undefined),
  isRecord: (value): value is Record<string, unknown> =>
    typeof value === 'object' && !!value && Object.getPrototypeOf(value) === Object.prototype,
}

/**
 * Whether two props mean the same. Plain objects, dates and short arrays compare by content, and
 * all else by identity, so the cost never follows the size of the data.
 */
export function sameValue(a: unknown, b: unknown): boolean {
  return deepEqual(a, b, PROP_RULES, DEEPEST_COMPARED)
}

/** Props with copies of their short arrays, so that a change in place shows as a difference. */
export function withOwnArrays<Props extends object>(props: Props): Props {
  const own = (value: unknown) => (isShortArray(value) ? [...value] : value)
  return Object.fromEntries(Object.entries(props).map(([key, value]) => [key, own(value)])) as Props
}
