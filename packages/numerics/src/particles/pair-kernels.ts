import { COULOMB } from './potential.js'
import type { System } from './system.js'

/**
 * Returns the energy of the pairs (i, j) with `from` ≤ i < `to` and i < j, and adds their gradient
 * to `gradient`. Both arrays cover all particles, the fixed ones too.
 */
export type PairKernel = (
  system: System,
  x: Float64Array,
  gradient: Float64Array,
  from: number,
  to: number,
) => number

/** Added to r², so that a trial step that lands one particle on another gives no NaN. */
const TINY = 1e-100

export function squaredDistance(x: Float64Array, dimension: number, i: number, j: number): number {
  let squared = 0
  for (let k = 0; k < dimension; k++) {
    const gap = x[i * dimension + k] - x[j * dimension + k]
    squared += gap * gap
  }
  return squared
}

export function distanceBetween(x: Float64Array, dimension: number, i: number, j: number): number {
  return Math.sqrt(squaredDistance(x, dimension, i, j))
}

/**
 * Adds one pair's gradient and returns its energy. Coincident particles exert no force on each
 * other.
 */
function addPair(system: System, x: Float64Array, gradient: Float64Array, i: number, j: number) {
  const { dimension, charges, factor, potential } = system
  const strength = factor * charges[i] * charges[j]
  if (strength === 0) return 0
  const r = distanceBetween(x, dimension, i, j)
  const slope = r === 0 ? 0 : (strength * potential.derivative(r)) / r
  for (let k = 0, a = i * dimension, b = j * dimension; k < dimension; k++, a++, b++) {
    const part = slope * (x[a] - x[b])
    gradient[a] += part
    gradient[b] -= part
  }
  return strength * potential.value(r)
}

/** Any potential in any dimension. */
export const generalKernel: PairKernel = (system, x, gradient, from, to) => {
  let energy = 0
  for (let i = from; i < to; i++) {
    let row = 0
    for (let j = i + 1; j < system.total; j++) row += addPair(system, x, gradient, i, j)
    energy += row
  }
  return energy
}

const coulombKernel2d: PairKernel = ({ total, charges, factor }, x, gradient, from, to) => {
  let energy = 0
  for (let i = from; i < to; i++) {
    const xi = x[2 * i]
    const yi = x[2 * i + 1]
    const qi = factor * charges[i]
    let row = 0
    let gx = 0
    let gy = 0
    for (let j = i + 1, at = 2 * j; j < total; j++, at += 2) {
      const dx = xi - x[at]
      const dy = yi - x[at + 1]
      const squared = dx * dx + dy * dy + TINY
      const push = ((qi * charges[j]) / (squared * squared)) * Math.sqrt(squared)
      row += push * squared
      gx += push * dx
      gy += push * dy
      gradient[at] += push * dx
      gradient[at + 1] += push * dy
    }
    gradient[2 * i] -= gx
    gradient[2 * i + 1] -= gy
    energy += row
  }
  return energy
}

/**
 * The Coulomb potential in three dimensions. It takes two rows at once, which halves the memory
 * traffic.
 */
const coulombKernel3d: PairKernel = (system, x, gradient, from, to) => {
  const { total, charges, factor } = system
  const tiny = TINY
  let energy = 0
  let i = from
  for (; i + 1 < to; i += 2) {
    const own = 3 * i
    const ax = x[own]
    const ay = x[own + 1]
    const az = x[own + 2]
    const bx = x[own + 3]
    const by = x[own + 4]
    const bz = x[own + 5]
    const qa = factor * charges[i]
    const qb = factor * charges[i + 1]
    let rows = 0
    let fax = 0
    let fay = 0
    let faz = 0
    let fbx = 0
    let fby = 0
    let fbz = 0
    for (let j = i + 2; j < total; j++) {
      // The mask changes nothing, but lets the JIT compiler leave out its checks for overflow.
      const at = (3 * j) & 0xfffffff
      const px = x[at]
      const py = x[at + 1]
      const pz = x[at + 2]
      const q = charges[j]
      const dx = ax - px
      const dy = ay - py
      const dz = az - pz
      const dd = dx * dx + dy * dy + (dz * dz + tiny)
      // In this form the division need not wait for the root.
      const a = ((qa * q) / (dd * dd)) * Math.sqrt(dd)
      const ex = bx - px
      const ey = by - py
      const ez = bz - pz
      const ee = ex * ex + ey * ey + (ez * ez + tiny)
      const b = ((qb * q) / (ee * ee)) * Math.sqrt(ee)
      rows += a * dd + b * ee
      fax += a * dx
      fay += a * dy
      faz += a * dz
      fbx += b * ex
      fby += b * ey
      fbz += b * ez
      gradient[at] += a * dx + b * ex
      gradient[at + 1] += a * dy + b * ey
      gradient[at + 2] += a * dz + b * ez
    }
    gradient[own] -= fax
    gradient[own + 1] -= fay
    gradient[own + 2] -= faz
    gradient[own + 3] -= fbx
    gradient[own + 4] -= fby
    gradient[own + 5] -= fbz
    energy += rows + addPair(system, x, gradient, i, i + 1)
  }
  return energy + generalKernel(system, x, gradient, i, to)
}

/** A solve spends its time here, so the two common cases have loops of their own. */
export function fastestKernel({ potential, dimension }: System): PairKernel {
  if (potential === COULOMB && dimension === 2) return coulombKernel2d
  if (potential === COULOMB && dimension === 3) return coulombKernel3d
  return generalKernel
}
