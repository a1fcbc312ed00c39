import { readdirSync, readFileSync } from 'node:fs'
import { toTable } from 'glyphfield/core'
import { readData, writeCsv } from 'glyphfield/io'
import { GlyphObject } from 'glyphfield/three'
import { expect, test, vi } from 'vitest'
import RELEASED from '../../test/fixtures/released-examples.json'
import { findExample } from '../data/dataset.js'
import { openExample } from '../data/open.js'
import { tablesOf } from '../data/scene.js'
import { checkView } from '../view/check-view.js'
import { derive } from '../view/derive.js'
import { familyOf } from '../view/families.js'
import { mappingsOf } from '../view/mappings.js'
import { readView, writeView } from '../view/view-file.js'
import { EXAMPLES, GALLERY } from './examples.js'

const ROOT = new URL('../../../../', import.meta.url)

// Outside a browser there is no server behind the addresses that Vite gives to files.
vi.mock('glyphfield/io', async (original) => {
  const io = await original()
  const local = (source) =>
    typeof source === 'string' ? readFileSync(new URL(`.${source}`, ROOT)) : source
  return { ...io, readData: (source, options) => io.readData(local(source), options) }
})

vi.stubGlobal('fetch', async (url) => new Response(readFileSync(new URL(`.${url}`, ROOT))))

const rowsOf = (table, count = table.length) =>
  Array.from({ length: Math.min(count, table.length) }, (_, row) => table.row(row))

test('the gallery has a picture for each entry, and no other', () => {
  const pictures = readdirSync(new URL('./thumbnails', import.meta.url))
  expect(pictures.sort()).toEqual(GALLERY.map(({ id }) => `${id}.webp`).sort())
})

test.each(EXAMPLES)('$id has a view that can be saved, and draws each row', async ({ id }) => {
  const scene = await openExample(id, {})
  const view = readView(writeView(scene.view))
  // The copied code reads each table from its CSV.
  const datasets = []
  for (const dataset of scene.datasets) {
    const head = toTable(rowsOf(dataset.table, 100))
    const table = await readData(new Blob([writeCsv(head)]))
    expect(rowsOf(table)).toEqual(rowsOf(head))
    datasets.push({ ...dataset, table })
  }
  // A CSV does not say how the rows of a grid are joined, which an isosurface needs.
  const marks = view.marks?.filter(({ mark }) => mark !== 'isosurface')
  checkView({ ...view, marks }, tablesOf({ datasets }), () => 'its CSV')
  checkView(view, tablesOf(scene), () => id)

  const data = derive(view, scene.dataset.table, view.up).table
  const shape = view.shape && familyOf(view.shape)
  // A summary's count is not there until its cells are.
  const mappings = mappingsOf(view).filter(({ from }) => !view.summary || from !== 'count')
  expect(new GlyphObject({ data, shape, mappings }).report.drawn).toBe(data.length)
})

test.each(RELEASED)('$id keeps the look, columns and rows of its release', async (released) => {
  const { id, look, load } = findExample(released.id)
  const { names, length } = await load({})
  expect({ id, look, names, length }).toEqual(released)
})

test('every route joins two airports that are drawn, and Atlanta is the busiest', async () => {
  const { load, tables } = findExample('airports')
  const airports = rowsOf(await load({}))
  const ends = rowsOf(await tables.routes({})).flatMap((route) => [route.origin, route.destination])
  expect(airports.map(({ iata }) => iata)).toEqual(expect.arrayContaining(ends))
  expect(airports.toSorted((a, b) => b.flights - a.flights)[0].iata).toBe('ATL')
})

test('a month’s rain is the mean of its four years, with their standard error', async () => {
  // The sums of the Julys of 2012 to 2015 in weather.csv are 26.3, 0, 19.6 and 2.3 mm.
  const months = rowsOf(await findExample('climates').load({}))
  const july = months.find(({ city, month }) => city === 'Seattle' && month === 'Jul')
  expect(Math.abs(july.rain - 12.05)).toBeLessThan(0.06)
  expect(Math.abs(july.rainError - 6.46)).toBeLessThan(0.06)
})
