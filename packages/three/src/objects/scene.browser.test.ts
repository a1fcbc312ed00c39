import { PlaneGeometry, Scene, ShaderChunk, WebGLRenderer } from 'three'
import { Reflector } from 'three/examples/jsm/objects/Reflector.js'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { timeSeries } from '#core'
import { linesMark } from '../marks/lines/lines-mark.js'
import { GlyphObject } from './glyph-object.js'
import { SpaceObject } from './space-object.js'
import { cameraAt, cloud, compare, flatCamera, openStudio, XYZ } from './studio.test-helper.js'
import { shareDiffering, twinsOf } from './twins.test-helper.js'

const studio = openStudio(128, { antialias: false })
const gl = studio.renderer.getContext()
const FAINT = { value: 0.5, to: 'opacity' }

/** One set of options for each way that a field is drawn. */
const LOOKS = [
  ['meshes', { data: cloud(20, 'xyz'), glyphSize: 0.4 }],
  ['sprites', { data: cloud(20_000, 'xyz'), glyphSize: 0.03 }],
  ['translucent glyphs', { data: cloud(50, 'xyz'), glyphSize: 0.4, mappings: [...XYZ, FAINT] }],
  ['scene shading', { data: cloud(20, 'xyz'), glyphSize: 0.4, shading: 'scene' }],
  ['lines', { data: cloud(20, 'xyz'), glyphs: false, marks: [linesMark({ width: 3 })] }],
].map(([name, options]) => [name, { fit: 'none', mappings: XYZ, ...options }])

/** The names of the WebGL calls, among those that match, that some work makes. */
function callsDuring(pattern, work, context = gl) {
  const names = Object.keys(WebGL2RenderingContext.prototype).filter((name) => pattern.test(name))
  const spies = names.map((name) => vi.spyOn(context, name))
  work()
  const called = names.filter((_, k) => spies[k].mock.calls.length > 0)
  for (const spy of spies) spy.mockRestore()
  return called
}

function openRenderer(parameters) {
  const renderer = new WebGLRenderer({ alpha: true, ...parameters })
  renderer.setSize(128, 128)
  onTestFinished(() => (renderer.dispose(), renderer.forceContextLoss()))
  return renderer
}

test('beside a mirror, red glass stays in front of blue, and the mirror shows it behind', () => {
  const glass = [
    [0, 0, 0.5, 'red'],
    [0, 0, -0.5, 'blue'],
  ]
  const [found, expected] = twinsOf(glass, { opacity: 0.7 }).map((object) => {
    const mirror = new Reflector(new PlaneGeometry(9, 9), { multisample: 0 })
    mirror.position.z = -1.5
    studio.clear()
    studio.scene.add(mirror, object)
    return studio.shoot(cameraAt(1.2, 0.4, 4))
  })
  const [red, , blue] = found.pixel(64, 64)
  expect(red).toBeGreaterThan(2 * blue)
  expect(shareDiffering(found.bytes, expected.bytes)).toBeLessThan(0.003)
})

describe.each(LOOKS)('%s', (_, options) => {
  test('in a still scene ask and upload nothing, with several cameras', () => {
    studio.add(options)
    const cameras = [cameraAt(0, 0, 5), cameraAt(0, 1, -5), cameraAt(0.1, 0.2, 0.6)]
    const render = () => cameras.forEach((camera) => studio.renderer.render(studio.scene, camera))
    expect(callsDuring(/^tex/, render)).toContain('texSubImage3D')
    render()
    expect(callsDuring(/^(get|tex|buffer|compile|link|readPixels)/, render)).toEqual([])
  })

  test('show on another layer, to a camera on that layer alone', () => {
    const field = studio.add(options)
    const expected = studio.shoot()
    field.layers.set(3)
    expect(studio.shoot().covered).toBe(0)
    const camera = flatCamera()
    camera.layers.set(3)
    expect(studio.shoot(camera).bytes).toEqual(expected.bytes)
    field.update({ ...options, data: [] })
    expect(studio.shoot(camera).covered).toBe(0)
  })

  test('are drawn by a clone of the scene, which can be saved too', () => {
    studio.add(options).position.x = 0.5
    const [original, expected] = [studio.scene, studio.shoot()]
    const clone = original.clone()
    studio.clear()
    studio.scene = clone
    expect(studio.shoot().bytes).toEqual(expected.bytes)
    expect(JSON.stringify(original.toJSON()).length).toBeLessThan(2000)
  })

  test('need no more shaders after compileAsync', async () => {
    const renderer = openRenderer()
    const scene = new Scene().add(new GlyphObject(options))
    await renderer.compileAsync(scene, flatCamera())
    const render = () =>
      [flatCamera(), cameraAt(0.1, 0.2, 0.6)].forEach((each) => renderer.render(scene, each))
    expect(
      callsDuring(/^(linkProgram|drawElementsInstanced)$/, render, renderer.getContext()),
    ).toEqual(['drawElementsInstanced'])
  })

  test('are the same on a renderer of medium precision', () => {
    const [found, expected] = ['mediump', 'highp'].map((precision) => {
      const renderer = openRenderer({ precision })
      renderer.render(new Scene().add(new GlyphObject(options)), flatCamera())
      const [context, bytes] = [renderer.getContext(), new Uint8Array(4 * 128 * 128)]
      context.readPixels(0, 0, 128, 128, context.RGBA, context.UNSIGNED_BYTE, bytes)
      return { bytes, covered: bytes.filter((alpha, i) => i % 4 === 3 && alpha).length }
    })
    expect(compare(found, expected)).toMatchObject({ coverage: 1, overlap: 1 })
  })
})

