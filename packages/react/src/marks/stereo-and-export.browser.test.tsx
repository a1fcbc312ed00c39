import {
  DropLines,
  ErrorBars,
  exportPng,
  Isosurface,
  Links,
  MappingNode,
  Streamlines,
  Surface,
  Trails,
} from 'glyphfield'
import { expect, test } from 'vitest'
import { XYZ } from '../../../three/src/objects/studio.test-helper.js'
import { evenly, gridOf } from '../../../three/src/objects/surface.test-helper.js'
import { patchOf, until } from '../interaction/scene.test-helper.js'
import { Chart, isRed, showChart } from '../view/chart.test-helper.js'

const [WIDTH, HEIGHT] = [240, 120]
const AXIS = evenly(3)
const GRID = gridOf([AXIS, AXIS, AXIS], { u: () => 1, v: () => 0.3, id: (x, y) => x + 3 * y })
const THICK = { width: 4 }

test.each([
  ['a surface', <Surface />],
  ['an isosurface', <Isosurface from="z" value={0.2} />],
  ['streamlines', <Streamlines from={['u', 'v', 'v']} seeds={5} {...THICK} />],
  ['drop lines', <DropLines {...THICK} />],
  ['error bars', <ErrorBars x="v" {...THICK} />],
  ['links', <Links pairs={[[0, 26]]} {...THICK} />],
  [
    'trails',
    <>
      <MappingNode from="id" to="key" />
      <MappingNode from="z" to="time" />
      <Trails {...THICK} />
    </>,
  ],
])('both eyes and an export show %s', async (_, mark) => {
  const { pixels, field } = await showChart(
    <Chart data={GRID} view={{ stereo: 'parallel' }} field={{ glyphs: false, time: 1 }}>
      {XYZ.map((mapping) => (
        <MappingNode key={mapping.to} {...mapping} />
      ))}
      {mark}
    </Chart>,
    WIDTH,
    HEIGHT,
  )
  /** The middle of what each half of a picture shows, from that half's left edge. */
  const placesIn = (image) =>
    [0, 1].flatMap((half) => {
      const inHalf = (r, g, b, a, x) => isRed(r, g, b, a) && Math.floor((2 * x) / WIDTH) === half
      const { x, y } = patchOf(image, inHalf)
      return [x - (half * WIDTH) / 2, y]
    })
  await until(() => placesIn(pixels()))
  const png = await exportPng(field(), { scale: 1, background: 'transparent' })
  const copy = new OffscreenCanvas(WIDTH, HEIGHT).getContext('2d')
  copy.drawImage(await createImageBitmap(png), 0, 0)

  const [leftX, leftY, rightX, rightY] = placesIn(pixels())
  expect(Math.hypot(leftX - rightX, leftY - rightY)).toBeLessThan(8)
  expect(placesIn(copy.getImageData(0, 0, WIDTH, HEIGHT))).toEqual([leftX, leftY, rightX, rightY])
})
