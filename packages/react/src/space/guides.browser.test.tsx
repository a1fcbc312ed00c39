import { Axes, exportPng, GlyphSpace, Legend, Lines, MappingNode, Tooltip } from 'glyphfield'
import { createRef } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { pixelsOf, until } from '../guides/scene.test-helper.js'
import { hover, settle } from '../interaction/input.test-helper.js'
import { BLUE, drawnRows, EAST, mountScene, Plot, RED, WEST } from './space.test-helper.js'

const [space, west, east] = [createRef(), createRef(), createRef()]
const MAP = [-100, 100].map((x) => ({ x, y: 15, land: 'coast' }))

const both = (guides, first = {}, second = {}) => (
  <GlyphSpace ref={space}>
    {guides}
    <Plot ref={west} data={WEST} {...first} />
    <Plot ref={east} data={EAST} {...second} />
    <Plot data={MAP} backdrop glyphs={false}>
      <MappingNode from="land" to="color" range={['black']} />
      <Lines width={6} />
    </Plot>
  </GlyphSpace>
)
const colored = (from, props = {}) => ({
  children: <MappingNode from={from} to="color" {...props} />,
})

test('the axes span all fields, and take the label of any', async () => {
  const { texts } = await mountScene(both(<Axes ticks={3} />, {}, { x: { label: 'East' } }))
  await until(() => texts('[data-axis=x]').sort()).toEqual(['0', '20', '40', 'East'])
})

describe('Legend', () => {
  const press = async ({ all }, text) => {
    all('button.glyphfield-item')
      .find(({ textContent }) => textContent === text)
      .click()
    await settle()
    await settle()
  }
  const drawn = () => [west, east].map(({ current }) => drawnRows(current))

  test('a shared label has one guide, which hides a category in every field', async () => {
    const onHiddenChange = vi.fn()
    const legend = <Legend onHiddenChange={onHiddenChange} />
    const scene = await mountScene(both(legend, colored('kind'), colored('kind')))
    await until(() => scene.texts('.glyphfield-title')).toEqual(['kind'])
    expect(scene.texts('.glyphfield-item')).toEqual(['ant', 'bee', 'cow'])
    expect(scene.colorAt(-0.5, 0)).toEqual(scene.colorAt(0.5, -0.5))
    await press(scene, 'bee')
    expect(drawn()).toEqual([[0], [1]])
    expect(onHiddenChange).toHaveBeenLastCalledWith({ color: ['bee'] })
    expect(scene.texts('.glyphfield-notes')[0]).toContain('2 of 4 rows drawn')
  })

  test('other labels have guides of their own, which hidden names by label', async () => {
    const onHiddenChange = vi.fn()
    const fields = [colored('kind'), colored('kind', { label: 'Herd' })]
    const scene = await mountScene(both(<Legend onHiddenChange={onHiddenChange} />, ...fields))
    await until(() => scene.texts('.glyphfield-title')).toEqual(['kind', 'Herd'])
    await press(scene, 'cow')
    expect(onHiddenChange).toHaveBeenLastCalledWith({ 'color:Herd': ['cow'] })
    await scene.show(both(<Legend hidden={{ 'color:kind': ['bee'] }} />, ...fields))
    expect(drawn()).toEqual([[0], [0, 1]])
  })

  test('what is hidden stays hidden when an earlier field loads or empties', async () => {
    const loading = (data) => both(<Legend />, { ...colored('name'), data }, colored('kind'))
    const scene = await mountScene(loading(undefined))
    await until(() => scene.texts('.glyphfield-title')).toEqual(['kind'])
    await press(scene, 'cow')
    await scene.show(loading(WEST))
    expect(drawn()).toEqual([[0, 1], [0]])
    await press(scene, 'w0')
    await scene.show(loading(undefined))
    expect(drawn()).toEqual([[], [0]])
  })

  test('outside the canvas it takes the ref of a space, and follows its fields', async () => {
    space.current = null
    const content = (second) => both(null, colored('kind'), second)
    const scene = await mountScene(content({}), { beside: () => <Legend field={space.current} /> })
    await scene.show(content(colored('kind')))
    await until(() => scene.texts('.glyphfield-item')).toEqual(['ant', 'bee', 'cow'])
    await press(scene, 'bee')
    expect(drawn()).toEqual([[0], [1]])
  })
})

