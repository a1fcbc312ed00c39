import { useThree } from '@react-three/fiber'
import { GlyphField, MappingNode } from 'glyphfield'
import { StrictMode } from 'react'
import { createRoot } from 'react-dom/client'
import { expect, onTestFinished } from 'vitest'
import { page } from 'vitest/browser'
import { pixelsOf, until } from '../guides/scene.test-helper.js'
import { middleOf, settle } from '../interaction/input.test-helper.js'

export const ROWS = [
  { x: -4, y: -4, kind: 'left' },
  { x: 4, y: 4, kind: 'right' },
]

/** A red glyph at the bottom left, and a blue one at the top right. */
export function Pair({ children = null, colors = ['#f00', '#00f'], ...props }) {
  return (
    <GlyphField data={ROWS} glyphSize={0.4} shading="none" {...props}>
      <MappingNode from="x" to="x" />
      <MappingNode from="y" to="y" />
      <MappingNode from="kind" to="color" range={colors} />
      {children}
    </GlyphField>
  )
}

export function Expose({ to }) {
  to(useThree((state) => state.get))
  return null
}

/** Adds an element that is removed after the test. */
export function addBox(css, parent: Element | ShadowRoot = document.body, tag = 'div') {
  const box = parent.appendChild(parent.ownerDocument.createElement(tag))
  box.style.cssText = css
  onTestFinished(() => box.remove())
  return box
}

/** The body of a new frame, whose top left is that of the window. */
export function addFrame(parent = document.body) {
  const css = 'position:fixed;left:0;top:0;width:700px;height:600px;border:0'
  const frame = addBox(css, parent, 'iframe') as HTMLIFrameElement
  return frame.contentDocument.body
}

export function renderIn(box, element) {
  const root = createRoot(box)
  onTestFinished(() => root.unmount())
  const render = (next) => root.render(<StrictMode>{next}</StrictMode>)
  render(element)
  return render
}

export async function drawn(read) {
  await until(() => read()?.().gl.info.render.frame).toBeGreaterThan(0)
  await settle()
  await settle()
}

/** Where the browser shows a point that lies so far across and down a positioned box. */
export function shownAt(box, across, down) {
  const marker = addBox(`position:absolute;left:${100 * across}%;top:${100 * down}%`, box)
  const point = middleOf(marker)
  marker.remove()
  return point
}

/** Where a row's glyph is in the window, given the box that its scene fills. */
export function glyphAt(box, { camera }, field, row) {
  const { x, y } = field.localToWorld(field.getGlyphPosition(row)).project(camera)
  return shownAt(box, (1 + x) / 2, (1 - y) / 2)
}

export const pixelsOfBlob = async (blob) => pixelsOf(await createImageBitmap(blob))

/** What the user sees of an element. */
export async function screenshotOf(element) {
  const base64 = await page.screenshot({ element, save: false })
  return pixelsOfBlob(new Blob([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))]))
}

export const isRed = (r, g, b) => r > 200 && g < 60 && b < 60
export const isGreen = (r, g, b) => r < 60 && g > 200 && b < 60
export const isBlue = (r, g, b) => r < 60 && g < 60 && b > 200

export function expectInside(inner, outer) {
  const [a, b] = [inner, outer].map((element) => element.getBoundingClientRect())
  expect(a.width * a.height).toBeGreaterThan(0)
  const gaps = [a.left - b.left, a.top - b.top, b.right - a.right, b.bottom - a.bottom]
  expect(Math.min(...gaps), inner.textContent).toBeGreaterThan(-1)
}
