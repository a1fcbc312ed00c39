import { GlyphError } from '#core'
import { checkFunction, invalidArgument } from '../arguments/checks.js'

/** How a pair's energy depends on its distance. */
export interface Potential {
  readonly value: (r: number) => number
  /** The derivative of `value` with respect to `r`. */
  readonly derivative: (r: number) => number
}

export const COULOMB: Potential = { value: (r) => 1 / r, derivative: (r) => -1 / (r * r) }

/** Distances that occur in the unit ball, none of them a likely place for a kink. */
const PROBES = [0.071, 0.137, 0.293, 0.467, 0.683, 0.941, 1.319, 1.787]

export function checkPotential(caller: string, potential: Potential): Potential {
  if (typeof potential !== 'object' || potential === null) {
    throw invalidArgument(`${caller}: potential`, '{ value, derivative }', potential)
  }
  const guarded = (part: keyof Potential) => {
    checkFunction(`${caller}: potential.${part}`, potential[part])
    return (r: number) => {
      const result = potential[part](r)
      if (typeof result === 'number' && !Number.isNaN(result)) return result
      throw invalidArgument(`${caller}: potential.${part}(${r})`, 'a number', result)
    }
  }
  const checked = { value: guarded('value'), derivative: guarded('derivative') }
  checkDerivative(caller, checked)
  return checked
}

/**
 * A wrong derivative would lead to a balance of the wrong forces. The test is lenient, so that
 * kinks, hard cores and interpolated tables pass: most probes must be off by a tenth.
 */
function checkDerivative(caller: string, { value, derivative }: Potential): void {
  const informative = PROBES.map((r) => {
    const [below, above] = [value(0.999 * r), value(1.001 * r)]
    const rounding = (1e-10 * Math.abs(above)) / r
    return { r, given: derivative(r), slope: (above - below) / (0.002 * r), rounding }
  }).filter(({ given, slope, rounding }) => {
    const size = Math.abs(given) + Math.abs(slope)
    return size > rounding && size < Infinity
  })
  const wrong = informative.filter(
    ({ given, slope }) => Math.abs(given - slope) > Math.abs(slope) / 10,
  )
  if (2 * wrong.length <= informative.length || wrong.length < 2) return
  const [{ r, given, slope }] = wrong
  throw new GlyphError(
    'invalid-argument',
    `${caller}: potential.derivative(${r}) is ${given.toPrecision(4)}, but the slope of ` +
      `potential.value there is ${slope.toPrecision(4)}. Give the derivative with respect to r, ` +
      'which is negative where like charges repel.',
  )
}
