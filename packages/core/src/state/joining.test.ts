import { describe, expect, test, vi } from 'vitest'
import { appendRows } from '../table/append.js'
import { glyphsOf, rounded, spaceOf } from './field.test-helper.js'

const placesOf = (field) => rounded(glyphsOf(field).map(({ position }) => position[0]))

describe('a field that joins, grows or leaves repacks no other', () => {
  /** The arrays with an entry for each row. They are what is uploaded to the GPU. */
  const arraysOf = ({ buffers }) =>
    [
      ...Object.values(buffers).flatMap((lane) => lane?.values ?? []),
      ...(buffers.rotation ? [buffers.rotation.values] : []),
    ].filter(ArrayBuffer.isView)

  const dates = (...days) => days.map((day) => new Date(Date.UTC(2020, 0, day)))
  test.each([
    ['numbers', [1, 2, 3], [-50], [900], {}],
    ['far numbers', [6400000.01, 6400000.02], [6400000.5], [6400009], {}],
    ['a log scale', [1, 2, 3], [0.01], [900], { scale: 'log' }],
    ['a reversed scale', [1, 2, 3], [-50], [900], { reverse: true }],
    ['dates', dates(5, 6), dates(1), dates(30), {}],
    ['categories', ['m', 'n'], ['a'], ['z'], {}],
  ])('with %s', (_, own, joining, added, options) => {
    const from = vi.fn((row) => row.v)
    const mappings = (source) => [
      ...['x', 'y', 'color', 'size', 'opacity'].map((to) => ({
        from: source,
        to,
        label: 'v',
        ...options,
      })),
      { from: 'arrow', to: 'direction' },
    ]
    const rowsOf = (v) => ({ v, arrow: v.map(() => [1, 1, 0]) })
    const { fields, add, set } = spaceOf({}, { data: rowsOf(own), mappings: mappings(from) })
    const [field] = fields
    const [arrays, calls, places] = [arraysOf(field), from.mock.calls.length, placesOf(field)]
    expect(arrays.length).toBeGreaterThanOrEqual(6)
    const expectUntouched = () => {
      arraysOf(field).forEach((array, k) => expect(array).toBe(arrays[k]))
      expect(from).toHaveBeenCalledTimes(calls)
    }

    const first = appendRows(null, rowsOf(joining))
    const other = add({ data: first, mappings: mappings('v') })
    expectUntouched()
    expect(placesOf(field)).not.toEqual(places)
    set(other, { data: appendRows(first, rowsOf(added)), mappings: mappings('v') })
    expectUntouched()
    set(other, null)
    expectUntouched()
    expect(placesOf(field)).toEqual(places)
  })
})
