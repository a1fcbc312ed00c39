import { Canvas, type RootState } from '@react-three/fiber'
import { render } from '@testing-library/react'
import {
  Axes,
  Filter,
  GlyphField,
  GlyphView,
  Legend,
  MappingNode,
  ShapeSet,
  Tooltip,
  WarpShape,
  type GlyphObject,
} from 'glyphfield'
import { createRef, type ReactNode } from 'react'
import { expect, onTestFinished, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { COUNTRIES, QUAKES } from './data.test-helper.js'
import { expectAsReleased, factsOf } from './drawing.test-helper.js'

// Programs written for the release. They stand for users' code, so they must not be edited.

const [WIDTH, HEIGHT] = [720, 440]
const until = (read: () => unknown) => expect.poll(read, { timeout: 30_000 })

/** Mounts a program, which gets props for its canvas and a ref for its field. */
async function mount(program: (canvasProps: object, ref: never) => ReactNode) {
  const ref = createRef<GlyphObject<unknown>>()
  let get: RootState['get']
  const canvasProps = {
    dpr: 1,
    frameloop: 'demand',
    // Rasterisers place their samples differently.
    gl: { preserveDrawingBuffer: true, antialias: false },
    onCreated: (state: RootState) => (get = state.get),
  }
  const { container, unmount } = render(
    <div style={{ position: 'fixed', left: 0, top: 0, width: WIDTH, height: HEIGHT }}>
      {program(canvasProps, ref as never)}
    </div>,
  )
  onTestFinished(unmount)
  await until(() => get && ref.current?.report.drawn).toBeTruthy()
  await until(() => container.querySelector('.glyphfield-legend')).toBeTruthy()
  const field = ref.current!
  const canvas = get!().gl.domElement
  const texts = (selector: string) => [...container.querySelectorAll(selector)].flatMap(textsIn)

  /** Waits until neither the picture nor the text has changed for ten frames. */
  async function settle() {
    for (let still = 0, last = ''; still < 10;) {
      await new Promise(requestAnimationFrame)
      const now = canvas.toDataURL() + container.innerHTML
      still = now === last ? still + 1 : 0
      last = now
    }
  }
  await settle()

  return {
    canvas,
    texts,
    /** Where a row's glyph is, as an option for `userEvent`. */
    at(row: number) {
      const { x, y } = field.localToWorld(field.getGlyphPosition(row)!).project(get().camera)
      return { position: { x: ((1 + x) / 2) * WIDTH, y: ((1 - y) / 2) * HEIGHT } }
    },
    async facts() {
      await settle()
      return {
        ...factsOf(field, get().camera),
        axes: texts('.glyphfield-axes').sort(),
        legend: texts('.glyphfield-legend'),
      }
    },
  }
}

/** The pieces of text in a node, whatever elements hold them. */
function textsIn(node: Node): string[] {
  return node instanceof Text ? [node.data] : [...node.childNodes].flatMap(textsIn)
}

test("the README's earthquakes, with their axes, legend and tooltip", async () => {
  const { canvas, facts, at, texts } = await mount((canvasProps, ref) => (
    <GlyphView {...canvasProps}>
      <GlyphField ref={ref} data={QUAKES} up="z">
        <MappingNode from="longitude" to="x" />
        <MappingNode from="latitude" to="y" />
        <MappingNode from="depth" to="z" reverse label="Depth (km)" />
        <MappingNode from="mag" to={['size', 'color']} scheme="viridis" />
        <MappingNode from="gap" to="shape" />
        <WarpShape from="tetrahedron" to="cube" />
        <Axes />
        <Legend />
        <Tooltip />
      </GlyphField>
    </GlyphView>
  ))
  await userEvent.hover(canvas, at(1))
  await until(() => texts('[role=tooltip]')).not.toEqual([])
  await expectAsReleased('readme', canvas, { ...(await facts()), tooltip: texts('[role=tooltip]') })
})

test("dates and categories in a user's own canvas, filtered, with a glyph clicked", async () => {
  const clicked: number[] = []
  const { canvas, facts, at } = await mount((canvasProps, ref) => (
    <Canvas {...canvasProps} orthographic camera={{ zoom: 140, position: [0, 0, 5] }}>
      <group position={[-0.6, 0.1, 0]} rotation={[0.2, -0.3, 0]}>
        <GlyphField
          ref={ref}
          data={QUAKES}
          glyphSize={0.2}
          defaultSelected={[]}
          onGlyphClick={({ index }) => clicked.push(index)}
        >
          <MappingNode from="day" to="x" />
          <MappingNode from="depth" to="y" scale="log" />
          <MappingNode from="network" to={['color', 'shape']} label="Network" />
          <ShapeSet shapes={['cube', 'cone', 'torus', 'star']} />
          <Filter from="mag" range={[null, 5.5]} />
          <Axes />
          <Legend defaultHidden={{ color: ['nc'] }} />
        </GlyphField>
      </group>
    </Canvas>
  ))
  await userEvent.click(canvas, at(4))
  await until(() => clicked).toEqual([4])
  await expectAsReleased('clicked', canvas, await facts())
})

test('arrows from one long table, at a moment between two of its years', async () => {
  const { canvas, facts } = await mount((canvasProps, ref) => (
    <GlyphView {...canvasProps}>
      <GlyphField ref={ref} data={COUNTRIES} time={1996} glyphSize={1}>
        <MappingNode from="year" to="time" />
        <MappingNode from="name" to={['key', 'color']} />
        <MappingNode from="income" to="x" />
        <MappingNode from="life" to="y" />
        <MappingNode from="drift" to="direction" />
        <Legend />
      </GlyphField>
    </GlyphView>
  ))
  await expectAsReleased('long-table', canvas, await facts())
})
