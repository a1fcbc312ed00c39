import { View } from '@react-three/drei'
import { Canvas } from '@react-three/fiber'
import {
  Axes,
  DepthShading,
  exportPng,
  GlyphField,
  GlyphView,
  Lines,
  MappingNode,
} from 'glyphfield'
import { Color } from 'three'
import { expect, test } from 'vitest'
import { cloud } from '../../../three/src/objects/studio.test-helper.js'
import { hushErrors, mount, Own, Probe, show, until } from '../interaction/scene.test-helper.js'
import { Chart } from './chart.test-helper.js'

const ORANGE = [240, 120, 40]

function Orange({ data, children = null, ...props }) {
  return (
    <GlyphField data={data} fit="none" shading="none" glyphSize={1.2} {...props}>
      <MappingNode from="x" to="x" />
      <MappingNode from="y" to="y" />
      <MappingNode from="z" to="z" />
      <MappingNode to="color" value={`rgb(${ORANGE})`} />
      {children}
    </GlyphField>
  )
}

/** A ball in front of a wall of the same flat colour. Without shading they cannot be told apart. */
const BallAndWall = ({ tilt = 0, ball = true }) => (
  <>
    {ball && <Orange data={[{ x: 0, y: 0, z: 1 }]} />}
    <mesh rotation-y={tilt}>
      <planeGeometry args={[4, 3.5]} />
      <meshBasicMaterial color={`rgb(${ORANGE})`} toneMapped={false} />
    </mesh>
  </>
)

/** Shows a scene without depth shading and then with it. */
async function beforeAndAfter(scene) {
  const shown = await show(scene(false))
  const before = shown.pixels()
  await shown.rerender(scene(true))
  const after = shown.pixels()
  expect(shown.get().gl.getContext().getError()).toBe(0)
  return { ...shown, before, after }
}

const inOwn = (children, props = {}, shading = {}) =>
  function Scene(shaded) {
    return (
      <Own plain dpr={1} {...props}>
        {children}
        {shaded && <DepthShading {...shading} />}
      </Own>
    )
  }

const pixelAt = ({ data, width }, x, y) => [...data.subarray(4 * (y * width + x)).slice(0, 4)]
const countPixels = ({ data }, test) => data.filter((_, i) => i % 4 === 0 && test(i)).length
const darkened = (before, after) => countPixels(after, (i) => after.data[i] < before.data[i] - 12)
const changed = (before, after) => after.data.filter((byte, i) => byte !== before.data[i]).length

test.each([
  ['a perspective camera', {}],
  ['an orthographic camera', { camera: 'orthographic' }],
  ['no antialiasing, and a stencil', { gl: { antialias: false, stencil: true } }],
  ['logarithmic depths', { gl: { logarithmicDepthBuffer: true } }],
  ['reversed depths', { gl: { reversedDepthBuffer: true } }],
])('a ball shades the wall round it, in its own hue, with %s', async (_, { gl, ...props }) => {
  const scene = inOwn(<BallAndWall />, { ...props, gl: { preserveDrawingBuffer: true, ...gl } })
  const { before, after, rerender, pixels } = await beforeAndAfter(scene)
  const redAt = (x) => pixelAt(after, 200 + x, 130)[0]
  // The ball's radius is between 33 and 39 pixels, and the wall's half width over 100.
  expect(redAt(0)).toBe(240)
  expect(redAt(40)).toBeLessThan(215)
  expect(redAt(40)).toBeLessThan(redAt(55))
  expect(redAt(95)).toBe(240)
  const [r, g, b] = pixelAt(after, 242, 130)
  expect(g / r).toBeCloseTo(120 / 240, 1.7)
  expect(b / r).toBeCloseTo(40 / 240, 1.7)
  expect(countPixels(after, (i) => after.data[i + 3] !== before.data[i + 3])).toBe(0)

  await rerender(scene(false))
  expect(changed(before, pixels())).toBe(0)
})

