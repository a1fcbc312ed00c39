import { invalidArgument } from './arguments/checks.js'

/** Gives numbers spread evenly over 0…1, never either end. */
export type Random = () => number

/** A repeatable stream: a Weyl sequence, scrambled by multiplying and shifting. */
export function seededRandom(name: string, seed: number): Random {
  if (!Number.isFinite(seed)) throw invalidArgument(name, 'a finite number', seed)
  // All 64 bits count, so that 0.25 and 0.5 are different seeds. Adding 0 turns −0 into 0.
  const bits = new DataView(new ArrayBuffer(8))
  bits.setFloat64(0, seed + 0)
  let state = scramble(scramble(bits.getInt32(0)) ^ bits.getInt32(4))
  return () => {
    state = (state + 0x9e3779b9) | 0
    return ((scramble(state) >>> 0) + 0.5) / 2 ** 32
  }
}

function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35)
  return twice ^ (twice >>> 16)
}

/** A number from the standard normal distribution. */
export function randomNormal(random: Random): number {
  return Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random())
}

/** A whole number from 0 to `length` − 1. */
export function randomIndex(random: Random, length: number): number {
  return Math.floor(random() * length)
}
