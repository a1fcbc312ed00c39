import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { GlyphError, toTable } from 'glyphfield/core'
import { describe, expect, test } from 'vitest'
import { checkView } from './check-view.js'
import { readView, writeView } from './view-file.js'
import { readLink, writeLink } from './view-link.js'

// Users have files like this one. Never change it: make the reader understand it.
const VERSION_1 = readFileSync(
  new URL('../../test/fixtures/version-1.view.json', import.meta.url),
  'utf8',
)
const changed = (change) => JSON.stringify({ ...JSON.parse(VERSION_1), ...change })
const refusal = (code, text) =>
  expect.objectContaining({ code, message: expect.stringContaining(text) })

describe('a saved view', () => {
  test('of version 1 is read with nothing lost, and is written back the same', () => {
    const { format, version, ...content } = JSON.parse(VERSION_1)
    expect(readView(VERSION_1)).toEqual(content)
    expect(JSON.parse(writeView(readView(VERSION_1)))).toEqual(JSON.parse(VERSION_1))
  })

  test('of a later version says so, whatever else it holds', () => {
    const later = changed({ version: 2, channels: 'moved elsewhere' })
    expect(() => readView(later)).toThrow(refusal('later-view', 'format version 2'))
  })

  test.each([
    ['cut short', VERSION_1.slice(0, 200), 'not complete JSON'],
    ['null', 'null', '"format"'],
    ['without a version', changed({ version: '1' }), 'its version'],
    ['with an unknown key', changed({ colour: 1 }), 'colour'],
    ['with an unknown channel', changed({ channels: { hue: { from: 'a' } } }), 'hue'],
    ['with a wrong scale', changed({ channels: { x: { scale: 'lg' } } }), 'channels.x.scale'],
    ['with a negative size', changed({ glyphSize: -1 }), 'glyphSize'],
    ['with a box of no height', changed({ aspect: [2, 1, 0] }), 'aspect.2'],
    ['with no direction', changed({ viewFrom: [0, 0, 0] }), 'viewFrom'],
    ['that names an address', changed({ data: { url: 'data.csv' } }), 'at data'],
  ])('%s is refused with the place of the fault', (_, text, place) => {
    expect(() => readView(text)).toThrow(refusal('invalid-view', place))
  })

  test('with any value in any place gives a view or a GlyphError', () => {
    const key = fc.constantFrom(...Object.keys(JSON.parse(VERSION_1)))
    fc.assert(
      fc.property(key, fc.jsonValue(), (name, value) => {
        try {
          expect(readView(changed({ [name]: value })).channels).toBeTypeOf('object')
        } catch (error) {
          expect(error).toBeInstanceOf(GlyphError)
        }
      }),
    )
  })
})

describe('a link', () => {
  test('carries any column name, in characters that need no escaping', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'binary' }), (from) => {
        const view = { data: { file: from }, channels: { x: { from } } }
        expect(writeLink({ view })).toMatch(/^#view=[\w-]+$/)
        expect(readLink(writeLink({ view }))).toEqual({ view })
      }),
    )
  })

  test('that is cut anywhere is refused', () => {
    const link = writeLink({ view: readView(VERSION_1) })
    for (let end = '#view='.length; end < link.length; end += 7) {
      expect(() => readLink(link.slice(0, end))).toThrow(
        refusal('invalid-view', 'cannot be opened'),
      )
    }
  })
})

describe('a view held against a table', () => {
  const table = toTable({ a: [1, 2], word: ['p', 'q'] })
  const check = (look) => () =>
    checkView(
      { data: { file: 'old.csv' }, ...look },
      () => table,
      () => 'new.csv',
    )

  test('names the columns that the table lacks, and the file that had them', () => {
    const look = { channels: { x: { from: ['a', 'b'] } }, filters: [{ from: 'c', values: [] }] }
    expect(check(look)).toThrow(refusal('other-columns', '“b” and “c”, which new.csv lacks'))
    expect(check(look)).toThrow('old.csv')
  })

  test.each([
    [{ channels: { direction: { from: 'word' } } }, 'needs vectors'],
    [{ channels: { x: { from: 'a', scale: 'log', domain: [0, 1] } } }, 'reaches zero'],
    [{ channels: { color: { value: 'blurple' } } }, 'blurple'],
    [{ channels: { x: {} } }, 'neither from nor value'],
    [{ channels: {}, selected: [2] }, 'only 2 rows'],
    [{ channels: { x: { from: 'a' } }, box: { x: ['low', null] } }, 'low'],
  ])('is refused if it could not be drawn: %j', (look, reason) => {
    expect(check(look)).toThrow(refusal('invalid-view', reason))
  })
})