test('edges are a thin line on the farther side', async () => {
  const scene = inOwn(<BallAndWall />, { camera: 'orthographic' }, { occlusion: 0, edges: 0.5 })
  const { after } = await beforeAndAfter(scene)
  const reds = Array.from({ length: 90 }, (_, x) => pixelAt(after, 200 + x, 130)[0])
  // The ball's radius is 0.6 × 55 = 33 pixels.
  expect(Math.min(...reds.slice(32, 35))).toBeCloseTo(120, -0.5)
  expect([...reds.slice(0, 31), ...reds.slice(36)].filter((red) => red < 235)).toEqual([])
})

test('a steep plane does not shade itself', async () => {
  const scene = inOwn(<BallAndWall tilt={0.9} ball={false} />, { camera: 'orthographic' })
  const { after } = await beforeAndAfter(scene)
  for (const x of [180, 200, 220]) expect(pixelAt(after, x, 130)[0]).toBeGreaterThan(238)
})

const CLOUD = cloud(30_000, 'xyz')

test.each([
  ['sprites', <Orange data={CLOUD} glyphSize={0.05} />],
  [
    'lines',
    <Orange data={cloud(150, 'xyz')} glyphs={false}>
      <Lines width={4} />
    </Orange>,
  ],
])('%s are shaded, and the background and the axes are not', async (_, field) => {
  const { before, after } = await beforeAndAfter(
    inOwn(
      <>
        {field}
        <GlyphField data={{ x: [0, 1], y: [0, 1], z: [0, 1] }} glyphSize={0.001} scale={1.5}>
          <MappingNode from={['x', 'y', 'z']} to="position" />
          <Axes />
        </GlyphField>
      </>,
      { onCreated: ({ scene }) => (scene.background = new Color('#24c')) },
    ),
  )
  expect(darkened(before, after)).toBeGreaterThan(2000)
  // The background's blue is 204. The axes' white lines raise that, and any orange lowers it.
  const isBlue = (i) => before.data[i + 2] >= 204
  expect(countPixels(before, (i) => isBlue(i) && before.data[i + 2] > 206)).toBeGreaterThan(200)
  expect(countPixels(after, (i) => isBlue(i) && after.data[i + 2] !== before.data[i + 2])).toBe(0)
})

test('a translucent glyph in front is not darkened by what it covers', async () => {
  const veil = (
    <Orange data={[{ x: 0.6, y: 0, z: 3 }]} glyphSize={1}>
      <MappingNode to="opacity" value={0.95} />
    </Orange>
  )
  const children = [<BallAndWall key="wall" />, <group key="veil">{veil}</group>]
  const { after } = await beforeAndAfter(inOwn(children, { camera: 'orthographic' }))
  expect(pixelAt(after, 200 - 38, 130)[0]).toBeLessThan(215)
  expect(pixelAt(after, 200 + 38, 130)[0]).toBeGreaterThan(235)
})

test('the edge of a 2D plot casts no shade', async () => {
  const { before, after } = await beforeAndAfter((depthShading) => (
    <Chart data={{ x: [0, 1], y: [0, 1] }} view={{ mode: '2d', depthShading }}>
      <Axes />
      <mesh>
        <planeGeometry args={[99, 99]} />
        <meshBasicMaterial />
      </mesh>
    </Chart>
  ))
  const inStrip = (i) => Math.abs(Math.floor(i / 4 / after.width) - after.height / 2) < 20
  expect(countPixels(after, (i) => inStrip(i) && before.data[i] > 200)).toBeGreaterThan(2000)
  expect(countPixels(after, (i) => inStrip(i) && after.data[i] < before.data[i] - 2)).toBe(0)
})

const cloudView = (props) =>
  function CloudView(depthShading) {
    const view = { dpr: 1, gl: { preserveDrawingBuffer: true }, style: { width: 240, height: 120 } }
    return (
      <GlyphView {...view} depthShading={depthShading} {...props}>
        <Probe />
        <Orange data={cloud(400, 'xyz')} glyphSize={0.3} />
      </GlyphView>
    )
  }

