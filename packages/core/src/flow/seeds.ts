import { checkAmount, checkNumber, refusal } from '../errors/checks.js'
import type { Problem } from '../errors/problem.js'
import { isNumberArray } from '../table/number-array.js'
import type { Domain } from './domain.js'
import type { Flow } from './flow.js'
import type { Pausable } from './locator.js'
import { distance } from './vectors.js'

/** A ball that streamlines start in, in the units of the data's positions. */
export interface SeedSphere {
  /** Its x, y and z. On flat data, z can be left out. */
  readonly center: readonly number[]
  readonly radius: number
  /**
   * How many seeds are spread through it.
   * @default 30
   */
  readonly count?: number
}

/** Where streamlines start: a number of evenly spread lines, a list of positions, or a sphere. */
export type Seeds = number | readonly ArrayLike<number>[] | SeedSphere

const DEFAULT_SPHERE_COUNT = 30
const MAX_SEEDS = 10_000

export const isSphere = (seeds: Seeds | undefined): seeds is SeedSphere =>
  typeof seeds === 'object' && seeds !== null && 'center' in seeds

/** Throws unless `seeds` has one of its three forms. `name` is what to call it. */
export function checkSeeds(name: string, seeds: Seeds): void {
  if (typeof seeds === 'number') checkNumber(name, seeds, 0, MAX_SEEDS, 'whole number')
  else if (Array.isArray(seeds)) seeds.forEach((seed, i) => checkPosition(`${name}[${i}]`, seed))
  else if (isSphere(seeds)) {
    checkPosition(`${name}.center`, seeds.center)
    if (seeds.radius === undefined) throw refusal(`${name}.radius`, undefined, 'a number above 0')
    checkAmount(`${name}.radius`, seeds.radius)
    checkNumber(`${name}.count`, seeds.count ?? 0, 0, MAX_SEEDS, 'whole number')
  } else throw refusal(name, seeds, 'a count, a list of positions, or { center, radius }')
}

function checkPosition(name: string, position: unknown): void {
  const parts = Array.isArray(position) || isNumberArray(position) ? Array.from(position) : []
  if ((parts.length === 2 || parts.length === 3) && parts.every(Number.isFinite)) return
  throw refusal(name, position, 'two or three finite numbers, as [x, y, z]')
}

/**
 * A seed with three coordinates. It is moved onto the plane of flat data, and z defaults to the
 * box's middle.
 */
function seedAt(position: ArrayLike<number>, { low, sides }: Domain): Float64Array {
  return Float64Array.from(sides, (side, k) =>
    side > 0 && k < position.length ? position[k] : low[k] + side / 2,
  )
}

/** The problem to report if `count` seeds give no line. */
export function seedsOutside(count: number): Problem[] {
  const seeds = `${count.toLocaleString('en')} ${count === 1 ? 'seed gives' : 'seeds give'}`
  const message = `${seeds} no streamline. Put seeds within the data, where it has vectors, in the units of its positions.`
  return count > 0 ? [{ code: 'seed-outside', count, message }] : []
}

/** How many lines some seeds ask for. */
export function countOf(seeds: Seeds): number {
  if (typeof seeds === 'number') return seeds
  return isSphere(seeds) ? (seeds.count ?? DEFAULT_SPHERE_COUNT) : seeds.length
}

/** How many tries each wanted point gets, where little of the region has a flow. */
const TRIES_PER_POINT = 20

/** Up to `count` points where the flow moves, from all over a domain, or its part in a sphere. */
export function* scatterPoints(flow: Flow, count: number, sphere?: SeedSphere) {
  const { domain } = flow
  const { locator, low, sides } = domain
  const center = sphere && seedAt(sphere.center, domain)
  const radius = sphere?.radius ?? Infinity
  const from = low.map((end, k) => Math.max(end, (center?.[k] ?? 0) - radius))
  const to = low.map((end, k) => Math.min(end + sides[k], (center?.[k] ?? 0) + radius))

  const points: Float64Array[] = []
  const [point, direction] = [new Float64Array(3), new Float64Array(3)]
  const keepIfMoving = () => {
    if (center && distance(point, center) > radius) return false
    if (flow.read(point, direction) !== 'moving') return false
    return points.push(flow.stencil.point.slice()) > 0
  }
  for (let i = 1; i <= TRIES_PER_POINT * count && points.length < count; i++) {
    const choice = [7, 2, 3, 5].map((base) => halton(i, base))
    for (let k = 0; k < 3; k++) point[k] = from[k] + choice[k + 1] * (to[k] - from[k])
    if (!keepIfMoving() && locator.pointWithin) {
      locator.pointWithin(choice, point)
      keepIfMoving()
    }
    if (i % 64 === 0) yield
  }
  return points
}

/** The seeds of a list or a sphere. The start of a Halton sequence is already evenly spread. */
export function* seedPoints(flow: Flow, seeds: Exclude<Seeds, number>): Pausable<Float64Array[]> {
  if (!isSphere(seeds)) return seeds.map((seed) => seedAt(seed, flow.domain))
  const count = countOf(seeds)
  // Asking for more gives more tries to a sphere that is mostly outside the data.
  return (yield* scatterPoints(flow, Math.max(count, 200), seeds)).slice(0, count)
}

/**
 * The Halton sequence, which fills 0…1 evenly: the digits of `index`, reversed after the radix
 * point.
 */
function halton(index: number, base: number): number {
  let sum = 0
  for (let rest = index, unit = 1 / base; rest > 0; rest = Math.floor(rest / base), unit /= base) {
    sum += (rest % base) * unit
  }
  return sum
}
