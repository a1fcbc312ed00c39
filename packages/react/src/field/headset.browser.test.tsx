import { Canvas } from '@react-three/fiber'
import { createXRStore, XR } from '@react-three/xr'
import {
  Axes,
  GlyphField,
  GlyphSpace,
  Legend,
  Lines,
  MappingNode,
  TimeControls,
  Tooltip,
} from 'glyphfield'
import { timeSeries } from 'glyphfield/core'
import { metaQuest3, XRDevice } from 'iwer'
import { createRef } from 'react'
import { Quaternion, Vector3 } from 'three'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pixelsOf } from '../guides/scene.test-helper.js'
import { mount, until } from '../interaction/scene.test-helper.js'

/** In metres from the floor under the viewer, whose eyes are 1.6 m up. */
const [A, B, C] = [-0.5, 0, 0.5].map((x, i) => ({ name: 'abc'[i], x, y: 1.6, z: -2 }))
const SKY = { x: 0, y: 10, z: -1 }
const firsts = (spy) => spy.mock.calls.map(([first]) => first)

function Dots({ children = null, ...props }) {
  return (
    <GlyphField data={[A, B, C]} fit="none" glyphSize={0.25} shading="none" {...props}>
      <MappingNode from={['x', 'y', 'z']} to="position" />
      <MappingNode to="color" value="red" />
      {children}
    </GlyphField>
  )
}

/** Enters a session on an emulated headset, with both controllers pointing at the sky. */
async function enterHeadset(children) {
  const device = new XRDevice(metaQuest3, { stereoEnabled: true })
  device.installRuntime({ forceInstall: true })
  const store = createXRStore({
    emulate: false,
    offerSession: false,
    hand: false,
    // A slow machine must not turn a click into a hold.
    controller: { model: false, rayPointer: { clickThresholdMs: Infinity } },
    // By default, the controllers' layouts come from a CDN.
    baseAssetPath: new URL('/controllers/', location.href).href,
  })
  let state
  const scene = (content) => (
    <Canvas
      frameloop="demand"
      gl={{ preserveDrawingBuffer: true, antialias: false }}
      style={{ width: 400, height: 200 }}
      onCreated={(created) => (state = created)}
    >
      <XR store={store}>{content}</XR>
    </Canvas>
  )
  const { rerender } = mount(scene(children))
  await until(() => expect(state).toBeDefined())
  const session = await store.enterVR()
  onTestFinished(async () => {
    if (store.getState().session) await session.end()
    store.destroy()
    device.uninstallRuntime()
  })
  const frames = async (count = 4) => {
    while (count-- > 0) await new Promise((resolve) => session.requestAnimationFrame(resolve))
  }
  const aim = async (hand, target) => {
    const { position, quaternion } = device.controllers[hand]
    const direction = new Vector3().copy(target).sub(position).normalize()
    quaternion.copy(new Quaternion().setFromUnitVectors(new Vector3(0, 0, -1), direction))
    await frames()
  }
  await until(() => expect(store.getState().inputSourceStates).toHaveLength(2))
  await Promise.all([aim('left', SKY), aim('right', SKY)])
  return {
    device,
    session,
    frames,
    aim,
    canvas: state.gl.domElement,
    show: (content) => rerender(scene(content)),
    async pull(hand) {
      for (const value of [1, 0]) {
        device.controllers[hand].updateButtonValue('trigger', value)
        await frames(3)
      }
    },
  }
}

test('each eye sees the field, and guides do no harm', async () => {
  const { canvas, frames } = await enterHeadset(
    <Dots data={[{ ...B, z: -0.6 }]}>
      <Axes />
      <Legend />
      <Tooltip />
    </Dots>,
  )
  await frames()
  const { width, height, at } = pixelsOf(canvas)
  for (const x of [width / 4, (3 * width) / 4]) expect(at(x, height / 2)).toEqual([255, 0, 0, 255])
  expect(at(width / 2, height / 2)).not.toEqual([255, 0, 0, 255])
})

