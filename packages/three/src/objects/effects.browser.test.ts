import { N8AOPostPass } from 'n8ao'
import * as post from 'postprocessing'
import {
  Color,
  Mesh,
  MeshBasicMaterial,
  MeshDepthMaterial,
  MeshNormalMaterial,
  PlaneGeometry,
  Scene,
  Vector2,
} from 'three'
import { BokehPass } from 'three/examples/jsm/postprocessing/BokehPass.js'
import { EffectComposer } from 'three/examples/jsm/postprocessing/EffectComposer.js'
import { GTAOPass } from 'three/examples/jsm/postprocessing/GTAOPass.js'
import { OutlinePass } from 'three/examples/jsm/postprocessing/OutlinePass.js'
import { OutputPass } from 'three/examples/jsm/postprocessing/OutputPass.js'
import { RenderPass } from 'three/examples/jsm/postprocessing/RenderPass.js'
import { SSAOPass } from 'three/examples/jsm/postprocessing/SSAOPass.js'
import { afterEach, expect, test, vi } from 'vitest'
import { solidFamily } from '#core'
import { linesMark } from '../marks/lines/lines-mark.js'
import {
  cameraAt,
  cloud,
  compare,
  expectColor,
  openStudio,
  random,
  XYZ,
} from './studio.test-helper.js'
import { shareDiffering, twinsOf } from './twins.test-helper.js'

const SIZE = 96
const studio = openStudio(SIZE, { antialias: false })
const { renderer } = studio
renderer.setSize(SIZE, SIZE, false)
const ROWS = [
  [-0.5, 0, 0.4, 'orange'],
  [0.2, 0, -0.2, 'skyblue'],
  [0, 0.6, 0.1, 'white'],
]

afterEach(() => {
  vi.mocked(Math.random).mockRestore?.()
  renderer.autoClear = true
})

function readCanvas() {
  const gl = renderer.getContext()
  const bytes = new Uint8Array(4 * SIZE * SIZE)
  gl.readPixels(0, 0, SIZE, SIZE, gl.RGBA, gl.UNSIGNED_BYTE, bytes)
  return bytes
}

/** An object on a floor, drawn through the composer that `compose` makes. */
function shootWith(compose, object, withEffect) {
  // Effects make their noise with this.
  vi.spyOn(Math, 'random').mockImplementation(random(1))
  const floor = new Mesh(new PlaneGeometry(6, 6), new MeshBasicMaterial({ color: 'silver' }))
  floor.rotation.x = -Math.PI / 2
  floor.position.y = -0.4
  const scene = Object.assign(new Scene(), { background: new Color('gray') }).add(floor, object)
  const camera = Object.assign(cameraAt(1.5, 1.8, 3), { near: 1, far: 10 })
  camera.updateProjectionMatrix()
  const composer = compose(scene, camera, object, withEffect)
  composer.render(0)
  const bytes = readCanvas()
  composer.dispose()
  return bytes
}

const ofThree = (make) => (scene, camera, object, withEffect) => {
  const composer = new EffectComposer(renderer)
  const effect = withEffect ? [make(scene, camera, object)] : []
  for (const pass of [new RenderPass(scene, camera), ...effect, new OutputPass()])
    composer.addPass(pass)
  return composer
}

const ofPmndrs = (make) => (scene, camera, object, withEffect) => {
  const composer = new post.EffectComposer(renderer)
  const effect = withEffect ? [make(scene, camera, object)] : []
  const output = new post.EffectPass(camera, new post.BrightnessContrastEffect())
  for (const pass of [new post.RenderPass(scene, camera), ...effect, output]) composer.addPass(pass)
  return composer
}

/** As `<Select>` of @react-three/postprocessing gathers them. */
const meshesIn = (object) => object.getObjectsByProperty('type', 'Mesh')
const selecting = (Effect, options, select = meshesIn) =>
  ofPmndrs((scene, camera, object) => {
    const effect = new Effect(scene, camera, options)
    effect.selection.set(select(object))
    return new post.EffectPass(camera, effect)
  })