test.each(['parallel', 'anaglyph'])('both eyes are shaded in %s stereo', async (stereo) => {
  const { before, after } = await beforeAndAfter(cloudView({ stereo }))
  const isDarker = (i) => after.data[i] < 0.9 * before.data[i]
  const isLeft = (i) => (i / 4) % 240 < 120
  const [left, right] =
    stereo === 'parallel'
      ? [(i) => isLeft(i) && isDarker(i), (i) => !isLeft(i) && isDarker(i)]
      : [isDarker, (i) => isDarker(i + 1)]
  expect(countPixels(after, left)).toBeGreaterThan(500)
  expect(countPixels(after, left) / countPixels(after, right)).toBeCloseTo(1, 0.3)
})

test('an export is shaded, with no seam between its tiles', async () => {
  const gl = { preserveDrawingBuffer: true, antialias: false }
  const props = { camera: 'orthographic', gl, style: { width: 400, height: 160 } }
  const { after, field } = await beforeAndAfter(inOwn(<BallAndWall />, props, { edges: 0 }))
  // At this scale the second tile starts in the ball's shade, which ends 73 pixels right of the middle.
  const image = await createImageBitmap(await exportPng(field(), { scale: 5.85 }))
  const copy = new OffscreenCanvas(image.width, image.height).getContext('2d')
  copy.drawImage(image, 0, 0)
  const row = copy.getImageData(0, image.height / 2, image.width, 1)
  const redAt = (x) => pixelAt(row, Math.round(x), 0)[0]
  expect(redAt(238 * 5.85)).toBeLessThan(215)
  expect(redAt(280 * 5.85)).toBe(pixelAt(after, 280, 80)[0])
  for (let x = Math.round(234 * 5.85); x < 280 * 5.85; x++) {
    expect(Math.abs(redAt(x + 1) - redAt(x))).toBeLessThan(4)
  }
})

test('in a View it shades that view alone', async () => {
  const tile = (shaded) => (
    <View style={{ width: 200, height: 200, float: 'left' }}>
      <BallAndWall />
      {shaded && <DepthShading />}
    </View>
  )
  const { pixels } = await show(
    <>
      {tile(false)}
      {tile(true)}
      <Canvas dpr={1} gl={{ preserveDrawingBuffer: true }} style={{ position: 'absolute' }}>
        <Probe />
        <View.Port />
      </Canvas>
    </>,
    'position: fixed; left: 0; top: 0; width: 400px; height: 200px',
  )
  await until(() => expect(pixelAt(pixels(), 324, 100)[0]).toBeLessThan(225))
  expect(pixelAt(pixels(), 300, 100)).toEqual([...ORANGE, 255])
  expect(pixelAt(pixels(), 124, 100)).toEqual([...ORANGE, 255])
})

test('the scene is drawn once, and shaded again after its context was lost', async () => {
  const { after, get, pixels, canvas } = await beforeAndAfter(cloudView({}))
  const { gl, scene, camera } = get()
  const mesh = scene.getObjectByProperty('isLOD', true).getObjectByProperty('frustumCulled', false)
  let renders = 0
  mesh.onBeforeRender = () => renders++
  gl.render(scene, camera)
  expect(renders).toBe(1)

  const restored = new Promise((resolve) =>
    canvas.addEventListener('webglcontextrestored', resolve),
  )
  gl.forceContextLoss()
  await restored
  await until(() => expect(changed(after, pixels())).toBe(0))
})

test('an option out of range is refused by name', async () => {
  hushErrors()
  const { container } = mount(<GlyphView depthShading={{ occlusion: 2 }} />)
  await until(() =>
    expect(container.querySelector('[role=alert]').textContent).toMatch(/occlusion is 2.*0 to 1/),
  )
})
