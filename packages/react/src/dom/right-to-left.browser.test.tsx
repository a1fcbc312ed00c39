import { Axes, exportPng, Legend, MappingNode, TimeControls, Tooltip } from 'glyphfield'
import { expect, onTestFinished, test } from 'vitest'
import { mountField, until } from '../guides/scene.test-helper.js'
import { hover } from '../interaction/input.test-helper.js'
import { pixelsOfBlob } from './page.test-helper.js'

const ROWS = [0, 1].flatMap((step) =>
  [-4, 4].map((x) => ({
    x,
    y: x,
    kind: x < 0 ? '-1 (low)' : '2 (high)',
    day: new Date(Date.UTC(2020, 4, 6 + step, 7, 30)),
  })),
)
const HEBREW = 'עומק'

async function mountRightToLeft(guides) {
  document.dir = 'rtl'
  onTestFinished(() => document.documentElement.removeAttribute('dir'))
  const children = (
    <>
      <MappingNode from="x" to="x" label={HEBREW} />
      <MappingNode from="y" to={['y', 'color']} label="Height (m)" />
      <MappingNode from="kind" to="opacity" />
      <MappingNode from="day" to="time" />
      {guides}
    </>
  )
  return mountField(ROWS, children, { view: true, width: 600, height: 400 })
}

/** The texts in an element, but for Hebrew ones, whose characters do not run from left to right. */
function reorderedIn(element) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
  const reordered = []
  expect(element.textContent).toMatch(/\d/)
  while (walker.nextNode()) {
    const node = walker.currentNode as Text
    const boxes = [...node.data.matchAll(/\S/g)].map(({ index }) => {
      const range = new Range()
      range.setStart(node, index)
      range.setEnd(node, index + 1)
      return range.getBoundingClientRect()
    })
    const back = boxes.some(
      (box, i) => box.top === boxes[i - 1]?.top && box.left < boxes[i - 1].left,
    )
    if (back && node.data !== HEBREW) reordered.push(node.data)
  }
  return reordered
}

test('numbers, dates and English read from left to right in every guide', async () => {
  const { all, at, show } = await mountRightToLeft(
    <>
      <Legend />
      <Tooltip title="day" />
      <TimeControls />
    </>,
  )
  await hover(at(0))
  await until(() => all('[role=tooltip]')[0]?.textContent).toContain('−4')
  for (const guide of ['[role=tooltip]', '.glyphfield-legend', '.glyphfield-time'])
    expect(reorderedIn(all(guide)[0]), guide).toEqual([])

  // The layout is mirrored, but the ramp stays over its labels and time runs to the right.
  const box = (selector) => all(selector)[0].getBoundingClientRect()
  expect(box('dt').left).toBeGreaterThan(box('dd').left)
  const [ramp, labels] = [box('.glyphfield-ramp'), box('.glyphfield-labels')]
  expect(ramp.left - labels.left).toBeCloseTo(labels.right - ramp.right, 0)
  expect(box('[aria-label="Previous step"]').left).toBeLessThan(
    box('[aria-label="Next step"]').left,
  )

  await show(
    <>
      <MappingNode from="x" to="x" label={`${HEBREW}!`} />
      <MappingNode from="y" to="y" />
      <Axes />
    </>,
  )
  const texts = all('.glyphfield-axes text')
  const runsRight = (text) => {
    const node = texts.find(({ textContent }) => textContent === text)
    return node.getExtentOfChar(0).x < node.getExtentOfChar(text.length - 1).x
  }
  expect(runsRight('−4')).toBe(true)
  expect(runsRight(`${HEBREW}!`)).toBe(false)
})

test("an export has the legend's text where the page has it", async () => {
  const { all, field } = await mountRightToLeft(<Legend style={{ color: '#f0f' }} />)
  const image = await pixelsOfBlob(await exportPng(field, { scale: 1 }))
  const isInk = (r, g, b) => r > 240 && b > 240 && g < 200
  const boxes = all('.glyphfield-title').map((title) => {
    const range = new Range()
    range.selectNodeContents(title)
    return range.getBoundingClientRect()
  })
  expect(boxes).toHaveLength(2)
  for (const box of boxes) {
    const line = { x: 0, y: box.y, width: 600, height: box.height }
    const word = { ...line, x: box.x - 1, width: box.width + 3 }
    expect(image.count(isInk, word)).toBeGreaterThan(20)
    expect(image.count(isInk, word)).toBe(image.count(isInk, line))
  }
})
