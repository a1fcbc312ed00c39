import { expect, test } from 'vitest'
import { rowFilter } from '#core'
import { dropLinesMark } from '../marks/drop-lines/drop-lines-mark.js'
import { drawnAt, goHalfway, markAlone, TIMED } from './annotation.test-helper.js'
import { NOTHING, pick, RED, SIZE, XY } from './lines.test-helper.js'
import { openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const DATA = { x: [-1, 1], y: [1, -1] }
const optionsOf = (data, drop, more) =>
  markAlone(data, dropLinesMark({ width: 4, color: 'red', ...drop }), more)
const add = (...parts) => studio.add(optionsOf(...parts))

test('lead down to the floor by default, and can be picked', () => {
  const field = add(DATA)
  const shot = studio.shoot()
  const column = [1.2, 0.9, -0.9, -1.2].map((y) => shot.at(-1, y))
  expect(column).toEqual([NOTHING, RED, RED, NOTHING])
  expect([-1, 1].map((x) => pick(field, x, 0)?.instanceId)).toEqual([0, undefined])
})

test('end at a value on a reversed log axis', () => {
  const mappings = [XY[0], { from: 'y', to: 'y', scale: 'log', reverse: true }]
  add({ x: [0, 1], y: [1, 10_000] }, { at: 10 }, { mappings, fit: 'stretch' })
  const drawn = drawnAt(studio.shoot(), [-1, 0.6], [-1, 0.4], [1, 0.6], [1, 0.4], [1, -0.9])
  expect(drawn).toEqual([true, false, false, true, true])
})

test('widen an inferred domain to their end, and leave a given one', () => {
  const data = { x: [0, 1], y: [5, 10] }
  const lowestAt = (domain) => {
    const mappings = [XY[0], { from: 'y', to: 'y', domain }]
    return add(data, { at: 0 }, { mappings, fit: 'stretch' }).project([0, 0]).y
  }
  expect([lowestAt(undefined), lowestAt([5, 10])]).toEqual([-1, -3])
})

test('end at a category', () => {
  add({ x: ['a', 'b', 'c'], y: [0, 1, 2] }, { to: 'x', at: 'b' }, { fit: 'stretch' })
  const drawn = drawnAt(studio.shoot(), [-0.5, -1], [0.5, -1], [-0.5, 1], [0.5, 1])
  expect(drawn).toEqual([true, false, false, true])
})

test.each([
  [{}, [2, -1, -5], [2, 3, -5]],
  [{ to: 'y', at: 9 }, [2, 3, -9], [2, 3, -5]],
])('with z up, %j widens the bounds along the right axis', (drop, min, max) => {
  const mappings = [...XYZ.slice(0, 2), { from: 'z', to: 'z', domain: [-1, 3] }]
  const box = add({ x: [2], y: [5], z: [3] }, drop, { mappings, up: 'z' }).getBounds()
  expect([box.min.toArray(), box.max.toArray()]).toEqual([min, max])
})

test('go with a filtered row, and recede outside a selection', () => {
  const filters = [rowFilter({ from: 'x', range: [0, 2] })]
  add({ x: [-1, 0, 1], y: [1, 1, 1] }, { at: 0 }, { filters, selected: [1] })
  const shot = studio.shoot()
  expect([-1, 0, 1].map((x) => shot.at(x, 0.5)[3])).toEqual([0, 255, 41])
})

test('move with time', () => {
  add({ ...DATA, y: [1, 1], t: [0, 4], id: ['a', 'a'] }, { at: -1 }, { mappings: TIMED, time: 1 })
  expect(drawnAt(studio.shoot(), [-1, 0], [-0.5, 0], [1, 0])).toEqual([false, true, false])
})

test('move in a transition, feet and all', () => {
  const field = add({ x: [-1], y: [1] }, { at: 0 })
  goHalfway(field, optionsOf({ x: [1], y: [1] }, { at: -1 }))
  expect(drawnAt(studio.shoot(), [0, 0.9], [0, -0.4], [0, -0.6])).toEqual([true, true, false])
  expect(pick(field, 0, -0.4)?.instanceId).toBe(0)
})

test('say what they lack', () => {
  const log = { mappings: [XY[0], { from: 'y', to: 'y', scale: 'log' }] }
  expect(() => add(DATA, { to: 'z' })).toThrow(/along z, which shows no variable. Map one/)
  expect(() => add(DATA, { to: 'up' })).toThrow(/DropLines: to is "up"/)
  expect(() => add(DATA, { at: 0 }, log)).toThrow(/at is 0. Pass a value that the log scale/)
  expect(add(null, { to: 'z', at: 'a' }).report.rows).toBe(0)
})
