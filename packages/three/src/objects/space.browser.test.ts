import { BoxGeometry, Group, Mesh, MeshBasicMaterial } from 'three'
import { expect, test, vi } from 'vitest'
import { GlyphObject } from './glyph-object.js'
import { SpaceObject } from './space-object.js'
import { cloud, openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio()

const fieldOf = (x, color, mapping) =>
  new GlyphObject({
    data: { x },
    shading: 'none',
    glyphSize: 0.2,
    mappings: [
      { from: 'x', to: 'x', ...mapping },
      { value: color, to: 'color' },
    ],
  })

/** The colour at each of five places along x, by its initial. */
function colorsAlongX() {
  const shot = studio.shoot()
  return [-1, -0.5, 0, 0.5, 1].map((x) => 'rgb'[shot.at(x, 0).indexOf(255)] ?? '.').join('')
}

test('a field joins when it is added, at any depth, and is its own space again when removed', () => {
  const [space, group] = [new SpaceObject(), new Group()]
  const [red, blue] = [fieldOf([0, 10], 'red'), fieldOf([30, 40], 'blue')]
  studio.scene.add(space.add(red, group))
  expect(colorsAlongX()).toBe('r...r')
  group.add(blue)
  expect(colorsAlongX()).toBe('rr.bb')
  expect(space.fields).toEqual([red, blue])

  space.remove(group)
  expect(colorsAlongX()).toBe('r...r')
  studio.scene.remove(space).add(group)
  expect(colorsAlongX()).toBe('b...b')
})

test('a field can move straight from one space to another', () => {
  const [first, second] = [new SpaceObject(), new SpaceObject()]
  const blue = fieldOf([40], 'blue')
  first.add(blue)
  studio.scene.add(second.add(fieldOf([0, 10], 'red'), blue))
  expect([colorsAlongX(), first.fields]).toEqual(['rr..b', []])
})

test('a field that conflicts is refused, and leaves the space as it was', () => {
  const space = new SpaceObject().add(fieldOf([1, 10], 'red', { scale: 'log' }))
  const blue = fieldOf([5, 50], 'blue', { scale: 'linear' })
  studio.scene.add(space)
  expect(() => space.add(blue)).toThrow(expect.objectContaining({ code: 'scale-conflict' }))
  expect([blue.parent, space.fields.length, colorsAlongX()]).toEqual([null, 1, 'r...r'])
  expect(blue.project([50, 0]).x).toBe(1)
})

test('a field that joins uploads its own rows, and no others', () => {
  const big = new GlyphObject({ data: cloud(5000, 'xyz'), mappings: XYZ, detail: 'full' })
  const space = new SpaceObject().add(big)
  studio.scene.add(space)
  studio.shoot()
  const upload = vi.spyOn(studio.renderer.getContext(), 'texSubImage3D')
  space.add(fieldOf([50], 'red'))
  studio.shoot()
  const words = upload.mock.calls.reduce((sum, call) => sum + call[5] * call[6], 0)
  upload.mockRestore()
  expect(words).toBeGreaterThan(0)
  expect(words).toBeLessThan(5000)
})

test('project and the data matrix put a model where the glyphs are', () => {
  const data = { x: [100, 140], y: [0, 1], z: [-5, 15] }
  const mappings = [XYZ[0], XYZ[1], { ...XYZ[2], reverse: true }]
  const field = new GlyphObject({ data, mappings })
  const space = new SpaceObject({ up: 'z', aspect: [2, 1, 1] }).add(field)
  expect(space.project([140, 1, 15]).toArray()).toEqual([1, -0.5, -0.5])
  expect(field.getGlyphPosition(1).distanceTo(space.project([140, 1, 15]))).toBeLessThan(1e-6)
  expect(space.unproject({ x: 0.5, y: 0.5, z: 0 })).toEqual([130, 0.5, -5])

  const model = new Mesh(new BoxGeometry(4, 0.1, 4), new MeshBasicMaterial({ color: 'lime' }))
  model.position.set(130, 0.5, -5)
  const inDataUnits = Object.assign(new Group(), { matrixAutoUpdate: false }).add(model)
  space.getDataMatrix(inDataUnits.matrix)
  studio.scene.add(space.add(inDataUnits))
  expect(studio.shoot().at(0.5, 0.5)).toEqual([0, 255, 0, 255])
})

test('a space and each of its fields tell of a change', () => {
  const red = fieldOf([0, 10], 'red')
  const space = new SpaceObject().add(red)
  const seen = []
  for (const object of [space, red])
    object.subscribe('change', () => seen.push(object.project([10, 0]).x))
  space.add(fieldOf([20], 'blue'))
  expect(seen).toEqual([0, 0])
})
