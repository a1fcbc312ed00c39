import { expect, test } from 'vitest'
import { rowFilter } from '#core'
import { dropLinesMark, errorBarsMark, linksMark } from '../index.js'
import { NOTHING, pick, RED, SIZE, UNIT, XY } from './lines.test-helper.js'
import { openStudio, XYZ } from './studio.test-helper.js'

const studio = openStudio(SIZE, { antialias: false })
const STYLE = { width: 4, color: 'red' }

test.each([
  ['drop lines', dropLinesMark({ ...STYLE, to: 'y', at: -1 })],
  ['error bars', errorBarsMark({ ...STYLE, y: () => 1.5 })],
])('%s are thinned with their glyphs', (_, mark) => {
  const data = { x: [-0.25, 0.25], y: [1, 1] }
  const options = { data, mappings: XY, marks: [mark], glyphSize: 0.1 }
  studio.add({ ...options, filters: [rowFilter({ spacing: 1 })] })
  const shot = studio.shoot()
  expect(data.x.map((x) => shot.at(x, 0)).sort()).toEqual([NOTHING, RED])
})

test('a glyph under the pointer wins over a nearer line that the pointer just misses', () => {
  const data = { x: [-1.5, 1.5, 0], y: [0, 0, 0], z: [1, 1, -1] }
  const marks = [linksMark({ width: 1, pairs: [[0, 1]] })]
  const field = studio.add({ data, mappings: XYZ, marks, glyphSize: 0.6 })
  studio.shoot()
  const rows = [pick(field, 0.1, 0), pick(field, 0.1, 2 / UNIT), pick(field, 0.8, 2 / UNIT)]
  expect(rows.map((hit) => hit.instanceId)).toEqual([1, 2, 1])
})
