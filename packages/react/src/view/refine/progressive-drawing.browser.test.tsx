import { addAfterEffect } from '@react-three/fiber'
import { Axes, exportPng, GlyphField, GlyphView, Lines, MappingNode, timeSeries } from 'glyphfield'
import { expect, onTestFinished, test, vi } from 'vitest'
import { cloud, XYZ } from '../../../../three/src/objects/studio.test-helper.js'
import { DepthOrder } from '../../../../three/src/spatial/depth-order.js'
import { settle } from '../../interaction/input.test-helper.js'
import { Probe, show, until } from '../../interaction/scene.test-helper.js'

const ROWS = 262_144
const DATA = cloud(ROWS, 'xyzc')
// Sorted along x, so that the first rows would make a lopsided sample.
DATA.x.sort()

function Cloud({ data = DATA, children = null, ...props }) {
  return (
    <GlyphField data={data} glyphSize={0.02} {...props}>
      {XYZ.map((mapping) => (
        <MappingNode key={mapping.to} {...mapping} />
      ))}
      <MappingNode from="c" to="color" />
      {children}
    </GlyphField>
  )
}

const View = ({ children, antialias = false, ...props }) => (
  <GlyphView dpr={1} gl={{ antialias }} style={{ width: 160, height: 120 }} {...props}>
    <Probe />
    {children}
  </GlyphView>
)

/**
 * Shows a view on a clock that runs fast, so that any GPU seems slow. For each frame that draws, it
 * records the points that WebGL was asked for, and the pixels.
 */
async function watch(view) {
  const now = performance.now.bind(performance)
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 1000 * now())
  const draws = vi.spyOn(WebGL2RenderingContext.prototype, 'drawArraysInstanced')
  const copies = vi.spyOn(WebGL2RenderingContext.prototype, 'drawArrays')
  const frames = []
  const stop = addAfterEffect(() => {
    const gl = draws.mock.contexts[0] ?? copies.mock.contexts[0]
    if (!gl) return
    const points = draws.mock.calls.reduce(
      (sum, [mode, , count, instances]) => sum + (mode === gl.POINTS ? count * instances : 0),
      0,
    )
    frames.push({ points, pixels: pixelsOf(gl.canvas) })
    for (const spy of [draws, copies]) spy.mockClear()
  })
  onTestFinished(() => {
    stop()
    for (const spy of [clock, draws, copies]) spy.mockRestore()
  })
  const shown = await show(view)
  const finished = async () => {
    await settle()
    await until(() => expect(shown.canvas.ariaBusy).toBe(null))
    expect(shown.get().gl.getContext().getError()).toBe(0)
    return frames.at(-1).pixels
  }
  /** A frame from outside fiber's loop is drawn in one pass. */
  const onePass = () => {
    const { advance, clock } = shown.get()
    advance(clock.elapsedTime, false)
    for (const spy of [draws, copies]) spy.mockClear()
    return pixelsOf(shown.canvas)
  }
  return { ...shown, frames, finished, onePass, stopClock: () => freeze(clock) }
}

const freeze = (clock) => clock.mockReturnValue(performance.now())

function pixelsOf(image) {
  const { width, height } = image
  const copy = new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })
  copy.drawImage(image, 0, 0)
  return copy.getImageData(0, 0, width, height).data
}

const differences = (a, b) => a.filter((byte, i) => byte !== b[i]).length
const covered = (pixels, test = () => true) =>
  pixels.filter((alpha, i) => i % 4 === 3 && alpha > 0 && test((i >> 2) % 160)).length

test('a large picture starts from an even sample, and no frame draws a tenth of it', async () => {
  const { frames, finished, onePass, container, canvas } = await watch(
    <View viewFrom={[0, 0, 1]}>
      <Cloud />
    </View>,
  )
  expect(canvas.ariaBusy).toBe('true')
  await until(() => {
    const note = container.querySelector('[role=progressbar]')
    expect(note.textContent).toBe(`Refining… ${note.ariaValueNow}%`)
  })
  const picture = await finished()
  await until(() => expect(container.querySelector('[role=progressbar]')).toBe(null))

  const [left, right] = [(x) => x < 80, (x) => x >= 80].map((is) => covered(frames[0].pixels, is))
  expect(left).toBeGreaterThan(500)
  expect(left / right).toBeCloseTo(1, 0.7)
  expect(covered(picture)).toBeGreaterThan(1.5 * (left + right))
  expect(Math.max(...frames.map(({ points }) => points))).toBeLessThan(ROWS / 10)
  expect(differences(picture, onePass())).toBe(0)
})

const FEW = cloud(3000, 'xyzc', 2)

