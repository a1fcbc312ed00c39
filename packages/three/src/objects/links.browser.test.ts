import { expect, test } from 'vitest'
import { rowFilter } from '#core'
import { linksMark } from '../marks/links/links-mark.js'
import { drawnAt, goHalfway, markAlone, TIMED } from './annotation.test-helper.js'
import { pick, RED, SIZE, XY } from './lines.test-helper.js'
import { openStudio } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const optionsOf = (data, pairs, more) => markAlone(data, linksMark({ width: 4, pairs }), more)
const add = (...parts) => studio.add(optionsOf(...parts))

/** The corners of a square, anticlockwise from the bottom left. */
const SQUARE = { id: [...'abcd'], x: [-1, 1, 1, -1], y: [-1, -1, 1, 1] }
const KEYED = { mappings: TIMED.filter(({ to }) => to !== 'time') }
const pairsOf = (text) => text.split(' ').map((pair) => [...pair])
/** The opacity in the middle of the bottom, right, top and left sides, in tenths. */
const sidesOf = (shot) =>
  [shot.at(0, -1), shot.at(1, 0), shot.at(0, 1), shot.at(-1, 0)].map((c) => Math.round(c[3] / 25.5))

test('join rows by index, each half in its own colour, and pick the nearer row', () => {
  const mappings = [...XY, { from: 'c', to: 'color', range: ['red', 'blue'] }]
  const pairs = [1, 3].map((to) => [0, to])
  const field = add({ ...SQUARE, c: [...'COCC'] }, pairs, { mappings })
  const shot = studio.shoot()
  expect(sidesOf(shot)).toEqual([10, 0, 0, 10])
  expect([shot.at(-0.1, -1), shot.at(0.1, -1)]).toEqual([RED, [0, 0, 255, 255]])
  expect([-0.1, 0.1].map((x) => pick(field, x, -1)?.instanceId)).toEqual([0, 1])
})

test('leave nothing, not even a dot, when an end is filtered out', () => {
  const filters = [rowFilter({ from: 'id', except: ['b'] })]
  const field = add(SQUARE, pairsOf('ab bc'), { ...KEYED, filters })
  expect(studio.shoot().covered).toBe(0)
  expect(pick(field, -1, -1)).toBeUndefined()
})

test('follow their keys through time, in whatever order the rows are', () => {
  const data = { id: [...'abba'], t: [0, 0, 4, 4], x: [-1, 1, 1, -1], y: [-1, -1, 1, 1] }
  add(data, pairsOf('ab'), { mappings: TIMED, time: 1 })
  expect(drawnAt(studio.shoot(), [-0.9, -0.5], [0.9, -0.5], [0, -1])).toEqual([true, true, false])
})

test('fade in a transition if only one state has them', () => {
  const field = add(SQUARE, pairsOf('ab bc'), KEYED)
  const reversed = Object.entries(SQUARE).map(([name, cells]) => [name, cells.toReversed()])
  goHalfway(field, optionsOf(Object.fromEntries(reversed), pairsOf('cd ba'), KEYED))
  expect(sidesOf(studio.shoot())).toEqual([10, 5, 5, 0])
})
