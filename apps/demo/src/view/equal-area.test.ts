import { toTable } from 'glyphfield/core'
import { expect, test } from 'vitest'
import { setChannel } from './edits.js'
import { tagsOf } from './tags.js'

const table = toTable({ a: [1, 2], b: [3, 4], kind: ['p', 'q'] })
const sized = { data: { file: 'f.csv' }, channels: { size: { from: 'a' } } }
const shapeTags = (view) =>
  tagsOf(view, () => table).layers[0].children.filter(({ name }) => name !== 'MappingNode')

test('mapping numbers to shape beside size evens out the shapes', () => {
  const view = setChannel(sized, table, 'shape', { from: 'b' })
  expect(shapeTags(view)).toEqual([{ name: 'Superquadric', props: { equalArea: true } }])
  expect(shapeTags(setChannel(view, table, 'size'))).toEqual([])
  expect(shapeTags(setChannel(view, table, 'shape', { from: 'kind' }))).toEqual([])
})

test('a view that was saved without it, or has it off, keeps its shapes', () => {
  const channels = { ...sized.channels, shape: { from: 'b' } }
  const saved = { ...sized, channels, shape: { family: 'turb' } }
  const plain = [{ name: 'TurbCube', props: {} }]
  expect(shapeTags(setChannel(saved, table, 'color', { from: 'a' }))).toEqual(plain)
  const off = { ...saved, equalArea: false }
  expect(shapeTags(setChannel(off, table, 'size', { from: 'b' }))).toEqual(plain)
})
