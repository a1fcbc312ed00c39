import { DropLines, ErrorBars, Links, MappingNode, Trails } from 'glyphfield'
import { expect, test } from 'vitest'
import { hushErrors } from '../interaction/scene.test-helper.js'
import { BLUE, Boundary, CLEAR, mountScene, Plot, RED } from '../space/space.test-helper.js'

const ROWS = [
  { x: 0, y: -1, year: 0 },
  { x: 0, y: 1, year: 1 },
]
const plot = (children) => (
  <Plot data={ROWS} fit="none" color="red" glyphs={false} time={1}>
    {children}
  </Plot>
)

test.each([
  ['DropLines', (props) => <DropLines {...props} />],
  ['ErrorBars', (props) => <ErrorBars y={() => 1.25} {...props} />],
  ['Links', (props) => <Links pairs={[[0, 1]]} {...props} />],
  [
    'Trails',
    (props) => [
      <MappingNode key="time" from="year" to="time" />,
      <Trails key="trails" length={Infinity} {...props} />,
    ],
  ],
])('%s draws in its field’s colour or its own, until it is removed', async (_, mark) => {
  const scene = await mountScene(plot(mark({ width: 4 })))
  expect(scene.colorAt(0, 0.5)).toEqual(RED)
  await scene.show(plot(mark({ width: 4, color: 'blue' })))
  expect(scene.colorAt(0, 0.5)).toEqual(BLUE)
  await scene.show(plot(mark({ width: 4, opacity: 0.5 })))
  expect(scene.colorAt(0, 0.5)[3]).toBeCloseTo(128, -1)
  await scene.show(plot(null))
  expect(scene.colorAt(0, 0.5)).toEqual(CLEAR)
})

test.each([
  [/DropLines run along z/, <DropLines to="z" />],
  [/ErrorBars has none of x, y and z/, <ErrorBars />],
  [/Links: pairs is undefined/, <Links />],
  [/Trails: length is -1/, <Trails length={-1} />],
])('throws %s', async (message, mark) => {
  hushErrors()
  const errors = []
  await mountScene(<Boundary errors={errors}>{plot(mark)}</Boundary>)
  expect(errors[0].message).toMatch(message)
})
