import { expect, test } from 'vitest'
import { placeLabels } from './axis-labels.js'

const axisOf = (title) => ({
  title,
  half: 1,
  ticks: [-0.5, 0, 0.5].map((at) => ({ at, text: `${at}` })),
})
const place = (project, taken = []) =>
  placeLabels(['x', 'y', 'z'].map(axisOf), {
    frame: { x: 0, y: 0, width: 600, height: 600 },
    project,
    widthOf: (text) => 6 * text.length,
    lineHeight: 14,
    up: 2,
    taken,
  })
const ticksOf = (labels, axis) => labels.filter((label) => label.axis === axis && !label.title)

test('the axis that points up is read on the left, though another looks steeper', () => {
  const labels = place(([x, y, z]) => [100 * x + 5 * y - 15 * z, 20 * x - 60 * y - 100 * z])
  expect([1, 2].map((axis) => Math.sign(ticksOf(labels, axis)[1].x))).toEqual([1, -1])
})

test('an axis seen end-on has no labels, and none lie under a legend', () => {
  const legend = { x: 50, y: 110, width: 20, height: 20 }
  const labels = place(([x, , z]) => [100 * x, -100 * z], [legend])
  expect(labels.filter(({ axis }) => axis === 1)).toEqual([])
  expect(ticksOf(labels, 0).map(({ text }) => text)).toEqual(['-0.5', '0'])
})

test('a long title beside the edge of the frame keeps clear of it, above its upright axis', () => {
  const labels = placeLabels(['x', 'y', 'A title that is long'].map(axisOf), {
    frame: { x: 400, y: 300, width: 800, height: 600 },
    // The upright edge on the left runs from (50, 170) to (50, 410).
    project: ([x, y, z]) => [250 + 120 * x + 80 * y, 300 + 40 * x - 30 * y - 120 * z],
    widthOf: (text) => 6 * text.length,
    lineHeight: 14,
    up: 2,
    taken: [],
  })
  const { x, y, width } = labels.find(({ axis, title }) => axis === 2 && title)
  expect(x - width / 2).toBeGreaterThanOrEqual(20)
  expect(y).toBeLessThan(170)
})
