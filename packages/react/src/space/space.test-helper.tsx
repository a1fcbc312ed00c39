import { Canvas } from '@react-three/fiber'
import { GlyphField, GlyphView, MappingNode } from 'glyphfield'
import { Component } from 'react'
import { Vector3 } from 'three'
import { expect } from 'vitest'
import { pixelsOf, until } from '../guides/scene.test-helper.js'
import { settle } from '../interaction/input.test-helper.js'
import { mount } from '../interaction/scene.test-helper.js'

/** Together they span 0…40 on x and 0…20 on y. */
export const WEST = [
  { name: 'w0', x: 0, y: 0, kind: 'ant' },
  { name: 'w1', x: 10, y: 10, kind: 'bee' },
]
export const EAST = [
  { name: 'e0', x: 30, y: 5, kind: 'bee' },
  { name: 'e1', x: 40, y: 20, kind: 'cow' },
]

export const [RED, BLUE, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 255, 255],
  [0, 0, 0, 0],
]

/** A flat field. `x` and `y` are further props for those mappings, and `color` is a constant. */
export function Plot({ x = {}, y = {}, color = undefined, children = null, ...field }) {
  return (
    <GlyphField glyphSize={0.2} shading="none" {...field}>
      <MappingNode from="x" to="x" {...x} />
      <MappingNode from="y" to="y" {...y} />
      {color && <MappingNode to="color" value={color} />}
      {children}
    </GlyphField>
  )
}

/** Adds the errors of its children to `errors`, and shows nothing after one. */
export class Boundary extends Component {
  state = { failed: false }
  static getDerivedStateFromError = () => ({ failed: true })
  componentDidCatch(error) {
    this.props.errors.push(error)
  }
  render() {
    return this.state.failed ? null : this.props.children
  }
}

const [WIDTH, HEIGHT] = [600, 300]
const CAMERA = { position: [0, 0, 10], zoom: 100 }

/**
 * Mounts a scene under StrictMode. The canvas looks along z, with 100 pixels to a unit. With `view`,
 * it is a `<GlyphView>` with those props. `beside` gives what lies outside the canvas.
 */
export async function mountScene(children, { view = undefined, beside = undefined } = {}) {
  let get
  const Host = view ? GlyphView : Canvas
  const element = (content) => (
    <>
      <div style={{ width: WIDTH, height: HEIGHT }}>
        <Host
          frameloop="demand"
          dpr={1}
          gl={{ preserveDrawingBuffer: true, antialias: false }}
          onCreated={(state) => (get = state.get)}
          {...(view ?? { orthographic: true, camera: CAMERA })}
        >
          {content}
        </Host>
      </div>
      {beside?.()}
    </>
  )
  const { container, rerender } = mount(element(children), 'position:fixed;left:0;top:0')
  await until(() => get?.().gl.info.render.frame).toBeGreaterThan(0)
  await settle()
  await settle()
  const at = (x, y, z = 0) => {
    const point = new Vector3(x, y, z).project(get().camera)
    return { x: ((1 + point.x) / 2) * WIDTH, y: ((1 - point.y) / 2) * HEIGHT }
  }
  const pixels = () => pixelsOf(get().gl.domElement)
  const all = (selector) => [...container.querySelectorAll(selector)]
  return {
    get,
    all,
    pixels,
    /** Where a point of the scene is in the window. */
    at,
    show: (content) => rerender(element(content)),
    texts: (selector) => all(selector).map(({ textContent }) => textContent),
    colorAt: (x, y) => pixels().at(at(x, y).x, at(x, y).y),
  }
}

export function expectAt(vector, expected) {
  expect(vector?.toArray()).toEqual(expected.map((part) => expect.closeTo(part, 4)))
}

export const drawnRows = (field) =>
  Array.from({ length: field.table.length }, (_, i) => i).filter((i) => field.getGlyphPosition(i))
