import { toTable } from 'glyphfield/core'
import { describe, expect, test } from 'vitest'
import { openFiles, reopen } from './data/open.js'
import { Explorer } from './explorer.js'
import { setChannel, setFilter } from './view/edits.js'
import { mappingsOf } from './view/mappings.js'
import { writeView } from './view/view-file.js'

const csv = (name, text = 'a,b,c\n1,5,2\n2,3,9\n4,4,1\n') => new File([text], name)
const drop = (explorer, ...files) => explorer.open('', (context) => openFiles(files, context))
const shown = (explorer) => explorer.getState().history.present
const resize = (glyphSize) => (view) => ({ ...view, glyphSize })

async function opened(file = csv('first.csv')) {
  const explorer = new Explorer()
  await drop(explorer, file)
  return explorer
}

describe('undo and redo', () => {
  test('move through edits, and a new edit ends redo', async () => {
    const explorer = await opened()
    const first = shown(explorer).view.glyphSize
    const sizeAfter = (act) => (act(), shown(explorer).view.glyphSize)
    for (const size of [1, 2, 2]) explorer.edit(resize(size))
    const { undo, redo } = explorer
    expect([undo, undo, undo, redo].map(sizeAfter)).toEqual([1, first, first, 1])
    explorer.edit(resize(3))
    expect([redo, undo].map(sizeAfter)).toEqual([3, 1])
  })

  test('take each drag as one step', async () => {
    const explorer = await opened()
    const first = shown(explorer).view.glyphSize
    for (const size of [1, 2]) explorer.edit(resize(size), 'slider')
    explorer.endGesture()
    for (const size of [3, 4]) explorer.edit(resize(size), 'slider')
    expect(explorer.getState().history.past.map(({ view }) => view.glyphSize)).toEqual([first, 2])
  })

  test('cost nothing for a selection that an edit leaves alone', async () => {
    const explorer = await opened()
    let reads = 0
    const selected = new Proxy([0, 1, 2], { get: (rows, key) => (reads++, rows[key]) })
    explorer.edit((view) => ({ ...view, selected }))
    reads = 0
    explorer.edit(resize(2), 'slider')
    expect([reads, shown(explorer).view.glyphSize]).toEqual([0, 2])
  })

  test('skip an edit that only writes the same view in another way', async () => {
    const explorer = await opened()
    const { history } = explorer.getState()
    explorer.edit(({ data, ...look }) => structuredClone({ data, ...look, box: undefined }))
    expect(explorer.getState().history).toBe(history)
  })

  test('reach the data before, and let go of older data', async () => {
    const explorer = await opened()
    await drop(explorer, csv('second.csv'))
    await drop(explorer, csv('third.csv'))
    explorer.undo()
    explorer.undo()
    expect(shown(explorer).dataset.title).toBe('second.csv')
  })
})

