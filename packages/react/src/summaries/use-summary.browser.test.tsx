import { Legend, MappingNode, SubsetBox } from 'glyphfield'
import { sourceRows, summaryRows } from 'glyphfield/numerics'
import { Vector3 } from 'three'
import { describe, expect, test } from 'vitest'
import { until } from '../guides/scene.test-helper.js'
import { settle } from '../interaction/input.test-helper.js'
import { jsonSource, lattice, showSummary } from './summary.test-helper.js'

const SHEET = lattice(40)
const OPTIONS = { by: ['x', 'y'], bins: 4, maxRows: 100 }
const mappings = (
  <>
    <MappingNode from="x" to="x" />
    <MappingNode from="y" to="y" />
    <MappingNode from="kind" to="color" />
  </>
)

/** The ids of the rows that lie on the canvas. */
function idsOnScreen({ field, get }, rows) {
  return rows.flatMap(({ id, x, y, z }) => {
    const at = field.project([x, y, z]).project(get().camera)
    return Math.abs(at.x) <= 1 && Math.abs(at.y) <= 1 ? [id] : []
  })
}

const widestCell = ({ summary: { data } }) =>
  Math.max(...Array.from({ length: data.length }, (_, i) => data.row(i).spread[0]))

describe('data in memory', () => {
  test('opens from cells into rows and back, on the same axes and colours', async () => {
    const shown = await showSummary(SHEET, OPTIONS, {
      children: (
        <>
          {mappings}
          <Legend />
        </>
      ),
    })
    const legend = () => shown.container.textContent
    const scales = () => [
      shown.field.project([0, 39]).toArray(),
      shown.field.state.model.scales.color.transfer.categories,
    ]
    expect(shown.values('count')).toEqual(Array(16).fill(100))
    expect(scales()).toEqual([
      [-1, 1, 0],
      ['east', 'west'],
    ])
    await until(legend).toMatch(/Each glyph is a cell1,600 rows in 16 cells/)

    shown.look([30, 10], 3)
    await until(() => shown.summary.count).toBeLessThan(500)
    expect(shown.summary.unit).toBe('cell')
    expect(Math.max(...shown.values('count'))).toBeLessThan(50)

    shown.look([30, 10], 8)
    await shown.shows({ unit: 'row' })
    const onScreen = idsOnScreen(shown, SHEET)
    expect(onScreen).toHaveLength(25)
    expect(shown.values('id')).toEqual(expect.arrayContaining(onScreen))
    expect(scales()).toEqual([
      [-1, 1, 0],
      ['east', 'west'],
    ])
    await until(legend).toMatch(/Each glyph is a row/)
    const index = shown.values('id').indexOf(430)
    expect(sourceRows(shown.summary.data, index)).toEqual([430])
    expect(summaryRows(shown.summary.data, [0, 430])).toEqual([index])

    shown.look([19.5, 19.5], 1)
    await shown.shows({ unit: 'cell', count: 1600 })
    const corner = SHEET.filter(({ x, y }) => x < 10 && y < 10).map(({ id }) => id)
    expect(sourceRows(shown.summary.data, 0)).toEqual(corner)
  })

  test('follows the subset box, also through a box that holds no rows', async () => {
    const boxed = (bounds) => ({ children: <SubsetBox bounds={bounds} handles={false} /> })
    const shown = await showSummary(SHEET, OPTIONS, boxed({ x: [10, 19] }))
    await shown.shows({ unit: 'cell', count: 400 })
    await shown.update(boxed({ x: [10.2, 10.8] }))
    await shown.shows({ count: 0 })
    expect(shown.field.report.drawn).toBe(0)
    expect(shown.field.project([39, 0]).toArray()).toEqual([1, -1, 0])
    await until(() => shown.container.textContent).toMatch(/^No rows are in viewx: [^:]*y: [^:]*$/)
    await shown.update(boxed({ x: [10, 11], y: [null, 1] }))
    await shown.shows({ unit: 'row', count: 4 })
    expect(shown.values('id')).toEqual([10, 11, 50, 51])
  })

  test('follows columns that are swapped, reversed and dated', async () => {
    const rows = SHEET.map((row) => ({ ...row, y: new Date(Date.UTC(2020, 0, 1 + row.y)) }))
    const children = (
      <>
        <MappingNode from="y" to="x" />
        <MappingNode from="x" to="y" reverse />
      </>
    )
    const shown = await showSummary(rows, OPTIONS, { children })
    expect(shown.field.unproject(new Vector3(1, 1, 0))).toEqual([new Date('2020-02-09'), 0, 0])
    shown.look([new Date('2020-01-06'), 30], 8)
    await shown.shows({ unit: 'row' })
    const onScreen = idsOnScreen(
      shown,
      rows.map(({ id, x, y }) => ({ id, x: y, y: x })),
    )
    expect(onScreen).toContain(230)
    expect(shown.values('id')).toEqual(expect.arrayContaining(onScreen))
  })

  test('reaches the rows in the middle of a volume, in a view with z up', async () => {
    const cube = lattice(24, ['x', 'y', 'z'])
    const rows = cube.map(({ id, x, y, z }) => ({ id, at: [x, y, z] }))
    const options = { by: 'at', bins: 4, maxRows: 150 }
    const shown = await showSummary(rows, options, { view: {}, field: { up: 'z' } })
    expect(shown.summary).toMatchObject({ count: 24 ** 3, data: { length: 64 } })
    const whole = widestCell(shown)
    const approach = (factor) => {
      const { camera, controls } = shown.get()
      const offset = camera.position.clone().sub(controls.target).divideScalar(factor)
      controls.dispatchEvent({ type: 'start' })
      controls.target.copy(shown.field.project([6, 12, 18]))
      camera.position.copy(controls.target).add(offset)
      controls.update()
      controls.dispatchEvent({ type: 'end' })
    }
    approach(6)
    await until(() => widestCell(shown)).toBeLessThan(whole / 2)
    expect(shown.summary.unit).toBe('cell')
    approach(5)
    await shown.shows({ unit: 'row' })
    expect(shown.values('id')).toContain(6 + 24 * (12 + 24 * 18))
  })

  test('clears the selection that a field keeps, when its indices come to mean other cells', async () => {
    const shown = await showSummary(SHEET, OPTIONS, { field: { defaultSelected: [0] } })
    expect(shown.field.selected).toEqual([0])
    shown.look([30, 10], 8)
    await shown.shows({ unit: 'row' })
    await until(() => shown.field.selected).toEqual([])
  })

  test('gives the error for a column that is not there, and recovers with other options', async () => {
    const shown = await showSummary(SHEET, { by: ['x', 'why'] })
    expect(shown.summary).toMatchObject({ loading: false, error: { code: 'unknown-column' } })
    await shown.update({ options: OPTIONS })
    await shown.shows({ count: 1600, error: undefined })
    await shown.update({ source: null })
    await until(() => shown.summary).toMatchObject({ data: undefined, loading: false })
  })
})

