import { Axes, Filter, Legend, MappingNode } from 'glyphfield'
import { describe, expect, test } from 'vitest'
import { overlaps } from '../guides/scene.test-helper.js'
import { CAMERAS, patchOf, until } from '../interaction/scene.test-helper.js'
import { Chart, isRed, showChart } from './chart.test-helper.js'

const ENDS = [-1, 1]
const CORNERS = ENDS.flatMap((x) => ENDS.flatMap((y) => ENDS.map((z) => ({ x, y, z }))))

test.each([
  ['an outlier', [0, 5, 10, 1000], {}, null],
  ['an outlier that is filtered out', [0, 5, 10, 1000], {}, <Filter from="x" range={[0, 10]} />],
  ['a huge outlier below, in data units', [0, 5, 10, -1e30], { fit: 'none' }, null],
  ['an outlier, with z up', [0, 5, 10, 1000], { up: 'z' }, null],
])('the domain is framed as if there were not %s', async (_, values, props, filter) => {
  const chart = (x) => (
    <Chart
      data={{ x, y: x }}
      field={{ glyphSize: 0.2, ...props }}
      x={{ domain: [0, 10] }}
      y={{ domain: [0, 10] }}
    >
      {filter}
    </Chart>
  )
  const without = await showChart(chart([0, 5, 10]), 300, 240)
  const { place } = await showChart(chart(values), 300, 240)
  for (const end of [0, 10]) {
    expect(place(end, end).x).toBeCloseTo(without.place(end, end).x, 0)
  }
  expect(place(10, 0).x - place(0, 0).x).toBeGreaterThan(100)
})

test.each(CAMERAS)('growing data keeps the zoom of a %s camera, until a reset', async (camera) => {
  const poses = []
  const chart = (last, first = 0) => {
    const values = [first, (first + last) / 2, last]
    return (
      <Chart
        data={{ x: values, y: values, z: values }}
        field={{ fit: 'none', glyphSize: 1 }}
        view={{ orthographic: camera === 'orthographic', onPoseChange: (pose) => poses.push(pose) }}
      />
    )
  }
  const { place, press, rerender, pixels, get, field } = await showChart(chart(10), 300, 240)
  await press('+', 2)
  const zoomed = place(6, 5, 5)
  for (const last of [20, 100, 5000]) {
    await rerender(chart(last))
    expect(place(6, 5, 5).x).toBeCloseTo(zoomed.x, 3)
    expect(place(6, 5, 5).y).toBeCloseTo(zoomed.y, 3)
    expect(patchOf(pixels(), isRed).right).toBeGreaterThan(0)
  }
  if (camera === 'orthographic') {
    const newest = field().project([5000, 5000, 5000]).project(get().camera)
    expect(Math.abs(newest.z)).toBeLessThan(1)
  }
  const inView = ({ x, y }) => x > 0 && x < 300 && y > 0 && y < 240
  await press('r')
  expect([inView(place(5000, 5000, 5000)), poses.at(-1)]).toEqual([true, undefined])

  // Data from somewhere else is no growth.
  await press('+')
  await rerender(chart(-9000, -9010))
  expect(inView(place(-9005, -9005, -9005))).toBe(true)
})

describe('a wide, flat box', () => {
  const DATA = { x: [-180, 180], y: [-60, 80], z: [0, 600], a: [0, 6], b: [10, 300] }
  const map = (guides, aspect = [2, 1, 0.4]) => (
    <Chart
      data={DATA}
      field={{ up: 'z', aspect, glyphSize: 0.04 }}
      view={{ viewFrom: [0.15, 1, 1] }}
      x={{ label: 'longitude' }}
      y={{ label: 'latitude' }}
      z={{ label: 'Depth below sea (km)', reverse: true }}
    >
      <MappingNode from="a" to="size" />
      <MappingNode from="b" to="opacity" />
      {guides}
    </Chart>
  )
  const cornersOf = ({ place }) =>
    CORNERS.map(({ x, y, z }) => place(DATA.x[+(x > 0)], DATA.y[+(y > 0)], DATA.z[+(z > 0)]))

  test('spreads under a legend, where a cube stays beside it', async () => {
    const chart = await showChart(map(null), 700, 480)
    await chart.rerender(map(<Legend />))
    const legend = () => chart.all('.glyphfield-legend')[0].getBoundingClientRect()
    const range = (along) => cornersOf(chart).map((corner) => corner[along])
    // It is wider than all the room beside a column of guides.
    const beside = () => 700 - chart.all('.glyphfield-guide')[0].offsetWidth
    await until(() => {
      expect(Math.max(...range('x')) - Math.min(...range('x'))).toBeGreaterThan(beside())
      expect(Math.min(...range('y'))).toBeGreaterThan(legend().bottom)
    })
    await chart.rerender(map(<Legend />, [1, 1, 1]))
    await until(() => {
      expect(legend().width).toBeLessThan(260)
      expect(Math.max(...range('x'))).toBeLessThan(legend().left)
    })
  })

  test.each([340, 700])('has its titles clear of it and of the edges at %i px', async (width) => {
    const chart = await showChart(map(<Axes inset={0} />), width, 480)
    const titles = chart.all('.glyphfield-axes [data-title]')
    expect(titles).toHaveLength(3)
    expect(overlaps(chart.all('.glyphfield-axes text'))).toEqual([])
    // The triangles between any three corners cover the box's outline exactly.
    const context = new OffscreenCanvas(width, 480).getContext('2d')
    const corners = cornersOf(chart)
    for (const a of corners)
      for (const b of corners)
        for (const c of corners)
          context.fill(new Path2D(`M${[a, b, c].map(({ x, y }) => `${x} ${y}`).join('L')}Z`))
    for (const title of titles) {
      const { x, y, width: w, height: h } = title.getBoundingClientRect()
      expect(Math.min(x, width - x - w), title.textContent).toBeGreaterThan(8)
      expect(Math.max(...context.getImageData(x, y + 2, w, h - 4).data), title.textContent).toBe(0)
    }
  })
})

test('a glyph at the target still shows from a ten-thousandth of the box away', async () => {
  const values = [-1, 0, 1]
  const pose = { position: [0, 0, 2e-4], target: [0, 0, 0] }
  const { pixels } = await showChart(
    <Chart
      data={{ x: values, y: values, z: values }}
      field={{ glyphSize: 4e-5 }}
      view={{ defaultPose: pose }}
    />,
    300,
    240,
  )
  const { left, right } = patchOf(pixels(), isRed)
  expect(right - left).toBeGreaterThan(30)
})
