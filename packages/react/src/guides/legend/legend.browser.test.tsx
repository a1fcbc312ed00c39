import { render, within } from '@testing-library/react'
import { describe, expect, test } from 'vitest'
import { BlobShape, Legend, MappingNode, ShapePicture, ShapeSet, TensorShape } from '../../index.js'
import { solidFamily } from '#core'
import { click, middleOf } from '../../interaction/input.test-helper.js'
import { MARKUP, mountField, overlaps, pixelsOf, textsOf, until } from '../scene.test-helper.js'

const ROWS = [
  { x: 0, kind: 'ant', mass: 0 },
  { x: 1, kind: 'bee', mass: 50 },
  { x: 2, kind: 'bee', mass: 100 },
  { x: 3, kind: MARKUP, mass: null },
  { x: null, kind: 'ant', mass: 10 },
]
const FLAT = { orthographic: true, camera: { zoom: 100 } }
const covered = (canvas) => pixelsOf(canvas).count((r, g, b, a) => a > 127) / canvas.width ** 2
const mapped = (mapping, ...more) => (
  <>
    <MappingNode from="x" to="x" />
    <MappingNode {...mapping} />
    {more[0]}
    {more[1]}
  </>
)

describe('a legend', () => {
  test('shows the colours that were drawn, what is missing, and what was left out', async () => {
    const mapping = { from: 'mass', to: 'color', scheme: 'plasma', reverse: true, label: MARKUP }
    const options = { canvas: FLAT, width: 640, field: { shading: 'none', glyphSize: 0.3 } }
    // Wide enough for a tick at every 20 in any font.
    const legend = <Legend guideWidth={216} />
    const { all, at, get, show } = await mountField(ROWS, mapped(mapping, legend), options)
    const drawn = (row) => pixelsOf(get().gl.domElement).at(at(row).x, at(row).y)
    const ramp = pixelsOf(all('.glyphfield-ramp')[0])
    for (const [row, x] of [0, 512, 1023].entries()) {
      ramp.at(x, 0).forEach((byte, k) => expect(Math.abs(byte - drawn(row)[k])).toBeLessThan(3))
    }
    const middle = all('.glyphfield-labels span').find(({ textContent }) => textContent === '40')
    const { left, width } = all('.glyphfield-ramp')[0].getBoundingClientRect()
    expect((middleOf(middle).x - left) / width).toBeCloseTo(0.4, 2)
    expect(all('[data-missing] span')[0].style.background).toBe(
      `rgb(${drawn(3).slice(0, 3).join(', ')})`,
    )
    expect(textsOf(all('.glyphfield-title, [data-missing], .glyphfield-notes div'))).toEqual([
      MARKUP,
      'No value (1)',
      'x: x, 0 to 3',
      '4 of 5 rows drawn',
      'x: 1 row with no value, not drawn',
    ])
    expect(all('img, b')).toEqual([])

    await show(mapped({ from: 'mass', to: ['size', 'color'], missing: 'hide' }, <Legend />))
    expect(all('.glyphfield-guide').map(({ dataset }) => dataset.channels)).toEqual(['color size'])
    const areas = all('.glyphfield-strip canvas').map(covered)
    expect(Math.sqrt(areas[0] / areas.at(-1))).toBeCloseTo(0.2, 1)
    expect(all('[data-missing]')).toEqual([])
  })

  test.each(['inside', 'outside'])(
    '%s the canvas hides a category that is clicked',
    async (where) => {
      const inside = where === 'inside'
      const shapes = <ShapeSet shapes={['cube', 'sphere', 'tetrahedron']} />
      const children = (legend) => mapped({ from: 'kind', to: ['color', 'shape'] }, shapes, legend)
      let wanted = true
      const beside = (field) => !inside && wanted && <Legend field={field} />
      const { all, field, container, show } = await mountField(
        ROWS,
        children(inside && <Legend />),
        { beside },
      )
      const button = (name) => within(container).getByRole('button', { name })
      const shown = () => [0, 1, 2, 3].filter((row) => field.getGlyphPosition(row))
      expect(textsOf(all('button'))).toEqual([MARKUP, 'ant', 'bee'])
      const [cube, sphere, tetrahedron] = all('button canvas').map(covered)
      expect([cube > sphere, sphere > tetrahedron, tetrahedron > 0.1]).toEqual([true, true, true])

      await click(middleOf(button('bee')))
      await until(shown).toEqual([0, 3])
      expect(button('bee').ariaPressed).toBe('false')
      await until(() => container.textContent).toContain('2 filtered out')
      await click(middleOf(button('Show all')))
      await until(shown).toEqual([0, 1, 2, 3])
      await click(middleOf(button('ant')), 'shift')
      await until(shown).toEqual([0])
      wanted = false
      await show(children(null))
      await until(shown).toEqual([0, 1, 2, 3])
    },
  )

  test('hides what it is told to, or starts so, and reports each click', async () => {
    const heard = []
    const legend = (props, from = 'kind') =>
      mapped(
        { from, to: ['color', 'opacity'] },
        <Legend {...props} onHiddenChange={(hidden) => heard.push(hidden)} />,
      )
    const rows = ROWS.map((row) => ({ ...row, eats: 'ant' }))
    const { all, field, container, show } = await mountField(
      rows,
      legend({ defaultHidden: { opacity: ['bee'] } }),
    )
    const press = (name) => click(middleOf(within(container).getByRole('button', { name })))
    const shown = () => [0, 1, 2, 3].filter((row) => field.getGlyphPosition(row))
    await until(shown).toEqual([0, 3])
    await press('ant')
    await until(shown).toEqual([3])
    // These ants are another variable's.
    await show(legend({}, 'eats'))
    await until(shown).toEqual([0, 1, 2, 3])

    await show(legend({ hidden: { color: ['ant'] } }))
    await until(shown).toEqual([1, 2, 3])
    await press('ant')
    expect(heard).toEqual([{ color: ['bee', 'ant'] }, {}])
    await show(legend({ hidden: { color: ['ant'] } }))
    expect(shown()).toEqual([1, 2, 3])
    await show(legend({ hidden: { color: ['bee'] }, toggle: false }))
    await until(shown).toEqual([0, 3])
    expect(textsOf(all('button, [data-hidden]'))).toEqual(['bee'])

    for (const hidden of [['bee'], { colour: ['bee'] }, { color: 'bee' }]) {
      expect(() => Legend({ hidden })).toThrow(/hidden categories.*Pass/)
    }
  })

  test('keeps hundreds of long names tidy at phone width, and the glyphs clear of itself', async () => {
    const rows = Array.from({ length: 500 }, (_, x) => ({ x, kind: `${x} ${'long'.repeat(30)}` }))
    const children = mapped(
      { from: 'kind', to: 'color' },
      <MappingNode from="x" to="y" />,
      <Legend />,
    )
    const { all, at, container } = await mountField(rows, children, {
      view: true,
      width: 340,
      height: 420,
    })
    const legend = all('.glyphfield-legend')[0]
    expect(all('button.glyphfield-item')).toHaveLength(10)
    await until(() => at(499).y - legend.getBoundingClientRect().bottom).toBeGreaterThan(0)
    within(container).getByRole('button', { name: '490 more' }).click()
    await until(() => all('button.glyphfield-item').length).toBe(210)
    expect(overlaps(all('button.glyphfield-item'))).toEqual([])
    expect(legend.scrollWidth).toBeLessThanOrEqual(340)
    expect(legend.offsetHeight).toBeLessThan(210)
  })

  test('has a reference arrow as long as one in the picture, at any zoom', async () => {
    const rows = [0, 1].map((x) => ({ x, v: [0, 5 + 5 * x] }))
    const children = mapped({ from: 'v', to: 'direction' }, <Legend />)
    const { all, get, lookFrom } = await mountField(rows, children, {
      canvas: FLAT,
      field: { glyphSize: 0.5 },
    })
    const reference = () =>
      all('[data-reference]').map((row) => [row.textContent, row.firstChild.offsetWidth])
    await until(reference).toEqual([['10', 50]])
    get().camera.zoom = 1000
    get().camera.updateProjectionMatrix()
    await lookFrom([0, 0, 5])
    await until(reference).toEqual([['2', 100]])
  })

  test('says which lobe is which from any side, and shows two exponents apart', async () => {
    const rows = [0, 1].map((x) => ({ x, up: x, right: 10 * x }))
    const tuple = { from: ['up', 'right'], to: 'shape' }
    const { all, lookFrom, show } = await mountField(rows, mapped(tuple, <Legend />, <BlobShape />))
    expect(textsOf(all('.glyphfield-key > *'))).toEqual([
      '1',
      'up',
      '0 to 1',
      '2',
      'right',
      '0 to 10',
    ])
    const side = () => {
      const second = all('.glyphfield-lobes span').find(({ textContent }) => textContent === '2')
      return Math.sign(middleOf(second).x - middleOf(second.parentElement).x)
    }
    await until(side).toBe(1)
    await lookFrom([0, 0, -5])
    await until(side).toBe(-1)

    await show(mapped(tuple, <Legend />))
    expect(textsOf(all('.glyphfield-title'))).toEqual(['up (profile)', 'right (section)'])
    const ends = all('.glyphfield-guide').map((guide) => covered(guide.querySelector('canvas')))
    expect(Math.abs(ends[0] - ends[1])).toBeGreaterThan(0.03)
  })

  test('explains dark only if a tensor is negative', async () => {
    const children = (sign) =>
      mapped({ from: () => [2, 1, sign, 0, 0, 0], to: 'tensor' }, <Legend />, <TensorShape />)
    const { container, show } = await mountField([{ x: 0 }], children(1))
    expect(container.textContent).toContain('two large')
    expect(container.textContent).not.toContain('Dark')
    await show(children(-1))
    expect(container.textContent).toContain('Dark where an eigenvalue is negative.')
  })

  test('is nothing until it has a field', () => {
    expect(render(<Legend field={null} />).container.innerHTML).toBe('')
  })
})

test('a ShapePicture shows its shape in its colour', () => {
  const picture = <ShapePicture family={solidFamily('sphere')} color="red" aria-label="Ball" />
  const canvas = within(render(picture).container).getByRole('img', { name: 'Ball' })
  expect(covered(canvas)).toBeCloseTo(Math.PI / 4, 1)
  expect(pixelsOf(canvas).at(26, 22)).toEqual([255, 0, 0, 255])
})

test('a legend of some channels has no notes on the others', async () => {
  const legend = <Legend channels={['color']} />
  const { all } = await mountField(ROWS.slice(0, 3), mapped({ from: 'mass', to: 'color' }, legend))
  expect(textsOf(all('.glyphfield-title, .glyphfield-notes div'))).toEqual(['mass'])
})
