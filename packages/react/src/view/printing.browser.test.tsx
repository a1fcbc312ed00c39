import { Axes, GlyphView, Legend } from 'glyphfield'
import { expect, onTestFinished, test } from 'vitest'
import { cdp } from 'vitest/browser'
import {
  addBox,
  drawn,
  expectInside,
  Expose,
  isBlue,
  isRed,
  Pair,
  renderIn,
  screenshotOf,
} from '../dom/page.test-helper.js'
import { pixelsOf, until } from '../guides/scene.test-helper.js'
import { settle } from '../interaction/input.test-helper.js'

const setMedia = (media) => cdp().send('Emulation.setEmulatedMedia', { media })

test('prints glyphs and guides whole, on paper that is narrower than the view', async () => {
  const box = addBox('position:fixed;left:0;top:0;width:800px;height:400px')
  let get
  renderIn(
    box,
    <GlyphView>
      <Expose to={(own) => (get = own)} />
      <Pair>
        <Axes />
        <Legend />
      </Pair>
    </GlyphView>,
  )
  await drawn(() => get)
  const onScreen = await screenshotOf(box)
  const canvases = () => [...box.querySelectorAll('canvas')]

  dispatchEvent(new Event('beforeprint'))
  onTestFinished(() => setMedia(''))
  await setMedia('print')
  box.style.width = '400px'
  await settle()
  // A printer gets nothing from a WebGL canvas, whose picture is gone once it has been shown.
  const printed = canvases().filter((canvas) => getComputedStyle(canvas).opacity === '1')
  expect(pixelsOf(printed[0]).count(isRed)).toBeGreaterThan(500)
  const onPaper = await screenshotOf(box)
  for (const isColor of [isRed, isBlue])
    expect(onPaper.count(isColor) / onScreen.count(isColor)).toBeCloseTo(1 / 4, 1)
  const guides = box.querySelectorAll('text, .glyphfield-legend')
  expect(guides.length).toBeGreaterThan(5)
  for (const guide of guides) expectInside(guide, box)
  expect(getComputedStyle(box.querySelector('.glyphfield-swatch')).printColorAdjust).toBe('exact')

  await setMedia('')
  dispatchEvent(new Event('afterprint'))
  expect(canvases()).toHaveLength(1)
  await until(() => get().size.width).toBe(400)
})
