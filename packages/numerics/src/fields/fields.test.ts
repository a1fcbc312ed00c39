import { describe, expect, test } from 'vitest'
import {
  boundsOf,
  coordinateField,
  extendBounds,
  geometricGrid,
  gridCoordinates,
  mapCoordinates,
  mapToScalars,
  mapToVectors,
  parametricCurve,
  parametricSurface,
  parametricVolume,
  scalarField,
  uniformGrid,
  vectorField,
} from '../index.js'
import { toTable } from '#core'
import { expectRefusal } from '../expectations.test-helper.js'

const pair = () => coordinateField([1, 2, 3, -4], 2)

describe('a field', () => {
  test('has a name, a description, a length and elements of any size', () => {
    const field = vectorField(2, 5, { name: 'state', description: 'Five numbers' })
    field.set(1, [1, 2, 3, 4, 5])
    expect(field).toMatchObject({ name: 'state', description: 'Five numbers', length: 2, size: 5 })
    expect([field.get(0), field.get(1)]).toEqual([
      [0, 0, 0, 0, 0],
      [1, 2, 3, 4, 5],
    ])
  })

  test('copies what it is given', () => {
    const given = Float64Array.of(1, 2)
    scalarField(given).set(0, 9)
    expect([...given]).toEqual([1, 2])
  })

  test('is resized into a copy', () => {
    const field = scalarField([1, 2], { name: 'heat' })
    expect([3, 1].map((length) => [...field.resize(length).values])).toEqual([[1, 2, 0], [1]])
    expect([field.length, field.resize(0).name]).toEqual([2, 'heat'])
  })

  test('of more than three dimensions keeps them all in its table', () => {
    const row = toTable(coordinateField([[1, 2, 3, 4]], 4)).row(0)
    expect(row).toEqual({ position: [1, 2, 3], coordinates: [1, 2, 3, 4] })
  })
})

describe('bounds', () => {
  test('are computed whole or by component', () => {
    expect(boundsOf(pair())).toEqual({ min: [1, -4], max: [3, 2] })
    expect(boundsOf(pair(), { component: 1 })).toEqual({ min: [-4], max: [2] })
  })

  test('are extended whole or by component', () => {
    const bounds = boundsOf(pair())
    const more = vectorField([0, 9], 2)
    expect(extendBounds(bounds, more)).toEqual({ min: [0, -4], max: [3, 9] })
    expect(extendBounds(bounds, more, { component: 1 })).toEqual({ min: [1, -4], max: [3, 9] })
    expect(extendBounds(bounds, scalarField([7]), { component: 0 }).max).toEqual([7, 2])
  })

  test('leave out what is not finite, and can start empty', () => {
    const roots = mapToScalars(coordinateField([-1, 4, 9], 1), Math.sqrt)
    expect(extendBounds(boundsOf(scalarField(0)), roots)).toEqual({ min: [2], max: [3] })
  })
})

describe('grid coordinates', () => {
  test('come from counts and bounds, the first axis fastest', () => {
    const { values } = gridCoordinates({ counts: [3, 2], min: [0, 5], max: [2, 6] })
    expect([...values]).toEqual([0, 5, 1, 5, 2, 5, 0, 6, 1, 6, 2, 6])
  })

  test('come from any grid along each axis', () => {
    const field = gridCoordinates([
      geometricGrid(0, 7, 4, { growth: 2 }),
      uniformGrid(1, -1, 3),
      [8, 9],
    ])
    expect([field.length, field.indexOf(2, 2, 1), field.get(22)]).toEqual([24, 22, [3, -1, 9]])
  })

  test('are embedded in more dimensions', () => {
    expect(gridCoordinates([[1, 2]], { dimension: 2 }).get(1)).toEqual([2, 0])
    expect(gridCoordinates([[1], [2]], { dimension: 3 }).get(0)).toEqual([1, 2, 0])
  })
})

test('parametric curves, surfaces and volumes keep their parameters', () => {
  const curve = parametricCurve(uniformGrid(0, 2, 3), (u) => [u, u * u])
  expect(toTable(curve).row(2)).toEqual({ position: [2, 4, 0], u: 2 })
  const surface = parametricSurface([[1, 2], [3]], (u, v) => [v, u, u * v])
  expect(toTable(surface).row(1)).toEqual({ position: [3, 2, 6], u: 2, v: 3 })
  const volume = parametricVolume([[1], [2], [3]], (u, v, w) => [u + v, v + w, w + u])
  expect(toTable(volume).row(0)).toEqual({ position: [3, 5, 4], u: 1, v: 2, w: 3 })
})

describe('mapping', () => {
  test('makes a new field, of any dimension', () => {
    const field = pair()
    expect(mapCoordinates(field, (x, y) => [y, x, x * y]).get(1)).toEqual([-4, 3, -12])
    expect(field.get(1)).toEqual([3, -4])
  })

  test('in place gives every component the old coordinates', () => {
    const field = pair()
    expect(mapCoordinates(field, [(_, y) => y, (x) => x], { inPlace: true })).toBe(field)
    expect([...field.values]).toEqual([2, 1, -4, 3])
  })

  test('in place changes nothing if it fails half way', () => {
    const field = pair()
    expect(() => mapCoordinates(field, (x) => (x > 1 ? [0] : [0, 0]), { inPlace: true })).toThrow()
    expect(field.values).toEqual(pair().values)
  })

  test('to scalars and vectors keeps the places where they were computed', () => {
    const field = pair()
    const radius = mapToScalars(field, Math.hypot, { name: 'radius' })
    const swirl = mapToVectors(field, (x, y) => [-y, x])
    mapCoordinates(field, () => [0, 0], { inPlace: true })
    expect(toTable(radius).row(1)).toEqual({ position: [3, -4, 0], radius: 5 })
    expect(toTable(swirl).row(1)).toEqual({ position: [3, -4, 0], vector: [4, 3] })
  })
})

test.each([
  ['from 0 to 1', 'out-of-range', () => pair().get(2)],
  ['index', 'out-of-range', () => pair().set(-1, [0, 0])],
  ['value must have length 2', 'length-mismatch', () => pair().set(0, [0])],
  ['values[1]', 'invalid-argument', () => scalarField([0, NaN])],
  ['whole vectors', 'length-mismatch', () => vectorField([1, 2, 3], 2)],
  ['limit is 67,108,864', 'too-large', () => scalarField(1e10)],
  ['length', 'too-large', () => pair().resize(1e10)],
  [
    'counts',
    'too-large',
    () => gridCoordinates({ counts: [1e4, 1e4, 1e4], min: [0, 0, 0], max: [1, 1, 1] }),
  ],
  [
    'max must have length 2',
    'length-mismatch',
    () => gridCoordinates({ counts: [2, 2], min: [0, 0], max: [1] }),
  ],
  ['dimension', 'invalid-argument', () => gridCoordinates([[0], [0]], { dimension: 1 })],
  ['axes', 'invalid-argument', () => gridCoordinates(null)],
  ['axes must have length 2', 'length-mismatch', () => parametricSurface([[0]], (u) => [u])],
  ['takes 3 coordinates', 'length-mismatch', () => mapToScalars(pair(), (x, y, z) => x + y + z)],
  ['the result of fn', 'invalid-argument', () => mapToScalars(pair(), () => undefined)],
  ['component', 'out-of-range', () => boundsOf(pair(), { component: 2 })],
  ['size 1', 'length-mismatch', () => extendBounds(boundsOf(pair()), scalarField(1))],
])('a refusal names %s', expectRefusal)
