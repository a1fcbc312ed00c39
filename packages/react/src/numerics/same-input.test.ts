import { expect, test } from 'vitest'
import { coordinateField, uniformGrid } from '#numerics'
import { sameInput } from './same-input.js'

test('fields are the same if their vectors are', () => {
  const field = coordinateField([1, 2, 3, 4, 5, 6], 2)
  const others = [
    coordinateField([1, 2, 3, 4, 5, 6], 2),
    coordinateField([1, 2, 3, 4, 5, 6], 3),
    coordinateField([1, 2, 3, 4, 5, 7], 2),
    { size: 2, values: field.values },
  ]
  expect(others.map((other) => sameInput(field, other))).toEqual([true, false, false, false])
})

test.each([
  ['field', () => coordinateField([1, 2, 3, 4, 5, 6], 2), (field) => field.values],
  ['grid', () => uniformGrid(0, 1, 6), (grid) => grid.nodes],
])('one list of a %s is walked, once', (_, make, listOf) => {
  const [a, b] = [make(), make()]
  const walked = []
  for (const list of Object.values(a).filter((part) => part instanceof Float64Array)) {
    const { length } = list
    Object.defineProperty(list, 'length', { get: () => (walked.push(list), length) })
  }
  sameInput(listOf(a), listOf(b))
  const once = walked.splice(0).length
  expect(sameInput(a, b)).toBe(true)
  expect(walked).toHaveLength(once)
})
