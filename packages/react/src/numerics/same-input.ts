import { deepEqual, type EqualityRules } from '#core'
import { Field, isList, type Potential, type SolveOptions } from '#numerics'

const INPUT_RULES: EqualityRules = {
  // A field or a grid holds its numbers in several forms, and comparing one of them is enough.
  decide(a, b) {
    if (a instanceof Field || b instanceof Field) {
      const fields = a instanceof Field && b instanceof Field
      return fields && a.size === b.size && sameInput(a.values, b.values)
    }
    return isRecord(a) && isRecord(b) && isList(a.nodes) ? sameInput(a.nodes, b.nodes) : undefined
  },
  itemsOf: (value) => (isList(value) ? value : undefined),
  isRecord,
}

/**
 * Compares lists, grids and fields by content, however long: that costs less than the work that it
 * saves. Functions compare by identity.
 */
export function sameInput(a: unknown, b: unknown): boolean {
  return deepEqual(a, b, INPUT_RULES)
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}

/** From 0.001 to 4, closest together at short range. */
const DISTANCES = Array.from({ length: 256 }, (_, i) => 0.001 + 4 * (i / 255) ** 2)

/**
 * Every streamed state renders again, which makes an inline potential anew. Compared by identity,
 * it would restart the search for ever, so it is compared by what it returns.
 */
export function sameParticles(a: SolveOptions, b: SolveOptions): boolean {
  if (!isPotential(a?.potential) || !isPotential(b?.potential)) return sameInput(a, b)
  return (
    sameInput({ ...a, potential: undefined }, { ...b, potential: undefined }) &&
    samePotential(a.potential, b.potential)
  )
}

function isPotential(potential?: Potential): potential is Potential {
  return typeof potential?.value === 'function' && typeof potential.derivative === 'function'
}

function samePotential(a: Potential, b: Potential): boolean {
  const agree = (r: number) =>
    Object.is(a.value(r), b.value(r)) && Object.is(a.derivative(r), b.derivative(r))
  return a === b || DISTANCES.every(agree)
}
