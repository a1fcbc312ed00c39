import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { gzipSync } from 'node:zlib'
import { afterAll, beforeEach, describe, expect, test } from 'vitest'
import { readData } from './index.js'
import { exported } from './parquet/duckdb.test-helper.js'
import { bytesOf, expectRefusal, join, read, readRows, rowsOf } from './read.test-helper.js'
import { DATS, SET } from './sfa/sfa.test-helper.js'

const CSV = 'a,b\n1,2\n'
const ROWS = [{ a: 1, b: 2 }]

/** Serves `files`, with ranges unless the query says otherwise, and logs what it sends. */
async function serve(files) {
  const log = []
  const server = createServer((request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost')
    const file = files[pathname]
    const range = search !== '?whole' && /(\d+)-(\d+)/.exec(request.headers.range ?? '')
    const body =
      file &&
      !file.href &&
      (range ? bytesOf(file).subarray(+range[1], +range[2] + 1) : bytesOf(file))
    log.push(body?.length ?? 0)
    if (file?.href) response.writeHead(302, { location: file.href })
    else if (!file) response.writeHead(404)
    else if (range) response.writeHead(206, { 'content-range': `bytes ${range[0]}/${file.length}` })
    response.end(body || undefined)
  })
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  afterAll(() => void server.close())
  beforeEach(() => void log.splice(0))
  return { origin: `http://127.0.0.1:${server.address().port}`, log }
}

const parquet = await exported(
  'SELECT i % 2 AS small, md5(i::TEXT) AS large FROM range(20000) AS t(i)',
)
const other = await serve({ '/a1.dat': DATS['a1.dat'] })
const { origin, log } = await serve({
  '/a.csv': CSV,
  '/login.csv': '<!DOCTYPE html>\n<html><body>Sign in</body></html>',
  '/wide.parquet': parquet,
  '/sfa/a.set': SET,
  '/sfa/foreign.set': SET.replace('a1.dat', `${other.origin}/a1.dat`),
  '/sfa/relative.set': SET.replace('a1.dat', `${other.origin.slice(5)}/a1.dat`),
  '/sfa/moved.set': SET.replace('a1.dat', 'moved.dat'),
  '/sfa/moved.dat': new URL(`${other.origin}/a1.dat`),
  ...Object.fromEntries(Object.entries(DATS).map(([name, bytes]) => [`/sfa/${name}`, bytes])),
})
const folder = mkdtempSync(path.join(tmpdir(), 'glyphfield-'))
afterAll(() => rmSync(folder, { recursive: true }))
for (const [name, content] of Object.entries({
  'a.csv': CSV,
  'a.set': SET,
  'up.set': SET.replace('a1', '../a1'),
  ...DATS,
})) {
  writeFileSync(path.join(folder, name), content)
}

test.each(
  Object.entries({
    'a URL as text': `${origin}/a.csv`,
    'a URL': new URL(`${origin}/a.csv`),
    'a data URL': `data:text/csv,${encodeURIComponent(CSV)}`,
    'a path': path.join(folder, 'a.csv'),
    'a file URL': pathToFileURL(path.join(folder, 'a.csv')),
    'a File with the wrong name': new File(['[{"a":1,"b":2}]'], 'a.csv'),
    'a Blob': new Blob([CSV]),
    'a buffer': bytesOf(CSV).buffer,
    'a part of a buffer': Buffer.from(`xx${CSV}yy`).subarray(2, -2),
    gzip: gzipSync(CSV),
    'gzip in two members': join(gzipSync('a,b\n1'), gzipSync(',2\n')),
  }),
)('reads %s', async (_, source) => {
  expect(rowsOf(await readData(source))).toEqual(ROWS)
})

describe('the option columns', () => {
  test('loads only those of a Parquet file', async () => {
    const table = await readData(`${origin}/wide.parquet`, { columns: ['small'] })
    expect([table.length, table.row(19_999)]).toEqual([20_000, { small: 1 }])
    expect(log.reduce((a, b) => a + b)).toBeLessThan(parquet.length / 50)
  })

  test('makes one request of a server with no ranges', async () => {
    expect((await readData(`${origin}/wide.parquet?whole`, { columns: ['small'] })).length).toBe(
      20_000,
    )
    expect(log).toEqual([parquet.length])
  })

  test('works for other formats too', async () => {
    expect(rowsOf(await readData(`${origin}/a.csv`, { columns: ['b'] }))).toEqual([{ b: 2 }])
  })
})

