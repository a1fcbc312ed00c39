import { expect, test } from 'vitest'
import { solveParticles } from '../index.js'
import { dot } from './inverse-hessian.js'
import { EnergyFunction } from './energy-function.js'
import { Region } from './region.js'
import { Springs } from './springs.js'
import { toSystem } from './system.js'

const SPHERE = { count: 100, dimension: 3, confine: 'sphere', descents: 1 }
const scattered = () => solveParticles({ ...SPHERE, maxIterations: 0 }).positions

test.each([
  ['scattered', scattered],
  ['relaxed', () => solveParticles(SPHERE).positions],
  ['crowded', () => scattered().map((part) => part / 100)],
  ['on a line', () => new Float64Array(300).map((_, k) => (k % 3 === 0 ? k / 7 : 0))],
  ['coincident', () => new Float64Array(300)],
])('springs never turn a step uphill: %s', (_, positions) => {
  const system = toSystem('test', SPHERE)
  const springs = Springs.of(new EnergyFunction(system), new Region(system, 'sphere', true))
  springs.connect(positions())
  // Power iteration with K finds the direction that I − K shrinks most.
  let vector = new Float64Array(300).map((_, k) => Math.sin(k * k))
  for (let round = 0; round < 200; round++) {
    const softened = vector.slice()
    springs.precondition(softened)
    expect(dot(vector, softened, 300)).toBeGreaterThan(0)
    const taken = vector.map((part, k) => part - softened[k])
    const length = Math.hypot(...taken)
    if (length === 0) break
    vector = taken.map((part) => part / length)
  }
})

test('a descent of 100 charges takes fewer steps than the 200 of plain L-BFGS', () => {
  const steps = Array.from(
    { length: 40 },
    (_, seed) => solveParticles({ ...SPHERE, seed, tolerance: 1e-7 }).iterations,
  )
  expect(steps.reduce((sum, count) => sum + count) / steps.length).toBeLessThan(185)
})
