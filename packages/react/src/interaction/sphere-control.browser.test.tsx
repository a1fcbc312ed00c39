import { range } from 'd3-array'
import { exportPng, GlyphField, MappingNode, Streamlines } from 'glyphfield'
import { expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { beside, drag, middleOf, settle } from './input.test-helper.js'
import { Own, patchOf, show, until } from './scene.test-helper.js'

const slider = (name) => document.querySelector(`[role=slider][aria-label="Seeds, ${name}"]`)
const isBlue = (red, _green, blue, alpha) => alpha > 128 && blue > 200 && red < 50

/** An eastward flow over a square of 0…100, or a cube, which is drawn from −1 to 1. */
const eastwards = (count) =>
  range(count).map((i) => ({ x: 100 * (i & 1), y: 50 * (i & 2), z: 25 * (i & 4), v: [1, 0, 0] }))
const [SQUARE, CUBE] = [4, 8].map(eastwards)

function Wind({ data = SQUARE, ...props }) {
  return (
    <GlyphField data={data} glyphs={false}>
      <MappingNode from="x" to="x" />
      <MappingNode from="y" to="y" />
      {data === CUBE && <MappingNode from="z" to="z" />}
      <Streamlines from="v" color="blue" arrows={false} {...props} />
    </GlyphField>
  )
}

test('the lines follow a sphere while it is dragged, and its rim resizes it', async () => {
  const onSeedsChange = vi.fn()
  const { at, pixels, canvas } = await show(
    <Own>
      <Wind seeds={{ center: [30, 20], radius: 15, count: 6 }} onSeedsChange={onSeedsChange} />
    </Own>,
  )
  const linesY = () => patchOf(pixels(), isBlue).y + canvas.getBoundingClientRect().top
  const expectLinesAt = (y) =>
    until(() => expect(Math.abs(linesY() - at({ x: 0, y, z: 0 }).y)).toBeLessThan(8))
  await expectLinesAt(-0.6)

  const target = at({ x: -0.2, y: 0.5, z: 0 })
  await drag([beside(middleOf(slider('x')), -3), beside(target, -3)], undefined, () =>
    expectLinesAt(0.5),
  )
  const center = [expect.closeTo(40, 0), expect.closeTo(75, 0)]
  expect(onSeedsChange.mock.calls).toEqual([[{ center, radius: 15, count: 6 }]])

  await drag([middleOf(slider('radius')), at({ x: 0.3, y: 0.5, z: 0 })])
  expect(onSeedsChange.mock.lastCall[0]).toEqual({
    center,
    radius: expect.closeTo(25, 0),
    count: 6,
  })
})

test('keys move the sphere along each axis, until the prop gives another', async () => {
  const onSeedsChange = vi.fn()
  const scene = (radius) => (
    <Own>
      <Wind data={CUBE} seeds={{ center: [50, 50, 50], radius }} onSeedsChange={onSeedsChange} />
    </Own>
  )
  const { rerender } = await show(scene(10))
  const values = () => ['x', 'y', 'z', 'radius'].map((name) => Number(slider(name).ariaValueText))
  slider('x').focus()
  await userEvent.keyboard('{ArrowRight}{Tab}{PageDown}{Tab}{End}{Tab}{ArrowUp}')
  await settle()
  expect(onSeedsChange.mock.lastCall[0]).toEqual({ center: [52, 40, 100], radius: 11 })
  await rerender(scene(10))
  expect(values()).toEqual([52, 40, 100, 11])
  await rerender(scene(20))
  expect(values()).toEqual([50, 50, 50, 20])
})

test('an export waits for the lines, and handles={false} leaves the sphere out', async () => {
  const { field } = await show(
    <Own>
      <Wind seeds={{ center: [50, 50], radius: 10, count: 300 }} handles={false} />
    </Own>,
  )
  const image = await createImageBitmap(await exportPng(field()))
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')
  context.drawImage(image, 0, 0)
  const { left, right } = patchOf(context.getImageData(0, 0, image.width, image.height), isBlue)
  expect(right - left).toBeGreaterThan(image.width / 4)
  expect(slider('x')).toBeNull()
})
