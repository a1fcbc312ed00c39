import { Filter, Lines, MappingNode } from 'glyphfield'
import { createRef } from 'react'
import { expect, test } from 'vitest'
import { until } from '../guides/scene.test-helper.js'
import { click } from '../interaction/input.test-helper.js'
import { hushErrors } from '../interaction/scene.test-helper.js'
import { BLUE, Boundary, CLEAR, mountScene, Plot, RED } from '../space/space.test-helper.js'

/** The corners of the box, anticlockwise from the bottom left. */
const CORNERS = [
  { x: -1, y: -1, side: 'low', rank: 0 },
  { x: 1, y: -1, side: 'low', rank: 2 },
  { x: 1, y: 1, side: 'high', rank: 3 },
  { x: -1, y: 1, side: 'high', rank: 1 },
]
const PLACES = { bottom: [0, -1], right: [1, 0], top: [0, 1], left: [-1, 0], middle: [0, 0] }

const drawnAt = ({ colorAt }) => Object.keys(PLACES).filter((name) => colorAt(...PLACES[name])[3])
const plot = (children, field = {}) => (
  <Plot data={CORNERS} fit="none" color="red" glyphs={false} {...field}>
    {children}
  </Plot>
)

test('follows its props', async () => {
  const scene = await mountScene(plot(<Lines width={4} />))
  expect(drawnAt(scene)).toEqual(['bottom', 'right', 'top'])
  await scene.show(plot(<Lines width={4} closed />))
  expect(drawnAt(scene)).toEqual(['bottom', 'right', 'top', 'left'])
  await scene.show(plot(<Lines width={4} by="side" />))
  expect(drawnAt(scene)).toEqual(['bottom', 'top'])
  await scene.show(plot(<Lines width={4} order={(row) => row.rank} />))
  expect(drawnAt(scene)).toEqual(['right', 'left', 'middle'])
  await scene.show(plot(<Lines width={20} color="blue" />))
  expect([scene.colorAt(1.08, 0), scene.colorAt(1.12, 0)]).toEqual([BLUE, CLEAR])
  await scene.show(plot(<Lines width={4} opacity={0.5} />))
  expect(scene.colorAt(1, 0)[3]).toBeCloseTo(128, -1)
  await scene.show(plot(null))
  expect(drawnAt(scene)).toEqual([])
})

test('glyphs can be turned on and off beside it', async () => {
  const scene = await mountScene(plot(<Lines />, { glyphs: true }))
  expect(scene.colorAt(1.05, 1.05)).toEqual(RED)
  await scene.show(plot(<Lines />))
  expect(scene.colorAt(1.05, 1.05)).toEqual(CLEAR)
})

test('a filtered row leaves a gap', async () => {
  const scene = await mountScene(
    plot([
      <Lines key="lines" width={4} closed />,
      <Filter key="filter" from="rank" range={[0, 2]} />,
    ]),
  )
  expect(drawnAt(scene)).toEqual(['bottom', 'left'])
})

test('a click selects the nearer row, and the other rows recede', async () => {
  const field = createRef()
  const scene = await mountScene(
    plot(<Lines width={8} by="side" />, { ref: field, defaultSelected: [] }),
  )
  await click(scene.at(0.3, -1))
  expect(field.current.selected).toEqual([1])
  expect(scene.colorAt(1, -1)).toEqual(RED)
  await until(() => scene.colorAt(0, 1)).not.toEqual(RED)
})

const level = (y, year) => [-1, 1].map((x) => ({ x, y, year }))

test('lies between two time steps', async () => {
  const data = [...level(-1, 0), ...level(1, 10)]
  const children = [<Lines key="lines" width={4} />, <MappingNode key="t" from="year" to="time" />]
  const scene = await mountScene(plot(children, { data, time: 0 }))
  expect(drawnAt(scene)).toEqual(['bottom'])
  await scene.show(plot(children, { data, time: 5 }))
  expect(drawnAt(scene)).toEqual(['right', 'left', 'middle'])
})

test('moves to new data in a transition', async () => {
  const lines = (y, transition) => plot(<Lines width={4} />, { data: level(y), transition })
  const scene = await mountScene(lines(-1, 0))
  // So slow that it has not visibly left its start.
  await scene.show(lines(1, 1e9))
  expect(drawnAt(scene)).toEqual(['bottom'])
  await scene.show(lines(0, 100))
  await until(() => drawnAt(scene)).toEqual(['right', 'left', 'middle'])
})

test.each([
  ['unknown-column', plot(<Lines by="sid" />)],
  ['invalid-argument', plot(<Lines width={-1} />)],
  ['no-field', <Lines />],
])('throws %s', async (code, content) => {
  hushErrors()
  const errors = []
  await mountScene(<Boundary errors={errors}>{content}</Boundary>)
  expect(errors[0].code).toBe(code)
})
