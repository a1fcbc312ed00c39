import { Axes, exportPng, GlyphView, Legend, Tooltip } from 'glyphfield'
import { createContext, createRef, useContext } from 'react'
import { expect, onTestFinished, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { until } from '../guides/scene.test-helper.js'
import { hover } from '../interaction/input.test-helper.js'
import {
  addBox,
  addFrame,
  drawn,
  Expose,
  glyphAt,
  isRed,
  Pair,
  pixelsOfBlob,
  renderIn,
} from './page.test-helper.js'

const BOX = 'position:fixed;left:0;top:0;width:460px;height:300px;color:black;'
const [LIGHT, DARK] = ['rgb(240, 240, 240)', 'rgb(0, 0, 0)']
const shadowOf = (host) => host.attachShadow({ mode: 'open' })

async function showIn(box, props = {}) {
  const ref = createRef()
  let get
  renderIn(
    box,
    <GlyphView {...props}>
      <Expose to={(own) => (get = own)} />
      <Pair ref={ref}>
        <Axes />
        <Legend />
        <Tooltip />
      </Pair>
    </GlyphView>,
  )
  await drawn(() => get)
  const ink = () => getComputedStyle(box.querySelector('.glyphfield-axes text')).fill
  return { get, field: ref.current, ink }
}

const DARK_PLACES = {
  'a shadow host': () => addBox(BOX, shadowOf(addBox('background:#102030'))),
  'the parent of a slot': () => {
    const host = addBox('')
    addBox('', addBox('background:#102030', shadowOf(host)), 'slot')
    return addBox(BOX, host)
  },
  'the page behind a frame': () => addBox(BOX, addFrame(addBox('background:#102030'))),
  'a gradient': () => addBox(`${BOX}background:linear-gradient(#002040,#202020)`),
}

test.each(Object.keys(DARK_PLACES))('guides see the dark of %s', async (place) => {
  const { ink, field } = await showIn(DARK_PLACES[place]())
  expect(ink()).toBe(LIGHT)
  const image = await pixelsOfBlob(await exportPng(field, { scale: 1 }))
  expect(image.at(1, 1)).toEqual([0x10, 0x20, 0x30, 255])
  // The legend's swatch.
  expect(image.count(isRed, { x: 300, y: 0, width: 160, height: 80 })).toBeGreaterThan(100)
})

test('guides follow a background that changes, fullscreen, and the clear colour', async () => {
  const outer = addBox('background:white')
  const box = addBox(BOX, outer)
  const { ink, get } = await showIn(box)
  expect(ink()).toBe(DARK)
  outer.style.background = 'black'
  await until(ink).toBe(LIGHT)
  outer.style.background = 'white'
  await until(ink).toBe(DARK)

  box.addEventListener('click', () => box.requestFullscreen())
  await userEvent.click(box)
  await until(() => document.fullscreenElement).toBe(box)
  await until(ink).toBe(LIGHT)
  await document.exitFullscreen()
  await until(ink).toBe(DARK)

  get().gl.setClearColor('navy', 1)
  get().invalidate()
  await until(ink).toBe(LIGHT)
})

test.each([
  ['a frame', () => addFrame()],
  ['a shadow root', () => shadowOf(addBox(''))],
])('in %s, scrolling closes the tooltip', async (_, rootOf) => {
  const scroller = addBox(`${BOX}overflow:auto;width:500px`, rootOf())
  const box = addBox('position:relative;width:460px;height:400px', scroller)
  const { get, field } = await showIn(box)
  await hover(glyphAt(box, get(), field, 1))
  await until(() => box.querySelector('[role=tooltip]')).not.toBeNull()
  scroller.scrollTop = 2
  await until(() => box.querySelector('[role=tooltip]')).toBeNull()
})

test('in another window, a view has its size, and draws while its opener is hidden', async () => {
  const popup = window.open('', '', 'width=600,height=400')
  onTestFinished(() => popup.close())
  const box = addBox(BOX, popup.document.body)
  const { get } = await showIn(box, { dpr: 2 })
  const canvas = get().gl.domElement
  expect([canvas.offsetWidth, canvas.width]).toEqual([460, 920])
  box.style.width = '400px'
  await until(() => [canvas.offsetWidth, canvas.width]).toEqual([400, 800])

  const hidden = vi.spyOn(document, 'hidden', 'get').mockReturnValue(true)
  onTestFinished(() => hidden.mockRestore())
  document.dispatchEvent(new Event('visibilitychange'))
  const { frame } = get().gl.info.render
  await until(() => get().gl.info.render.frame).toBeGreaterThan(frame + 10)
})

test('a custom tooltip sees the providers round it, outside the canvas and inside', async () => {
  const [Unit, Name] = [createContext('none'), createContext('none')]
  const Content = () => `${useContext(Name)} in ${useContext(Unit)}`
  const box = addBox(BOX)
  const ref = createRef()
  let get
  const content = (
    <Name value="mass">
      <Expose to={(own) => (get = own)} />
      <Pair ref={ref}>
        <Tooltip>{() => <Content />}</Tooltip>
      </Pair>
    </Name>
  )
  const view = <GlyphView>{content}</GlyphView>
  const render = renderIn(box, <Unit value="kg">{view}</Unit>)
  await drawn(() => get)
  await hover(glyphAt(box, get(), ref.current, 0))
  const text = () => box.querySelector('[role=tooltip]')?.textContent
  await until(text).toBe('mass in kg')
  render(<Unit value="lb">{view}</Unit>)
  await until(text).toBe('mass in lb')
})
