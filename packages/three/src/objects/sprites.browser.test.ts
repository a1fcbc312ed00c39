import {
  DirectionalLight,
  Fog,
  HalfFloatType,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  Plane,
  PlaneGeometry,
  PointLight,
  Vector3,
  WebGLRenderTarget,
  DataUtils,
} from 'three'
import { expect, test } from 'vitest'
import { blobFamily, solidFamily, superquadricFamily, tensorFamily } from '#core'
import {
  cameraAt,
  cloud,
  compare,
  flatCamera,
  openStudio,
  sparse,
  XYZ,
} from './studio.test-helper.js'

const plain = openStudio(256)
const smooth = openStudio(256, { antialias: true })

/** The same scene with sprites and with exact meshes. */
function both(studio, options, camera) {
  const field = studio.add({})
  const [auto, full] = ['auto', 'full'].map((detail) => {
    field.update({ fit: 'none', ...options, detail })
    return { ...studio.shoot(camera), ...studio.renderer.info.render }
  })
  expect([auto.points > 0, full.points]).toEqual([true, 0])
  return { ...compare(auto, full), auto, full }
}

/** A large field with a single glyph in view, at the origin. */
function oneGlyph(values = {}) {
  const data = sparse(30_000, 0)
  for (const [name, value] of Object.entries({ x: 0, y: 0, z: 0, ...values })) data[name][0] = value
  return data
}

const alphasOf = ({ bytes }) => bytes.filter((_, i) => i % 4 === 3)
const sum = (values) => values.reduce((total, value) => total + value, 0)

test('sprites take the lights, the fog and the clipping planes of a scene', () => {
  const sun = new DirectionalLight(0xffddbb, 2)
  sun.position.set(-3, 2, 1)
  const lamp = new PointLight(0x4488ff, 3)
  plain.scene.add(sun, lamp, new HemisphereLight(0xffffff, 0x222222, 0.5))
  plain.scene.fog = new Fog(0xff0000, 4, 9)
  plain.renderer.localClippingEnabled = true
  const { coverage, overlap, error } = both(
    plain,
    {
      data: sparse(30_000),
      mappings: [...XYZ, { from: 'b', to: 'color' }],
      glyphSize: 0.15,
      shading: 'scene',
      clippingPlanes: [new Plane(new Vector3(-1, 0, 0), 0.5)],
    },
    cameraAt(2.5, 2, 4),
  )
  expect(Math.abs(coverage - 1)).toBeLessThan(0.1)
  expect(overlap).toBeGreaterThan(0.9)
  expect(error / 255).toBeLessThan(0.03)
})

test.each(['superquadric', 'ellipsoid', 'box'])('a %s sprite marks what is negative', (kind) => {
  const brightness = (zz) => {
    const data = oneGlyph({ a: 1, b: 0.9, c: zz, d: 0, e: 0, f: 0 })
    const mappings = [...XYZ, { from: [...'abcdef'], to: 'tensor' }, { to: 'size', from: () => 1 }]
    const options = { data, mappings, shape: tensorFamily({ kind }), glyphSize: 0.18 }
    const { auto, full } = both(plain, { ...options, shading: 'none' })
    plain.clear()
    expect(auto.at(0, 0)).toEqual(full.at(0, 0))
    return auto.at(0, 0)[2]
  }
  expect(brightness(-0.8)).toBeLessThan(0.8 * brightness(0.8))
})

test('each lobe of a blob sprite shows its own variable', () => {
  const data = oneGlyph({ a: 1, b: -1, c: -1, d: 1 })
  const mappings = [...XYZ, { from: [...'abcd'], to: 'shape', domain: [-1, 1] }]
  const { auto } = both(plain, { data, mappings, shape: blobFamily(), glyphSize: 0.19 })
  const [top, right, bottom, left] = [
    [0, 0.07],
    [0.07, 0],
    [0, -0.07],
    [-0.07, 0],
  ].map(([x, y]) => sum([-0.004, 0.004].map((off) => auto.at(x + off, y + off)[3])) > 0)
  expect({ top, right, bottom, left }).toEqual({
    top: true,
    right: false,
    bottom: false,
    left: true,
  })
})

