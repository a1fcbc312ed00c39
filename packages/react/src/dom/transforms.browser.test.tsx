import { Canvas } from '@react-three/fiber'
import {
  Axes,
  Brush,
  exportPng,
  FollowPage,
  GlyphView,
  Legend,
  SubsetBox,
  Tooltip,
} from 'glyphfield'
import { createRef } from 'react'
import { expect, test } from 'vitest'
import { until } from '../guides/scene.test-helper.js'
import { click, drag, hover, middleOf, settle } from '../interaction/input.test-helper.js'
import {
  addBox,
  addFrame,
  drawn,
  Expose,
  glyphAt,
  isRed,
  Pair,
  pixelsOfBlob,
  renderIn,
  shownAt,
} from './page.test-helper.js'

const BOX = 'position:fixed;left:40px;top:90px;width:460px;height:300px;'
const PLACES = {
  scaled: () => addBox(`${BOX}transform:scale(.75)`),
  zoomed: () => addBox(BOX, addBox('zoom:1.4')),
  turned: () => addBox(`${BOX}rotate:150deg;scale:-.8 .8`),
  'in perspective': () => addBox(`${BOX}transform:perspective(700px) rotateY(35deg)`),
  'scaled in a frame': () => addBox(`${BOX}transform:scale(.75)`, addFrame()),
}

async function showIn(box, children, props = {}) {
  const ref = createRef()
  let get
  renderIn(
    box,
    <GlyphView dpr={1}>
      <Expose to={(own) => (get = own)} />
      <Pair ref={ref} {...props}>
        {children}
      </Pair>
    </GlyphView>,
  )
  await drawn(() => get)
  return { get, field: ref.current, at: (row) => glyphAt(box, get(), ref.current, row) }
}

test.each(Object.keys(PLACES))('%s, a view has its size and follows the pointer', async (place) => {
  const box = PLACES[place]()
  const guides = (
    <>
      <Tooltip />
      <Brush modifier="shift" />
      <SubsetBox />
    </>
  )
  const { get, field, at } = await showIn(box, guides, { defaultSelected: [] })
  const { offsetWidth, offsetHeight, width, height } = get().gl.domElement
  expect([offsetWidth, offsetHeight, width, height]).toEqual([460, 300, 460, 300])

  const tooltip = () => box.querySelector('[role=tooltip]')
  const expectTooltipAt = async (row, text) => {
    await until(() => tooltip()?.textContent).toContain(text)
    const { left, right, top, bottom } = tooltip().getBoundingClientRect()
    const { x, y } = at(row)
    expect(Math.abs(Math.max(left - x, x - right) - 14)).toBeLessThan(2)
    expect(Math.abs(Math.max(top - y, y - bottom) - 14)).toBeLessThan(2)
  }
  get().gl.domElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'n' }))
  await expectTooltipAt(0, 'left')
  await hover(at(1))
  await expectTooltipAt(1, 'right')
  await click(at(1))
  await until(() => field.selected).toEqual([1])
  await drag([shownAt(box, 0.02, 0.98), shownAt(box, 0.45, 0.55)], 'shift')
  await until(() => field.selected).toEqual([0])

  const handle = box.querySelector('[aria-label="x, upper bound"]')
  await drag([middleOf(handle), shownAt(box, 0.5, 0.5)])
  await until(() => field.report.filtered).toBe(1)
  expect(Math.abs(handle.ariaValueNow - 50)).toBeLessThan(3)
})

test('under any transform, the labels and the export are those of the plain view', async () => {
  const guides = (
    <>
      <Axes />
      <Legend style={{ background: '#0f0' }} />
    </>
  )
  const look = async (box) => {
    const { field } = await showIn(box, guides)
    await until(() => box.querySelectorAll('text').length).toBeGreaterThan(4)
    await settle()
    const labels = box.querySelector('.glyphfield-axes').innerHTML
    return { labels, image: await pixelsOfBlob(await exportPng(field, { scale: 1 })) }
  }
  const plain = await look(addBox(BOX))
  const legend = { x: 300, y: 0, width: 160, height: 80 }
  const tests = [(r, g, b) => g > 240 && r + b < 20, (r, g, b) => g < 150 && r + b < 20, isRed]
  for (const place of ['scaled', 'zoomed', 'turned', 'in perspective']) {
    const { labels, image } = await look(PLACES[place]())
    expect(labels, place).toBe(plain.labels)
    expect([image.width, image.height], place).toEqual([460, 300])
    for (const isPart of tests) {
      const ratio = image.count(isPart, legend) / plain.image.count(isPart, legend)
      expect(Math.abs(ratio - 1), place).toBeLessThan(0.2)
    }
  }
})

test('a view that mounts at scale 0 is drawn, and one under zoom is sharp', async () => {
  let get
  const box = addBox(`${BOX}scale:0`)
  renderIn(
    box,
    <GlyphView>
      <Expose to={(own) => (get = own)} />
    </GlyphView>,
  )
  await drawn(() => get)
  expect(get().size).toMatchObject({ width: 460, height: 300 })
  box.style.cssText = `${BOX}zoom:1.5`
  await until(() => get().gl.domElement.width).toBe(690)
})

test("<FollowPage> does the same for the user's own canvas", async () => {
  const box = addBox(`${BOX}scale:.75`, addBox('zoom:1.6'))
  const ref = createRef()
  let get, hovered
  renderIn(
    box,
    <Canvas frameloop="demand" camera={{ position: [0, 0, 2] }}>
      <FollowPage />
      <Expose to={(own) => (get = own)} />
      <Pair ref={ref} onGlyphHover={(glyph) => (hovered = glyph?.index)} />
    </Canvas>,
  )
  await drawn(() => get)
  expect(get().gl.domElement.offsetWidth).toBe(460)
  await hover(glyphAt(box, get(), ref.current, 1))
  await until(() => hovered).toBe(1)
})