describe('opening', () => {
  const viewFile = (view) => new File([writeView(view)], 'renamed.json')
  const forOther = { data: { file: 'other.csv' }, channels: { x: { from: 'q' } } }

  test.each([
    [[csv('page.csv', '<!doctype html><html>')], 'HTML page'],
    [[csv('header.csv', 'a,b\n')], 'no rows'],
    [
      [csv('a.set', 'dimensions 1\nlength 1\ntime_steps 1\ntime_step 0\n"a.dat" none none\n')],
      '"a.dat". Drop or choose it together',
    ],
    [[csv('a.csv'), csv('b.csv')], 'not one data set'],
    [[csv('cut.view.json', '{"form')], 'not complete JSON'],
    [[viewFile({ data: { example: 'moons' }, channels: {} })], 'no example “moons”'],
    [[viewFile(forOther)], 'needs the column “q”'],
  ])('something bad gives a message and keeps the scene: %#', async (files, message) => {
    const explorer = await opened()
    const { history } = explorer.getState()
    await drop(explorer, ...files)
    expect(explorer.getState().failure).toContain(message)
    expect(explorer.getState().history).toBe(history)
    expect(explorer.getState().task).toBeUndefined()
  })

  test('a slow load never replaces a later one, nor does a cancelled one show', async () => {
    const explorer = await opened()
    const scene = shown(explorer)
    const slowly = () => {
      let finish
      const done = explorer.open('', () => new Promise((resolve) => (finish = resolve)))
      return () => (finish(scene), done)
    }
    const overtaken = slowly()
    await drop(explorer, csv('later.csv'))
    await overtaken()
    const cancelled = slowly()
    explorer.cancel()
    await cancelled()
    expect(shown(explorer).dataset.title).toBe('later.csv')
  })

  test('a view waits for its file, which is read with the saved options', async () => {
    const explorer = await opened()
    await drop(
      explorer,
      viewFile({ ...forOther, data: { ...forOther.data, options: { decimal: ',' } } }),
    )
    await drop(explorer, csv('other.csv', 'p;q\n1;1,234\n2;2,500\n'))
    expect(shown(explorer).view.channels).toEqual(forOther.channels)
    expect(shown(explorer).dataset.table.row(0).q).toBe(1.234)
  })

  test('a view of the open file reads it again with the saved options, or with none', async () => {
    const explorer = await opened(csv('other.csv', 'p\tq\n1\t1,234\n2\t2,500\n'))
    const first = shown(explorer).dataset.table.row(0).q
    const under = async (options, file = 'other.csv') => {
      await drop(explorer, viewFile({ ...forOther, data: { file, options } }))
      expect(explorer.getState().failure).toBeUndefined()
      return shown(explorer).dataset
    }
    expect((await under({ decimal: '.' })).table.row(0).q).toBe(1234)
    const comma = await under({ decimal: ',' })
    expect(comma.table.row(0).q).toBe(1.234)
    expect(await under({ decimal: ',' })).toBe(comma)
    expect(await under({ decimal: '.' }, 'elsewhere.csv')).toBe(comma)
    expect((await under(undefined)).table.row(0).q).toBe(first)
  })

  test('a view finds the columns that only its options give the open file', async () => {
    const explorer = await opened(csv('other.csv', '1,2\n3,4\n5,6\n'))
    const data = { file: 'other.csv', options: { header: true } }
    await drop(explorer, viewFile({ data, channels: { x: { from: '2' } } }))
    expect([...shown(explorer).dataset.table.column('2').values]).toEqual([4, 6])
  })

  test('a view that does not suit its file is refused once, and then the file opens', async () => {
    const explorer = await opened()
    await drop(explorer, viewFile(forOther))
    await drop(explorer, csv('other.csv'))
    expect(explorer.getState().failure).toContain('“q”')
    await drop(explorer, csv('other.csv'))
    expect(shown(explorer).dataset.title).toBe('other.csv')
  })

  test('a file again with a date order settles its dates', async () => {
    const explorer = await opened(csv('days.csv', 'day,n\n03/04/2020,1\n05/06/2020,2\n'))
    await explorer.open('', (context) => reopen(context.current, { dateOrder: 'dmy' }, context))
    expect(shown(explorer).dataset.table.row(0).day).toEqual(new Date('2020-04-03'))
  })
})

describe('edits', () => {
  const table = toTable([{ a: 1, b: 2, c: 3, p: [1, 2, 3] }])
  const view = { channels: { x: { from: 'a' }, y: { from: 'b' } }, box: { x: [0, 1] } }

  test('a position takes the place of x and y, and empties a box in their units', () => {
    const next = setChannel(view, table, 'position', { from: 'p' })
    expect(next).toEqual({ channels: { position: { from: 'p' } }, box: {} })
    expect(setChannel(view, table, 'x', { from: 'a', reverse: true }).box).toEqual(view.box)
  })

  test('more shape variables than a family has parameters choose blobs', () => {
    expect(setChannel(view, table, 'shape', { from: 'p' }).shape).toEqual({ family: 'blob' })
    expect(setChannel(view, table, 'shape', { from: ['a', 'b'] }).shape).toBeUndefined()
    expect(setChannel(view, table, 'shape', { from: ['a', 'b', 'c'] }).shape).toEqual({
      family: 'blob',
    })
  })

  test('a column has one filter', () => {
    const twice = [1, 2].reduce((v, n) => setFilter(v, 'a', { from: 'a', values: [n] }), view)
    expect(twice.filters).toEqual([{ from: 'a', values: [2] }])
    expect(setFilter(twice, 'a').filters).toBeUndefined()
  })

  test('channels share a mapping only if they scale their column alike', () => {
    const size = { from: 'a', scale: 'log' }
    const channels = { x: { from: 'a' }, size, color: size, opacity: { ...size, range: [0, 1] } }
    expect(mappingsOf({ channels }).map(({ to }) => to)).toEqual([
      'x',
      ['size', 'color'],
      'opacity',
    ])
  })
})
