import { expect, test } from 'vitest'
import { momentWriter } from './moment-text.js'

test('names the nearest step, without the noise of rounding', () => {
  const write = momentWriter([0.1, 0.1 + 0.2, 1234567.5], { name: 'age', dated: false })
  expect([0.1, 0.19, 0.21, 1234567.5].map(write)).toEqual([
    'age 0.1',
    'age 0.1',
    'age 0.3',
    'age 1234567.5',
  ])
})

test.each([
  [['1999-01-01', '2000-01-01'], '1999'],
  [['1999-01-01', '1999-02-01'], '1999-01'],
  [['1999-01-01', '1999-01-02'], '1999-01-01'],
  [['1999-01-01', '1999-01-01T06:30Z'], '1999-01-01 00:00 UTC'],
  [['1999-01-01T06:30:00.250Z', '1999-01-02'], '1999-01-01 06:30:00.250 UTC'],
])('writes the first of the dates %j as %s', (dates, text) => {
  const times = dates.map((date) => Date.parse(date))
  expect(momentWriter(times, { name: 'day', dated: true })(times[0])).toBe(text)
})
