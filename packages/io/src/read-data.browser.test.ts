import arrowUrl from 'vega-datasets/data/flights-200k.arrow?url'
import jsonUrl from 'vega-datasets/data/flights-200k.json?url'
import parquetUrl from 'vega-datasets/data/flights-3m.parquet?url'
import { expect, onTestFinished, test } from 'vitest'
import partUrl from './fixtures/seven.parquet?url'
import { readData } from './index.js'

test('a page reads one column of a Parquet file by ranges', async () => {
  const statuses = new Set()
  const spy = async (url, init) => {
    const response = await fetch(url, init)
    statuses.add(response.status)
    return response
  }
  const table = await readData(parquetUrl, { columns: ['origin'], fetch: spy })
  expect([table.length, [...statuses]]).toEqual([3_000_000, [206]])
  expect(table.column('origin').categories).toContain('SFO')
})

test('a page reads the same flights from Arrow and from JSON', async () => {
  const [arrow, json] = await Promise.all([readData(arrowUrl), readData(jsonUrl)])
  expect([arrow.length, json.length]).toEqual([200_000, 200_000])
  expect(arrow.row(199_999).distance).toBe(json.row(199_999).distance)
})

test('a page reads a gzipped file in Windows-1252', async () => {
  const text = new Blob(['price\n', Uint8Array.of(0x80), '\n'])
  const packed = await new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).blob()
  expect((await readData(new File([packed], 'a.csv.gz'))).row(0)).toEqual({ price: '€' })
})

// DuckDB wrote the part, with COPY (SELECT 7 AS v) TO 'seven.parquet'.
test('a page reads the parts in the handle of a folder', async () => {
  const bytes = await (await fetch(partUrl)).arrayBuffer()
  const root = await navigator.storage.getDirectory()
  const folder = await root.getDirectoryHandle('parts', { create: true })
  onTestFinished(() => root.removeEntry('parts', { recursive: true }))
  for (const name of ['run=2', 'run=1']) {
    const partition = await folder.getDirectoryHandle(name, { create: true })
    const file = await partition.getFileHandle('part-0.parquet', { create: true })
    await new Blob([bytes]).stream().pipeTo(await file.createWritable())
  }
  const table = await readData(folder)
  expect([table.length, table.row(0), table.row(1)]).toEqual([
    2,
    { v: 7, run: 1 },
    { v: 7, run: 2 },
  ])
})
