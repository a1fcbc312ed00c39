import { describe, expect, test } from 'vitest'
import {
  COULOMB_CONSTANT,
  mapToScalars,
  particleProblem,
  relaxParticles,
  solveParticles,
} from '../index.js'
import { toTable } from '#core'
import { expectNear, expectRefusal } from '../expectations.test-helper.js'

const SPHERE = { dimension: 3, confine: 'sphere' } as const
const radii = (state) => mapToScalars(state.toField(), Math.hypot).values.sort()

/** The energy of n unit charges at the corners of a regular polygon. */
function ring(n: number) {
  let sum = 0
  for (let k = 1; k < n; k++) sum += n / (4 * Math.sin((Math.PI * k) / n))
  return sum
}

describe('on the sphere', () => {
  // Best-known energies of the Thomson problem (Cambridge Cluster Database).
  test.each([
    [2, 0.5],
    [5, 6.474691495],
    [12, 49.165253058],
    [16, 92.911655303],
    [37, 560.618887731],
    [56, 1337.094945276],
    [100, 4448.350634331],
  ])('%d charges reach the best-known energy', (count, best) => {
    const state = solveParticles({ ...SPHERE, count })
    expect(state).toMatchObject({ converged: true, status: 'converged', progress: 1 })
    expect(state.energy / best).toBeCloseTo(1, 8)
    expect(particleProblem({ count, dimension: 3 }).objective.value(state.positions)).toBeCloseTo(
      best,
      6,
    )
    expectNear(radii(state), Array(count).fill(1))
  })

  test('five charges in four dimensions form a simplex', () => {
    expect(solveParticles({ ...SPHERE, count: 5, dimension: 4 }).energy).toBeCloseTo(
      10 / Math.sqrt(2.5),
      10,
    )
  })

  test('a logarithmic potential gives a regular polygon', () => {
    const potential = { value: (r) => -Math.log(r), derivative: (r) => -1 / r }
    const { energy } = solveParticles({ count: 9, confine: 'sphere', potential })
    expect(energy).toBeCloseTo(-4.5 * Math.log(9), 10)
  })
})

describe('in the ball', () => {
  test('11 charges lie on the rim of a disc, and the 12th goes to the centre', () => {
    const [eleven, twelve] = [11, 12].map((count) => solveParticles({ count }))
    expectNear(radii(eleven), Array(11).fill(1))
    expectNear(radii(twelve), [0, ...Array(11).fill(1)], 1e-7)
    expectNear([eleven.energy, twelve.energy], [ring(11), ring(11) + 11], 1e-10)
  })

  test('the number on the rim does not depend on the seed', () => {
    const seeds = Array.from({ length: 20 }, (_, seed) => seed)
    const energies = seeds.map((seed) => solveParticles({ count: 11, seed, descents: 60 }).energy)
    expectNear(energies, Array(20).fill(ring(11)), 1e-9)
  })

  test('three charges on a line take the ends and the middle', () => {
    expectNear(solveParticles({ count: 3, dimension: 1 }).positions.sort(), [-1, 0, 1], 1e-8)
  })

  test('13 Lennard-Jones atoms form the icosahedron of Wales and Doye’s table', () => {
    const sixth = (r) => (0.4 / r) ** 6
    const potential = {
      value: (r) => sixth(r) * (sixth(r) - 2),
      derivative: (r) => (-12 * sixth(r) * (sixth(r) - 1)) / r,
    }
    const state = solveParticles({ count: 13, dimension: 3, potential, descents: 100 })
    expect(state.energy).toBeCloseTo(-44.326801, 5)
  })

  test('a new point goes far from fixed ones', () => {
    const state = solveParticles({
      count: 1,
      fixed: [
        [1, 0],
        [0, 1],
        [0, -1],
      ],
    })
    expectNear(state.positions, [-1, 0], 1e-7)
    expect(toTable(state).row(1)).toEqual({ position: [1, 0, 0], charge: 1, fixed: true })
    expect(toTable(state).row(0).fixed).toBe(false)
  })

  test('in three dimensions only a potential steeper than 1/r fills the gaps inside', () => {
    const problem = { count: 40, dimension: 3, fixed: [[0.3, 0, 0]], descents: 2 }
    const steep = { value: (r) => r ** -6, derivative: (r) => -6 * r ** -7 }
    const inside = (potential) => {
      const points = solveParticles({ ...problem, potential }).toField()
      const radii = Array.from({ length: points.length }, (_, i) => Math.hypot(...points.get(i)))
      return radii.filter((radius) => radius < 0.9).length
    }
    expect(inside(undefined)).toBe(0)
    expect(inside(steep)).toBeGreaterThan(2)
  })

  test('units change only the energy', () => {
    const { energy, converged } = solveParticles({ charge: 1.6e-19, factor: COULOMB_CONSTANT })
    expect(energy / (COULOMB_CONSTANT * 1.6e-19 ** 2)).toBeCloseTo(ring(8), 10)
    expect(converged).toBe(true)
  })
})

