import { existsSync, readFileSync } from 'node:fs'
import { toTable } from 'glyphfield/core'
import { readData, writeCsv } from 'glyphfield/io'
import { GlyphObject } from 'glyphfield/three'
import { expect, test, vi } from 'vitest'
import { checkView } from '../view/check-view.js'
import { familyOf } from '../view/families.js'
import { mappingsOf } from '../view/mappings.js'
import { readView, writeView } from '../view/view-file.js'
import { EXAMPLES } from './examples.js'

const ROOT = new URL('../../../../', import.meta.url)

// Outside a browser there is no server behind the addresses that Vite gives to files.
vi.mock('glyphfield/io', async (original) => {
  const io = await original()
  const local = (source) =>
    typeof source === 'string' ? readFileSync(new URL(`.${source}`, ROOT)) : source
  return { ...io, readData: (source, options) => io.readData(local(source), options) }
})

test.each(EXAMPLES)(
  '$id has a picture, a view that can be saved, and a glyph for each row',
  async (example) => {
    expect(existsSync(new URL(`./thumbnails/${example.id}.webp`, import.meta.url))).toBe(true)
    const data = await example.load({})
    const view = readView(writeView({ ...example.look, data: { example: example.id } }))
    const head = toTable(Array.from({ length: 100 }, (_, row) => data.row(row)))
    // The copied code reads the example from its CSV.
    const exported = await readData(new Blob([writeCsv(head)]))
    checkView(
      view,
      () => exported,
      () => 'its CSV',
    )
    expect(exported.row(99)).toEqual(head.row(99))
    const shape = view.shape && familyOf(view.shape)
    expect(new GlyphObject({ data, shape, mappings: mappingsOf(view) }).report.drawn).toBe(
      data.length,
    )
  },
)