test('a clone of a space keeps its axes and its moment, and is independent', () => {
  const moving = timeSeries([0, 10].map((x) => ({ x: [x] })))
  const fields = [moving, { x: [20] }].map(
    (data) => new GlyphObject({ data, mappings: [XYZ[0]], glyphSize: 0.3 }),
  )
  const space = new SpaceObject({ transition: 500 }).add(...fields)
  space.setTime(0.5)
  const clone = space.clone()
  space.setTime(1)
  expect(clone.fields.map((field) => field.getGlyphPosition(0).x)).toEqual([-0.5, 1])
})

test('a frame that is drawn as soon as a lost context is back has its glyphs', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const renderer = openRenderer()
  const [context, canvas] = [renderer.getContext(), renderer.domElement]
  const scene = new Scene().add(new GlyphObject({ data: { x: [0] }, glyphSize: 1 }))
  const alphaAtCentre = () => {
    const pixel = new Uint8Array(4)
    renderer.render(scene, flatCamera())
    context.readPixels(64, 64, 1, 1, context.RGBA, context.UNSIGNED_BYTE, pixel)
    return pixel[3]
  }
  // This listens before the field does.
  const restored = new Promise((resolve) =>
    canvas.addEventListener('webglcontextrestored', () => resolve(alphaAtCentre())),
  )
  expect(alphaAtCentre()).toBe(255)
  const extension = context.getExtension('WEBGL_lose_context')
  canvas.addEventListener('webglcontextlost', () => setTimeout(() => extension.restoreContext()))
  extension.loseContext()
  expect(await restored).toBe(255)
})

describe('a field that cannot be drawn says why', () => {
  const [[, options]] = LOOKS
  const coded = (code, message) =>
    expect.objectContaining({ code, message: expect.stringMatching(message) })

  test('when the GPU refuses its texture', () => {
    const renderer = openRenderer()
    const context = renderer.getContext()
    const field = new GlyphObject(options)
    const scene = new Scene().add(field)
    // The real call, for more layers than any device has.
    const allocate = context.texStorage3D.bind(context)
    const refuse = vi.spyOn(context, 'texStorage3D')
    refuse.mockImplementation((...parts) => allocate(...parts.slice(0, 5), 1e6))
    const told = vi.fn()
    field.subscribe('error', told)
    renderer.render(scene, flatCamera())
    renderer.render(scene, flatCamera())
    expect([told.mock.calls.length, field.error]).toEqual([
      1,
      coded('gpu-memory', /refused .* MiB/),
    ])

    refuse.mockRestore()
    field.update(options)
    renderer.render(scene, flatCamera())
    expect([field.error, renderer.info.render.triangles > 0]).toEqual([undefined, true])
  })

  test('when three lacks something that it needs', () => {
    const chunk = ShaderChunk.clipping_planes_vertex
    delete ShaderChunk.clipping_planes_vertex
    onTestFinished(() => void (ShaderChunk.clipping_planes_vertex = chunk))
    const render = () =>
      openRenderer().render(new Scene().add(new GlyphObject(options)), flatCamera())
    expect(render).toThrow(coded('unsupported-three', /lacks ShaderChunk.clipping_planes_vertex/))
  })
})