describe('a source', () => {
  test('keeps the picture while it works, and a late answer is dropped', async () => {
    const source = jsonSource(SHEET)
    const shown = await showSummary(source, OPTIONS, { children: mappings })
    const whole = shown.summary.data
    const waiting = []
    source.gate = () => new Promise((resolve) => waiting.push(resolve))
    shown.look([5, 5], 3)
    await until(() => waiting.length).toBe(1)
    const stale = source.requests.at(-1)
    shown.look([30, 30], 8)
    await until(() => waiting.length).toBe(2)
    expect(stale.signal.aborted).toBe(true)
    expect(shown.summary.loading).toBe(true)
    expect(shown.field.table).toBe(whole)

    waiting[1]()
    await shown.shows({ unit: 'row' })
    const rows = shown.summary.data
    expect(shown.values('id')).toContain(1230)
    waiting[0]()
    await settle()
    expect(shown.summary.data).toBe(rows)
  })

  test('that fails keeps the picture and gives the reason, until a reload succeeds', async () => {
    const source = jsonSource(SHEET)
    const shown = await showSummary(source, OPTIONS)
    const whole = shown.summary.data
    source.gate = () => Promise.reject(new Error('The server is down.'))
    shown.look([30, 30], 8)
    const error = { code: 'summary-failed', message: expect.stringMatching(/server is down/) }
    await shown.shows({ error })
    expect(shown.field.table).toBe(whole)
    source.gate = undefined
    shown.summary.reload()
    await shown.shows({ unit: 'row', error: undefined })
  })

  test('that gives only some of the rows is shown as cells', async () => {
    const source = { ...jsonSource(lattice(8)), rows: async () => lattice(8).slice(0, 10) }
    const { summary } = await showSummary(source, OPTIONS)
    expect(summary).toMatchObject({ unit: 'cell', count: 64 })
  })

  test.each([
    [{ extent: async () => ({ min: [0, 0] }) }, /extent\(\) gave .* the max undefined/],
    [{ summarize: async () => [{ count: 1 }] }, /no column "position"/],
    [{ rows: undefined }, /the source's rows is undefined/],
  ])('that breaks the contract is named in the error, case %#', async (flaw, message) => {
    const { summary } = await showSummary({ ...jsonSource(SHEET), ...flaw }, OPTIONS)
    expect(summary.error.message).toMatch(message)
  })
})
