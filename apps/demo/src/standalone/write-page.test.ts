import { gunzipSync } from 'node:zlib'
import { timeSeries, toTable } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import { expect, test, vi } from 'vitest'
import { sharedParts } from './shared-parts.js'
import { writePage } from './write-page.js'

const viewer = { script: '', style: '', scriptHash: '', styleHash: '', licences: '' }
const caption = { title: 'A title', description: '', credit: '' }
const dataset = (file, table) => ({ title: file, origin: { file }, table })
const requestFor = (view, ...datasets) => ({
  ...{ caption, view, viewer },
  parts: sharedParts({ view, datasets }),
})
const onX = (file, from) => ({ data: { file }, channels: { x: { from } } })

test('a page holds the columns that the view reads, and no trace of the others', async () => {
  const table = toTable({ shown: [1], label: ['public'], salary: ['confidential'] })
  const view = { ...onX('a', 'shown'), marks: [{ mark: 'labels', from: 'label' }] }
  const html = await (await writePage(requestFor(view, dataset('a', table)))).text()
  const [, block] = /<script type="application\/gzip">(.*?)<\/script>/.exec(html)
  const everything = html + gunzipSync(Buffer.from(block, 'base64')).toString()
  expect(everything).toContain('public')
  expect(everything).not.toMatch(/salary|confidential/)
})

test('each layer and each table of links gives its own columns', () => {
  const table = toTable({ p: [0], q: [0], name: ['n'], unused: [0] })
  const links = { mark: 'links', data: { file: 'c' }, ends: ['q', 'p'] }
  const view = { ...onX('a', 'p'), tooltipTitle: 'name', marks: [links], layers: [onX('b', 'q')] }
  const { parts } = requestFor(view, ...['a', 'b', 'c'].map((file) => dataset(file, table)))
  expect(Object.fromEntries(parts.map(({ title, columns }) => [title, columns]))).toEqual({
    a: ['p', 'name'],
    b: ['q', 'name'],
    c: ['p', 'q'],
  })
})

test('the cells of a mesh and the places of its nodes are given only to a mark that needs them', async () => {
  const vtk = `# vtk DataFile Version 3.0\ngrid\nASCII\nDATASET STRUCTURED_POINTS
DIMENSIONS 2 2 1\nORIGIN 0 0 0\nSPACING 1 1 1\nPOINT_DATA 4\nSCALARS t float\nLOOKUP_TABLE default\n1 2 3 4\n`
  const grid = dataset('a', await readData(new File([vtk], 'grid.vtk')))
  const partWith = (marks) => requestFor({ ...onX('a', 't'), marks }, grid).parts[0]
  expect(partWith([])).toMatchObject({ columns: ['t'], withTopology: false })
  expect(partWith([{ mark: 'surface' }])).toMatchObject({
    columns: ['position', 't'],
    withTopology: true,
  })
})

/** A hundred steps of 0.8 MB each, which are loaded when asked for. */
function longSeries() {
  const load = vi.fn(() => ({ t: new Float64Array(100_000) }))
  const series = timeSeries(Array.from({ length: 100 }, () => load))
  const table = Object.assign(toTable({ t: new Float64Array(100_000) }), { series })
  return { load, request: requestFor(onX('run.pvd', 't'), dataset('run.pvd', table)) }
}

test('a page that is too large is refused as soon as that is known', async () => {
  const { load, request } = longSeries()
  await expect(writePage(request, { mostBytes: 2_000_000 })).rejects.toMatchObject({
    code: 'large-page',
    message: expect.stringMatching(
      /1 column of 100,000 rows in each of 100 time steps from “run.pvd”.*over 2 MB.*fewer columns/,
    ),
  })
  expect(load).toHaveBeenCalledTimes(3)
})

test('cancelling stops the loading of steps', async () => {
  const { load, request } = longSeries()
  const work = new AbortController()
  const writing = writePage(request, { signal: work.signal, onProgress: () => work.abort() })
  await expect(writing).rejects.toMatchObject({ name: 'AbortError' })
  expect(load).toHaveBeenCalledTimes(1)
})
