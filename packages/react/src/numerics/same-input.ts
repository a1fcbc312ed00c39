import { Field, isList, type Potential, type SolveOptions } from '#numerics'

/**
 * Compares lists, grids and fields by content, however long: that costs less than the work that it
 * saves. Functions compare by identity.
 */
export function sameInput(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true
  if (isList(a) || isList(b)) {
    if (!isList(a) || !isList(b) || a.length !== b.length) return false
    for (let i = 0; i < a.length; i++) if (!sameInput(a[i], b[i])) return false
    return true
  }
  if (!isRecord(a) || !isRecord(b)) return false
  // A field or a grid holds its numbers in several forms, of which one says all.
  if (a instanceof Field || b instanceof Field) {
    const fields = a instanceof Field && b instanceof Field
    return fields && a.size === b.size && sameInput(a.values, b.values)
  }
  if (isList(a.nodes)) return sameInput(a.nodes, b.nodes)
  return Object.keys({ ...a, ...b }).every((key) => sameInput(a[key], b[key]))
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
