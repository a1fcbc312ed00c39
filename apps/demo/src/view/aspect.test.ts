import { toTable } from 'glyphfield/core'
import { expect, test } from 'vitest'
import { checkView } from './check-view.js'
import { setAspect, setFit } from './edits.js'

const table = toTable({ a: [1, 2] })
const view = { data: { file: 'a.csv' }, channels: { x: { from: 'a' } } }
const aspect = [2, 1, 0.5]

test('of the sides of the box and the proportions of the data, the later choice holds', () => {
  expect(setFit({ ...view, aspect }, 'contain')).toEqual({ ...view, fit: 'contain' })
  expect(setFit({ ...view, aspect }, 'stretch')).toEqual({ ...view, fit: 'stretch', aspect })
  expect(setAspect({ ...view, fit: 'contain' }, aspect)).toEqual({
    ...view,
    fit: 'stretch',
    aspect,
  })
})

test('a saved view that asks for both is refused', () => {
  expect(() =>
    checkView(
      { ...view, aspect, fit: 'contain' },
      () => table,
      () => 'a.csv',
    ),
  ).toThrow(
    expect.objectContaining({ code: 'invalid-view', message: expect.stringContaining('aspect') }),
  )
})