test('a controller hovers, and its trigger clicks and selects', async () => {
  const [onGlyphHover, onGlyphClick, onSelect] = [vi.fn(), vi.fn(), vi.fn()]
  const { aim, pull } = await enterHeadset(<Dots {...{ onGlyphHover, onGlyphClick, onSelect }} />)
  onGlyphHover.mockClear()
  await aim('right', A)
  await pull('right')
  await aim('right', C)
  await pull('right')
  await pull('right')
  await aim('right', SKY)
  expect(firsts(onGlyphHover)).toEqual([{ index: 0, row: A }, { index: 2, row: C }, null])
  expect(firsts(onGlyphClick).map(({ index }) => index)).toEqual([0, 2, 2])
  expect(firsts(onSelect)).toEqual([[0], [2], []])
})

test('of two controllers, the one that came to its glyph last hovers', async () => {
  const onGlyphHover = vi.fn()
  const { aim } = await enterHeadset(<Dots onGlyphHover={onGlyphHover} />)
  onGlyphHover.mockClear()
  await aim('left', A)
  await aim('right', C)
  await aim('left', B)
  await aim('right', SKY)
  expect(firsts(onGlyphHover).map((glyph) => glyph?.index)).toEqual([0, 2, 1])
  await aim('right', C)
  await aim('right', SKY)
  expect(onGlyphHover).toHaveBeenLastCalledWith({ index: 1, row: B })
})

test('a controller that is held among the glyphs still hovers', async () => {
  const onGlyphHover = vi.fn()
  const { device, aim } = await enterHeadset(<Dots onGlyphHover={onGlyphHover} />)
  device.controllers.right.position.set(0, 1.6, -1.6)
  await aim('right', C)
  expect(onGlyphHover).toHaveBeenLastCalledWith({ index: 2, row: C })
})

test('new data under a still controller is hovered', async () => {
  const onGlyphHover = vi.fn()
  const { aim, show } = await enterHeadset(<Dots onGlyphHover={onGlyphHover} />)
  await aim('right', A)
  const row = { ...A, name: 'new' }
  await show(<Dots data={[row]} onGlyphHover={onGlyphHover} />)
  await until(() => expect(onGlyphHover).toHaveBeenLastCalledWith({ index: 0, row }))
})

test('in a space, selecting a line clears the selection of another field', async () => {
  const [onGlyphs, onLines] = [vi.fn(), vi.fn()]
  const { aim, pull } = await enterHeadset(
    <GlyphSpace fit="none">
      <Dots data={[A]} defaultSelected={[0]} onSelect={onGlyphs} />
      <Dots data={[B, C]} glyphs={false} onSelect={onLines}>
        <Lines width={8} />
      </Dots>
    </GlyphSpace>,
  )
  await aim('right', { ...C, x: 0.4 })
  await pull('right')
  expect([firsts(onGlyphs), firsts(onLines)]).toEqual([[[]], [[1]]])
})

test('time plays while the window has no animation frames, and after the session', async () => {
  const field = createRef()
  const data = timeSeries([[A], [B], [C]])
  const dots = (autoPlay) => (
    <Dots ref={field} data={data}>
      <TimeControls autoPlay={autoPlay} duration={600} loop />
    </Dots>
  )
  const { show, session } = await enterHeadset(dots(false))
  // A headset stops the window's frames. The emulator makes its own from them, so those go through.
  const request = requestAnimationFrame
  const held = []
  const stub = vi.spyOn(window, 'requestAnimationFrame').mockImplementation((callback) => {
    return callback.name === 'onDeviceFrame' ? request(callback) : -held.push(callback)
  })
  onTestFinished(() => stub.mockRestore())
  void show(dots(true))
  await until(() => expect(field.current.time).toBe(2))

  stub.mockRestore()
  await session.end()
  held.forEach((callback) => request(callback))
  field.current.setTime(0)
  await until(() => expect(field.current.time).toBe(2))
})
