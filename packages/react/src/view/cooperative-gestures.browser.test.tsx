import { expect, test } from 'vitest'
import { drag } from '../interaction/input.test-helper.js'
import { show, until } from '../interaction/scene.test-helper.js'
import { Chart, fingers, wheel } from './chart.test-helper.js'

const DATA = { x: [0, 1], y: [0, 1], z: [0, 1] }
const MIDDLE = { x: 150, y: 150 }
const STEPS = [0, 1, 2, 3, 4, 5]

const article = (view) => (
  <div style={{ height: 2000 }}>
    <div style={{ height: 600 }}>
      <Chart data={DATA} view={view} />
    </div>
  </div>
)

async function showArticle(view) {
  const css = 'position: fixed; left: 0; top: 0; width: 320px; height: 300px; overflow: auto'
  const shown = await show(article(view), css)
  const hint = () => shown.container.querySelector('.glyphfield-gesture-hint')?.textContent
  return { ...shown, hint, position: () => shown.get().camera.position.clone() }
}

test('the wheel scrolls the page and shows a hint, and zooms with Ctrl or ⌘', async () => {
  const { container, hint, position, rerender } = await showArticle({ cooperativeGestures: true })
  const start = position()
  await wheel(MIDDLE, 60)
  await until(() => expect(hint()).toMatch(/^Use (Ctrl|⌘) \+ scroll to zoom$/))
  await until(() => expect(container.scrollTop).toBeGreaterThan(0))
  expect(position().distanceTo(start)).toBeLessThan(1e-6)
  await until(() => expect(hint()).toBeUndefined())

  const scrolled = container.scrollTop
  for (const key of ['ctrl', 'meta']) {
    const before = position().length()
    await wheel(MIDDLE, -60, key)
    await until(() => expect(position().length()).toBeLessThan(0.99 * before))
  }
  expect([container.scrollTop, hint()]).toEqual([scrolled, undefined])
  await drag([MIDDLE, { x: 220, y: 150 }])
  expect(position().angleTo(start)).toBeGreaterThan(0.3)

  await wheel(MIDDLE, 1)
  await rerender(article({}))
  const before = position().length()
  await wheel(MIDDLE, 60)
  await until(() => expect(position().length()).toBeGreaterThan(1.01 * before))
})

test('two fingers orbit, and one scrolls the page and shows the hint that was given', async () => {
  const view = { cooperativeGestures: { touch: '<b>Deux doigts' } }
  const { container, hint, position, get, rerender } = await showArticle(view)
  const start = position()
  await fingers(STEPS.map((i) => [100, 180].map((x) => ({ x: x + 10 * i, y: 250 - 20 * i }))))
  const turned = position()
  expect(turned.angleTo(start)).toBeGreaterThan(0.5)
  expect([container.scrollTop, hint()]).toEqual([0, undefined])

  const seen = until(() => expect(hint()).toBe('<b>Deux doigts'))
  await fingers(STEPS.map((i) => [{ x: 150, y: 250 - 20 * i }]))
  await seen
  await until(() => expect(container.scrollTop).toBeGreaterThan(20))
  expect(position().distanceTo(turned)).toBeLessThan(1e-6)

  const touchAction = () => getComputedStyle(get().events.connected).touchAction
  await rerender(article({}))
  expect(touchAction()).toBe('none')
  await rerender(article(view))
  await rerender(article({ ...view, controls: false }))
  expect(touchAction()).toBe('auto')
})
