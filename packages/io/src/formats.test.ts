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
