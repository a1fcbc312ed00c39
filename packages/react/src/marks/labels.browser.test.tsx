import { expect, test } from 'vitest'
import { placedLabels } from '#three'
import { MARKUP, mountField, pixelsOf, until } from '../guides/scene.test-helper.js'
import { Axes, exportPng, Labels, Legend, MappingNode, Stereo } from '../index.js'
import { hover } from '../interaction/input.test-helper.js'
import { eyesOf } from '../view/eyes.js'

const GRID = Array.from({ length: 36 }, (_, i) => ({
  name: `Row ${i}`,
  x: i % 6,
  y: Math.floor(i / 6),
  z: (i * 7) % 5,
  kind: 'ab'[i % 2],
}))
const FIELD = { shading: 'none', glyphSize: 0.12 }
const isRed = (r, g, b, a) => r > 200 && g + b < 160 && a > 200

const chart = (labels = {}, more = null) => (
  <>
    <MappingNode from="x" to="x" />
    <MappingNode from="y" to="y" />
    <Labels from="name" color="red" fontFamily="TestFont" {...labels} />
    {more}
  </>
)
const textsOf = (field, camera) => placedLabels(field, camera).map(({ text }) => text)

test('the hovered row takes the one label, and markup stays text', async () => {
  const data = GRID.slice(0, 2).with(1, { ...GRID[1], name: MARKUP })
  const { field, get, at, all } = await mountField(data, chart({ max: 1 }), { field: FIELD })
  expect(textsOf(field, get().camera)).toEqual(['Row 0'])
  await hover(at(1))
  await until(() => textsOf(field, get().camera)).toEqual([MARKUP])
  expect(all('img, b')).toEqual([])
  await hover({ x: 2, y: 2 })
  await until(() => textsOf(field, get().camera)).toEqual(['Row 0'])
})

test("no label lies under the legend or the axes' text", async () => {
  const guides = (
    <>
      <MappingNode from="kind" to="color" range={['blue', 'lime']} />
      <Axes />
      <Legend />
    </>
  )
  const options = { field: FIELD, width: 460, height: 200 }
  const { get, all, lookFrom } = await mountField(GRID, chart({ max: 99 }, guides), options)
  const redUnderGuides = () => {
    const { count } = pixelsOf(get().gl.domElement)
    const boxes = all('.glyphfield-legend, .glyphfield-axes text').map((element) =>
      element.getBoundingClientRect(),
    )
    return count(isRed) > 200 && boxes.reduce((sum, box) => sum + count(isRed, box), 0)
  }
  await lookFrom([0, 0, 2])
  await until(redUnderGuides).toBe(0)
  // The rows now lie in the legend's corner.
  await lookFrom([-2.2, -0.4, 2], [-2.2, -0.4, 0])
  await until(redUnderGuides).toBe(0)
})

test('both eyes of a stereo pair show the same labels', async () => {
  const more = (
    <>
      <MappingNode from="z" to="z" />
      <Stereo separation={0.15} />
    </>
  )
  const { field, get } = await mountField(GRID, chart({}, more), { field: FIELD, view: true })
  const [left, right] = eyesOf(get()).map(({ camera }) => textsOf(field, camera))
  expect(left.length).toBeGreaterThan(4)
  expect(right).toEqual(left)
  const { count } = pixelsOf(get().gl.domElement)
  expect(count(isRed, { width: 210 }) / count(isRed, { x: 210, width: 210 })).toBeCloseTo(1, 1)
})

test('an export has the labels of the screen, sharp and whole across its tiles', async () => {
  const options = { field: FIELD, width: 420, height: 60 }
  const data = [{ name: 'A long label', x: 0, y: 0 }]
  const { field, get, lookFrom } = await mountField(data, chart(), options)
  await lookFrom([0, 0, 4])
  await until(() => placedLabels(field, get().camera)[0]?.x).toBeGreaterThan(210)
  const [label] = placedLabels(field, get().camera)
  // Two tiles meet in the middle of the label.
  const scale = 1920 / label.x
  const image = pixelsOf(await createImageBitmap(await exportPng(field, { scale })))

  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.scale(scale, scale)
  Object.assign(context, { font: '12px TestFont', fillStyle: 'red' })
  context.fillText(label.text, label.x - label.width / 2 + 2, 30)
  const expected = pixelsOf(context.canvas)
  for (const part of [{ width: 1920 }, { x: 1920 }]) {
    expect(image.count(isRed, part) / expected.count(isRed, part)).toBeCloseTo(1, 1)
  }
})
