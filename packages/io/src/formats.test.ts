import { expect, test } from 'vitest'
import { expectRefusal, read } from './read.test-helper.js'

test.each([
  ['<DATE>\t<TIME>\t<OPEN>', '\t'],
  ['<DATE> <TIME> <OPEN>', ' '],
  ['<TITLE>,<P>,n', ','],
])('names in angle brackets are no markup: %j', async (header, delimiter) => {
  const table = await read(`${header}\r\n${[1, 2, 3].join(delimiter)}\r\n`)
  expect([table.names, table.length]).toEqual([header.split(delimiter), 1])
})

test.each([
  ['<rows>\t<row>1</row></rows>', 'unknown-format'],
  ['<rows> <row a="1"/>', 'unknown-format'],
  ['<html> <body>\nSign in', 'html-page'],
])('%j is markup', async (text, code) => {
  await expectRefusal(read(text), code)
})

test('a sequence of JSON values, each after a record separator, is JSON', async () => {
  const table = await read('\x1e{"a": 1, "b": 2}\n\x1e{"a": 3, "b": 4}\n')
  expect([table.length, table.row(1)]).toEqual([2, { a: 3, b: 4 }])
})
