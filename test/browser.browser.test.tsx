import { Box } from '@react-three/drei'
import { Canvas } from '@react-three/fiber'
import { render } from '@testing-library/react'
import quakesUrl from 'vega-datasets/data/earthquakes.json?url'
import { expect, test } from 'vitest'

// When these fail, the fault is in the browser or its set-up, and not in the library.

test('the browser draws WebGL2 through fiber and drei', async () => {
  const { container, unmount } = render(
    <Canvas flat gl={{ preserveDrawingBuffer: true }} style={{ width: 64, height: 64 }}>
      <Box args={[4, 4, 4]}>
        <meshBasicMaterial color="#ff8000" />
      </Box>
    </Canvas>,
  )
  const probe = new OffscreenCanvas(64, 64).getContext('2d', { willReadFrequently: true })
  const middle = () => {
    probe.drawImage(container.querySelector('canvas'), 0, 0)
    return [...probe.getImageData(32, 32, 1, 1).data]
  }
  await expect.poll(middle, { timeout: 30_000 }).toEqual([255, 128, 0, 255])
  unmount()
})

test('the browser has a font', () => {
  const context = new OffscreenCanvas(40, 20).getContext('2d')
  context.fillText('glyph', 0, 15)
  expect(context.getImageData(0, 0, 40, 20).data.some(Boolean)).toBe(true)
})

test("text is as wide as on any other machine, even where it asks for the system's font", () => {
  const { container } = render(<span style={{ font: '11px system-ui' }}>0000000000</span>)
  // Inter's zero is 1292 units wide, in an em of 2048.
  expect(container.firstChild.getBoundingClientRect().width).toBeCloseTo((110 * 1292) / 2048, 1)
})

test('the locale and the time zone are ones that would show in output that depended on them', () => {
  expect((1234.5).toLocaleString()).toBe('1.234,5')
  expect(new Date('2020-07-01').getTimezoneOffset()).toBe(-765)
})

test('sample data is served', async () => {
  const { features } = await (await fetch(quakesUrl)).json()
  expect(features).toHaveLength(1707)
})
