import { Axes, exportPng, timeSeries, Tooltip } from 'glyphfield'
import { expect, test } from 'vitest'
import { pixelsOf } from '../guides/scene.test-helper.js'
import { drag, hover } from '../interaction/input.test-helper.js'
import { patchOf, until } from '../interaction/scene.test-helper.js'
import { splitCameraProps } from './camera-props.js'
import { Chart, isRed, showChart, wheel } from './chart.test-helper.js'

const [WIDTH, HEIGHT] = [600, 260]
const GRID = Array.from({ length: 21 * 21 }, (_, i) => i)
const DATA = { x: GRID.map((i) => 5 * (i % 21)), y: GRID.map((i) => Math.floor(i / 21) / 2) }

const flat = ({ view = {}, field = {}, ...props } = {}) => (
  <Chart
    data={DATA}
    view={{ mode: '2d', ...view }}
    field={{ glyphSize: 0.04, ...field }}
    {...props}
  >
    <Axes />
    <Tooltip />
  </Chart>
)

function expectTrueTicks({ ticks, place }) {
  expect(Math.min(ticks('x').length, ticks('y').length)).toBeGreaterThanOrEqual(2)
  for (const { value, x, y } of ticks('x')) {
    expect(Math.abs(x - place(value, 5).x)).toBeLessThan(0.2)
    expect(y).toBeGreaterThan(HEIGHT - 60)
  }
  for (const { value, x, y } of ticks('y')) {
    expect(Math.abs(y - place(50, value).y)).toBeLessThan(0.2)
    expect(x).toBeLessThan(70)
  }
}

test.each(['y', 'z'])('fills a wide canvas with undistorted glyphs, with %s up', async (up) => {
  const chart = await showChart(flat({ field: { up } }), WIDTH, HEIGHT)
  const { place, pixels, container } = chart
  expect(place(100, 0).x - place(0, 0).x).toBeGreaterThan(0.8 * WIDTH)
  expect(place(0, 0).y - place(0, 10).y).toBeGreaterThan(0.55 * HEIGHT)
  expectTrueTicks(chart)
  expect(chart.all('[data-title]').map(({ textContent }) => textContent)).toEqual(['x', 'y'])

  await chart.rerender(flat({ field: { up, glyphSize: 0.1 }, data: { x: [0, 9], y: [0, 9] } }))
  const glyph = patchOf(pixels(), (r, g, b, a, x) => isRed(r, g, b, a) && x < WIDTH / 2)
  expect(Math.abs(glyph.right - glyph.left - (glyph.bottom - glyph.top))).toBeLessThan(2)

  container.style.width = '150px'
  await until(() => expect(place(9, 0).x).toBeLessThan(150))
  expect(place(0, 0).y - place(0, 9).y).toBeGreaterThan(0.55 * HEIGHT)
})

test('keeps proportions that were asked for, and gives the cube back in 3D', async () => {
  const { field, rerender, get, ticks } = await showChart(flat(), WIDTH, HEIGHT)
  const corner = () => field().project([100, 10]).toArray()
  await rerender(flat({ field: { fit: 'contain' } }))
  expect(corner()).toEqual([1, 0.1, 0])
  expect(Math.max(...ticks('y').map(({ value }) => value))).toBeGreaterThan(10)
  await rerender(flat({ field: { aspect: [1, 2, 1] } }))
  expect(corner()).toEqual([0.5, 1, 0])
  await rerender(flat({ view: { mode: '3d' } }))
  await until(() => expect(get().camera.isPerspectiveCamera).toBe(true))
  await until(() => expect(corner()).toEqual([1, 1, 0]))
  expect(() => splitCameraProps({ mode: '2D' })).toThrow(/mode is "2D".*"2d"/)
})

