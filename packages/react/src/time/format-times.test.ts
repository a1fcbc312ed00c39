import { expect, test } from 'vitest'
import { formatTimes } from './format-times.js'

test.each([
  [[0.1, 0.1 + 0.2], false, ['0.1', '0.3']],
  [[1700000000.001, 1700000000.002], false, ['1700000000.001', '1700000000.002']],
  [[0.25, 0.5], true, ['1970-01-01 00:00:00.00025 UTC', '1970-01-01 00:00:00.0005 UTC']],
])('the steps %j are told apart', (times, dated, texts) => {
  expect(times.map(formatTimes(times, dated))).toEqual(texts)
})
