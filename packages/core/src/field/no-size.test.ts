import { expect, test } from 'vitest'
import { fieldOf, problemsOf } from '../state/field.test-helper.js'

test.each([
  ['size', 2, ['zero-size 1']],
  ['sizeX', 3, []],
  [['sizeX', 'sizeZ'], 2, ['zero-size 1']],
])('with a zero on %j, %d of 3 glyphs have an area', (to, drawn, problems) => {
  const field = fieldOf({
    data: { v: [0.1, 0.7, 3] },
    mappings: [{ from: 'v', to, range: [0, 1] }],
  })
  expect([field.report.drawn, problemsOf(field)]).toEqual([drawn, problems])
})
