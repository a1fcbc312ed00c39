import { createServer } from 'node:http'
import { gzipSync } from 'node:zlib'
import { describe, expect, onTestFinished, test } from 'vitest'
import { readData } from '../index.js'
import { exported } from '../parquet/duckdb.test-helper.js'
import { cellsOf, expectRefusal, join, rowsOf } from '../read.test-helper.js'

/** Starts a server for one test. `answer` gives a status, headers and a body. */
async function serve(answer) {
  let requests = 0
  const server = createServer((request, response) => {
    const range = /(\d+)-(\d+)/
      .exec(request.headers.range ?? '')
      ?.slice(1)
      .map(Number)
    const [status, headers, body] = answer(range, requests++)
    response.writeHead(status, { connection: 'close', ...headers }).end(body)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void server.close())
  return `http://127.0.0.1:${server.address().port}/data`
}

const partOf = (file, [first, last], headers = {}) => [
  206,
  { 'content-range': `bytes ${first}-${last}/${file.length}`, ...headers },
  file.subarray(first, last + 1),
]
const parquetFrom = (first) =>
  exported(
    `SELECT ${first} + i AS v FROM range(100) t(i)`,
    'FORMAT parquet, COMPRESSION uncompressed',
  )
const [OLD, NEW] = [await parquetFrom(0), await parquetFrom(1000)]
const OLD_CELLS = Array.from({ length: 100 }, (_, i) => i)
const readRanges = (url) => readData(url, { columns: ['v'] })

describe('ranges', () => {
  test.each([
    ['its ETag', NEW, { etag: '"1"' }, { etag: '"2"' }],
    ['its date', NEW, { 'last-modified': 'Mon' }, { 'last-modified': 'Tue' }],
    ['its size', join(NEW, 'more'), {}, {}],
  ])('of a file that is replaced are refused, by %s', async (_, file, before, after) => {
    const url = await serve((range, i) =>
      i < 3 ? partOf(OLD, range, before) : partOf(file, range, after),
    )
    await expectRefusal(readRanges(url), 'load-failed', /changed on the server/)
  })

  test('are refused if a new version then comes whole', async () => {
    const url = await serve((range, i) =>
      i < 3 ? partOf(OLD, range, { etag: '"1"' }) : [200, { etag: '"2"' }, NEW],
    )
    await expectRefusal(readRanges(url), 'load-failed', /changed on the server/)
  })

  test('may come from mirrors that agree on the ETag but not on the date', async () => {
    const url = await serve((range, i) => partOf(OLD, range, { etag: '"1"', 'last-modified': i }))
    expect(cellsOf(await readRanges(url), 'v')).toEqual(OLD_CELLS)
  })

  test('may be capped by the server', async () => {
    const url = await serve(([first, last]) => partOf(OLD, [first, Math.min(last, first + 99)]))
    expect(cellsOf(await readRanges(url), 'v')).toEqual(OLD_CELLS)
  })

  test('are refused if they start in the wrong place', async () => {
    const url = await serve(([first, last]) => partOf(OLD, [0, last - first]))
    await expectRefusal(readRanges(url), 'truncated-file', /server sent/)
  })
})

describe('a whole file', () => {
  const CSV = Buffer.from(`v\n${Array.from({ length: 5000 }, (_, i) => `${i}\n`).join('')}`)
  const PACKED = gzipSync(CSV)

  test('may come with the status 206, but a part of it may not', async () => {
    const upTo = (last) => serve(() => partOf(CSV, [0, last]))
    expect((await readData(await upTo(CSV.length - 1))).length).toBe(5000)
    await expectRefusal(readData(await upTo(99)), 'truncated-file', /HTTP 206/)
  })

  test.each([true, false])('in gzip must reach its end; with a length: %s', async (hasLength) => {
    const sending = (body) =>
      serve(() => [
        200,
        { 'content-encoding': 'gzip', ...(hasLength && { 'content-length': body.length }) },
        body,
      ])
    expect((await readData(await sending(PACKED))).length).toBe(5000)
    await expectRefusal(readData(await sending(PACKED.subarray(0, 4000))), 'truncated-file', /gzip/)
  })
})

describe('a charset', () => {
  const CYRILLIC = join('a\n', Uint8Array.of(0xc4, 0xe0))
  const readAs = async (charset, body, options?) =>
    readData(
      await serve(() => [200, { 'content-type': `text/csv; charset=${charset}` }, body]),
      options,
    )

  test.each([
    ['windows-1251', CYRILLIC, [{ a: 'Да' }]],
    ['UTF-16LE', Buffer.from('名前\n東京都\n', 'utf16le'), [{ 名前: '東京都' }]],
    ['ISO-8859-1', 'a\nДа', [{ a: 'Да' }]],
  ])('%s is followed, unless the text is valid UTF-8', async (charset, body, rows) => {
    const table = await readAs(charset, body)
    expect([rowsOf(table), table.problems]).toEqual([rows, []])
  })

  test('yields to the option encoding', async () => {
    expect((await readAs('koi8-r', CYRILLIC, { encoding: 'windows-1251' })).row(0).a).toBe('Да')
  })

  test.each(['utf-8', 'no-such'])('%s does not hide a guess', async (charset) => {
    expect((await readAs(charset, CYRILLIC)).problems).toMatchObject([{ code: 'assumed-encoding' }])
  })
})
