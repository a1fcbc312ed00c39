import { expect, test } from 'vitest'
import { notesOf } from './notes.js'

const gap = (label, count, hidden) => ({ code: 'missing', label, count, hidden, message: label })

test('columns that lack as many values share a note', () => {
  expect(notesOf([gap('a', 2, true), gap('b', 3, true), gap('c', 2, true)])).toEqual([
    '“a” and “c” each lack a value in 2 rows. Those are not drawn.',
    'b',
  ])
})

test('a note says which of its columns a row cannot do without', () => {
  expect(notesOf([gap('size', 1, false), gap('a', 1, true), gap('b', 1, true)])).toEqual([
    '“size”, “a”, and “b” each lack a value in 1 row. Rows with no “a” or “b” are not drawn.',
  ])
})
