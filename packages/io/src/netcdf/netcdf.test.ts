import { describe, expect, test } from 'vitest'
import { fixture } from '../fixtures/fixture.js'
import { hdf5 } from '../hdf5.js'
import { cellsOf, expectProblem, read } from '../read.test-helper.js'
import { parseTimeUnits } from './time-units.js'

describe.each(['grid1.nc', 'grid2.nc', 'grid5.nc', 'grid4.nc'])('%s', (name) => {
  const open = (options?) => read(fixture(name), { ...options, formats: [hdf5] })

  test('has a row for each node, with every variable that fits', async () => {
    const table = await open()
    const time = new Date('2020-01-01')
    expect(table.row(5)).toEqual({
      time,
      y: 1,
      x: 30,
      x_bounds: [25, 35],
      u: 102.5,
      turned: 255,
      site: 'Rio',
    })
    expect(cellsOf(table, 'turned')).toEqual([1, 3, 5, 2, 4, 255])
    expect(table.problems).toHaveLength(1)
    expectProblem(table, 'unread-arrays', /apart/)
  })

  test('has a step for each time, with fill values missing', async () => {
    const { series } = await open()
    expect(series.dated).toBe(true)
    expect(series.times).toEqual([Date.UTC(2020, 0, 1), Date.UTC(2020, 0, 2, 12)])
    expect(cellsOf(series.step(1), 'u')).toEqual([103, null, 104, 104.5, 105, 105.5])
  })

  test('loads later steps when asked if all are beyond the limit', async () => {
    const { series } = await open({ columns: ['u'], limits: { cells: 6 } })
    expect(series.step(1)).toBeUndefined()
    expect((await series.load(1)).row(5)).toEqual({ u: 105.5 })
  })

  test('gives another grid, or times as numbers, on request', async () => {
    expect(cellsOf(await open({ array: 'apart' }), 'apart')).toEqual([1, 2, 3, 4, null])
    expect((await open({ types: { time: 'number' } })).series.times).toEqual([0, 36])
  })
})

test.each([
  // The example in the CF conventions, six hours west of UTC.
  ['seconds since 1992-10-8 15:15:42.5 -6:00', '', 0, '1992-10-08T21:15:42.500Z'],
  // The first time of NCEP's reanalysis, which counts from a Julian date.
  ['hours since 1-1-1 00:00:0.0', 'standard', 17_067_072, '1948-01-01T00:00:00.000Z'],
  ['days since 1582-10-04', 'proleptic_gregorian', 1, '1582-10-05T00:00:00.000Z'],
  ['days since 1582-10-04', 'gregorian', 1, '1582-10-15T00:00:00.000Z'],
])('%s, %s', (units, calendar, value, expected) => {
  const { epoch, milliseconds } = parseTimeUnits(units, calendar)
  expect(new Date(epoch + value * milliseconds).toISOString()).toBe(expected)
})

test('months and model calendars give no dates', () => {
  expect(parseTimeUnits('months since 2000-01-01', '')).toBeUndefined()
  expect(parseTimeUnits('days since 2000-01-01', '360_day')).toBeUndefined()
})

describe.each(['uneven3.nc', 'uneven4.nc'])('%s', (name) => {
  const open = () => read(fixture(name), { formats: [hdf5] })

  test('has missing values where a variable was not written', async () => {
    const { series } = await open()
    const steps = [0, 1, 2].map((step) => series.step(step))
    expect(steps.flatMap((step) => cellsOf(step, 'once'))).toEqual([7, 8, null, null, null, null])
    expect(steps.flatMap((step) => cellsOf(step, 'twice'))).toEqual([1, 2, 3, 4, null, null])
  })

  test('has texts in place of their characters', async () => {
    expect(cellsOf(await open(), 'site')).toEqual(['ab', 'c ef'])
  })

  test('follows a missing value that is written as text', async () => {
    expect(cellsOf(await open(), 'depth')).toEqual([null, 5])
  })
})
