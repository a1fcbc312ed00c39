import { Canvas } from '@react-three/fiber'
import { render } from '@testing-library/react'
import { Axes, GlyphField, GlyphSpace, Legend, Lines, MappingNode, Tooltip } from 'glyphfield'
import { expect, onTestFinished, test, vi } from 'vitest'
import { commands } from 'vitest/browser'

// These run in every browser, so they send input only through `commands.mouse`.

const [WIDTH, HEIGHT] = [640, 360]
const TOWNS = [
  { name: 'Ash', east: 0, north: 0, kind: 'port' },
  { name: 'Elm', east: 10, north: 15, kind: 'mill' },
]
const ROAD = [
  { name: 'Gate', east: 20, north: 10 },
  { name: 'Ford', east: 40, north: 20 },
]

/** Together the fields span 40 by 20, which fills −1…1 of a canvas with 100 pixels to a unit. */
const placeOf = ({ east, north }) => ({
  x: WIDTH / 2 + 100 * (east / 20 - 1),
  y: HEIGHT / 2 - 100 * (north / 10 - 1),
})

async function mountSpace(onSelect = undefined) {
  const position = (
    <>
      <MappingNode from="east" to="x" />
      <MappingNode from="north" to="y" />
    </>
  )
  const { container, unmount } = render(
    <Canvas
      orthographic
      frameloop="demand"
      dpr={1}
      camera={{ position: [0, 0, 10], zoom: 100 }}
      gl={{ preserveDrawingBuffer: true }}
      style={{ width: WIDTH, height: HEIGHT }}
    >
      <GlyphSpace>
        <GlyphField data={TOWNS} glyphSize={0.3} shading="none" onSelect={onSelect}>
          {position}
          <MappingNode from="kind" to="color" domain={['port', 'mill']} range={['red', 'blue']} />
        </GlyphField>
        <GlyphField data={ROAD} glyphs={false}>
          {position}
          <Lines width={8} color="lime" />
        </GlyphField>
        <Axes />
        <Legend />
        <Tooltip title="name" />
      </GlyphSpace>
    </Canvas>,
  )
  onTestFinished(unmount)
  const canvas = container.querySelector('canvas')
  const probe = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d', { willReadFrequently: true })
  const colorAt = (row) => {
    const { x, y } = placeOf(row)
    probe.clearRect(0, 0, WIDTH, HEIGHT)
    probe.drawImage(canvas, 0, 0)
    return [...probe.getImageData(x, y, 1, 1).data]
  }
  await until(() => colorAt(TOWNS[0])).toEqual([255, 0, 0, 255])
  const texts = (selector) => [...container.querySelectorAll(selector)].map((e) => e.textContent)
  return { container, canvas, colorAt, texts }
}

/** Moves or clicks at a row's place. The browser counts from the page round the test's frame. */
function mouse(action, canvas, row) {
  const [frame, box] = [window.frameElement, canvas].map((each) => each.getBoundingClientRect())
  const scale = frame.width / innerWidth
  const { x, y } = placeOf(row)
  return commands.mouse(action, frame.x + scale * (box.x + x), frame.y + scale * (box.y + y))
}

const until = (read) => expect.poll(read, { timeout: 30_000 })

test('a space draws its glyphs and lines where its axes say, with a legend', async () => {
  const { container, canvas, colorAt } = await mountSpace()
  expect(colorAt(TOWNS[1])).toEqual([0, 0, 255, 255])
  expect(colorAt({ east: 30, north: 15 })).toEqual([0, 255, 0, 255])
  expect(colorAt({ east: 33, north: 3 })).toEqual([0, 0, 0, 0])

  const boxOf = (text) =>
    [...container.querySelectorAll('*')]
      .find((element) => element.textContent === text && element.checkVisibility())
      ?.getBoundingClientRect()
  for (const text of ['east', 'north', 'port', 'mill', '40']) {
    await until(() => boxOf(text)?.width ?? 0).toBeGreaterThan(0)
  }
  const tick = boxOf('40')
  const middle = tick.left + tick.width / 2 - canvas.getBoundingClientRect().left
  expect(Math.abs(middle - placeOf(ROAD[1]).x)).toBeLessThan(3)
})

test('the mouse gets the tooltip of a glyph or a line, and a click selects', async () => {
  const onSelect = vi.fn()
  const { canvas, colorAt, texts } = await mountSpace(onSelect)
  const titles = () => texts('.glyphfield-tooltip-title')
  await mouse('move', canvas, TOWNS[1])
  await until(titles).toEqual(['Elm'])
  await mouse('move', canvas, { east: 36, north: 18 })
  await until(titles).toEqual(['Ford'])
  await mouse('move', canvas, { east: 33, north: 3 })
  await until(titles).toEqual([])

  await mouse('click', canvas, TOWNS[1])
  await until(() => onSelect.mock.calls).toEqual([[[1]]])
  await until(() => colorAt(TOWNS[0])[3]).toBeLessThan(128)
  expect(colorAt(TOWNS[1])).toEqual([0, 0, 255, 255])
})
