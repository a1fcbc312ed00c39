import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { expectProblem, expectRefusal, read, readRows, rowsOf } from './read.test-helper.js'

const bytesFormat = {
  name: 'Bytes',
  matches: (_, name) => name.endsWith('.bytes'),
  read(bytes, context) {
    context.report('noted', 1, `Read ${context.name}.`)
    return { byte: bytes, twice: bytes.map((byte) => 2 * byte) }
  },
}
const using = (changes?) => ({ name: 'a.bytes', formats: [{ ...bytesFormat, ...changes }] })

test('a format gets unpacked bytes, and its table follows the options', async () => {
  const table = await read(gzipSync('{}'), { ...using(), name: 'a.bytes.gz', columns: ['byte'] })
  expect(rowsOf(table)).toEqual([{ byte: 123 }, { byte: 125 }])
  expectProblem(table, 'noted', /a\.bytes\.gz/)
  await expectRefusal(read('abc', { ...using(), limits: { rows: 2 } }), 'too-large')
})

test('other files are read as before', async () => {
  expect(await readRows('a\n1\n', { ...using(), name: 'a.csv' })).toEqual([{ a: 1 }])
})

const fail = () => {
  throw new Error('no luck')
}
test.each([
  [{ read: fail }, 'corrupt-file', /not valid Bytes \(no luck\)/],
  [{ read: () => undefined }, 'callback-failed', /no data/],
  [{ matches: fail }, 'callback-failed', /no luck/],
  [{ matches: async () => false }, 'callback-failed', /no promise/],
  [{ matches: undefined }, 'invalid-argument', /formats/],
])('a format that fails gives a GlyphError: %#', async (changes, code, message) => {
  await expectRefusal(read('abc', using(changes)), code, message)
})
