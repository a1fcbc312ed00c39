import { Brush, GlyphSpace, Lines, MappingNode, SubsetBox, TimeControls } from 'glyphfield'
import { createRef } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { until } from '../guides/scene.test-helper.js'
import { click, drag } from '../interaction/input.test-helper.js'
import { drawnRows, EAST, expectAt, mountScene, Plot, WEST } from './space.test-helper.js'

const [space, west, east, map] = [createRef(), createRef(), createRef(), createRef()]

const both = (tools, first = {}, second = {}, props = {}) => (
  <GlyphSpace ref={space} {...props}>
    <Plot ref={map} data={[{ x: 20, y: 10 }]} backdrop defaultSelected={[]} />
    <Plot ref={west} data={WEST} {...first} />
    <Plot ref={east} data={EAST} {...second} />
    {tools}
  </GlyphSpace>
)
const selections = () => [west, east, map].map(({ current }) => current.selected)

test('a subset box filters every field', async () => {
  const box = <SubsetBox defaultBounds={{ x: [5, 35] }} />
  const { all, show } = await mountScene(both(box, {}, { x: { label: 'East' } }))
  const drawn = () => [west, east].map(({ current }) => drawnRows(current))
  expect(drawn()).toEqual([[1], [0]])
  all('[aria-label="East, upper bound"]')[0].focus()
  await userEvent.keyboard('{End}')
  await until(drawn).toEqual([[1], [0, 1]])
  await show(both(<SubsetBox bounds={{ x: [25, null] }} />))
  expect(drawnRows(map.current)).toEqual([])
  await show(both(null))
  expect(drawnRows(map.current)).toEqual([0])
  expect(drawn()[0]).toEqual([0, 1])
})

test('a brush selects in every field but the backdrop', async () => {
  const { at } = await mountScene(both(<Brush />))
  await drag([at(-0.7, 0.3), at(0, 0), at(0.7, -0.7)])
  expect(selections()).toEqual([[1], [0], []])
  await click(at(-2, 0))
  expect(selections()).toEqual([[], [], []])
})

describe('a click', () => {
  const layer = (z, props) => ({
    data: WEST.map((row) => ({ ...row, z })),
    children: <MappingNode from="z" to="z" />,
    ...props,
  })

  test('does not reach through the glyphs of a field with no handlers', async () => {
    const onGlyphClick = vi.fn()
    const { at, show } = await mountScene(both(null, layer(0, { onGlyphClick }), layer(1)))
    await click(at(1, 1))
    expect(onGlyphClick).not.toHaveBeenCalled()
    await show(both(null, layer(0, { onGlyphClick }), layer(1, { backdrop: true })))
    await click(at(1, 1))
    expect(onGlyphClick).toHaveBeenCalledOnce()
  })

  test('clears the selection of a field that lies behind the glyph', async () => {
    const fields = [layer(0, { defaultSelected: [0] }), layer(1, { defaultSelected: [] })]
    const { at } = await mountScene(both(null, ...fields))
    await click(at(1, 1))
    expect(selections()).toEqual([[], [1], []])
  })
})

test('the keyboard steps through every field but the backdrop', async () => {
  const lines = { glyphs: false, children: <Lines /> }
  const { all, texts } = await mountScene(both(null, {}, lines), { view: {} })
  all('canvas')[0].focus()
  for (const x of [0, 10, 30, 40, 0]) {
    await userEvent.keyboard('n')
    await until(() => texts('[role=status]')[0]).toContain(`x: ${x}.`)
  }
})

describe('time', () => {
  const timed = (rows, years) => ({
    data: rows.map((row, i) => ({ ...row, year: years[i] })),
    children: <MappingNode from="year" to="time" />,
  })
  const fields = [timed(WEST, [2000, 2002]), timed(EAST, [2001, 2003])]
  const xOf = ({ current }) => current.getGlyphPosition(current.table.length > 1 ? 1 : 0)?.x

  test('the controls step through the times of all fields', async () => {
    const { all } = await mountScene(both(<TimeControls />, ...fields))
    expect(space.current.times).toEqual([2000, 2001, 2002, 2003])
    for (const year of [2001, 2002, 2003]) {
      all('[aria-label="Next step"]')[0].click()
      await until(() => all('input')[0].ariaValueText).toBe(`${year}`)
      expect([west.current.time, east.current.time]).toEqual([year, year])
    }
    expect([xOf(west), xOf(east)]).toEqual([-0.5, 1])
  })

  test('outside its own times a field shows its first or last step', async () => {
    const { show } = await mountScene(both(null, ...fields, { time: 2000 }))
    expectAt(east.current.getGlyphPosition(0), [0.5, -0.5, 0])
    await show(both(null, ...fields, { time: 2003, transition: 100 }))
    await until(() => space.current.time).toBe(2003)
    expect(xOf(west)).toBeCloseTo(-0.5)
  })
})
