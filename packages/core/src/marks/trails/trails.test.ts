import { expect, test } from 'vitest'
import { errorOf, fieldOf, problemsOf } from '../../state/field.test-helper.js'
import { timeSeries } from '../../table/time-series.js'
import { markSpec } from '../mark.js'
import { TRAILS } from './trails.js'

const [X, TIME, KEY] = ['x', 'time', 'key'].map((to) => ({ from: to, to }))
const optionsOf = (data, mappings, trails = {}, time = undefined) => ({
  data,
  mappings,
  time,
  marks: [markSpec(TRAILS, trails)],
})
const trailsOf = (...parts) => fieldOf(optionsOf(...parts))

test('need time, once there is data', () => {
  expect(errorOf(() => trailsOf({ x: [1] }, [X]))).toMatch(/^missing-mapping: .*Map a column/)
  expect(problemsOf(trailsOf(null, [X]))).toEqual([])
})

test('report rows that no key tells apart', () => {
  const data = { x: [1, 2, 3], time: [0, 0, 1], key: ['a', null, 'a'] }
  expect(problemsOf(trailsOf(data, [X, TIME, KEY]))).toEqual(['no-key 1'])
  expect(problemsOf(trailsOf(data, [X, TIME]))).toEqual(['no-key 3'])
  expect(problemsOf(trailsOf({ ...data, time: [0, 1, 2] }, [X, TIME]))).toEqual([])
})

test('hold only the steps that their length reaches, in milliseconds for dates', () => {
  const time = Array.from({ length: 1000 }, (_, second) => new Date(1000 * second))
  const field = trailsOf({ time, x: time.map(Number) }, [X, TIME], { length: 2000 }, 500_500)
  expect([...field.layers[0].packed.display.to.rows]).toEqual([498, 499, 500, 501])
})

test('are not packed again by an update that changes nothing', () => {
  const options = optionsOf(timeSeries([{ x: [0] }, { x: [1] }, { x: [2] }]), [X], {}, 1.5)
  const field = fieldOf(options)
  const before = field.layers[0].packed
  field.update({ ...options })
  expect(field.layers[0].packed.path).toBe(before.path)
  expect(field.layers[0].packed.display.to).toBe(before.display.to)
})
