import { GlyphError } from '#core'
import { checkFinite, checkFunction, checkList, checkVector } from '../arguments/checks.js'
import { checkEnds, checkNodeCount, gridFromProportions, type Grid } from './grid.js'

/**
 * Evaluates `fn` at `n` even steps over `domain` (default 0…1) and fits the results to
 * `from`…`to`. Throws `not-monotonic` unless they strictly rise or strictly fall.
 */
export function functionGrid(
  from: number,
  to: number,
  n: number,
  fn: (t: number) => number,
  domain: readonly [a: number, b: number] = [0, 1],
): Grid {
  checkEnds('functionGrid', from, to)
  checkNodeCount('functionGrid: n', n)
  checkFunction('functionGrid: fn', fn)
  const [a, b] = checkDomain('functionGrid', domain)
  const step = (i: number) => (i === n - 1 ? b : a + ((b - a) * i) / (n - 1))
  const nameOf = (i: number) => `fn(${step(i)})`
  const results = new Float64Array(n).map((_, i) => {
    const result = fn(step(i))
    return Number.isFinite(result) ? result : checkFinite(`functionGrid: ${nameOf(i)}`, result)
  })
  checkMonotonic('functionGrid: fn', results, nameOf)
  return fit('functionGrid', results, from, to, [results[0], results[n - 1]])
}

/**
 * Moves and stretches nodes so that the interval `domain` (default: their first to their last)
 * becomes `from`…`to`. Throws `not-monotonic` unless they strictly rise or strictly fall.
 */
export function fitGrid(
  from: number,
  to: number,
  nodes: ArrayLike<number>,
  domain?: readonly [a: number, b: number],
): Grid {
  checkEnds('fitGrid', from, to)
  checkNodeCount('fitGrid: the length of nodes', checkList('fitGrid: nodes', nodes).length)
  const given = Float64Array.from(checkVector('fitGrid: nodes', nodes))
  checkMonotonic('fitGrid: nodes', given, (i) => `nodes[${i}]`)
  const ends = checkDomain('fitGrid', domain ?? [given[0], given[given.length - 1]])
  return fit('fitGrid', given, from, to, ends)
}

function checkDomain(caller: string, domain: readonly number[]): number[] {
  const [a, b] = checkVector(`${caller}: domain`, domain, 2)
  checkEnds(caller, a, b, ['domain[0]', 'domain[1]'])
  return [a, b]
}

function checkMonotonic(name: string, values: Float64Array, nameOf: (i: number) => string): void {
  const direction = Math.sign(values[1] - values[0])
  const turn = values.findIndex((value, i) => i > 0 && !(direction * (value - values[i - 1]) > 0))
  if (turn < 0) return
  const [before, after] = [turn - 1, turn].map((i) => `${nameOf(i)} = ${values[i]}`)
  throw new GlyphError(
    'not-monotonic',
    `${name} must be monotonic, but turns or stands still from ${before} to ${after}. ` +
      'Keep to a part that strictly rises or strictly falls.',
  )
}

function fit(caller: string, values: Float64Array, from: number, to: number, [a, b]: number[]) {
  const sign = Math.sign(values[1] - values[0])
  const proportions = {
    widths: values.subarray(1).map((value, i) => sign * (value - values[i])),
    fromStart: values.map((value) => sign * (value - a)),
    toEnd: values.map((value) => sign * (b - value)),
  }
  return gridFromProportions(caller, from, to, proportions, sign * (b - a))
}
