import {
  At,
  Axes,
  DepthShading,
  exportPng,
  exportSvg,
  Labels,
  Legend,
  MappingNode,
  Stereo,
} from 'glyphfield'
import { Color } from 'three'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mountField, pixelsOf, textsOf } from '../scene.test-helper.js'
import { expectLikePng, rasterOf, svgOf } from './svg.test-helper.js'

const DATA = { x: [0, 1, 2], y: [0, 2, 1], z: [1, 0, 2], name: ['Ada', 'Bo', 'Cy'] }
const OPTIONS = {
  view: true,
  width: 460,
  height: 260,
  field: { glyphSize: 0.5 },
  canvas: { gl: {} },
}
const chart = (more = null, title = 'Length') => (
  <>
    <MappingNode from="x" to="x" label={title} />
    <MappingNode from="y" to="y" />
    <MappingNode from="z" to={['z', 'size', 'color']} />
    <Labels from="name" fontFamily="TestFont" />
    <Axes />
    <Legend />
    {more}
  </>
)

test.each([
  ['light', {}],
  ['dark', { background: '#101418', color: '#eee' }],
])(
  'on a %s page, axes, labels and legend are text, and all is drawn as in the PNG',
  async (_, page) => {
    const { field, all: onPage } = await mountField(DATA, chart(), { ...OPTIONS, page })
    const { all, warnings } = await expectLikePng(field)
    expect([all('image'), warnings]).toEqual([[], []])
    expect(textsOf(all('#labels text')).sort()).toEqual(DATA.name)
    expect(textsOf(all('#axes text')).sort()).toEqual(
      textsOf(onPage('.glyphfield-axes text')).sort(),
    )
    expect(textsOf(all('#x-axis text'))).toContain('Length')
    expect(textsOf(all('#legend text'))).toEqual(
      textsOf(onPage('.glyphfield-title, .glyphfield-labels > *')),
    )
    expect(all('#glyphs use')).toHaveLength(3)
    for (const text of all('text'))
      expect(text.getAttribute('font-family')).toBe('TestFont, sans-serif')
  },
)

test("users' text stays text", async () => {
  const name = ['</text>&]]>', 'a\u0001b\ud800c\uffff', 'שלום!']
  const { field } = await mountField({ ...DATA, name }, chart(null, '<g a="1">&amp;'), {
    ...OPTIONS,
    width: 700,
    height: 420,
  })
  const { all } = await svgOf(field)
  expect(textsOf(all('#labels text')).sort()).toEqual(['</text>&]]>', 'a�b�c�', 'שלום!'])
  expect(textsOf(all('text[direction=rtl]'))).toEqual(['שלום!'])
  expect(textsOf(all('#axes text'))).toContain('<g a="1">&amp;')
})

test('past maxPaths the marks are an image under vector guides, and the caller is told', async () => {
  const { field, get, show } = await mountField(DATA, chart(), OPTIONS)
  get().scene.background = new Color('wheat')
  get().invalidate()
  await show(chart())
  const { all, warnings } = await expectLikePng(field, { maxPaths: 2 })
  expect(warnings).toEqual([
    { code: 'too-many-paths', message: expect.stringContaining('more than 2 paths') },
  ])
  expect([all('image').length, all('#glyphs').length, all('#grid path').length]).toEqual([1, 0, 6])
  expect(textsOf(all('#labels text')).sort()).toEqual(DATA.name)
  expect(get().scene.background.getHexString()).toBe('f5deb3')

  // The image holds the glyphs alone: no dark text, and no grid round them.
  const picture = await (await fetch(all('image')[0].getAttribute('xlink:href'))).blob()
  const image = pixelsOf(await createImageBitmap(picture))
  expect([image.width, image.height]).toEqual([920, 520])
  const [solid, faint] = [(a) => a === 255, (a) => a > 0 && a < 255].map((is) =>
    image.count((r, g, b, a) => is(a)),
  )
  expect(faint).toBeLessThan(solid / 4)
  expect(image.count((r, g, b, a) => a === 255 && r + g + b < 15)).toBe(0)

  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  await exportSvg(field, { maxPaths: 0 })
  expect(warn).toHaveBeenCalledWith(expect.stringMatching(/^glyphfield: .* as an image/))
  // Three glyphs count as no more than ten paths each.
  expect((await svgOf(field, { maxPaths: 30 })).warnings).toEqual([])
})

