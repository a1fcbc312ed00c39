import { expect, test } from 'vitest'
import { distanceKm } from './airports.js'
import { charges } from './charges.js'
import { orbital4f } from './orbital.js'
import { plateStress } from './plate.js'
import { vortexVelocity } from './vortex.js'

const H = 1e-5
/** The derivative of component `i` along axis `k`, by central differences. */
function slope(field, point, i, k) {
  const at = (step) => field(point.map((c, axis) => c + (axis === k ? step : 0)))[i]
  return (at(H) - at(-H)) / (2 * H)
}

test('the plate is in equilibrium, free at its hole, and evenly pulled far away', () => {
  const stress = ([x, y]) => plateStress(x, y)
  const point = [1.3, 0.7]
  expect(slope(stress, point, 0, 0) + slope(stress, point, 3, 1)).toBeCloseTo(0, 6)
  expect(slope(stress, point, 3, 0) + slope(stress, point, 1, 1)).toBeCloseTo(0, 6)
  const [xx, yy, , xy] = plateStress(0.6, 0.8)
  expect(Math.hypot(0.6 * xx + 0.8 * xy, 0.6 * xy + 0.8 * yy)).toBeCloseTo(0, 12)
  expect(plateStress(0, 1)[0]).toBeCloseTo(3 - 0.5)
  expect(plateStress(900, 400)).toEqual([1, 0.5, 0, 0, 0, 0].map((n) => expect.closeTo(n)))
})

test('the vortex keeps its volume', () => {
  const divergence = [0, 1, 2].map((k) => slope(vortexVelocity, [0.2, -0.3, 0.5], k, k))
  expect(divergence[0] + divergence[1] + divergence[2]).toBeCloseTo(0, 6)
})

test('the charges lose energy at each step, and end near the best known for 200', async () => {
  const table = await charges.load({})
  const energies = []
  table.column('step').values.forEach((step, row) => {
    energies[step] = (energies[step] ?? 0) + table.column('potential').values[row] / 2
  })
  expect(energies).toEqual(energies.toSorted((a, b) => b - a))
  expect(energies.at(-1) / 18438.8427).toBeCloseTo(1, 3)
})

test('the orbital solves Schrödinger’s equation with the energy −1/32, and is normalised', () => {
  const psi = (point) => [orbital4f(...point)]
  const point = [3, -2, 9]
  const curvature = (k) => slope((near) => [slope(psi, near, 0, k)], point, 0, k)
  const kinetic = -(curvature(0) + curvature(1) + curvature(2)) / 2 / orbital4f(...point)
  expect(kinetic - 1 / Math.hypot(...point)).toBeCloseTo(-1 / 32, 4)

  let probability = 0
  for (let radius = 0.25; radius < 80; radius += 0.5) {
    for (let z = -79.75; z < 80; z += 0.5) {
      probability += 2 * Math.PI * radius * orbital4f(radius, 0, z) ** 2 * 0.5 ** 2
    }
  }
  expect(probability).toBeCloseTo(1, 2)
})

test('a way over the pole between opposite places at 60° north is a sixth of a great circle', () => {
  const [west, east] = [-100, 80].map((longitude) => ({ longitude, latitude: 60 }))
  expect(distanceKm(west, east)).toBeCloseTo(40_030 / 6, 0)
})