test.each([superquadricFamily(), blobFamily()])('a $name sprite shows a missing value', (shape) => {
  const data = sparse(30_000)
  data.a.fill(NaN, 0, 256)
  const mappings = [...XYZ, { from: ['a', 'b'], to: 'shape' }]
  const { coverage, overlap } = both(
    plain,
    { data, mappings, shape, glyphSize: 0.12 },
    cameraAt(2.5, 2, 4),
  )
  expect(Math.abs(coverage - 1)).toBeLessThan(0.1)
  expect(overlap).toBeGreaterThan(0.7)
})

test.each([1, 0.6])(
  'antialiasing smooths a sprite of opacity %d, and keeps its colour',
  (opacity) => {
    const options = {
      data: oneGlyph(),
      mappings: [...XYZ, { to: 'color', value: 'white' }, { to: 'opacity', value: opacity }],
      shading: 'none',
    }
    const { auto } = both(smooth, { ...options, glyphSize: 0.25 })
    const alphas = alphasOf(auto)
    // A disc 16 pixels wide has about 50 on its rim.
    expect(sum(alphas) / 255 / opacity / (64 * Math.PI)).toBeCloseTo(1, 1)
    expect(
      alphas.filter((alpha) => alpha > 0 && alpha < 0.9 * 255 * opacity).length,
    ).toBeGreaterThan(20)
    // White that is multiplied by its alpha equals that alpha.
    const excess = alphas.map((alpha, i) => Math.abs(auto.bytes[4 * i] - alpha))
    expect(Math.max(...new Set(excess))).toBeLessThanOrEqual(2)
  },
)

test.each([0.02, 0.12])('a crowd of smooth sprites %d wide lets nothing through', (glyphSize) => {
  const data = cloud(glyphSize < 0.1 ? 100_000 : 30_000, 'xyz')
  if (glyphSize < 0.1) for (const axis of 'xy') data[axis] = data[axis].map((place) => place / 3)
  smooth.add({ data, mappings: XYZ, glyphSize, shape: solidFamily() })
  const picture = smooth.shoot()
  expect(smooth.renderer.info.render.points).toBeGreaterThan(0)
  const alphas = Array.from(
    { length: 400 },
    (_, i) => picture.pixel(118 + (i % 20), 118 + ((i / 20) | 0))[3],
  )
  expect(new Set(alphas)).toEqual(new Set([255]))
})

test('smooth sprites leave a mask that writes only depth, and a translucent background', () => {
  const mask = new Mesh(new PlaneGeometry(2, 4), new MeshBasicMaterial({ colorWrite: false }))
  mask.position.set(1, 0, 2)
  mask.renderOrder = -1
  smooth.scene.add(mask)
  smooth.add({ data: oneGlyph(), mappings: XYZ, glyphSize: 0.25 })
  const masked = smooth.shoot()
  expect([-0.05, 0.05, 1].map((x) => masked.at(x, 0)[3])).toEqual([255, 0, 0])
  smooth.renderer.setClearAlpha(0.25)
  expect(smooth.shoot().at(-1, 0)[3]).toBe(64)
  smooth.renderer.setClearAlpha(0)
})

test('smooth sprites leave an alpha of 1 in a target of floats', () => {
  const { renderer, scene } = smooth
  const target = new WebGLRenderTarget(256, 256, { type: HalfFloatType, samples: 4 })
  smooth.add({ data: oneGlyph(), mappings: XYZ, glyphSize: 0.25 })
  renderer.setRenderTarget(target)
  renderer.render(scene, flatCamera())
  renderer.setRenderTarget(null)
  const halves = new Uint16Array(4)
  renderer.readRenderTargetPixels(target, 128, 128, 1, 1, halves)
  expect(DataUtils.fromHalfFloat(halves[3])).toBe(1)
  target.dispose()
})
