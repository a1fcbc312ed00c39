import { expect, test } from 'vitest'
import { placePoints, rowFilter, SOLID } from '#core'
import { createMark } from '../draw/mark-view.js'
import { mixedPoints } from '../strokes/mixed-points.js'
import { strokesView } from '../strokes/strokes-view.js'
import { NOTHING, pick, SIZE, UNIT, XY } from './lines.test-helper.js'
import { expectColor, openStudio } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })

/** One stroke from (−1, 0) to (1, 0), where no row lies, with an arrowhead at its end. */
const ARROW = {
  name: 'Arrow',
  channels: [],
  pack: (_display, _options, { field }) => ({
    places: placePoints(field.model, [-1, 0, 0, 1, 0, 0]),
    size: 2,
    items: Uint32Array.of(0, 1, 1, 2),
    weights: Float32Array.of(0.75, 0.25, 0, 1),
    tips: Float32Array.of(0, 1),
  }),
  blend: (_display, _before, after) => after.packed,
  bounds: () => ({ min: [-2, -2, 0], max: [2, 2, 0] }),
}
const View = strokesView(({ display, packed }) => ({
  display,
  path: Uint32Array.of(0 | SOLID, 1),
  width: 4,
  points: mixedPoints(display, packed),
  tips: 'arrows',
}))

const add = (more) =>
  studio.add({
    data: { x: [0, 1, 2], y: [1, 1, 1.5], v: [0, 1, 1] },
    mappings: [...XY, { from: 'v', to: 'color', range: ['black', 'white'] }],
    glyphs: false,
    marks: [createMark(ARROW, View, {})],
    ...more,
  })

test('a point has its own place, and the colour of the weighted mean of its rows', () => {
  studio.add({
    data: { x: [0], y: [-1], v: [0.25] },
    mappings: [...XY, { from: 'v', to: 'color', range: ['black', 'white'], domain: [0, 1] }],
  })
  add()
  const shot = studio.shoot()
  expectColor(shot.at(-1.02, 0), shot.at(0, -1))
  expectColor(shot.at(1.02, 0), [255, 255, 255, 255])
  expect(shot.at(1, 1)).toEqual(NOTHING)
})

test('an arrowhead points along the path', () => {
  add()
  const shot = studio.shoot()
  const beside = (x) => [-5, 5].map((pixels) => shot.at(x / UNIT, pixels / UNIT)[3])
  expect([UNIT - 10, UNIT + 10, 10 - UNIT].map(beside)).toEqual([
    [255, 255],
    [0, 0],
    [0, 0],
  ])
})

test('a pick gives the heaviest row of the nearer point', () => {
  const field = add()
  studio.shoot()
  expect([-0.5, 0.5].map((x) => pick(field, x, 0)?.instanceId)).toEqual([0, 2])
})

test('a stroke goes when any row of one of its ends is filtered out', () => {
  const field = add({ filters: [rowFilter({ from: 'x', except: [1] })] })
  expect(studio.shoot().covered).toBe(0)
  expect(pick(field, 1, 0)).toBeUndefined()
})
