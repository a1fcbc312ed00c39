import { describe, expect, test } from 'vitest'
import { gridTopology } from '../table/topology.js'
import { cubeOf, dot, KINDS, measure, tableAt } from './cells.test-helper.js'
import { contourSteps } from './contour.js'

function contour({ points, table, topology }, valueAt, level) {
  const values = points.map((point, row) => valueAt(...point, row))
  const steps = contourSteps(table, topology, values, level)
  let step = steps.next()
  while (!step.done) step = steps.next()
  const { ends, shares, normals, indices } = step.value
  const vertices = Array.from(shares, (share, vertex) => {
    const [from, to] = [0, 1].map((end) => points[ends[2 * vertex + end]])
    return from.map((start, k) => start + share * (to[k] - start))
  })
  const vertexNormals = vertices.map((_, vertex) => [
    ...normals.subarray(3 * vertex, 3 * vertex + 3),
  ])
  return { ...measure(vertices, indices), vertices, vertexNormals, indices }
}

/** Numbers from 0 to 1 that are the same in every run. */
const seeded = (seed) => () => (seed = (seed * 48271) % 2147483647) / 2147483647
const isInside = (...point) => point.every((value) => value > 0 && value < 1)
const centred = (...point) => point.map((value) => 3 * value - 1.5)
const ball = (x, y, z) => -(x * x + y * y + z * z)
const worst = (numbers) => Math.max(...numbers.map(Math.abs))

describe.each(KINDS)('in %s cells', (kind) => {
  test.each([
    ['regular', centred],
    ['mirrored', (x, y, z) => centred(1 - x, y, z)],
    ['graded', (...point) => centred(...point.map((value) => (2 ** value - 1) * 0.9 + 0.05))],
    ['curved', (x, y, z) => centred(x + 0.08 * Math.sin(5 * y), y + 0.08 * Math.sin(4 * z), z)],
  ])('a sphere on a %s grid has its area, volume and normals', (_, place) => {
    const sphere = contour(cubeOf(kind, 19, place), ball, -1)
    expect([sphere.open, sphere.repeated, sphere.euler]).toEqual([0, 0, 2])
    expect(Math.abs(sphere.area / (4 * Math.PI) - 1)).toBeLessThan(0.02)
    expect(Math.abs(sphere.volume / ((4 / 3) * Math.PI) - 1)).toBeLessThan(0.03)
    const cosines = sphere.vertices.map(
      (p, i) => dot(p, sphere.vertexNormals[i]) / Math.hypot(...p),
    )
    // That is 2.6°. The normals of the triangles are up to three times as far off.
    expect(worst(cosines.map((cosine) => 1 - cosine))).toBeLessThan(0.001)
  })

  test('noise gives closed surfaces, with two triangles on every edge', () => {
    const [mesh, random] = [cubeOf(kind, 13), seeded(7)]
    const noise = contour(mesh, (x, y, z) => (isInside(x, y, z) ? random() : 0), 0.5)
    expect(noise.indices.length).toBeGreaterThan(9000)
    expect([noise.open, noise.repeated, Math.abs(noise.euler % 2)]).toEqual([0, 0, 0])
    expect(worst(noise.vertexNormals.map((normal) => Math.hypot(...normal) - 1))).toBeLessThan(1e-6)
  })

  test('whole numbers on the level leave no crack, double vertex or empty triangle', () => {
    const [mesh, random] = [cubeOf(kind, 9), seeded(11)]
    const noise = contour(mesh, (x, y, z) => (isInside(x, y, z) ? Math.floor(3 * random()) : 0), 1)
    expect(noise.open).toBe(0)
    expect(new Set(noise.vertices.map(String)).size).toBe(noise.vertices.length)
    expect(new Set(noise.indices).size).toBe(noise.vertices.length)
    expect(Math.min(...noise.normals.map((normal) => Math.hypot(...normal)))).toBeGreaterThan(0)
    expect(worst(noise.vertexNormals.map((normal) => Math.hypot(...normal) - 1))).toBeLessThan(1e-6)
  })

  test('a plane through nodes is there once, with exact normals on axes of unlike units', () => {
    const mesh = cubeOf(kind, 5, (x, y, z) => [1024 * x, y, z / 1024])
    const plane = contour(mesh, (x, y) => x / 1024 + y, 1)
    expect(plane.area).toBeCloseTo(Math.hypot(1024, 1) / 1024, 6)
    const normal = [-1, -1024, 0].map((part) => part / Math.hypot(1, 1024))
    expect(
      worst(plane.vertexNormals.flatMap((own) => own.map((n, k) => n - normal[k]))),
    ).toBeLessThan(1e-6)
  })

  test.each([NaN, Infinity])('the cells round a value of %d are left out', (missing) => {
    const valueAt = (x, y, z) => (x === 0.5 && y === 0.5 ? missing : z)
    const holed = contour(cubeOf(kind, 5), valueAt, 0.375)
    // Of the four boxes round the line, some cells do not touch it.
    const kept = { wedge: 1 / 16, tetrahedron: 1 / 16, pyramid: 1 / 8 }[kind] ?? 0
    expect(holed.area).toBeCloseTo(0.75 + kept)
    expect(worst(holed.vertexNormals.map(([, , z]) => z + 1))).toBeLessThan(1e-6)
  })
})

test('a torus has the Euler characteristic 0, and the area 4π²Rr', () => {
  const distance = (x, y, z) => Math.hypot(Math.hypot(x, y) - 1, z)
  const torus = contour(cubeOf('grid', 32, centred), distance, 0.4)
  expect([torus.open, torus.euler]).toEqual([0, 0])
  expect(Math.abs(torus.area / (4 * Math.PI ** 2 * 0.4) - 1)).toBeLessThan(0.01)
})

test('a grid may list its last axis fastest', () => {
  const { points } = cubeOf('grid', 5, (x, y, z) => [z, 2 * y, 3 * x])
  const topology = gridTopology([5, 5, 5], 'position', [25, 5, 1])
  const plane = contour({ points, table: tableAt(points), topology }, (x) => x, 0.4)
  expect(plane.area).toBeCloseTo(6)
  expect(plane.normals.every(([x]) => x < 0)).toBe(true)
})

test('no slice reads more than a small part of a large volume', () => {
  const { table, topology } = cubeOf('grid', 80)
  let reads = 0
  const values = new Proxy([], {
    get: (_, key) => (key === 'length' ? table.length : (reads++, 0)),
  })
  const readsOfSlices = Array.from(contourSteps(table, topology, values, 1), () => reads)
  const most = Math.max(...readsOfSlices.map((total, i) => total - (readsOfSlices[i - 1] ?? 0)))
  expect(readsOfSlices.at(-1)).toBe(reads)
  expect(most).toBeLessThan(reads / 4)
})
