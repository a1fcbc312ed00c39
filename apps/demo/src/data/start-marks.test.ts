import { toTable } from 'glyphfield/core'
import { gaussian, sampleFunction } from 'glyphfield/numerics'
import { expect, test } from 'vitest'
import { refusalOf } from '../view/check-view.js'
import { readView, writeView } from '../view/view-file.js'
import { viewsWithMark } from './start-marks.js'

const staff = toTable({
  name: ['Ada', 'Bo', 'Cy', 'Di'],
  boss: [null, 'Ada', 'Ada', 'Bo'],
  a: [1, 2, 4, 3],
  b: [5, 3, 4, 9],
  c: [2, 9, 1, 3],
  d: [1, 1, 2, 2],
  b_err: [0.1, 0.2, 0.1, 0.3],
})
const scatter = {
  data: { file: 'a.csv' },
  channels: { x: { from: 'a' }, y: { from: 'b' }, z: { from: 'c' } },
}
const volume = toTable(
  sampleFunction(gaussian({ dimension: 3, sigma: 1 }), {
    min: [-1, -1, -1],
    max: [1, 1, 1],
    counts: [3, 3, 3],
  }),
)
const field = { data: { file: 'a.vtk' }, channels: { position: { from: 'position' } } }

/** What the panel does: the first guess that can be drawn, or why the last cannot. */
function added(view, table, mark) {
  const views = viewsWithMark(view, table, mark)
  const drawn = views.find((each) => !refusalOf(each, () => table))
  if (!drawn) throw refusalOf(views.at(-1), () => table)
  return readView(writeView(drawn))
}

test.each([
  ['labels', { from: 'name' }],
  ['dropLines', {}],
  ['lines', {}],
  ['errorBars', { y: 'b_err' }],
  ['links', { ends: ['name', 'boss'] }],
  ['surface', { triangulate: true }],
])('%s start with what suits loose rows', (mark, options) => {
  expect(added(scatter, staff, mark).marks).toEqual([{ mark, ...options }])
})

test.each([
  ['surface', {}],
  // Half way between exp(−3/2) at a corner and 1 in the middle.
  ['isosurface', { from: 'value', value: expect.closeTo(0.61, 2) }],
  ['streamlines', { from: 'gradient' }],
])('%s starts with what suits a grid', (mark, options) => {
  expect(added(field, volume, mark).marks).toEqual([{ mark, ...options }])
})

test.each([
  ['trails', /time/],
  ['isosurface', /grid|cells/],
  ['streamlines', /direction|vector/],
])('%s that the rows cannot have are refused with the cause', (mark, cause) => {
  expect(() => added(scatter, staff, mark)).toThrow(cause)
})

test('links are refused where no two columns name rows', () => {
  const table = toTable({ a: [0.5, 1.5], b: [7.5, 8.5], c: [3.5, 3.5] })
  expect(() => added(scatter, table, 'links')).toThrow('the table has no such pair')
})
