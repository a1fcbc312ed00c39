import { exportPng, GlyphView } from 'glyphfield'
import { expect, onTestFinished, test, vi } from 'vitest'
import {
  addBox,
  drawn,
  Expose,
  isGreen,
  isRed,
  Pair,
  pixelsOfBlob,
  renderIn,
  screenshotOf,
} from '../dom/page.test-helper.js'
import { pixelsOf } from '../guides/scene.test-helper.js'
import { drag, hover } from '../interaction/input.test-helper.js'

const until = (read) => expect.poll(read, { timeout: 90_000, interval: 200 })
const GREEN = ['#0f0', '#00f']

/** Views of 100 × 100 pixels, in a box that scrolls. */
function mountDashboard(count, css) {
  // Three logs each context that comes or goes.
  const log = vi.spyOn(console, 'log').mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  const box = addBox(
    `position:fixed;left:0;top:0;display:flex;flex-wrap:wrap;overflow:hidden;${css}`,
  )
  const [gets, fields] = [[], []]
  const views = (colors?, shown = count) =>
    Array.from({ length: shown }, (_, i) => (
      <GlyphView key={i} style={{ width: 100, height: 100 }}>
        <Expose to={(get) => (gets[i] = get)} />
        <Pair ref={(field) => void (fields[i] = field)} colors={colors} defaultSelected={[]} />
      </GlyphView>
    ))
  const render = renderIn(box, views())
  const isLive = (i) => !!gets[i] && !gets[i]().gl.getContext().isContextLost()
  const liveCount = () => gets.filter((_, i) => isLive(i)).length
  return { box, gets, fields, isLive, liveCount, show: (...how) => render(views(...how)) }
}

/** How many of the views in sight have a glyph of a colour. */
async function countShowing(box, isColor) {
  const image = await screenshotOf(box)
  const side = (100 * image.width) / box.offsetWidth
  let count = 0
  for (let y = 0; y + side / 2 < image.height; y += side) {
    for (let x = 0; x + side / 2 < image.width; x += side)
      if (image.count(isColor, { x, y, width: side, height: side }) > 10) count++
  }
  return count
}

test('40 views share few contexts, and keep their pictures, cameras and selections', async () => {
  const { box, gets, fields, isLive, liveCount } = mountDashboard(40, 'width:400px;height:200px')
  await drawn(() => gets[0])
  await drag([
    { x: 50, y: 50 },
    { x: 56, y: 53 },
  ])
  for (const key of ['n', 'Enter', 'Escape'])
    gets[0]().gl.domElement.dispatchEvent(new KeyboardEvent('keydown', { key }))
  gets[0]().gl.domElement.blur()
  gets[0]().gl.setClearColor('#ff0', 1)
  await hover({ x: 800, y: 600 })
  const [field, position] = [fields[0], gets[0]().camera.position.clone()]

  // Those out of sight are drawn once too, for the printer.
  const stillOf = (i) => box.children[i].querySelectorAll('canvas')[1]
  const hasPicture = (_, i) => isLive(i) || (stillOf(i) && pixelsOf(stillOf(i)).count(isRed) > 10)
  await until(() => [...box.children].filter(hasPicture).length).toBe(40)
  expect(liveCount()).toBeLessThanOrEqual(12)

  for (const top of [800, 600]) {
    box.scrollTop = top
    await until(() => [0, 1, 2, 3, 4, 5, 6, 7].every((i) => isLive(top / 25 + i))).toBe(true)
    expect(await countShowing(box, isRed)).toBe(8)
  }
  // The first view may be among the last four to keep a context, until others need it.
  const asleep = () => gets.findIndex((_, i) => i > 0 && !isLive(i))
  while (isLive(0)) {
    const image = await pixelsOfBlob(await exportPng(fields[asleep()], { scale: 1 }))
    expect(image.count(isRed)).toBeGreaterThan(10)
  }
  const kept = pixelsOf(stillOf(0))
  expect(kept.at(1, 1)).toEqual([255, 255, 0, 255])

  box.scrollTop = 0
  await until(() => isLive(0) && !stillOf(0)).toBe(true)
  expect(fields[0]).toBe(field)
  expect(field.selected).toEqual([0])
  expect(gets[0]().camera.position.distanceTo(position)).toBeLessThan(1e-9)
  gets[0]().advance(0)
  const again = pixelsOf(gets[0]().gl.domElement)
  expect([again.at(1, 1), again.count(isRed)]).toEqual([kept.at(1, 1), kept.count(isRed)])
}, 300_000)

test('20 views in sight at once all show new data, and any can be turned or exported', async () => {
  const { box, gets, fields, isLive, liveCount, show } = mountDashboard(
    20,
    'width:500px;height:400px',
  )
  await until(() => countShowing(box, isRed)).toBe(20)
  show(GREEN)
  await until(() => countShowing(box, isGreen)).toBe(20)
  expect(liveCount()).toBeLessThanOrEqual(12)

  const asleep = () => gets.findIndex((_, i) => !isLive(i))
  const image = await pixelsOfBlob(await exportPng(fields[asleep()], { scale: 1 }))
  expect(image.count(isGreen)).toBeGreaterThan(10)

  const i = asleep()
  const [x, y] = [100 * (i % 5) + 50, 100 * Math.floor(i / 5) + 50]
  const start = gets[i]().camera.position.clone()
  await drag([
    { x, y },
    { x: x + 8, y },
  ])
  await until(() => isLive(i)).toBe(true)
  expect(gets[i]().camera.position.angleTo(start)).toBeGreaterThan(0.3)
}, 300_000)

test('a view whose context the browser takes comes back, and waiting views can unmount', async () => {
  const { box, gets, isLive, show } = mountDashboard(16, 'width:100px;height:100px')
  await until(() => gets[0]).toBeDefined()
  show(undefined, 1)
  await until(() => countShowing(box, isRed)).toBe(1)
  let losses = 0
  gets[0]().gl.domElement.addEventListener('webglcontextlost', () => losses++)
  const others = Array.from({ length: 16 }, () =>
    document.createElement('canvas').getContext('webgl2'),
  )
  onTestFinished(() => others.forEach((gl) => gl.getExtension('WEBGL_lose_context')?.loseContext()))
  await until(() => losses > 0 && isLive(0)).toBe(true)
  expect(await countShowing(box, isRed)).toBe(1)
})