describe('Tooltip', () => {
  const TITLE = '.glyphfield-tooltip-title'

  test('shows the row of any field, also on lines, and never of a backdrop', async () => {
    const title = ({ row }, field) => `${row.name} of ${field.name}`
    const lines = { name: 'east', glyphs: false, children: <Lines width={6} /> }
    const { at, texts } = await mountScene(both(<Tooltip title={title} />, { name: 'west' }, lines))
    await hover(at(-0.5, 0))
    await until(() => texts(TITLE)).toEqual(['w1 of west'])
    await hover(at(0.6, -0.2))
    await until(() => texts(TITLE)).toEqual(['e0 of east'])
    await hover(at(0.9, 0.7))
    await until(() => texts(TITLE)).toEqual(['e1 of east'])
    await hover(at(0, 0.5))
    await until(() => texts('[role=tooltip]')).toEqual([])
  })

  test('takes the nearest of two rows', async () => {
    const stacked = (z) => ({
      data: WEST.map((row) => ({ ...row, z, name: `z ${z}` })),
      children: <MappingNode from="z" to="z" />,
    })
    const scene = await mountScene(both(<Tooltip title="name" />, stacked(1), stacked(2)))
    await hover(scene.at(1, 1))
    await until(() => scene.texts(TITLE)).toEqual(['z 2'])
    await scene.show(both(<Tooltip title="name" />, stacked(3), stacked(2)))
    await hover(scene.at(-1, -1))
    await until(() => scene.texts(TITLE)).toEqual(['z 3'])
  })

  test("yields to a field's own, and goes with its field", async () => {
    const own = { children: <Tooltip>Own</Tooltip> }
    const scene = await mountScene(both(<Tooltip>Shared</Tooltip>, own))
    await hover(scene.at(-0.5, 0))
    await until(() => scene.texts('[role=tooltip]')).toEqual(['Own'])
    await hover(scene.at(1, 1))
    await until(() => scene.texts('[role=tooltip]')).toEqual(['Shared'])
    await scene.show(both(<Tooltip>Shared</Tooltip>, own, { backdrop: true }))
    // The axes now span the first field alone, whose last row has come under the pointer.
    await until(() => scene.texts('[role=tooltip]')).toEqual(['Own'])
    await scene.show(both(<Tooltip>Shared</Tooltip>, { ...own, data: [] }, { backdrop: true }))
    await until(() => scene.texts('[role=tooltip]')).toEqual([])
  })
})

describe('views', () => {
  const colors = [{ color: 'red' }, { color: 'blue' }]
  const is =
    ([red, green, blue]) =>
    (r, g, b, a) =>
      r === red && g === green && b === blue && a === 255

  test('the camera frames all fields, and not the backdrop', async () => {
    const { at } = await mountScene(both(null, ...colors), { view: {} })
    const [low, high] = [at(-1, -1), at(1, 1)]
    expect(high.y).toBeGreaterThan(10)
    expect(low.y).toBeLessThan(290)
    expect(low.y - high.y).toBeGreaterThan(200)
  })

  test('stereo draws every field for each eye', async () => {
    const { pixels } = await mountScene(both(null, ...colors), { view: { stereo: 'parallel' } })
    for (const x of [0, 300]) {
      for (const color of [RED, BLUE]) {
        expect(pixels().count(is(color), { x, width: 300 })).toBeGreaterThan(200)
      }
    }
  })

  test('a PNG holds every field, from the ref of the space or of any field', async () => {
    await mountScene(both(<Axes />, ...colors))
    for (const { current } of [space, east]) {
      const image = pixelsOf(await createImageBitmap(await exportPng(current)))
      expect([image.at(500, 300), image.at(800, 100)]).toEqual([RED, BLUE])
      expect(image.at(600, 200)).toEqual([0, 0, 0, 255])
    }
  })

  test('the summary speaks of every field but the backdrop', async () => {
    const { all, texts } = await mountScene(both(null, {}, colored('kind')), { view: {} })
    await until(() => all('canvas')[0].ariaLabel).toBe('3D glyph plot of x, y and kind')
    const [summary] = texts('[id^=glyphfield-summary]')
    expect(summary.match(/\d+ rows/g)).toEqual(['2 rows', '2 rows'])
    expect(summary).toContain('from 0 to 40')
    expect(summary).not.toContain('land')
  })
})
