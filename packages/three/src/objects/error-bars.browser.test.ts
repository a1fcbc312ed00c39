import { expect, test } from 'vitest'
import { rowFilter, timeSeries } from '#core'
import { errorBarsMark } from '../marks/error-bars/error-bars-mark.js'
import { drawnAt, goHalfway, markAlone, TIMED } from './annotation.test-helper.js'
import { pick, SIZE, UNIT, XY } from './lines.test-helper.js'
import { openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const optionsOf = (data, bars, more) =>
  markAlone(data, errorBarsMark({ width: 2, color: 'red', ...bars }), more)
const add = (...parts) => studio.add(optionsOf(...parts))

/** The lowest and the highest y that is drawn at an x, less the line's round ends, to a tenth. */
function spanAt(shot, x) {
  const rows = [...Array(SIZE).keys()].filter((row) => shot.pixel((x + 2) * UNIT, row)[3] > 127)
  const ends = rows.length > 0 ? [rows[0] + 1, rows.at(-1)] : []
  return ends.map((row) => Math.round(10 * (row / UNIT - 2)) / 10 + 0)
}
const hasCap = (shot, x, y) => shot.at(x + 3.5 / UNIT, y)[3] > 127

test('span half-widths and pairs of ends, with caps, and can be picked', () => {
  const data = { x: [-1, 1], y: [0, 0], e: [0.5, 1], low: [-1.5, 0.5], high: [-0.75, 1.5] }
  const field = add(data, { x: ['low', 'high'], y: 'e' })
  const shot = studio.shoot()
  expect([spanAt(shot, -1), spanAt(shot, 1)]).toEqual([
    [-0.5, 0.5],
    [-1, 1],
  ])
  const across = drawnAt(shot, [-1.6, 0], [-1.4, 0], [-0.8, 0], [-0.6, 0])
  expect(across).toEqual([false, true, true, false])
  expect([-1, -0.5, 1].map((y) => hasCap(shot, 1, y))).toEqual([true, false, true])
  expect([-1, 1].map((x) => pick(field, x, 0.9)?.instanceId)).toEqual([undefined, 1])

  field.update(optionsOf(data, { y: 'e', caps: false }))
  expect(hasCap(studio.shoot(), 1, 1)).toBe(false)
})

test.each([false, true])('run to the edge at zero on a log axis (reversed: %s)', (reverse) => {
  const mappings = [XY[0], { from: 'y', to: 'y', scale: 'log', domain: [1, 10_000], reverse }]
  const data = { x: [0, 1], y: [505, 40], e: [495, 60] }
  const { report } = add(data, { y: 'e' }, { mappings, fit: 'stretch' })
  const shot = studio.shoot()
  const edge = reverse ? 1 : -1
  expect([spanAt(shot, -1), spanAt(shot, 1)]).toEqual([[-0.5, 0.5], reverse ? [0, 1] : [-1, 0]])
  expect([hasCap(shot, 1, 0), hasCap(shot, 1, edge)]).toEqual([true, false])
  expect(report.problems).toMatchObject([{ code: 'not-positive', count: 1 }])
})

test('run along the data’s z when that is up', () => {
  add({ x: [1], y: [0], z: [0.5], e: [1] }, { z: 'e' }, { mappings: XYZ, up: 'z' })
  expect(spanAt(studio.shoot(), 1)).toEqual([-0.5, 1.5])
})

test('stop at the glyph where an end is missing, and follow filters and selection', () => {
  const data = { x: [-1, 0, 1], y: [0, 0, 0], low: [null, -1, -1], high: [1, 1, 1] }
  const filters = [rowFilter({ from: 'x', except: [1] })]
  add(data, { y: ['low', 'high'] }, { filters, selected: [0] })
  const shot = studio.shoot()
  expect([spanAt(shot, -1), hasCap(shot, -1, 0)]).toEqual([[0, 1], false])
  expect([0, 1].map((x) => shot.at(x, 0.5)[3])).toEqual([41, 0])
})

const STEPS = [
  { id: ['a', 'b'], x: [-1, 1], y: [0, 0], e: [0.5, 1], t: [0, 0] },
  { id: ['b', 'a'], x: [1, 1], y: [0, 0], e: [null, 1.5], t: [1, 1] },
]
const LONG = Object.fromEntries(
  Object.keys(STEPS[0]).map((name) => [name, STEPS.flatMap((step) => step[name])]),
)
const KEYED = TIMED.filter(({ to }) => to !== 'time')

test.each([
  ['long data', () => add(LONG, { y: 'e' }, { mappings: TIMED, time: 0.5 })],
  ['a series', () => add(timeSeries(STEPS), { y: 'e' }, { mappings: KEYED, time: 0.5 })],
  [
    'a transition',
    () => {
      const field = add(STEPS[0], { y: 'e' }, { mappings: KEYED })
      goHalfway(field, optionsOf(STEPS[1], { y: 'e' }, { mappings: KEYED }))
      return field
    },
  ],
])('grow with their glyphs, or fade, halfway through %s', (_, show) => {
  const field = show()
  const shot = studio.shoot()
  expect(spanAt(shot, 0)).toEqual([-1, 1])
  expect(shot.at(1, 0.5)[3]).toBeCloseTo(128, -1)
  expect([0.9, 1.3].map((y) => pick(field, 0, y) !== undefined)).toEqual([true, false])
})

test('go through a transition that starts and ends between two steps', () => {
  const between = { mappings: TIMED, time: 0.5 }
  const field = add(LONG, { y: 'e' }, between)
  goHalfway(field, optionsOf({ ...LONG, y: [1, 1, 1, 1], e: [0, 0, 0, 0] }, { y: 'e' }, between))
  expect(spanAt(studio.shoot(), 0)).toEqual([0, 1])
})
