import {
  BufferAttribute,
  BufferGeometry,
  Group,
  Mesh,
  Quaternion,
  Raycaster,
  Vector2,
  Vector3,
} from 'three'
import { expect, test } from 'vitest'
import {
  arrowFamily,
  blobFamily,
  rowFilter,
  setFamily,
  solidFamily,
  tensorFamily,
  timeSeries,
  warpFamily,
} from '#core'
import { cameraAt, cloud, flatCamera, openStudio, random, XYZ } from './studio.test-helper.js'
import { rowsWithin } from './rows-within.js'

const studio = openStudio(96)

function rayAt(camera, x, y) {
  const raycaster = new Raycaster()
  raycaster.setFromCamera(new Vector2(x, y), camera)
  return raycaster
}

test.each([1, 2, 3])('agrees with three on a mesh for each row, seed %i', (seed) => {
  const data = cloud(1500, 'xyzabcst', seed)
  const shape = seed === 1 ? setFamily() : warpFamily()
  const mappings = [
    ...XYZ,
    { from: ['a', 'b', 'c'], to: 'direction' },
    { from: 's', to: 'shape', domain: [-1, 1] },
    { from: 't', to: 'sizeY', domain: [-1, 1], range: [0.5, 2] },
  ]
  const field = studio.add({
    data,
    shape,
    mappings,
    glyphSize: 0.1,
    filters: [rowFilter({ from: 'a', range: [-0.5, 1] })],
  })
  const meshes = new Group()
  data.x.forEach((x, i) => {
    if (data.a[i] < -0.5) return
    const { positions, indices } = shape.geometry(Math.floor((data.s[i] + 1) * 5), 0)
    const mesh = new Mesh(
      new BufferGeometry()
        .setAttribute('position', new BufferAttribute(positions, 3))
        .setIndex(new BufferAttribute(indices, 1)),
    )
    mesh.position.set(x, data.y[i], data.z[i])
    mesh.scale.set(0.1, 0.125 + 0.075 * data.t[i], 0.1)
    const direction = new Vector3(data.a[i], data.b[i], data.c[i]).normalize()
    mesh.quaternion.copy(new Quaternion().setFromUnitVectors(new Vector3(0, 1, 0), direction))
    meshes.add(Object.assign(mesh, { name: i }))
  })
  for (const object of [field, meshes]) {
    object.position.set(0.2, -0.1, 0.3)
    object.rotation.set(seed, 0.4, 0)
    object.scale.set(1.2, 0.7, 1)
    object.updateMatrixWorld()
  }
  const next = random(seed)
  let hits = 0
  for (let i = 0; i < 200; i++) {
    const camera = [cameraAt(2, 1, 3), flatCamera(), cameraAt(0.1, 0.2, 0.3)][i % 3]
    const raycaster = rayAt(camera, next() - 0.5, next() - 0.5)
    const [[found], [expected]] = [field, meshes].map((object) => raycaster.intersectObject(object))
    expect(found?.instanceId).toBe(expected?.object.name)
    if (!found) continue
    hits++
    expect(found.point.distanceTo(expected.point)).toBeLessThan(1e-4)
  }
  expect(hits).toBeGreaterThan(60)
})

test.each([
  ['arrows', arrowFamily(), { from: ['a', 'b', 'c'], to: 'direction' }],
  ['tensors', tensorFamily(), { from: [...'abcdef'], to: 'tensor' }],
  ['blobs', blobFamily(), { from: [...'abcdef'], to: 'shape' }],
])('hits the %s that each pixel shows, halfway between two steps', (_, shape, mapping) => {
  const step = (seed) => ({
    ...cloud(40, 'xyzabcdef', seed),
    id: Array.from({ length: 40 }, (_, i) => i + 1),
  })
  const mappings = [...XYZ, mapping, { from: 'id', to: 'color', scale: 'identity' }]
  const field = studio.add({
    data: timeSeries([step(4), step(5)]),
    time: 0.4,
    shape,
    mappings,
    glyphSize: 0.8,
    detail: 'full',
  })
  const camera = cameraAt(1, 1, 3)
  const { pixel } = studio.shoot(camera)
  let [shown, wrong] = [0, 0]
  for (let i = 0; i < 96 * 96; i += 23) {
    const [column, row] = [i % 96, Math.floor(i / 96)]
    const [hit] = rayAt(camera, (column + 0.5) / 48 - 1, (row + 0.5) / 48 - 1).intersectObject(
      field,
    )
    const id = (hit?.instanceId ?? -1) + 1
    const blue = pixel(column, row)[2]
    if (blue > 0) shown++
    // A negative part of a tensor is darker.
    if (blue !== id && Math.abs(blue - 0.42 * id) > 0.5) wrong++
  }
  expect(shown).toBeGreaterThan(20)
  expect(wrong).toBeLessThanOrEqual(shown / 20)
})

test('passes through hidden, clear and filtered glyphs, and keeps the rows of the data', () => {
  const data = { z: [null, 4, 3, 2, 1], a: [1, 0, 1, 0.1, 1] }
  const mappings = [
    { from: 'z', to: 'z' },
    { from: 'a', to: 'opacity', scale: 'identity' },
  ]
  const field = studio.add({
    data,
    mappings,
    shape: solidFamily('cube'),
    filters: [rowFilter({ from: 'z', except: [3] })],
  })
  const hits = () =>
    rayAt(flatCamera(), 0.01, 0.02)
      .intersectObject(field)
      .map(({ instanceId, distance }) => [instanceId, distance])
  expect(hits()).toEqual([[3, expect.closeTo(7.5)]])
  field.visible = false
  expect(hits()).toEqual([])
})

test('an outline on screen gives the drawn rows inside it', () => {
  const data = { x: [-1, 0, 1, 1, 1], y: [0, 0, 0, 1, 0.1] }
  const field = studio.add({
    data,
    mappings: XYZ.slice(0, 2),
    filters: [rowFilter({ from: 'y', except: [0.1] })],
  })
  expect(
    rowsWithin(
      field,
      [
        [-0.2, -0.1],
        [0.9, -0.1],
        [0.9, 0.5],
        [-0.2, 0.1],
      ],
      flatCamera(),
    ),
  ).toEqual([1, 2])
  expect([field.getGlyphPosition(3).toArray(), field.getGlyphPosition(4)]).toEqual([
    [1, 1, 0],
    null,
  ])
})
