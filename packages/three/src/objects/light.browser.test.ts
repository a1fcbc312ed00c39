import {
  AmbientLight,
  DirectionalLight,
  DoubleSide,
  Fog,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  Plane,
  PlaneGeometry,
  PointLight,
  Vector3,
} from 'three'
import { describe, expect, test } from 'vitest'
import { setFamily, solidFamily } from '#core'
import { cameraAt, expectColor, flatCamera, openStudio } from './studio.test-helper.js'

const studio = openStudio(64)
const deep = openStudio(64, { logarithmicDepthBuffer: true })
const cube = solidFamily('cube')
const ALONG_Z = [
  { from: 'z', to: 'z' },
  { from: 'c', to: 'color' },
  { from: 'a', to: 'opacity', scale: 'identity' },
]

function pane(z, material) {
  const mesh = new Mesh(new PlaneGeometry(4, 4), material)
  mesh.position.z = z
  return mesh
}

describe('transparency', () => {
  const ends = () => [8, -8].map((z) => studio.shoot(cameraAt(0.01, 0.01, z)).pixel(32, 32))

  test('blends back to front from both sides, across shapes', () => {
    const data = {
      z: [0, 1.5, -1.5],
      c: ['lime', 'red', 'blue'],
      a: [0.5, 0.5, 0.5],
      s: ['a', 'b', 'a'],
    }
    studio.add({ data, shape: setFamily(), mappings: [...ALONG_Z, { from: 's', to: 'shape' }] })
    const [front, back] = ends()
    expectColor(front, [128, 64, 32])
    expectColor(back, [32, 64, 128])
    expectColor(studio.shoot(flatCamera()).at(0, 0), [128, 64, 32])
  })

  test('blends with opaque glyphs, and opacity 0 hides nothing', () => {
    studio.add({
      data: { z: [3, 1.5, 0], c: ['white', 'red', 'blue'], a: [0, 0.5, 1] },
      mappings: ALONG_Z,
    })
    const [front, back] = ends()
    expectColor(front, [128, 0, 128])
    expectColor(back, [0, 0, 255])
  })

  test('blends with a translucent mesh between its glyphs', () => {
    studio.add({ data: { z: [1.5, -1.5], c: ['red', 'blue'], a: [0.5, 0.5] }, mappings: ALONG_Z })
    studio.scene.add(
      pane(
        0,
        new MeshBasicMaterial({ color: 'lime', transparent: true, opacity: 0.5, side: DoubleSide }),
      ),
    )
    const [front, back] = ends()
    expectColor(front, [128, 64, 32])
    expectColor(back, [32, 64, 128])
  })

  test('a selected glyph shows through those that are dimmed', () => {
    studio.add({
      data: { z: [1.5, 0], c: ['red', 'blue'], a: [1, 1] },
      mappings: ALONG_Z,
      selected: [1],
    })
    expectColor(ends()[0], [41, 0, 214])
  })
})

describe('the scene', () => {
  const white = {
    data: [{}],
    shape: cube,
    shading: 'scene',
    mappings: [{ value: 'white', to: 'color' }],
  }

  test('lights and fogs glyphs', () => {
    studio.add(white)
    expectColor(studio.shoot().at(0, 0), [0, 0, 0, 255])
    studio.scene.add(new AmbientLight('red', Math.PI))
    expectColor(studio.shoot().at(0, 0), [255, 0, 0], 8)
    studio.scene.fog = new Fog('blue', 1, 2)
    expectColor(studio.shoot().at(0, 0), [0, 0, 255])
  })

  test.each([
    ['directional', () => new DirectionalLight('white', 3)],
    ['point', () => new PointLight('white', 3, 0, 0)],
  ])('takes and gives the shadows of a %s light', (_, create) => {
    studio.renderer.shadowMap.enabled = true
    const light = Object.assign(create(), { castShadow: true })
    light.position.set(-20, 0, 20)
    const wall = Object.assign(pane(-1.2, new MeshLambertMaterial()), { receiveShadow: true })
    studio.scene.add(light, wall)
    studio.add(white)
    const lit = studio.shoot()
    expect(lit.at(1.3, 0)[0]).toBeLessThan(20)
    expect(Math.min(lit.at(-1.3, 0)[0], lit.at(0, 0)[0])).toBeGreaterThan(150)

    const blind = Object.assign(pane(4, new MeshBasicMaterial({ side: DoubleSide })), {
      castShadow: true,
    })
    blind.position.x = -4
    studio.scene.add(blind)
    expect(studio.shoot().at(0, 0)[0]).toBeLessThan(20)
    studio.renderer.shadowMap.enabled = false
  })

  test.each(['none', 'scene'])(
    'clips glyphs with shading %s, by its planes and the field’s',
    (shading) => {
      studio.renderer.localClippingEnabled = true
      studio.renderer.clippingPlanes = [new Plane(new Vector3(1, 0, 0))]
      studio.add({ ...white, shading, clippingPlanes: [new Plane(new Vector3(0, 1, 0))] })
      const { at } = studio.shoot()
      studio.renderer.clippingPlanes = []
      expect([at(0.3, 0.3), at(-0.3, 0.3), at(0.3, -0.3)].map(([, , , alpha]) => alpha)).toEqual([
        255, 0, 0,
      ])
    },
  )

  test.each([
    ['meshes', 1],
    ['sprites', 30_000],
  ])('a logarithmic depth buffer sorts %s with a mesh', (_, rows) => {
    const data = {
      z: Array.from({ length: rows }, (_, i) => (i ? -3 : 0.5)),
      c: Array(rows).fill('red'),
      a: Array(rows).fill(1),
    }
    deep.add({ data, shape: cube, glyphSize: 0.3, mappings: ALONG_Z })
    const wall = pane(0, new MeshBasicMaterial({ color: 'blue' }))
    deep.scene.add(wall)
    expectColor(deep.shoot(cameraAt(0, 0, 8)).pixel(32, 32), [255, 0, 0])
    expect(deep.renderer.info.render.points > 0).toBe(rows > 1)
    wall.position.z = 1
    expectColor(deep.shoot(cameraAt(0, 0, 8)).pixel(32, 32), [0, 0, 255])
  })
})
