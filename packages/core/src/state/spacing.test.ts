import { expect, test } from 'vitest'
import { LINES } from '../marks/lines/lines.js'
import { markSpec } from '../marks/mark.js'
import { timeSeries } from '../table/time-series.js'
import { errorOf, fieldOf, GLYPH_MARK, glyphsOf } from './field.test-helper.js'

const XYZ = [...'xyz'].map((axis) => ({ from: axis, to: axis }))
const SIDE = 12
/** A grid in kilometres, which the field fits to −1…1. */
const GRID = Array.from({ length: SIDE ** 3 }, (_, id) => {
  const [x, y, z] = [1, SIDE, SIDE ** 2].map((step) => 1000 * (Math.floor(id / step) % SIDE))
  return { id, x, y, z }
})

const drawn = (options) => glyphsOf(fieldOf({ data: GRID, mappings: XYZ, ...options }))
const rowsOf = (glyphs) => glyphs.flatMap((glyph) => glyph?.row ?? [])
const distance = (a, b) => Math.hypot(...a.position.map((at, k) => at - b.position[k]))

/** By brute force: no two that are kept are too near, and each of `all` has one near it. */
function expectSpread(glyphs, all, spacing) {
  const kept = glyphs.filter(Boolean)
  const nearest = (glyph, others) => Math.min(...others.map((other) => distance(glyph, other)))
  const gaps = kept.map((glyph, i) => nearest(glyph, kept.toSpliced(i, 1)))
  expect(Math.min(...gaps)).toBeGreaterThanOrEqual(spacing)
  const holes = all.filter(Boolean).map((glyph) => nearest(glyph, kept))
  expect(Math.max(...holes)).toBeLessThan(spacing)
}

test.each([0.25, 0.5, 5])('a spacing of %d leaves neither crowds nor holes', (spacing) => {
  expectSpread(drawn({ filters: [{ spacing }] }), drawn(), spacing)
})

test('a grid gets no stripes: every plane of it keeps some rows', () => {
  const kept = rowsOf(drawn({ filters: [{ spacing: 0.3 }] })).map((row) => GRID[row])
  for (const axis of 'xyz') expect(new Set(kept.map((row) => row[axis])).size).toBe(SIDE)
})

test.each([
  ['a range', { filters: [{ from: 'z', range: [3000, 3000] }] }],
  ['a test', { filters: [{ test: ({ id }) => id % 7 === 0 }] }],
  ['a zero vector', { mappings: [...XYZ, { from: ({ id }) => [+!(id % 7), 0], to: 'direction' }] }],
])('rows that %s leaves out take no room', (_, options) => {
  const filters = [{ spacing: 0.4 }, ...(options.filters ?? [])]
  const [glyphs, all] = [drawn({ ...options, filters }), drawn(options)]
  expectSpread(glyphs, all, 0.4)
  expect(rowsOf(all)).toEqual(expect.arrayContaining(rowsOf(glyphs)))
})

test('the same keys stay through time, though the rows move and change order', () => {
  const later = GRID.map((row) => ({ ...row, x: row.x + 370 })).reverse()
  const long = [GRID, later].flatMap((rows, t) => rows.map((row) => ({ ...row, t })))
  const mappings = [...XYZ, { from: 'id', to: 'key' }]
  for (const options of [
    { data: timeSeries([GRID, later]), mappings },
    { data: long, mappings: [...mappings, { from: 't', to: 'time' }] },
  ]) {
    const field = fieldOf({ ...options, filters: [{ spacing: 0.4 }] })
    const idsAt = (time) => {
      field.setTime(time)
      return new Set(rowsOf(glyphsOf(field)).map((row) => field.table.column('id').get(row)))
    }
    expect(idsAt(0).size).toBeGreaterThan(50)
    expect(idsAt(1)).toEqual(idsAt(0))
    field.setTime(0.5)
    expect(glyphsOf(field).filter((glyph) => glyph && glyph.opacity < 1)).toEqual([])
  }
})

test('lines keep every row, and the report counts the glyphs', () => {
  const marks = [GLYPH_MARK, markSpec(LINES, {})]
  const field = fieldOf({ data: GRID, mappings: XYZ, marks, filters: [{ spacing: 0.5 }] })
  const [glyphs, lines] = field.layers.map(({ display }) =>
    glyphsOf({ display, mix: 0 }).filter(Boolean),
  )
  expect(lines).toHaveLength(GRID.length)
  expect(glyphs.length).toBeLessThan(125)
  expect(field.report).toMatchObject({
    drawn: glyphs.length,
    filtered: GRID.length - glyphs.length,
  })
})

test('the widest spacing holds, and one of zero or next to it keeps all', () => {
  const kept = (...spacings) => rowsOf(drawn({ filters: spacings.map((spacing) => ({ spacing })) }))
  expect(kept(0.2, 0.5)).toEqual(kept(0.5))
  expect([kept(0).length, kept(1e-30).length]).toEqual([GRID.length, GRID.length])
})

test.each([-1, NaN, Infinity, '0.1', null])('a spacing of %s is refused', (spacing) => {
  expect(errorOf(() => drawn({ filters: [{ spacing }] }))).toMatch(
    /^invalid-filter: .*spacing.*scene units/,
  )
})