test('pans on a drag or an arrow key, zooms at the pointer, and resets', async () => {
  const chart = await showChart(flat(), WIDTH, HEIGHT)
  const { place, press, ticks } = chart
  const [start, coarse] = [place(20, 5), ticks('x')]
  await drag([0, 1, 2].map((i) => ({ x: 200 + 40 * i, y: 100 + 10 * i })))
  expect(place(20, 5).x - start.x).toBeCloseTo(80, 0)
  expect(place(20, 5).y - start.y).toBeCloseTo(20, 0)
  expectTrueTicks(chart)

  const [held, width] = [place(20, 5), place(30, 5).x - place(20, 5).x]
  for (let i = 0; i < 6; i++) await wheel(held, -100)
  expect(place(30, 5).x - place(20, 5).x).toBeGreaterThan(1.2 * width)
  expect(Math.hypot(place(20, 5).x - held.x, place(20, 5).y - held.y)).toBeLessThan(1)

  await press('+', 20)
  const before = place(20, 5)
  await press('ArrowRight')
  expect(place(20, 5).x).toBeLessThan(before.x - 5)
  expect(place(20, 5).y).toBeCloseTo(before.y, 2)
  expectTrueTicks(chart)
  // Whole numbers, as on x, need no ticks between them.
  expect(ticks('x')[1].value - ticks('x')[0].value).toBeLessThanOrEqual(1)
  expect(ticks('y')[1].value - ticks('y')[0].value).toBeLessThan(0.2)

  // This far in, a few pixels are too small a move for the controls to report.
  await drag([200, 203, 206].map((x) => ({ x, y: 100 })))
  expectTrueTicks(chart)

  await press('r')
  expect(ticks('x')).toEqual(coarse)
})

test('zooming in parts the glyphs, and keeps their size and the reach of a pick', async () => {
  const data = { x: [0, 49.5, 50.5, 100], y: [0, 5, 5, 10] }
  const { place, press, pixels } = await showChart(
    flat({ data, field: { glyphSize: 0.06 } }),
    WIDTH,
    HEIGHT,
  )
  const middle = () =>
    patchOf(pixels(), (r, g, b, a, x) => isRed(r, g, b, a) && Math.abs(x - place(50, 5).x) < 120)
  const start = middle()
  await press('+', 12)
  const zoomed = middle()
  expect(zoomed.right - zoomed.left).toBeGreaterThan(1.5 * (start.right - start.left))
  expect(Math.abs(zoomed.bottom - zoomed.top - (start.bottom - start.top))).toBeLessThanOrEqual(1)

  const { x, y } = place(49.5, 5)
  const isHovered = () => document.querySelectorAll('.glyphfield-tooltip').length > 0
  await hover({ x, y })
  await until(() => expect(isHovered()).toBe(true))
  await hover({ x, y: y + start.bottom - start.top })
  await until(() => expect(isHovered()).toBe(false))

  await press('r')
  expect(middle()).toEqual(start)
})

test('draws, exports and picks no row outside the plot', async () => {
  const chart = await showChart(flat(), WIDTH, HEIGHT)
  const { place, press, ticks, pixels, field, all } = chart
  await press('+', 4)
  const [left, bottom] = [ticks('y')[0].x, ticks('x')[0].y]
  const red = patchOf(pixels(), isRed)
  expect(red.left).toBeGreaterThan(left - 1.5)
  expect(red.bottom).toBeLessThan(bottom + 1.5)
  expect(red.bottom).toBeGreaterThan(bottom - 20)

  const image = pixelsOf(await createImageBitmap(await exportPng(field(), { scale: 2 })))
  const below = { y: 2 * bottom + 4, height: 2 * (HEIGHT - bottom) - 4 }
  expect(image.count(isRed)).toBeGreaterThan(1000)
  expect(image.count(isRed, below)).toBe(0)

  const hidden = DATA.y.map((y) => place(50, y)).find(({ y }) => y > bottom + 5 && y < HEIGHT)
  await hover(place(50, 5))
  await until(() => expect(all('[role=tooltip]')).toHaveLength(1))
  await hover(hidden)
  await until(() => expect(all('[role=tooltip]')).toHaveLength(0))
})

test('starts from a pose that it reported', async () => {
  let pose
  const first = await showChart(flat({ view: { onPoseChange: (p) => (pose = p) } }), WIDTH, HEIGHT)
  await first.press('+', 5)
  await first.press('ArrowUp', 3)
  const second = await showChart(flat({ view: { defaultPose: pose } }), WIDTH, HEIGHT)
  expect(second.place(40, 4).x).toBeCloseTo(first.place(40, 4).x, 0)
  expect(second.place(40, 4).y).toBeCloseTo(first.place(40, 4).y, 0)
})

test('the axes hold still while a series moves from one end of them to the other', async () => {
  const series = timeSeries([0, 1, 2].map((x) => ({ x: [x], y: [x] })))
  // The helper maps the axes that its data has keys for.
  const data = Object.assign(series, { x: true, y: true })
  const chart = <Chart data={data} view={{ mode: '2d' }} field={{ glyphSize: 0.2 }} />
  const { field, place, rerender } = await showChart(chart, 200, 120)
  const ends = () => [place(0, 0, 0), place(2, 2, 0)]
  const first = ends()
  for (const time of [1, 2, 0]) {
    field().setTime(time)
    await rerender(chart)
    expect(ends()).toEqual(first)
  }
})