test.each([
  [
    'N8AO',
    ofPmndrs((scene, camera) => {
      const pass = new N8AOPostPass(scene, camera, SIZE, SIZE)
      Object.assign(pass.configuration, { aoRadius: 1, intensity: 8, gammaCorrection: false })
      return pass
    }),
  ],
  ['Outline', selecting(post.OutlineEffect, { edgeStrength: 9, visibleEdgeColor: 0xff0000 })],
  [
    'Outline, given the field',
    selecting(post.OutlineEffect, { edgeStrength: 9 }, (object) => [object, ...object.children]),
  ],
  ['SelectiveBloom', selecting(post.SelectiveBloomEffect, { luminanceThreshold: 0, intensity: 2 })],
  [
    'DepthOfField',
    ofPmndrs(
      (_, camera) =>
        new post.EffectPass(
          camera,
          new post.DepthOfFieldEffect(camera, { focusDistance: 3, focusRange: 1, bokehScale: 4 }),
        ),
    ),
  ],
  [
    'GTAOPass',
    ofThree((scene, camera) => {
      const pass = new GTAOPass(scene, camera, SIZE, SIZE)
      pass.updateGtaoMaterial({ radius: 1 })
      return pass
    }),
  ],
  [
    'SSAOPass',
    ofThree((scene, camera) =>
      Object.assign(new SSAOPass(scene, camera, SIZE, SIZE), { kernelRadius: 0.6 }),
    ),
  ],
  [
    'BokehPass',
    ofThree(
      (scene, camera) =>
        new BokehPass(scene, camera, { focus: 3.2, aperture: 0.05, maxblur: 0.08 }),
    ),
  ],
  [
    'OutlinePass',
    ofThree(
      (scene, camera, object) => new OutlinePass(new Vector2(SIZE, SIZE), scene, camera, [object]),
    ),
  ],
])('%s does to a field what it does to meshes', (_, compose) => {
  const [field, meshes] = twinsOf(ROWS)
  const expected = shootWith(compose, meshes, true)
  const changed = shareDiffering(expected, shootWith(compose, meshes, false))
  expect(changed).toBeGreaterThan(0.02)
  expect(shareDiffering(shootWith(compose, field, true), expected)).toBeLessThan(changed / 10)
  field.dispose()
})

test('an opaque field gives an effect no cause to render the scene again', () => {
  const [field] = twinsOf(ROWS)
  const translucent = []
  field.traverse(({ material }) => material?.transparent && translucent.push(material))
  expect(translucent).toEqual([])
})

test.each([
  ['normals', () => new MeshNormalMaterial()],
  ['depths', () => new MeshDepthMaterial()],
])('a material for %s draws the same, as an override or put on each mesh', (_, create) => {
  const camera = Object.assign(cameraAt(1.5, 1.8, 3), { near: 2, far: 6 })
  camera.updateProjectionMatrix()
  const shoot = (object, apply) => {
    studio.clear()
    studio.scene.add(object)
    apply(create())
    return studio.shoot(camera).bytes
  }
  const override = (material) => (studio.scene.overrideMaterial = material)
  const swap = (material) =>
    studio.scene.traverse((each) => each.isMesh && (each.material = material))
  const [field, meshes] = twinsOf(ROWS)
  const expected = shoot(meshes, override)
  expect(shareDiffering(shoot(field, override), expected)).toBeLessThan(0.003)
  expect(shareDiffering(shoot(field, swap), expected)).toBeLessThan(0.003)
})

test('sprites, translucent glyphs and lines take an override too', () => {
  const many = { data: cloud(20_000, 'xyz'), mappings: XYZ, glyphSize: 0.03, shape: solidFamily() }
  const lines = { data: cloud(9, 'xyz'), mappings: XYZ, glyphs: false, detail: 'full' }
  for (const options of [
    many,
    { ...lines, glyphs: true, glyphSize: 0.5, selected: [0] },
    { ...lines, marks: [linesMark({ width: 8 })] },
  ]) {
    studio.clear()
    studio.add(options)
    const own = studio.shoot()
    studio.scene.overrideMaterial = new MeshBasicMaterial({ color: 'lime' })
    const replaced = studio.shoot()
    expect(compare(replaced, own).overlap).toBeGreaterThan(0.85)
    expect(compare(own, replaced).overlap).toBeGreaterThan(0.85)
    const first = replaced.bytes.findIndex((byte, i) => i % 4 === 3 && byte) - 3
    expectColor(replaced.bytes.subarray(first, first + 4), [0, 255, 0, 255])
  }
})
