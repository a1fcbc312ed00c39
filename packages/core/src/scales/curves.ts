import type { ScaleType } from './transfer-options.js'

/** What a continuous scale does to a value before it spreads the results evenly. It never decreases. */
export interface Curve {
  readonly name: string
  readonly apply: (value: number) => number
  readonly invert: (result: number) => number
}

const power = (exponent: number) => (value: number) =>
  Math.sign(value) * Math.abs(value) ** exponent

export const STRAIGHT: Curve = {
  name: 'linear',
  apply: (value) => value,
  invert: (result) => result,
}

export function curveOf(type: ScaleType, exponent: number): Curve {
  switch (type) {
    case 'log':
      return {
        name: type,
        apply: (value) => (value > 0 ? Math.log10(value) : NaN),
        invert: (result) => 10 ** result,
      }
    case 'symlog':
      return {
        name: type,
        apply: (value) => Math.sign(value) * Math.log1p(Math.abs(value)),
        invert: (result) => Math.sign(result) * Math.expm1(Math.abs(result)),
      }
    case 'sqrt':
      return { name: type, apply: power(0.5), invert: power(2) }
    case 'pow':
      return { name: `pow ${exponent}`, apply: power(exponent), invert: power(1 / exponent) }
    default:
      return STRAIGHT
  }
}
