import { zipSync } from 'fflate'
import { expect, test } from 'vitest'
import { fixture } from '../fixtures/fixture.js'
import { bytesOf, expectProblem, expectRefusal, join, read, rowsOf } from '../read.test-helper.js'

const CSV = bytesOf('a,b\n1,2\n')
const ZST = fixture('rows.csv.zst')

test('a zip of one data file is unpacked', async () => {
  const table = await read(
    zipSync({ 'in/a.csv': CSV, '__MACOSX/in/._a.csv': CSV, 'README.txt': CSV }),
  )
  expect(rowsOf(table)).toEqual([{ a: 1, b: 2 }])
  expectProblem(table, 'unread-files', /README/)
  expect((await read(zipSync({ 'a.xlsx': fixture('sites.xlsx') }))).length).toBe(3)
})

test.each([
  [{ 'a.csv': CSV, 'b.csv': CSV }, 'unknown-format', /2 files.*b\.csv/],
  [{ 'a.zip': zipSync({ 'a.csv': CSV }) }, 'unsupported-format', /zip in a zip/],
  [{ 'content.xml': CSV }, 'unknown-format', /spreadsheet/],
])('other archives are refused: %#', async (files, code, message) => {
  await expectRefusal(read(zipSync(files)), code, message)
})

test('Zstandard is unpacked, with all its frames', async () => {
  const skipped = Uint8Array.of(0x50, 0x2a, 0x4d, 0x18, 1, 0, 0, 0, 9)
  // A frame of one raw block of four bytes.
  const row = join(Uint8Array.of(0x28, 0xb5, 0x2f, 0xfd, 0x20, 4, 0x21, 0, 0), '8,9\n')
  const table = await read(join(skipped, ZST, row))
  expect(table.length).toBe(40_001)
  expect([table.row(39_999), table.row(40_000)]).toEqual([
    { a: 39_999 % 7, b: 2 },
    { a: 8, b: 9 },
  ])
})

test('Zstandard is held to its checksum and to the limit on bytes', async () => {
  await expectRefusal(read(ZST.with(-1, ~ZST.at(-1))), 'corrupt-file', /checksum/)
  await expectRefusal(read(ZST, { limits: { bytes: 100_000 } }), 'too-large', /limits\.bytes/)
})

test('a table is data although it is named like a document', async () => {
  expect(rowsOf(await read(zipSync({ 'citations.csv': CSV })))).toEqual([{ a: 1, b: 2 }])
  const both = zipSync({ 'licenses.csv': CSV, 'b.csv': CSV })
  await expectRefusal(read(both), 'unknown-format', /2 files/)
})

test('a file beside NumPy arrays is reported', async () => {
  const header = "{'descr': '|u1', 'fortran_order': False, 'shape': (1,)}\n"
  const array = join(
    Uint8Array.of(0x93),
    'NUMPY',
    Uint8Array.of(1, 0, header.length, 0),
    header,
    'A',
  )
  const table = await read(zipSync({ 'n.npy': array, 'b.csv': CSV }))
  expect(rowsOf(table)).toEqual([{ n: 65 }])
  expectProblem(table, 'unread-files', /b\.csv/)
})
