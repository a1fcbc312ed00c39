import { GlyphSpace, GlyphView, MappingNode, Tooltip } from 'glyphfield'
import { timeSeries } from 'glyphfield/core'
import { useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { userEvent } from 'vitest/browser'
import { click, hover, settle } from '../interaction/input.test-helper.js'
import { Dots, Own, Probe, ROWS, show, until } from '../interaction/scene.test-helper.js'

const [A, B, C, D, E] = ROWS
const NOWHERE = { x: 0, y: 1, z: 0 }
const firsts = (spy) => spy.mock.calls.map(([first]) => first)
const titles = () =>
  [...document.querySelectorAll('.glyphfield-tooltip-title')].map((title) => title.textContent)
const expectTitles = (...names) => until(() => expect(titles()).toEqual(names))

describe('under a still pointer', () => {
  const dots = (data, props = {}) => (
    <Own>
      <Dots data={data} {...props}>
        <Tooltip title="name" />
      </Dots>
    </Own>
  )

  test('the tooltip stays, and shows whichever row is there now', async () => {
    const onGlyphHover = vi.fn()
    const { at, rerender } = await show(dots(ROWS, { onGlyphHover }))
    await hover(at(B))
    await expectTitles('b')
    const tooltip = document.querySelector('[role=tooltip]')

    const renamed = { ...B, name: 'b2', x: 1.02 }
    await rerender(dots([A, renamed], { onGlyphHover }))
    await expectTitles('b2')
    await rerender(dots([C, D, renamed], { onGlyphHover }))
    await expectTitles('b2')
    expect(document.querySelector('[role=tooltip]')).toBe(tooltip)

    await rerender(dots([A, C, D], { onGlyphHover }))
    await expectTitles()
    await rerender(dots([B], { onGlyphHover }))
    await expectTitles('b')
    expect(firsts(onGlyphHover)).toEqual([
      { index: 1, row: B },
      { index: 1, row: renamed },
      { index: 2, row: renamed },
      null,
      { index: 0, row: B },
    ])
  })

  test('a tooltip stays closed once the pointer has left, or Escape has closed it', async () => {
    const { at, rerender } = await show(dots(ROWS))
    await hover(at(B))
    await rerender(dots([A]))
    await hover(at(NOWHERE))
    await rerender(dots([B]))
    expect(titles()).toEqual([])

    await hover(at(B))
    await expectTitles('b')
    await userEvent.keyboard('{Escape}')
    await rerender(dots([A, B]))
    expect(titles()).toEqual([])
  })

  test('the tooltip follows the time, until the glyph has moved away', async () => {
    const steps = [C, { ...C, name: 'next', x: 0.1 }, { ...C, name: 'far', x: 1 }]
    const { at, field } = await show(dots(timeSeries(steps.map((row) => [row]))))
    await hover(at(C))
    for (const [time, ...names] of [[0.3, 'c'], [0.7, 'next'], [1, 'next'], [1.4], [0, 'c']]) {
      field().setTime(time)
      await settle()
      await expectTitles(...names)
    }
  })

  test('a glyph that a transition brings is hovered', async () => {
    const { at, rerender } = await show(dots([A, B], { transition: 300 }))
    await hover(at(B))
    await rerender(dots([{ ...B, name: 'come' }, E], { transition: 300 }))
    await expectTitles('come')
  })

  test('in a space, the tooltip goes to the field that is in front now', async () => {
    const space = (first, second) => (
      <Own>
        <GlyphSpace fit="none">
          <Dots data={first} />
          <Dots data={second} />
          <Tooltip title="name" />
        </GlyphSpace>
      </Own>
    )
    const { at, rerender } = await show(space([B], [D]))
    await hover(at(B))
    await expectTitles('b')
    await rerender(space([A], [{ ...B, name: 'other' }]))
    await expectTitles('other')
    await hover(at(NOWHERE))
    await expectTitles()
  })

  test('in stereo, the row is found through the same eye', async () => {
    const view = (data) => (
      <div style={{ width: 600, height: 260 }}>
        <GlyphView stereo="parallel">
          <Probe />
          <Dots data={data}>
            <Tooltip title="name" />
          </Dots>
        </GlyphView>
      </div>
    )
    const { canvas, rerender } = await show(view([C]))
    const { x, y } = canvas.getBoundingClientRect()
    await hover({ x: x + 450, y: y + 130 })
    await expectTitles('c')
    await rerender(view([{ ...C, name: 'c2' }]))
    await expectTitles('c2')
  })

  test('a still scene casts no rays, though it draws every frame', async () => {
    const { at, field } = await show(
      <Own frameloop="always">
        <Dots onGlyphHover={() => {}} />
      </Own>,
    )
    const raycast = vi.spyOn(field(), 'raycast')
    await hover(at(B))
    expect(raycast).toHaveBeenCalled()
    raycast.mockClear()
    await settle()
    expect(raycast).not.toHaveBeenCalled()
  })
})

describe('with a key, a selection', () => {
  const keyed = (data, props) => (
    <Own>
      <Dots data={data} {...props}>
        <MappingNode from="name" to="key" />
      </Dots>
    </Own>
  )

  test('that the field keeps follows its rows, and onSelect is told', async () => {
    const onSelect = vi.fn()
    const { at, alphaAt, rerender } = await show(keyed(ROWS, { onSelect }))
    const standing = (...rows) => rows.filter((row) => alphaAt(row) === 255)
    await click(at(A))
    await click(at(D), 'shift')
    await rerender(keyed([E, D, A, B], { onSelect }))
    expect(standing(A, B, D, E)).toEqual([A, D])
    // Rows that keep their indices are no news.
    await rerender(keyed([E, D, A, B, C], { onSelect }))
    await rerender(keyed([B, A], { onSelect }))
    await rerender(keyed([B, C], { onSelect }))
    expect(standing(B, C)).toEqual([B, C])
    await click(at(NOWHERE))
    expect(firsts(onSelect)).toEqual([[0], [0, 3], [1, 2], [1], []])
  })

  test('can be given the indices that it had before it followed', async () => {
    const props = { defaultSelected: [0] }
    const { at, alphaAt, rerender } = await show(keyed([A, B], props))
    await rerender(keyed([B, A], props))
    await click(at(B))
    expect([A, B].map((row) => alphaAt(row) === 255)).toEqual([false, true])
  })

  test('follows a row that its own handler moves', async () => {
    function SelectedFirst() {
      const [data, setData] = useState([A, B, C])
      return keyed(data, { onSelect: ([index]) => index > 0 && setData([C, A, B]) })
    }
    const { at, alphaAt } = await show(<SelectedFirst />)
    await click(at(C))
    await settle()
    expect([A, B, C].map((row) => alphaAt(row) === 255)).toEqual([false, false, true])
  })

  test('that the caller keeps stays at its indices', async () => {
    const props = { selected: [0], onSelect: vi.fn() }
    const { alphaAt, rerender } = await show(keyed([A, B], props))
    await rerender(keyed([B, A], props))
    expect([A, B].map((row) => alphaAt(row) === 255)).toEqual([false, true])
    expect(props.onSelect).not.toHaveBeenCalled()
  })
})
