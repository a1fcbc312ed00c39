import {
  ArrowShape,
  BlobShape,
  GlyphField,
  GlyphSpace,
  Legend,
  Loadings,
  MappingNode,
  SpreadShape,
} from 'glyphfield'
import { principalComponents, summarize } from 'glyphfield/numerics'
import { createRef } from 'react'
import { expect, test } from 'vitest'
import { CLEAR, mountScene, Plot, RED } from '../space/space.test-helper.js'

/** About (20, 5), with standard deviations of 4 along x and 2 along y. */
const ROWS = [
  { x: 16, y: 3, wind: [1, 3], a: 1, b: 5 },
  { x: 24, y: 3, wind: [-1, 1], a: 3, b: 5 },
  { x: 16, y: 7, wind: [2, 2], a: 1, b: 7 },
  { x: 24, y: 7, wind: [-2, 2], a: 3, b: 7 },
]
const CELL = summarize(ROWS, { by: ['x', 'y'], bins: 1 })
const FRAME = { x: [0, 40], y: [0, 10] }

/** The cell in a box where a unit of x is 0.05 of the scene's, and a unit of y is 0.2. */
const showCell = (children, field = {}) =>
  mountScene(
    <GlyphSpace fit="stretch">
      <Plot data={FRAME} glyphs={false} />
      <GlyphField data={CELL} shading="none" {...field}>
        <MappingNode from="position" to="position" />
        <MappingNode to="color" value="red" />
        {children}
      </GlyphField>
      <Legend />
    </GlyphSpace>,
  )

test('a spread covers two standard deviations on stretched axes, and the legend says so', async () => {
  const { colorAt, texts } = await showCell(
    <>
      <MappingNode from="spread" to="tensor" />
      <SpreadShape deviations={2} />
    </>,
  )
  expect([colorAt(0.37, 0), colorAt(0, -0.77), colorAt(0.25, 0.5)]).toEqual([RED, RED, RED])
  expect([colorAt(0.43, 0), colorAt(0, -0.83), colorAt(0.32, 0.62)]).toEqual([CLEAR, CLEAR, CLEAR])
  expect(texts('.glyphfield-notes div')).toEqual(
    expect.arrayContaining([
      'Summary: 4 rows in 1 cell',
      'Ellipsoids at 2 standard deviations: spread',
    ]),
  )
})

test('a mean vector is an arrow', async () => {
  const arrow = (
    <>
      <MappingNode from="wind" to="direction" />
      <ArrowShape />
    </>
  )
  const { colorAt } = await showCell(arrow, { glyphSize: 1 })
  expect([colorAt(0, 0.7), colorAt(0, -0.2), colorAt(0.3, 0.3)]).toEqual([RED, CLEAR, CLEAR])
})

test('several means are the lobes of a blob', async () => {
  const ref = createRef()
  const blob = (
    <>
      <MappingNode from={['a', 'b']} to="shape" domain={[0, 8]} />
      <BlobShape />
    </>
  )
  const { colorAt } = await showCell(blob, { ref, glyphSize: 1 })
  const { parameters } = ref.current.state.model
  const lobes = parameters.map(({ transfer, columnOf }) => transfer.unit(columnOf(CELL).get(0)))
  expect(lobes).toEqual([2 / 8, 6 / 8])
  expect(colorAt(0, 0)).toEqual(RED)
})

test('loadings are arrows from the origin that fit the box and leave the axes alone', async () => {
  // Steps of ±2 along (0.8, 0.6) and ±1 along (−0.6, 0.8).
  const data = { u: [1, 2.2, -2.2, -1], v: [2, 0.4, -0.4, -2] }
  const { table, loadings } = principalComponents(data, { standardize: false })
  const space = createRef()
  const { colorAt } = await mountScene(
    <GlyphSpace fit="none" ref={space}>
      <GlyphField data={table} glyphSize={0.05} />
      <Loadings data={loadings} color="red" />
    </GlyphSpace>,
  )
  // The arrow of v runs along (0.6, 0.8), and ends at 0.9 of the way to the top.
  const isDrawn = (x, y) => colorAt(x, y)[3] > 0
  expect([isDrawn(0.3, 0.4), isDrawn(0.6, 0.8), isDrawn(0.8, -0.6)]).toEqual([true, true, true])
  expect([isDrawn(0.75, 1), isDrawn(-0.3, -0.4), isDrawn(0.5, 0)]).toEqual([false, false, false])
  expect(space.current.space.layout.axes.map((axis) => axis?.label)).toEqual([
    'PC 1 (80%)',
    'PC 2 (20%)',
    undefined,
  ])
})
