import * as flechette from '@uwdata/flechette'
import * as arrow from 'apache-arrow'
import { expect, test } from 'vitest'
import { expectRefusal, join, read, readRows } from '../read.test-helper.js'

const ROWS = [
  { n: 1.5, kind: 'a', text: 'é', id: 2n ** 60n, at: new Date('2020-03-14T15:30Z') },
  { n: null, kind: null, text: null, id: null, at: null },
]
const vector = (name, type) => [
  name,
  arrow.vectorFromArray(
    ROWS.map((row) => row[name]),
    type,
  ),
]
const batch = new arrow.Table(
  Object.fromEntries([
    vector('n', new arrow.Float32()),
    vector('kind', new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())),
    vector('text', new arrow.Utf8()),
    vector('id', new arrow.Int64()),
    vector('at', new arrow.TimestampMicrosecond()),
  ]),
)

test.each(['file', 'stream'])('reads a %s of two batches, at any alignment', async (format) => {
  const file = arrow.tableToIPC(batch.concat(batch), format)
  expect(await readRows(file)).toEqual([...ROWS, ...ROWS])
  expect(await readRows(join('x', file).subarray(1))).toEqual([...ROWS, ...ROWS])
  await expectRefusal(read(file.subarray(0, -21)), 'truncated-file', /offset/)
})

test('borrows the bytes of a plain column', async () => {
  const file = arrow.tableToIPC(arrow.tableFromArrays({ x: Float32Array.of(1, 2) }))
  expect((await read(file)).column('x').values.buffer).toBe(file.buffer)
})

// Both frames spell 200 bytes of 7: LZ4 as a literal, a match and five literals, Zstandard as one run.
test.each([
  [
    'LZ4_FRAME',
    [
      4, 0x22, 0x4d, 0x18, 0x60, 0x40, 0x82, 11, 0, 0, 0, 0x1f, 7, 1, 0, 175, 0x50, 7, 7, 7, 7, 7,
      0, 0, 0, 0,
    ],
  ],
  ['ZSTD', [0x28, 0xb5, 0x2f, 0xfd, 0x20, 200, 0x43, 0x06, 0, 7]],
])('unpacks %s, and leaves the codecs of flechette as they were', async (name, frame) => {
  const codec = flechette.CompressionType[name]
  const own = { encode: (bytes) => (bytes.length === 200 ? Uint8Array.from(frame) : bytes) }
  flechette.setCompressionCodec(codec, own)
  const file = flechette.tableToIPC(flechette.tableFromArrays({ x: new Uint8Array(200).fill(7) }), {
    codec,
  })
  expect(Buffer.from(file).includes(Buffer.from(frame))).toBe(true)
  expect([...(await read(file)).column('x').values]).toEqual(new Array(200).fill(7))
  expect(flechette.getCompressionCodec(codec)).toBe(own)
  await expectRefusal(
    read(file.map((byte, i) => (byte === 200 && file[i + 8] === frame[0] ? 199 : byte))),
    'corrupt-file',
  )
})

test('refuses a batch that claims more rows than its buffers hold', async () => {
  const file = arrow.tableToIPC(arrow.tableFromArrays({ x: new Float32Array(77) }))
  await expectRefusal(
    read(file.map((byte) => (byte === 77 ? 200 : byte))),
    'corrupt-file',
    /column "x"/,
  )
})
