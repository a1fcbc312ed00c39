import { BufferAttribute, BufferGeometry, Mesh, MeshBasicMaterial, WebGLRenderTarget } from 'three'
import { expect, test } from 'vitest'
import {
  arrowFamily,
  blobFamily,
  circleFamily,
  missingGeometry,
  rowFilter,
  setFamily,
  solidFamily,
  superquadricFamily,
  tensorFamily,
  timeSeries,
  turbFamily,
  warpFamily,
} from '#core'
import { cameraAt, cloud, compare, expectColor, openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio()
const cube = solidFamily('cube')
const X = { from: 'x', to: 'x' }

test.each([
  ['warp', warpFamily()],
  ['turbulence', turbFamily()],
  ['circle', circleFamily()],
  ['superquadric', superquadricFamily()],
  ['blob', blobFamily()],
  ['set', setFamily()],
])('each level of %s, and missing, covers what its mesh covers in three', (_, shape) => {
  const camera = cameraAt(1.2, 1.5, 2.2)
  const levels = [0, 3, 5, shape.levels - 1, null]
  const data = {
    level: levels.map((level) => (level === null ? null : (level + 0.5) / shape.levels)),
  }
  const options = {
    data,
    shape,
    glyphSize: 1,
    detail: 'full',
    mappings: [{ from: 'level', to: 'shape', scale: 'identity' }],
  }
  const field = studio.add(options)
  levels.forEach((level, row) => {
    field.update({ ...options, filters: [rowFilter({ test: (_, i) => i === row })] })
    const drawn = studio.shoot(camera)
    const { positions, indices } = level === null ? missingGeometry() : shape.geometry(level, 0)
    const geometry = new BufferGeometry()
      .setAttribute('position', new BufferAttribute(positions, 3))
      .setIndex([...indices])
    const mesh = new Mesh(geometry, new MeshBasicMaterial())
    studio.scene.add(mesh).remove(field)
    const { coverage, overlap } = compare(drawn, studio.shoot(camera))
    studio.scene.add(field).remove(mesh)
    expect([coverage, overlap]).toEqual([expect.closeTo(1, 2), expect.closeTo(1, 2)])
  })
})

test('the headlight tells a cube’s faces apart, also in a mirrored group', () => {
  const field = studio.add({
    data: [{}],
    shape: cube,
    shading: 'headlight',
    mappings: [{ value: 'white', to: 'color' }],
  })
  const faces = () => {
    const { pixel } = studio.shoot(cameraAt(2, 2, 2))
    return [pixel(64, 85), pixel(45, 55), pixel(83, 55)].map(([red]) => red)
  }
  const [top, left, right] = faces()
  expect(top - left).toBeGreaterThan(15)
  expect(left - right).toBeGreaterThan(15)
  field.scale.x = -1
  expectColor(faces(), [top, left, right])
})

test('a render target gets linear colour', () => {
  studio.add({ data: [{}], mappings: [{ value: '#808080', to: 'color' }] })
  const target = new WebGLRenderTarget(8, 8)
  studio.renderer.setRenderTarget(target)
  studio.renderer.render(studio.scene, cameraAt(0, 0, 2))
  studio.renderer.setRenderTarget(null)
  const pixel = new Uint8Array(4)
  studio.renderer.readRenderTargetPixels(target, 4, 4, 1, 1, pixel)
  target.dispose()
  expectColor(pixel, [55, 55, 55])
})

test('draw calls do not grow with rows, and the last row is drawn', () => {
  const calls = [10, 30_001].map((rows) => {
    studio.clear()
    const x = Float32Array.from({ length: rows }, (_, i) => (i === rows - 1 ? 1 : -1))
    studio.add({ data: { x }, mappings: [X], glyphSize: 0.1, shape: cube, detail: 'full' })
    expect(studio.shoot().at(1, 0)[3]).toBe(255)
    return studio.renderer.info.render.calls
  })
  expect(calls).toEqual([1, 1])
})

test('a range filter on the GPU keeps what the CPU keeps, to the last bit', () => {
  const v = [-1e300, -1, -0, 0, 1.7e12, 1.7e12 + 0.001, NaN, Infinity]
  const data = { v, x: v.map((_, i) => i / 2 - 1.75) }
  const field = studio.add({})
  for (const range of [
    [0, 0],
    [-1, 1.7e12],
    [null, -1],
    [1.7e12 + 0.001, null],
    [-Infinity, Infinity],
  ]) {
    field.update({
      data,
      fit: 'none',
      glyphSize: 0.4,
      mappings: [X],
      filters: [rowFilter({ from: 'v', range })],
    })
    const { at } = studio.shoot()
    const inside = (value) =>
      Number.isFinite(value) && value >= (range[0] ?? -Infinity) && value <= (range[1] ?? Infinity)
    expect(
      data.x.map((x) => at(x, 0)[3] > 0),
      String(range),
    ).toEqual(v.map(inside))
  }
})

test('a typed array changed in place shows when the data is a new object', () => {
  const x = Float32Array.of(-1, 1, 0)
  const options = { fit: 'none', glyphSize: 0.2, mappings: [X] }
  const field = studio.add({ ...options, data: { x } })
  studio.shoot()
  x[2] = 0.5
  field.update({ ...options, data: { x } })
  const { at } = studio.shoot()
  expect([at(0, 0)[3], at(0.5, 0)[3]]).toEqual([0, 255])
})

test('between steps the GPU moves, turns, recolours and fades glyphs', () => {
  const data = timeSeries([
    {
      id: ['a', 'b'],
      x: [-1, -1.5],
      y: [0, -1.9],
      c: [0, 0],
      v: [
        [0, 1],
        [0, 1],
      ],
    },
    { id: ['a'], x: [1], y: [0], c: [1], v: [[1, 0]] },
  ])
  const mappings = [
    X,
    { from: 'y', to: 'y' },
    { from: 'c', to: 'color' },
    { from: 'id', to: 'key' },
    { from: 'v', to: 'direction' },
  ]
  studio.add({ data, mappings, time: 0.501, glyphSize: 1.5 })
  const { at } = studio.shoot()
  expectColor(at(0.75, 0.75), [33, 145, 140, 255])
  expect([at(0, 1)[3], at(1, 0)[3]]).toEqual([0, 0])
  expectColor([at(-1.5, -0.85)[3]], [127])
})

test.each([
  [[1, 0, 0], 'y', [1, 0]],
  [[0, -1, 0], 'y', [0, -1]],
  [[-3, 4, 0], 'y', [-0.6, 0.8]],
  [[0, 0, 1], 'z', [0, 1]],
])('an arrow along %j with %s up has its head at the far end', (v, up, [x, y]) => {
  const options = {
    data: { v: [v] },
    up,
    glyphSize: 1.8,
    mappings: [{ from: 'v', to: 'direction' }],
  }
  const covered = (along, across) =>
    studio.shoot().at(along * x - across * y, along * y + across * x)[3] > 0
  const field = studio.add(options)
  expect([covered(1.25, 0.17), covered(0.5, 0.17), covered(0.5, 0), covered(-0.3, 0)]).toEqual([
    true,
    false,
    true,
    false,
  ])
  field.update({ ...options, shape: arrowFamily({ anchor: 'center' }) })
  expect([covered(-0.7, 0), covered(1.1, 0)]).toEqual([true, false])
})

test.each(['superquadric', 'ellipsoid', 'box'])(
  'a %s tensor lies along its major axis, and is dark if negative',
  (kind) => {
    const shoot = (sign) => {
      studio.clear()
      const data = { t: [[3, 3, 1, 2, 0, 0].map((part) => sign * part)] }
      studio.add({
        data,
        glyphSize: 3,
        shape: tensorFamily({ kind }),
        mappings: [
          { from: 't', to: 'tensor' },
          { value: 'white', to: 'color' },
        ],
      })
      return studio.shoot()
    }
    const [positive, negative] = [shoot(1), shoot(-1)]
    expect([positive.at(0.8, 0.8), positive.at(0.8, -0.8)[3]]).toEqual([[255, 255, 255, 255], 0])
    expect(negative.at(0.8, 0.8)[0]).toBeLessThan(128)
    expect(negative.covered).toBe(positive.covered)
  },
)

test('five channels take at most 32 bytes a glyph on the GPU, sorted or not', () => {
  const data = cloud(200_000, 'xyzabcd')
  const others = ['size', 'color', 'opacity', 'shape'].map((to, k) => ({ from: 'abcd'[k], to }))
  const field = studio.add({ data, shape: cube, glyphSize: 0.001, mappings: [...XYZ, ...others] })
  studio.shoot()
  expect(field.gpuBytes / 200_000).toBeGreaterThan(24)
  expect(field.gpuBytes / 200_000).toBeLessThanOrEqual(32)
})
