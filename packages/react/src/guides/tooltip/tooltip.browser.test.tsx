import { expect, test } from 'vitest'
import { userEvent } from 'vitest/browser'
import { MappingNode, Tooltip } from '../../index.js'
import { hover, touch } from '../../interaction/input.test-helper.js'
import { MARKUP, mountField, textsOf, until } from '../scene.test-helper.js'

const ROWS = [
  { x: -1, y: 1, name: MARKUP, day: new Date('2020-05-06'), mass: 0.1 + 0.2 },
  { x: 1, y: -1, name: 'word '.repeat(60), day: new Date('2021-01-01'), mass: null },
]
const children = (tooltip) => (
  <>
    <MappingNode from={['x', 'y']} to="position" />
    <MappingNode from="day" to="color" />
    <MappingNode from="mass" to="opacity" label="Mass (kg)" missing={1} />
    {tooltip}
  </>
)
const OPTIONS = { canvas: { orthographic: true, camera: { zoom: 100 } }, field: { glyphSize: 0.3 } }

test("shows the hovered row's mapped values as text, or the user's own content", async () => {
  const { all, at, show } = await mountField(ROWS, children(<Tooltip title="name" />), OPTIONS)
  const shown = () => textsOf(all('[role=tooltip] :is(div, dt, dd)')).join(' | ')
  await hover(at(0))
  await until(shown).toBe(`${MARKUP} | x | −1 | y | 1 | day | 2020-05-06 | Mass (kg) | 0.3`)
  expect(all('img, b')).toEqual([])
  await hover(at(1))
  await until(shown).toContain('Mass (kg) | No value')
  await hover({ x: 210, y: 160 })
  await until(shown).toBe('')

  await show(
    children(<Tooltip>{({ index, row }) => (index === 0 ? <div>at {row.x}</div> : null)}</Tooltip>),
  )
  await hover(at(1))
  expect(all('[role=tooltip]')).toEqual([])
  await hover(at(0))
  await until(shown).toBe('at -1')
  await userEvent.keyboard('{Escape}')
  await until(shown).toBe('')
})

test('comes with a tap, stays in the window beside the finger, and goes with a tap elsewhere', async () => {
  // The ancestor would clip and displace anything that is only `position: fixed`.
  const [width, height] = [240, 240]
  const [left, top] = [innerWidth - width, innerHeight - height]
  const page = { transform: `translate(${left}px, ${top}px)`, overflow: 'clip' }
  const { all, at } = await mountField(ROWS, children(<Tooltip title="name" />), {
    ...OPTIONS,
    width,
    height,
    page,
  })
  const finger = { x: left + at(1).x, y: top + at(1).y }
  await touch([finger])
  await until(() => all(':popover-open').length).toBe(1)
  const box = all('[role=tooltip]')[0].getBoundingClientRect()
  expect(box.width).toBeGreaterThan(width)
  expect(Math.abs(finger.x - box.right - 14) + Math.abs(finger.y - box.bottom - 14)).toBeLessThan(4)
  await touch([{ x: left + 120, y: top + 120 }])
  await until(() => all('[role=tooltip]')).toEqual([])
})