describe('converged', () => {
  test.each([1, 2, 3, 4])(
    'means that no force is left but an outward one on the rim (seed %d)',
    (seed) => {
      const problem = {
        charge: Array.from({ length: 30 }, (_, i) => 1 + (i % 4)),
        fixed: [[0.3, 0.2]],
      }
      const { positions, converged } = solveParticles({ ...problem, seed, descents: 3 })
      const gradient = particleProblem(problem).objective.gradient(positions)
      expect(converged).toBe(true)
      for (let at = 0; at < 60; at += 2) {
        const [x, y, gx, gy] = [...positions.slice(at, at + 2), ...gradient.slice(at, at + 2)]
        const borne = Math.hypot(x, y) > 1 - 1e-12 ? Math.min(0, gx * x + gy * y) : 0
        expect(Math.hypot(x, y)).toBeLessThan(1 + 1e-12)
        expect(Math.hypot(gx - borne * x, gy - borne * y)).toBeLessThan(1e-6)
      }
    },
  )

  test.each([
    ['iteration-limit', { count: 30, maxIterations: 3 }],
    ['stalled', { count: 30, tolerance: 1e-30, descents: 1 }],
    ['collapsed', { charge: [1, -1] }],
    ['collapsed', { charge: [1, -1], start: [0, 0, 0, 0] }],
    ['collapsed', { ...SPHERE, charge: [1, -1, 1, -1, 1] }],
    ['collapsed', { fixed: [{ position: [0, 0], charge: -1 }] }],
  ])('is false, and the numbers finite, when the end is %s', (status, options) => {
    const state = solveParticles(options)
    expect(state).toMatchObject({ converged: false, status })
    expect([state.energy, state.residual, ...state.positions].every(Number.isFinite)).toBe(true)
  })

  test('is false at once where a derivative is wrong only in part', () => {
    const potential = { value: (r) => 1 / r, derivative: (r) => (r > 1.2 ? 5 : -1 / (r * r)) }
    const { status, iterations } = solveParticles({ potential, descents: 1 })
    expect(status).toBe('stalled')
    expect(iterations).toBeLessThan(100)
  })

  test('can be true of opposite charges that cannot meet', () => {
    const state = solveParticles({ count: 1, fixed: [{ position: [2, 0], charge: -1 }] })
    expectNear([state.energy, ...state.positions], [-1, 1, 0], 1e-8)
    expect(state.converged).toBe(true)
  })
})

test.each([0, 0.5, 9])('particles that all start at %d are parted', (place) => {
  const { energy, converged } = solveParticles({
    count: 5,
    start: Array(10).fill(place),
    descents: 1,
  })
  expect([converged, energy]).toEqual([true, expect.closeTo(ring(5), 10)])
})

test.each([0, 1])('%d particles have no energy', (count) => {
  expect(solveParticles({ count })).toMatchObject({ energy: 0, converged: true })
})

test('a seed repeats its result, and another seed gives another', () => {
  const [first, again, other] = [7, 7, 8].map((seed) => solveParticles({ seed }).positions)
  expect(again).toEqual(first)
  expect(other).not.toEqual(first)
})

test('relaxing goes downhill with rising progress, and ends as solving does', () => {
  const options = { ...SPHERE, count: 20, descents: 5 }
  const states = [...new Set(relaxParticles(options))]
  expect(states.length).toBeGreaterThan(20)
  expect(states.at(-1)).toEqual(solveParticles(options))
  states.slice(1).forEach(({ energy, progress, positions }, i) => {
    expect(states[i]).toMatchObject({ status: 'running', converged: false })
    expect(energy).toBeLessThanOrEqual(states[i].energy + 1e-9)
    expect(progress).toBeGreaterThanOrEqual(states[i].progress)
    expect(particleProblem({ count: 20, dimension: 3 }).objective.value(positions)).toBeCloseTo(
      energy,
      9,
    )
  })
})

test.each([
  ['count', 'invalid-argument', () => solveParticles({ count: -1 })],
  ['limit is 20,000', 'too-large', () => solveParticles({ count: 1e9 })],
  ['dimension', 'too-large', () => solveParticles({ dimension: 1e9 })],
  ['dimension', 'invalid-argument', () => solveParticles({ dimension: 1, confine: 'sphere' })],
  ['"sphere"', 'invalid-argument', () => solveParticles({ confine: 'spere' })],
  ['seed', 'invalid-argument', () => solveParticles({ seed: NaN })],
  ['charge[1]', 'invalid-argument', () => solveParticles({ charge: [1, Infinity] })],
  ['start must have length 16', 'length-mismatch', () => solveParticles({ start: [0, 0] })],
  [
    'potential.value(',
    'invalid-argument',
    () => solveParticles({ potential: { value: () => NaN, derivative: () => 0 } }),
  ],
  [
    'the slope of potential.value',
    'invalid-argument',
    () => solveParticles({ potential: { value: (r) => 1 / r, derivative: (r) => 1 / r ** 2 } }),
  ],
])('a refusal names %s', expectRefusal)
