import fc from 'fast-check'
import { expect, test } from 'vitest'
import { fieldOf } from '../state/field.test-helper.js'
import { axisMarks } from './axis-marks.js'
import { colorOf } from './legend-groups.js'
import { rulerOf } from './ruler.js'
import { stripOf } from './strip.js'

const modelOf = (v, levels) =>
  fieldOf({ data: { v }, mappings: [{ from: 'v', to: ['x', 'color'], scale: 'quantile', levels }] })
    .model
const stripFor = (scale) =>
  stripOf(rulerOf(scale), { width: 200, glyph: 0, ramp: true, widthOf: () => 6 })

test('a quantile bin that no value can fall in has no room in a legend and no name on an axis', () => {
  // The quartiles are 0, 0, 0, 2 and 4.
  const { scales, layout } = modelOf([0, 0, 0, 0, 0, 1, 2, 3, 4], 4)
  const labels = stripFor(scales.color).labels.map(({ text, mark }) => `${text} at ${mark}`)
  expect(labels).toEqual(['0 at 0', '2 at 100', '4 at 200'])
  expect(axisMarks(layout, 0, {})[0].ticks.map(({ text }) => text)).toEqual(['0 – 2', '2 – 4'])
})

test('a legend of quantiles shows each colour that is drawn, and none twice', () => {
  const values = fc.array(fc.constantFrom(0, 0, 0, 1, 2, 5, 9, 9, 9), { minLength: 2 })
  fc.assert(
    fc.property(values, fc.integer({ min: 2, max: 8 }), (v, levels) => {
      const { color } = modelOf(v, levels).scales
      const shown = stripFor(color).samples.map(({ value }) => colorOf(color, value))
      expect(new Set(shown).size).toBe(shown.length)
      expect(shown).toEqual(expect.arrayContaining(v.map((value) => colorOf(color, value))))
    }),
  )
})
