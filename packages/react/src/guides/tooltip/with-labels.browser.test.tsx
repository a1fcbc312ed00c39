import { GlyphSpace, Labels, Tooltip } from 'glyphfield'
import { expect, test } from 'vitest'
import { hover } from '../../interaction/input.test-helper.js'
import { Dots, Own, ROWS, show, until } from '../../interaction/scene.test-helper.js'

test("a space's tooltip serves a field that has labels", async () => {
  const { at } = await show(
    <Own>
      <GlyphSpace fit="none">
        <Dots>
          <Labels from="name" />
        </Dots>
        <Tooltip title="name" />
      </GlyphSpace>
    </Own>,
  )
  await hover(at(ROWS[1]))
  await until(() => {
    expect(document.querySelector('.glyphfield-tooltip-title')?.textContent).toBe('b')
  })
})
