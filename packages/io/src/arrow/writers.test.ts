import * as flechette from '@uwdata/flechette'
import * as arrow from 'apache-arrow'
import { expect, test } from 'vitest'
import { cellsOf, expectProblem, join, read, readRows } from '../read.test-helper.js'

const tableOf = (name, cells, type?) =>
  new arrow.Table({ [name]: arrow.vectorFromArray(cells, type) })

test('a dictionary may follow its batch in a file, as polars writes', async () => {
  const type = new arrow.Dictionary(new arrow.Utf8(), new arrow.Int8())
  const file = Buffer.from(arrow.tableToIPC(tableOf('c', ['b', 'a', 'b'], type), 'file'))
  const { footer } = arrow.RecordBatchReader.from(file).open()
  const [dictionary, batch] = [footer.getDictionaryBatch(0), footer.getRecordBatch(0)]
  const bytesOf = ({ offset, metaDataLength, bodyLength }) =>
    file.subarray(offset, offset + metaDataLength + bodyLength)
  const entryOf = ({ offset, metaDataLength }) =>
    file.lastIndexOf(join(BigInt64Array.of(BigInt(offset)), Int32Array.of(metaDataLength)))

  const swapped = Buffer.from(file)
  swapped.set(join(bytesOf(batch), bytesOf(dictionary)), dictionary.offset)
  swapped.writeBigInt64LE(BigInt(dictionary.offset), entryOf(batch))
  swapped.writeBigInt64LE(BigInt(dictionary.offset + bytesOf(batch).length), entryOf(dictionary))
  expect([...arrow.tableFromIPC(swapped).getChild('c')]).toEqual(['b', 'a', 'b'])
  expect(cellsOf(await read(swapped), 'c')).toEqual(['b', 'a', 'b'])
})

test('a second stream is reported, but not padding', async () => {
  const stream = arrow.tableToIPC(tableOf('x', [1, 2]), 'stream')
  expectProblem(
    await read(join(stream, stream)),
    'unread-arrays',
    new RegExp(`^${stream.length} bytes`),
  )
  expect((await read(join(stream, new Uint8Array(64)))).problems).toEqual([])
})

test('an interval may have more nanoseconds than a double holds exactly', async () => {
  const type = flechette.interval(flechette.IntervalUnit.MONTH_DAY_NANO)
  const table = flechette.tableFromArrays({ h: [[1, 2, 2n ** 60n]] }, { types: { h: type } })
  const [cell] = cellsOf(await read(flechette.tableToIPC(table, {})), 'h')
  expect([...cell]).toEqual([1, 2, 2 ** 60])
})

test("records of x and y are vectors, and pandas' named range is a column", async () => {
  const table = tableOf('p', [
    { x: 1, y: 2 },
    { x: 3, y: 4 },
  ])
  const range = { kind: 'range', name: 'year', start: 2010, stop: 2000, step: -5 }
  table.schema.metadata.set('pandas', JSON.stringify({ index_columns: [range] }))
  const file = arrow.tableToIPC(table)
  expect(await readRows(file)).toEqual([
    { year: 2010, p: [1, 2] },
    { year: 2005, p: [3, 4] },
  ])
  expect(await readRows(file, { columns: ['year'] })).toEqual([{ year: 2010 }, { year: 2005 }])
})