test.each([
  [
    'translucent fields, lines, axes and a mesh, antialiased on a background',
    <View antialias>
      <color attach="background" args={['#123']} />
      <Cloud>
        <MappingNode to="opacity" value={0.3} />
        <Axes />
      </Cloud>
      <Cloud data={FEW} position={[0.5, 0, 0]} selected={[1, 2, 3]} glyphSize={0.1} />
      <Cloud data={cloud(9000, 'xyzc', 3)} glyphs={false} position={[-2, 0, 0]} scale={0.05}>
        <Lines />
      </Cloud>
      <mesh>
        <sphereGeometry args={[1.2]} />
        <meshNormalMaterial transparent opacity={0.5} />
      </mesh>
    </View>,
  ],
  [
    'side-by-side stereo with depth shading',
    <View stereo="parallel" depthShading antialias>
      <Cloud />
    </View>,
  ],
  [
    'an anaglyph whose frames never stop',
    <View stereo="anaglyph" frameloop="always">
      <Cloud />
    </View>,
  ],
])('the finished picture equals the one-pass picture: %s', async (_, view) => {
  const { frames, finished, onePass } = await watch(view)
  const picture = await finished()
  const whole = onePass()
  expect(differences(frames[0].pixels, whole)).toBeGreaterThan(1000)
  expect(differences(picture, whole)).toBe(0)
})

test('a change starts again at once, and a frame that changes nothing keeps the picture', async () => {
  const { frames, finished, onePass, get, canvas, field } = await watch(
    <View>
      <Cloud />
    </View>,
  )
  await until(() => expect(frames.length).toBeGreaterThan(5))
  field().rotation.y = 0.5
  get().invalidate()
  const picture = await finished()
  expect(differences(picture, onePass())).toBe(0)

  frames.length = 0
  get().invalidate()
  await until(() => expect(frames.length).toBeGreaterThan(2))
  expect(canvas.ariaBusy).toBe(null)
  expect(frames.map(({ pixels }) => differences(pixels, picture)).slice(0, 3)).toEqual([0, 0, 0])
})

test('an export and a print are whole while the view is still refining', async () => {
  const view = (props) => (
    <View {...props}>
      <Cloud />
    </View>
  )
  const { canvas, field, rerender, frames } = await watch(view({}))
  expect(canvas.ariaBusy).toBe('true')
  window.dispatchEvent(new Event('beforeprint'))
  const printed = pixelsOf(canvas.nextElementSibling)
  window.dispatchEvent(new Event('afterprint'))
  const png = await exportPng(field(), { scale: 1, background: 'transparent' })
  const exported = pixelsOf(await createImageBitmap(png))

  await rerender(view({ progressive: false }))
  await until(() => expect(canvas.ariaBusy).toBe(null))
  expect(frames.at(-1).points).toBe(ROWS)
  expect(differences(printed, frames.at(-1).pixels)).toBe(0)
  expect(covered(exported) / covered(printed)).toBeCloseTo(1, 2)
})

test.each([
  ['a selection', { selected: [0] }, 0],
  ['translucency', { children: <MappingNode to="opacity" value={0.5} /> }, ROWS / 10],
])('a drag draws only samples, and with %s sorts all rows only at rest', async (_, props, most) => {
  const { frames, get, stopClock } = await watch(
    <View>
      <Cloud {...props} />
    </View>,
  )
  await until(() => expect(frames.length).toBeGreaterThan(3))
  const update = vi.spyOn(DepthOrder.prototype, 'update')
  onTestFinished(() => update.mockRestore())
  const sorted = () =>
    update.mock.contexts.filter((_, i) => update.mock.results[i].value).map(({ count }) => count)
  const { controls } = get()
  // While the clock stands still, the camera never counts as resting.
  const clock = stopClock()
  controls.dispatchEvent({ type: 'start' })
  frames.length = 0
  controls.setAzimuthalAngle(2)
  // Only the drag's first frame counts. After it the GPU seems to take no time, and draws everything.
  const sortedInDrag = await new Promise((resolve) => {
    const stop = addAfterEffect(() => {
      if (frames.length === 0) return
      stop()
      resolve(sorted())
    })
  })
  expect(frames[0].points).toBeGreaterThan(0)
  expect(frames[0].points).toBeLessThan(ROWS / 10)
  expect(Math.max(0, ...sortedInDrag)).toBeLessThanOrEqual(most)

  controls.dispatchEvent({ type: 'end' })
  clock.mockReturnValue(performance.now() + 1000)
  await until(() => expect(sorted()).toContain(most ? ROWS : ROWS - 1))
})

test('time plays whole on a GPU that keeps up', async () => {
  const { frames, finished, field, stopClock } = await watch(
    <View>
      <Cloud data={timeSeries([DATA, cloud(ROWS, 'xyzc', 4)])} />
    </View>,
  )
  // On a clock that stands still, the GPU takes no time.
  stopClock()
  await finished()
  frames.length = 0
  for (const time of [0.2, 0.4]) {
    field().setTime(time)
    await settle()
  }
  expect(frames.length).toBeGreaterThan(1)
  expect(Math.min(...frames.map(({ points }) => points))).toBeGreaterThanOrEqual(ROWS)
})
