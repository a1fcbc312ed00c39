import axe from 'axe-core'
import { Filter, GlyphKeyboard, GlyphView, MappingNode, timeSeries } from 'glyphfield'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { middleOf, settle } from '../interaction/input.test-helper.js'
import { CAMERAS, Dots, Own, Probe, ROWS, show, until } from '../interaction/scene.test-helper.js'

const BOX = 'width: 300px; height: 200px'
const apart = (a, b) => Math.hypot(a.x - b.x, a.y - b.y)
const said = () => document.querySelector('[role=status]').textContent

async function press(keys) {
  await userEvent.keyboard(keys)
  await settle()
}

const HOSTS = {
  GlyphView: (camera, field) => (
    <GlyphView orthographic={camera === 'orthographic'}>
      <Probe />
      {field}
    </GlyphView>
  ),
  Canvas: (camera, field) => (
    <Own camera={camera}>
      <GlyphKeyboard />
      {field}
    </Own>
  ),
}

describe.each(Object.keys(HOSTS))('in a %s', (host) => {
  test.each(CAMERAS)('keys orbit, zoom, pan and reset a %s camera', async (camera) => {
    const { canvas, get, at } = await show(HOSTS[host](camera, <Dots />), BOX)
    const bearing = () => {
      const { x, z } = get().camera.getWorldDirection(get().camera.position.clone())
      return (Math.atan2(-x, -z) * 180) / Math.PI
    }
    const width = () => apart(at(ROWS[0]), at(ROWS[4]))
    const [first, places] = [bearing(), ROWS.map(at)]
    await userEvent.tab()
    expect(document.activeElement).toBe(canvas)

    await press('{ArrowRight}{ArrowRight}{ArrowUp}')
    expect(bearing() - first).toBeCloseTo(20, 3)
    const before = width()
    await press('+')
    expect(width() / before).toBeCloseTo(1.2, 1)
    const { x } = at(ROWS[2])
    await press('{Shift>}{ArrowLeft}{/Shift}')
    expect(at(ROWS[2]).x).toBeGreaterThan(x + 5)
    await press('r')
    ROWS.forEach((row, i) => expect(apart(at(row), places[i])).toBeLessThan(0.1))
  })
})

test('keys step through the glyphs that are drawn, announce them and select them', async () => {
  const [onGlyphHover, onSelect] = [vi.fn(), vi.fn()]
  const field = (
    <Dots {...{ onGlyphHover, onSelect }}>
      <MappingNode from="name" to="color" label="Name" />
      <Filter from="name" except={['b']} />
    </Dots>
  )
  const { canvas, at } = await show(HOSTS.Canvas('perspective', field))
  const ring = () => middleOf(document.querySelector('.glyphfield-focus'))
  canvas.focus()
  await press('nn')
  expect(said()).toBe('x: 0. y: 0. z: 0. Name: c. Row 3 of 5.')
  await press('{Enter}{End}{Shift>}{Enter}{/Shift}{ArrowLeft}')
  expect(said()).toBe('Selected. 2 in all.')
  expect(apart(ring(), at(ROWS[4]))).toBeLessThan(1)
  await press('npp{Escape}{Escape}')
  const hovered = onGlyphHover.mock.calls.map(([glyph]) => glyph && glyph.index)
  expect(hovered).toEqual([0, 2, 4, 0, 4, 3, null])
  expect(onSelect.mock.calls.flat()).toEqual([[2], [2, 4], []])
})

test('a view is named and summed up by its mappings, unless the user says better', async () => {
  const view = (props, label) => (
    <GlyphView {...props}>
      <Probe />
      <Dots>
        <MappingNode from="name" to={['color', 'size']} label={label} />
      </Dots>
    </GlyphView>
  )
  const { canvas, container, rerender } = await show(view({}, 'Name'), BOX)
  const words = () => [
    canvas.ariaLabel,
    document.getElementById(canvas.getAttribute('aria-describedby')).textContent,
  ]
  await until(() => expect(words()[0]).toBe('3D glyph plot of x, y, z and Name'))
  expect(words()[1]).toMatch(/^5 rows\. X shows x from −1 to 1\. /)
  expect(words()[1]).toContain('Colour and size show Name: a, b, c, d and e. Arrow keys orbit')
  expect((await axe.run(container)).violations).toEqual([])

  await rerender(view({}, 'Kind'))
  await until(() => expect(words()[0]).toBe('3D glyph plot of x, y, z and Kind'))
  await rerender(view({ 'aria-label': 'Dots', description: 'Five.', controls: false }, 'Kind'))
  expect(words()).toEqual(['Dots', expect.stringMatching(/^Five\. N and P/)])
})

test('the keyboard stays with a glyph that moves through time', async () => {
  const onGlyphHover = vi.fn()
  const data = timeSeries([ROWS, ROWS.map((row) => ({ ...row, x: -row.x }))])
  const { canvas, at, field } = await show(
    HOSTS.Canvas('orthographic', <Dots {...{ data, onGlyphHover }} />),
  )
  canvas.focus()
  await press('n')
  field().setTime(0.25)
  await settle()
  const ring = middleOf(document.querySelector('.glyphfield-focus'))
  expect(apart(ring, at({ ...ROWS[0], x: -0.5 }))).toBeLessThan(1)
  expect(onGlyphHover.mock.calls).toEqual([[{ index: 0, row: ROWS[0] }]])
})

describe('with a key', () => {
  const [a, b, c] = ROWS
  const moved = { ...a, x: 1, y: 1 }
  const STEPS = [[a, b], [c, b, moved], [b]]
  const LONG = STEPS.flatMap((rows, year) => rows.map((row) => ({ ...row, year })))

  test.each([
    ['a series', timeSeries(STEPS), 2],
    ['a long table', LONG, 4],
  ])('the cursor follows its thing through %s, until that is gone', async (_, data, row) => {
    const onSelect = vi.fn()
    const dots = (
      <Dots data={data} onSelect={onSelect}>
        <MappingNode from="name" to="key" />
        {data === LONG && <MappingNode from="year" to="time" />}
      </Dots>
    )
    const { canvas, field, at } = await show(HOSTS.Canvas('perspective', dots))
    const ring = document.querySelector('.glyphfield-focus')
    canvas.focus()
    await press('n')
    field().setTime(1)
    await settle()
    expect(apart(middleOf(ring), at(moved))).toBeLessThan(1)
    await press('{Enter}')
    expect(onSelect).toHaveBeenLastCalledWith([row])
    field().setTime(2)
    await settle()
    expect(getComputedStyle(ring).visibility).toBe('hidden')
  })
})
