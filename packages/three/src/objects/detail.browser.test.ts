import { Plane, Vector3 } from 'three'
import { expect, test } from 'vitest'
import {
  arrowFamily,
  blobFamily,
  circleFamily,
  setFamily,
  solidFamily,
  superquadricFamily,
  tensorFamily,
  turbFamily,
  warpFamily,
} from '#core'
import {
  cameraAt,
  cloud,
  compare,
  flatCamera,
  openStudio,
  sparse,
  XYZ,
} from './studio.test-helper.js'

const studio = openStudio(256)
const SHAPE = { from: 'a', to: 'shape' }
const TURN = { from: ['a', 'b', 'c'], to: 'direction' }
const TENSOR = { from: [...'abcdef'], to: 'tensor' }

function both(options, camera) {
  const field = studio.add({})
  const [auto, full] = ['auto', 'full'].map((detail) => {
    field.update({ fit: 'none', ...options, detail })
    return { ...studio.shoot(camera), ...studio.renderer.info.render }
  })
  studio.clear()
  return { ...compare(auto, full), auto, full }
}

test.each([
  ['sphere', solidFamily(), []],
  ['cube', solidFamily('cube'), [TURN]],
  ['warp', warpFamily(), [SHAPE]],
  ['turbulence', turbFamily(), [SHAPE]],
  ['circle', circleFamily(), [SHAPE]],
  ['superquadric', superquadricFamily(), [SHAPE]],
  ['set', setFamily(), [SHAPE]],
  ['arrow', arrowFamily(), [TURN]],
  ['blob', blobFamily(), [SHAPE]],
  ['blob of many', blobFamily(), [{ from: [...'abcdef'], to: 'shape' }]],
  ['tensor', tensorFamily(), [TENSOR]],
])('auto looks like full for %s, near and far', (_, shape, more) => {
  const data = sparse(30_000)
  const mappings = [...XYZ, { from: 'b', to: 'color' }, ...more]
  for (const glyphSize of [0.03, 0.09, 0.16, 0.3]) {
    const { coverage, error, auto } = both(
      { data, shape, glyphSize, mappings },
      cameraAt(2.5, 2, 4),
    )
    const where = `at size ${glyphSize}`
    expect(Math.abs(coverage - 1), where).toBeLessThan(0.1)
    expect(error / 255, where).toBeLessThan(0.05)
    if (glyphSize === 0.03) expect(auto.points).toBeGreaterThan(0)
  }
})

const SIDES = ['sizeX', 'sizeY', 'sizeZ'].map((to, k) => ({ from: 'def'[k], to }))
const planes = [
  new Plane(new Vector3(1, 0.3, 0).normalize(), 0.2),
  new Plane(new Vector3(0, -1, 0), 0.5),
]

test.each([
  ['stretched spheres', solidFamily(), SIDES],
  ['stretched and turned cubes', solidFamily('cube'), [...SIDES, TURN]],
  ['stretched arrows', arrowFamily(), [SIDES[0], TURN]],
  ['ellipsoids of tensors', solidFamily(), [TENSOR]],
  ['clipped warps', warpFamily(), [SHAPE], planes],
  ['tensors', tensorFamily(), [TENSOR]],
  ['tensors as ellipsoids', tensorFamily({ kind: 'ellipsoid' }), [TENSOR]],
  ['tensors as boxes', tensorFamily({ kind: 'box' }), [TENSOR]],
  ['superquadrics of two variables', superquadricFamily(), [{ from: ['a', 'c'], to: 'shape' }]],
  ['turned superquadrics of two', superquadricFamily(), [{ from: ['d', 'e'], to: 'shape' }, TURN]],
  ['blobs of five variables', blobFamily(), [{ from: [...'acdef'], to: 'shape' }]],
  ['turned blobs of fourteen', blobFamily(), [{ from: [...'abcdefzabcdefy'], to: 'shape' }, TURN]],
])('%s are sprites, which look like their meshes', (_, shape, more, clippingPlanes) => {
  studio.renderer.localClippingEnabled = true
  const options = { data: sparse(30_000), shape, clippingPlanes }
  for (const glyphSize of [0.05, 0.12]) {
    const { coverage, overlap, error, auto } = both(
      { ...options, glyphSize, mappings: [...XYZ, { from: 'b', to: 'color' }, ...more] },
      cameraAt(2.5, 2, 4),
    )
    expect(auto.points).toBeGreaterThan(0)
    expect(Math.abs(coverage - 1)).toBeLessThan(0.1)
    expect(overlap).toBeGreaterThan(0.8)
    expect(error / 255).toBeLessThan(0.05)
  }
})

test('a plane cuts through sprites, also in a mirrored and unevenly scaled group', () => {
  const data = sparse(30_000, 0)
  for (let i = 0; i < 9; i++) [data.x[i], data.y[i], data.z[i]] = [0, 0.4 * i - 1.6, 0]
  studio.renderer.clippingPlanes = [new Plane(new Vector3(1, 0, 0), 0)]
  const [auto, full] = ['auto', 'full'].map((detail) => {
    studio.clear()
    studio.add({ data, mappings: XYZ, glyphSize: 0.15, shading: 'headlight', detail }).scale.x = -2
    return { ...studio.shoot(), ...studio.renderer.info.render }
  })
  studio.renderer.clippingPlanes = []
  expect([auto.points > 0, auto.at(-0.05, 0)[3], auto.at(0.11, 0)[3]]).toEqual([true, 0, 255])
  expect(Math.abs(compare(auto, full).coverage - 1)).toBeLessThan(0.1)
  expect(compare(auto, full).error / 255).toBeLessThan(0.05)
})

test('a sprite whose centre has left the screen still shows its edge', () => {
  const data = sparse(30_000, 0)
  ;[
    [2.03, 0],
    [-2.03, 1],
    [0, 2.03],
    [2.03, -2.03],
  ].forEach(([x, y], i) => {
    data.x[i] = x
    data.y[i] = y
  })
  const { coverage, overlap, auto, full } = both(
    { data, shape: solidFamily('cube'), glyphSize: 0.18, mappings: XYZ },
    flatCamera(),
  )
  expect([auto.triangles, full.covered > 100]).toEqual([0, true])
  expect(Math.abs(coverage - 1)).toBeLessThan(0.1)
  expect(overlap).toBeGreaterThan(0.9)
})

test('zooming in draws what is visible, and all of that', () => {
  const options = {
    data: cloud(100_000, 'xyz'),
    shape: solidFamily('cube'),
    glyphSize: 0.004,
    mappings: XYZ,
  }
  const { full } = both(options, cameraAt(0, 0, 4, 3))
  expect(full.triangles).toBeLessThan((100_000 * 6) / 5)
  // Few rows are drawn with no culling.
  const near = [...options.data.x.keys()].filter(
    (i) => Math.max(Math.abs(options.data.x[i]), Math.abs(options.data.y[i])) < 0.15,
  )
  const data = Object.fromEntries(
    [...'xyz'].map((axis) => [axis, near.map((i) => options.data[axis][i])]),
  )
  const { coverage, overlap } = compare(full, both({ ...options, data }, cameraAt(0, 0, 4, 3)).full)
  expect([coverage, overlap]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)])
})
