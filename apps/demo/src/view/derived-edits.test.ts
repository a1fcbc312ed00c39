import { toTable } from 'glyphfield/core'
import { expect, test } from 'vitest'
import { refusalOf } from './check-view.js'
import {
  endComponents,
  endSummary,
  fitSummary,
  startComponents,
  startSummary,
} from './derived-edits.js'
import { columnsOf } from './reads.js'
import { tagsOf } from './tags.js'

const table = toTable({
  a: [1, 2, 3, 4],
  b: [2, 4, 6, 8],
  count: [7, 7, 8, 9],
  kind: ['p', 'q', 'p', 'q'],
})
const view = {
  data: { file: 'a.csv' },
  channels: { x: { from: 'a' }, y: { from: 'b' }, color: { from: 'kind' } },
}
const refusal = (of) => refusalOf(of, () => table)?.message

test('a summary has cells along the axes, and keeps the columns that are shown', () => {
  const summed = startSummary(view, table)
  expect(refusal(summed)).toBeUndefined()
  expect(tagsOf(summed, () => table).layers[0].summary).toEqual({
    by: ['a', 'b'],
    columns: ['kind'],
  })
  expect(columnsOf(summed)).toEqual(['a', 'b', 'kind'])
  expect(endSummary(summed, table)).toEqual(view)
})

test('a filter on the table’s own count does not pass for one on the count of a cell', () => {
  const filtered = { ...view, filters: [{ from: 'count', range: [8, null] }] }
  expect(startSummary(filtered, table).filters).toBeUndefined()
})

test('an axis of categories has no cells', () => {
  const summed = startSummary(view, table)
  const changed = { ...summed, channels: { ...summed.channels, y: { from: 'kind' } } }
  expect(refusal(changed)).toMatch(/^A summary needs/)
  expect(fitSummary(summed, changed, table)).toEqual({
    ...view,
    channels: { ...view.channels, y: { from: 'kind' } },
  })
})

test('the bounds of a summary go with the column that they were for', () => {
  const bounded = { ...view, summary: { bounds: { y: [0, 5] } } }
  const swapped = { ...bounded, channels: { x: { from: 'b' }, y: { from: 'a' } } }
  expect(fitSummary(bounded, bounded, table).summary.bounds).toEqual({ y: [0, 5] })
  expect(fitSummary(bounded, swapped, table).summary.bounds).toBeUndefined()
})

test('components are labelled with their share, and leave when switched off', () => {
  const turned = startComponents(view, table, ['a', 'b'])
  expect([refusal(turned), columnsOf(turned)]).toEqual([undefined, ['kind', 'a', 'b']])
  // The two columns are proportional, so the first component holds all of the variance.
  const [x, y] = tagsOf(turned, () => table).layers[0].children
  expect([x.props.label.value, y.props.label.value]).toEqual(['PC 1 (100%)', 'PC 2 (0%)'])
  expect(endComponents(turned, table)).toEqual(view)
})