const PIN = (
  <At x={1} y={1} z={1}>
    <mesh name="pin">
      <boxGeometry args={[0.5, 0.5, 0.5]} />
      <meshBasicMaterial color="red" />
    </mesh>
  </At>
)

test.each([
  ['objects other than marks and axes (pin)', PIN, {}],
  ['depth shading', <DepthShading />, {}],
  [
    'the lights and shadows of shading="scene"',
    <ambientLight intensity={2} />,
    { shading: 'scene' },
  ],
])('a scene with %s is an image, and the warning names only that', async (cause, more, props) => {
  const { field } = await mountField(DATA, chart(more), {
    ...OPTIONS,
    field: { ...OPTIONS.field, ...props },
  })
  const { all, warnings } = await expectLikePng(field)
  expect(warnings).toEqual([
    { code: 'not-vector', message: expect.stringContaining(`cannot show ${cause}. `) },
  ])
  expect([all('image').length, all('#labels text').length]).toEqual([1, 3])
})

test('an anaglyph is left out with a warning', async () => {
  const { field } = await mountField(DATA, chart(<Stereo mode="anaglyph" />), OPTIONS)
  const { all, warnings } = await svgOf(field)
  expect([all('#glyphs use').length, warnings.map(({ code }) => code)]).toEqual([
    3,
    ['effects-left-out'],
  ])
})

test('a legend outside the canvas is added, on any background, and bad options are refused', async () => {
  const beside = (field) => <Legend field={field} />
  const mappings = <MappingNode from="name" to={['x', 'color', 'shape']} />
  const { field } = await mountField(DATA, mappings, { ...OPTIONS, beside })
  const { all, blob } = await expectLikePng(field, { background: 'transparent' })
  expect(all('#background')).toEqual([])
  expect(textsOf(all('#legend text'))).toEqual(expect.arrayContaining(['name', ...DATA.name]))
  expect((await rasterOf(blob)).height).toBeGreaterThan(2 * OPTIONS.height)
  for (const [options, code] of [
    [{ maxPaths: -1 }, 'invalid-argument'],
    [{ maxPaths: NaN }, 'invalid-argument'],
    [{ onWarning: true }, 'invalid-argument'],
    [{ scale: 0 }, 'out-of-range'],
    [{ scale: 900, maxPaths: 0 }, 'image-too-large'],
    [{ background: 'nonsense' }, 'invalid-color'],
  ])
    await expect(exportSvg(field, options)).rejects.toMatchObject({ code })
  await expect(exportSvg(null)).rejects.toMatchObject({ code: 'no-field' })
})

test('axis text that lies among the glyphs has a halo in both exports', async () => {
  const grid = Array.from({ length: 27 }, (_, i) => ({
    x: i % 3,
    y: Math.floor(i / 3) % 3,
    z: Math.floor(i / 9),
  }))
  const children = (
    <>
      {['x', 'y', 'z'].map((axis) => (
        <MappingNode key={axis} from={axis} to={axis} />
      ))}
      <MappingNode value="red" to="color" />
      <Axes />
    </>
  )
  const { field, lookFrom, all } = await mountField(grid, children, {
    ...OPTIONS,
    view: false,
    field: { shading: 'none' },
  })
  await lookFrom([0.5, 0.4, 0.9])
  expect(all('.glyphfield-axes')[0].style.textShadow).not.toBe('')
  // On red, with black text, only a white halo has any green.
  const options = { background: 'red' }
  for (const blob of [await exportPng(field, options), (await svgOf(field, options)).blob]) {
    const image = pixelsOf(await createImageBitmap(await rasterOf(blob)))
    expect(
      image.count((_, green) => green > 100),
      blob.type,
    ).toBeGreaterThan(500)
  }
})