describe('the files that a file names', () => {
  test.each([`${origin}/sfa/a.set`, path.join(folder, 'a.set')])(
    'are found beside it: %#',
    async (source) => {
      expect((await readData(source)).series.step(1).row(0)['wind speed']).toBe(7)
    },
  )

  test.each(['foreign', 'relative', 'moved'])(
    'never come from another origin: %s',
    async (name) => {
      await expectRefusal(readData(`${origin}/sfa/${name}.set`), 'cross-origin')
      expect(other.log).toEqual([])
    },
  )

  test('never come from outside its folder', async () => {
    await expectRefusal(readData(path.join(folder, 'up.set')), 'cross-origin', /folder/)
  })
})

describe('refuses', () => {
  const packed = gzipSync(CSV.repeat(100))
  test.each([
    [`${origin}/none.csv?token=secret`, 'http-error', /^(?!.*secret).*"none\.csv".*404/],
    [`${origin}/login.csv`, 'html-page', /login\.csv/],
    [path.join(folder, 'none.csv'), 'missing-file', /none\.csv/],
    [CSV, 'invalid-argument', /new Blob/],
    [new Uint8Array(0), 'truncated-file', /empty/],
    [Uint8Array.from({ length: 500 }, (_, i) => i * 7), 'unknown-format', /binary/],
    [new File(['Not found'], 'a.parquet'), 'corrupt-file', /a\.parquet/],
    [packed.subarray(0, 25), 'truncated-file', /gzip/],
    [packed.map((byte, i) => (i === packed.length - 6 ? ~byte : byte)), 'corrupt-file', /checksum/],
  ])('%#: %s', async (source, code, message) => {
    await expectRefusal(readData(source), code, message)
  })

  test('a request that fails', async () => {
    const fetch = () => Promise.reject(new TypeError('offline'))
    await expectRefusal(readData(`${origin}/a.csv`, { fetch }), 'load-failed', /a\.csv/)
  })

  test('a mistyped option', async () => {
    await expectRefusal(read(CSV, { colums: [] }), 'invalid-argument', /Did you mean "columns"/)
    await expectRefusal(read(CSV, { decimal: 'comma' }), 'invalid-argument', /decimal/)
  })

  test.each([{ bytes: 11 }, { rows: 1 }, { columns: 1 }, { cells: 3 }])(
    'a file over %j, but not one at the limit',
    async (limits) => {
      const [[name, limit]] = Object.entries(limits)
      await expectRefusal(
        read(`${CSV}3,4\n`, { limits }),
        'too-large',
        new RegExp(`limits.${name}`),
      )
      expect(await readRows(`${CSV}3,4\n`, { limits: { [name]: limit + 1 } })).toHaveLength(2)
    },
  )

  test('gzip that unpacks past the limit', async () => {
    const members = join(...new Array(1000).fill(gzipSync(new Uint8Array(1e6))))
    await expectRefusal(read(members, { limits: { bytes: 1e8 } }), 'too-large', /set to unpack/)
    await expectRefusal(
      read(gzipSync(new Uint8Array(2e7)), { limits: { bytes: 1e6 } }),
      'too-large',
    )
  })
})

test('lets other tasks run, shows progress, and stops when cancelled', async () => {
  const controller = new AbortController()
  const fractions = []
  const onProgress = ({ phase, fraction }) => {
    fractions.push(fraction)
    if (phase === 'parse' && fraction > 0) setImmediate(() => controller.abort())
  }
  const reading = read(`a,b\n${'1.5,2\n'.repeat(3_000_000)}`, {
    signal: controller.signal,
    onProgress,
  })
  await expect(reading).rejects.toMatchObject({ name: 'AbortError' })
  expect(fractions.at(-1)).toBeGreaterThan(0)
  expect(fractions.at(-1)).toBeLessThan(1)
})
