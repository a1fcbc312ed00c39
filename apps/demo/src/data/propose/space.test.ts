import { toTable, vectorColumn } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import { describe, expect, test } from 'vitest'
import { proposeLook } from '../propose.js'
import { lookOf, wave } from './tables.test-helper.js'

const [a, b, c] = [1.5, 2.5, 3.5].map((step) => [step, 2 * step, 4 * step, 7 * step])

test("a model's levels are its height", () => {
  const { channels } = proposeLook(toTable({ level: a, lat: b, lon: c }))
  expect(channels.z.from).toBe('level')
})

test('cells are placed by their embedding, whatever else was measured', () => {
  const X_umap = vectorColumn([...a, ...b], 2)
  expect(proposeLook(toTable({ a, b, c, X_umap })).channels.position.from).toBe('X_umap')
})

describe('a map', () => {
  const spot = (i) => ({ lon: 10 + 10 * wave(i, 1), lat: 60 + 5 * wave(i, 2) })

  test('has coastlines, and at 60° north a degree of longitude is half as long', () => {
    expect(lookOf(spot, 1000)).toMatchObject({ coastlines: true, aspect: [1, 1, 0.25] })
  })

  test('of one town has none', () => {
    expect(lookOf((i) => ({ lon: wave(i, 1) / 9, lat: wave(i, 2) / 9 })).coastlines).toBeUndefined()
  })

  test('is not widened by a far island', () => {
    const { x } = lookOf((i) => (i === 3 ? { lon: 170, lat: 60 } : spot(i)), 1000).channels
    expect(x.domain[1]).toBeLessThan(25)
  })

  test('of a few things that move shows their tracks', () => {
    const look = lookOf((i) => ({ ...spot(i), ship: 'abc'[i % 3], step: (i / 3) | 0 }))
    expect(look.marks).toMatchObject([{ mark: 'lines', by: 'ship', order: 'step' }])
  })
})

describe('a cloud', () => {
  const point = (i) => ({ position: [1, 2, 3].map((k) => wave(i, k)), heat: 2 + wave(i, 4) })

  test('takes red, green and blue as they are', () => {
    const { color } = lookOf((i) => ({ ...point(i), red: i, green: 2 * i, blue: 3 * i })).channels
    expect(color).toEqual({ from: ['red', 'green', 'blue'], scale: 'identity' })
  })

  test('takes a measure before colours that would be lost on white', () => {
    const colorOf = (base) =>
      lookOf((i) => ({ ...point(i), rgb: [base, base + i, base] })).channels.color
    expect([colorOf(10).from, colorOf(190).from]).toEqual(['rgb', 'heat'])
  })

  test('has depth shading only if it is dense', () => {
    expect([100, 3000].map((n) => lookOf(point, n).depthShading)).toEqual([undefined, true])
  })
})

describe('a grid', () => {
  /** A legacy VTK file, with one attribute whose values follow from a node's place. */
  async function gridLook([nx, ny, nz], attribute, valueAt) {
    const count = nx * ny * nz
    const values = Array.from({ length: count }, (_, i) =>
      valueAt(i % nx, Math.floor(i / nx) % ny, Math.floor(i / nx / ny)),
    )
    const lines = [
      ...['# vtk DataFile Version 3.0', 'grid', 'ASCII', 'DATASET STRUCTURED_POINTS'],
      ...[`DIMENSIONS ${nx} ${ny} ${nz}`, 'ORIGIN 0 0 0', 'SPACING 1 1 1', `POINT_DATA ${count}`],
      ...[attribute, values.flat().join(' '), ''],
    ]
    return proposeLook(await readData(new File([lines.join('\n')], 'grid.vtk')))
  }
  const SCALAR = 'SCALARS heat float\nLOOKUP_TABLE default'
  const CUBE = [10, 10, 10]

  test('that is flat is a coloured surface', async () => {
    const look = await gridLook([8, 8, 1], SCALAR, (x, y) => x * y)
    expect(look).toMatchObject({ glyphs: false, marks: [{ mark: 'surface' }] })
    expect(look.channels.color.from).toBe('heat')
  })

  test('of a scalar has nested shells round its highest values, the outer ones fainter', async () => {
    const { marks } = await gridLook(CUBE, SCALAR, (x, y, z) => 0.5 + x + 10 * y + 100 * z)
    expect(marks).toMatchObject([
      { mark: 'isosurface', value: 980 },
      { value: 950, opacity: 0.25 },
      { value: 880, opacity: 0.1 },
    ])
  })

  test('of two values has one shell between them', async () => {
    const { marks } = await gridLook(CUBE, SCALAR, (x) => (x < 5 ? 0 : 8))
    expect(marks).toEqual([{ mark: 'isosurface', from: 'heat', value: 4 }])
  })

  test('of vectors has streamlines in place of arrows, and a jet does not use up the colours', async () => {
    const look = await gridLook(CUBE, 'VECTORS wind float', (x, y) => [
      x + y === 0 ? 50 : 1,
      y / 9,
      0,
    ])
    expect(look).toMatchObject({ glyphs: false, marks: [{ mark: 'streamlines', from: 'wind' }] })
    expect(look.channels.color.domain[1]).toBeLessThan(2)
  })

  test('of tensors has spaced glyphs of one size inside its surface', async () => {
    const look = await gridLook(CUBE, 'TENSORS stress float', (x) => [x, 0, 0, 0, 1, 0, 0, 0, 1])
    expect(look).toMatchObject({ channels: { size: { value: 1 } }, marks: [{ mark: 'surface' }] })
    expect(look.spacing).toBeGreaterThan(0)
  })
})
