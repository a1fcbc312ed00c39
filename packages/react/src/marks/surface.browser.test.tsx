import { exportPng, Isosurface, Legend, MappingNode, Surface } from 'glyphfield'
import { gridCoordinates, mapToScalars } from 'glyphfield/numerics'
import { expect, onTestFinished, test, vi } from 'vitest'
import { mountField, pixelsOf } from '../guides/scene.test-helper.js'

const FIELD = { glyphs: false, shading: 'none', fit: 'none' }
const gridOf = (counts, value) => {
  const [min, max] = [-1, 1].map((end) => counts.map(() => end))
  return mapToScalars(gridCoordinates({ counts, min, max }), value, { name: 'v' })
}
const position = <MappingNode from="position" to="position" />

test('the legend marks the contours where its ramp has their values', async () => {
  const content = (contours) => (
    <>
      {position}
      <MappingNode from="v" to="color" domain={[0, 10]} />
      <Surface contours={contours} />
      <Legend />
    </>
  )
  const data = gridOf([2, 2], (x) => 5 + 5 * x)
  const { all, show } = await mountField(data, content([2, 7, 11]), { field: FIELD })
  const places = () => {
    const ramp = all('.glyphfield-ramp')[0].getBoundingClientRect()
    return all('[data-contour]').map((mark) => {
      const { x, y, width, height } = mark.getBoundingClientRect()
      expect([y, height]).toEqual([ramp.y, ramp.height])
      return +((x + width / 2 - ramp.x) / ramp.width).toFixed(2)
    })
  }
  expect(places()).toEqual([0.2, 0.7])
  await show(content(3))
  expect(places()).toEqual([0.25, 0.5, 0.75])
  await show(content(false))
  expect(places()).toEqual([])
})

test("the legend marks an isosurface's value, if the colours are of its variable", async () => {
  const content = (
    <>
      {position}
      <MappingNode from="v" to="color" />
      <Isosurface from="v" value={0.5} />
      <Isosurface from={(row) => row.position[1]} value={0.25} />
      <Legend />
    </>
  )
  const { all } = await mountField(
    gridOf([2, 2, 2], (x) => x),
    content,
    { field: FIELD },
  )
  expect(all('[data-contour]').map(({ dataset }) => dataset.contour)).toEqual(['0.5'])
})

test('an export waits for the isosurface of the latest value', async () => {
  const content = (value) => (
    <>
      {position}
      <Isosurface from="v" value={value} color="red" />
    </>
  )
  const data = gridOf([34, 34, 34], (x, y, z) => Math.hypot(x, y, z))
  const options = { field: FIELD, width: 120, height: 120 }
  const { at, field, show } = await mountField(data, content(0.2), options)
  // On this clock each step of the work uses up a slice, so it cannot end before the export begins.
  let now = performance.now()
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 100))
  onTestFinished(() => clock.mockRestore())
  const shown = show(content(0.9))
  const image = pixelsOf(await createImageBitmap(await exportPng(field, { scale: 1 })))
  await shown
  const { x, y } = at([0.7, 0, 0])
  expect(image.at(x, y)).toEqual([255, 0, 0, 255])
})
