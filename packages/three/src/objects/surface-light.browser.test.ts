import {
  AmbientLight,
  DirectionalLight,
  Mesh,
  MeshLambertMaterial,
  MeshNormalMaterial,
  Plane,
  PlaneGeometry,
  Vector3,
} from 'three'
import { describe, expect, test } from 'vitest'
import { surfaceMark, whenReady } from '../index.js'
import { cameraAt, expectColor, flatCamera, openStudio, XYZ } from './studio.test-helper.js'
import {
  brightnessOf,
  evenly,
  fieldOf,
  gridOf,
  hitAt,
  middleOf,
  NOTHING,
  RED,
} from './surface.test-helper.js'

const SIZE = 64
const studio = openStudio(SIZE, { antialias: false })
const ENDS = [-1, 1]
const addLit = (data, more) =>
  studio.add(fieldOf(data, [surfaceMark()], undefined, { shading: 'headlight', ...more }))

/** Holds the middle row of pixels against the light on a surface with this slope along x. */
function expectSlopes(slopeAt, camera = flatCamera(), columns = [22, 27, 31, 32, 36, 41]) {
  const shot = studio.shoot(camera)
  for (const column of columns) {
    const expected = brightnessOf(-slopeAt(middleOf(column, SIZE)), 0, 1)
    expectColor(shot.pixel(column, SIZE / 2), [expected, 0, 0], 3)
  }
}

describe('the headlight', () => {
  const trough = (nodes, x = (u) => u) =>
    gridOf([evenly(nodes), ENDS], { x, z: (u) => (u * u) / 2 })

  test('is smooth across the faces of a coarse grid, from both sides', () => {
    addLit(trough(7))
    expectSlopes((x) => x)
    const behind = flatCamera()
    behind.position.z = -10
    behind.lookAt(0, 0, 0)
    expectSlopes((x) => -x, behind)
  })

  test('keeps a crease sharp', () => {
    addLit(gridOf([evenly(5), ENDS], { z: (x) => -Math.abs(x) / 2 }))
    expectSlopes((x) => -Math.sign(x) / 2)
  })

  test('follows a log axis, a reversed one and the aspect', () => {
    const mappings = [
      { from: 'x', to: 'x', scale: 'log', domain: [0.01, 100] },
      XYZ[1],
      { from: 'z', to: 'z', domain: [0, 0.5], reverse: true },
      { value: 'red', to: 'color' },
    ]
    const field = addLit(
      trough(11, (u) => 100 ** u),
      { mappings, fit: 'stretch', aspect: [1, 1, 0.4] },
    )
    const [middle, end] = [
      [1, 0, 0],
      [100, 0, 0.5],
    ].map((point) => field.project(point))
    expect([middle.x, end.x, end.z - middle.z]).toEqual(
      [0, 1, -0.8].map((at) => expect.closeTo(at)),
    )
    expectSlopes((x) => -1.6 * x)
  })

  test('follows a parent that mirrors and stretches it', () => {
    addLit(trough(11)).scale.set(-1, 1, 1.5)
    expectSlopes((x) => 1.5 * x)
  })

  test('is smooth on a large mesh once it is ready', async () => {
    const data = gridOf([evenly(7), evenly(5000)], { z: (x) => (x * x) / 2 })
    await whenReady(addLit(data))
    expectSlopes((x) => x)
  })
})

describe('a translucent surface', () => {
  /** A box whose face at z = 1 is red and whose face at z = −1 is blue. */
  const addBox = () =>
    studio.add(
      fieldOf(
        gridOf([evenly(9), evenly(9), ENDS], { v: (_, __, z) => z }),
        [surfaceMark({ opacity: 0.5 })],
        { range: ['blue', 'red'] },
      ),
    )
  const addGlyph = (opacity) =>
    studio.add({
      data: { x: [0] },
      mappings: [XYZ[0], { value: 'lime', to: 'color' }, { value: opacity, to: 'opacity' }],
    })
  const ends = () => [8, -8].map((z) => studio.shoot(cameraAt(0.01, 0.01, z)).pixel(33, 33))

  test.each([
    ['itself', 0, [128, 0, 64]],
    ['an opaque glyph inside', 1, [128, 128, 0]],
    ['a translucent glyph inside', 0.5, [128, 64, 32]],
  ])('blends back to front with %s', (_, opacity, expected) => {
    addBox()
    addGlyph(opacity)
    const [front, back] = ends()
    expectColor(front, expected)
    expectColor(back, expected.toReversed())
  })
})

test('clipping planes cut it, for pixels and for picks', () => {
  studio.renderer.localClippingEnabled = true
  const clippingPlanes = [new Plane(new Vector3(1, 0, 0), 0)]
  const field = addLit(gridOf([ENDS, ENDS]), { clippingPlanes, shading: 'none' })
  const shot = studio.shoot()
  expect([shot.at(-0.1, 0), shot.at(0.1, 0)]).toEqual([NOTHING, RED])
  expect([hitAt(field, -0.1, 0.5), hitAt(field, 0.1, 0.5).instanceId]).toEqual([undefined, 3])
})

test("takes the scene's lights, and casts a shadow with its holes", () => {
  const data = gridOf([evenly(3), ENDS], { z: (x) => (x < 0 ? NaN : 1), v: (x) => x })
  const marks = [surfaceMark({ contours: [0.9] })]
  studio.add(fieldOf(data, marks, { range: ['red', 'red'] }, { shading: 'scene' }))
  const floor = Object.assign(new Mesh(new PlaneGeometry(4, 4), new MeshLambertMaterial()), {
    receiveShadow: true,
  })
  const sun = Object.assign(new DirectionalLight('white', 2), { castShadow: true })
  sun.position.set(0, 4, 4)
  studio.scene.add(floor, sun, new AmbientLight('white', 0.1))
  studio.renderer.shadowMap.enabled = true
  const shot = studio.shoot()
  studio.renderer.shadowMap.enabled = false
  // The sun is at 45°, so the shadow lies 1 lower in y.
  expect(shot.at(0.5, -1.5)[0]).toBeLessThan(80)
  expect(shot.at(-0.5, -1.5)[0]).toBeGreaterThan(160)
  const [red, green] = shot.at(0.4, 0.5)
  expect([red > 160, green < 50]).toEqual([true, true])
})

test('gives its normals to a pass that overrides the material', () => {
  addLit(gridOf([ENDS, ENDS], { z: (x) => -0.75 * x }))
  studio.scene.overrideMaterial = new MeshNormalMaterial()
  expectColor(
    studio.shoot().at(0, 0),
    [0.6, 0, 0.8].map((part) => 127.5 * (part + 1)),
  )
})

test('as a backdrop it is cut at the box', () => {
  const [x, y] = XYZ.map((axis) => ({ ...axis, domain: [-0.5, 0.5] }))
  const field = studio.add(
    fieldOf(gridOf([ENDS, ENDS]), [surfaceMark()], undefined, {
      mappings: [x, y],
      fit: 'stretch',
      backdrop: true,
    }),
  )
  expect(field.project([0.5, 0.5, 0]).x).toBeCloseTo(1)
  expect(studio.shoot().covered).toBe((SIZE / 2) ** 2)
})
