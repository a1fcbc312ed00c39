import { describe, expect, test } from 'vitest'
import { openLayer, openLinks } from './data/add-data.js'
import { openFiles, reopen } from './data/open.js'
import { tablesOf } from './data/scene.js'
import { Explorer } from './explorer.js'
import { setChannel } from './view/edits.js'
import { editLayer, layerAlone, removeLayer } from './view/layers.js'
import { readsOf } from './view/reads.js'
import { readView, writeView } from './view/view-file.js'

const file = (name, text) => new File([text], name)
const quakes = () => file('quakes.csv', 'longitude,latitude,depth,mag\n1,5,2,3\n2,3,9,4\n4,4,1,6\n')
const towns = () => file('towns.csv', 'name,Lat,lon,people\nA,4,2,10\nB,5,3,20\nC,3,1,70\n')
const roads = () => file('roads.csv', 'km,start,end\n3,A,B\n4,B,C\n')

const drop = (explorer, ...files) => explorer.open('', (context) => openFiles(files, context))
const add = (explorer, ...files) =>
  explorer.extend('', (now, loading) => openLayer(now, files, loading))
const shown = (explorer) => explorer.getState().history.present
const failure = (explorer) => explorer.getState().failure
const titles = (explorer) => shown(explorer).datasets.map(({ title }) => title)

async function layered() {
  const explorer = new Explorer()
  await drop(explorer, quakes())
  await add(explorer, towns())
  return explorer
}

describe('a second file', () => {
  test('takes the same axes, lies at sea level, and is named in the legend', async () => {
    const { view } = shown(await layered())
    expect(view.layers).toMatchObject([
      {
        data: { file: 'towns.csv' },
        channels: {
          x: { from: 'lon' },
          y: { from: 'Lat' },
          z: { at: 0 },
          color: { at: 'towns.csv' },
        },
      },
    ])
  })

  test('joins the colour scale of the same column, whatever scale it would have alone', async () => {
    const gusts = (name, most) => {
      const rowAt = (_, k) => ({ position: [k % 10, k], wind: [k === 0 ? most : most / 50, 0] })
      return file(name, JSON.stringify(Array.from({ length: 100 }, rowAt)))
    }
    const explorer = new Explorer()
    await drop(explorer, gusts('calm.json', 50))
    await add(explorer, gusts('storm.json', 5000))
    const { channels, layers } = shown(explorer).view
    expect([failure(explorer), channels.color.domain]).toEqual([undefined, [0, 1]])
    expect(layers[0].channels.color).toEqual({ from: 'wind' })
  })

  test('with other names puts on each axis a column of the kind that the axis has', async () => {
    const explorer = new Explorer()
    await drop(explorer, file('a.csv', 'x,y\n1,2\n3,5\n'))
    const days = Array.from({ length: 9 }, (_, k) => `2020-01-0${k + 1},${k * k},${9 - k * 0.5}`)
    await add(explorer, file('b.csv', ['day,rain,wind', ...days].join('\n')))
    expect(failure(explorer)).toBeUndefined()
    expect(shown(explorer).view.layers[0].channels.x).toEqual({ from: 'rain' })
  })

  test('is one step of undo, and keeps the camera', async () => {
    const explorer = await layered()
    const { opening } = shown(explorer)
    explorer.undo()
    expect([titles(explorer), shown(explorer).opening]).toEqual([['quakes.csv'], opening])
    explorer.redo()
    expect(titles(explorer)).toEqual(['quakes.csv', 'towns.csv'])
  })

  test('keeps an edit that is made while it is read', async () => {
    const explorer = new Explorer()
    await drop(explorer, quakes())
    const reading = add(explorer, towns())
    explorer.edit((view) => ({ ...view, glyphSize: 0.3 }))
    await reading
    expect(shown(explorer).view).toMatchObject({ glyphSize: 0.3, layers: [{}] })
  })

  test('of the same name is told apart', async () => {
    const explorer = await layered()
    await add(explorer, file('quakes.csv', 'longitude,latitude\n7,8\n9,9\n'))
    expect(titles(explorer)).toEqual(['quakes.csv', 'towns.csv', 'quakes (2).csv'])
    expect(shown(explorer).datasets.map(({ table }) => table.length)).toEqual([3, 3, 2])
  })

  test('that cannot share the axes is refused, and the picture stays', async () => {
    const explorer = await layered()
    const before = shown(explorer)
    await add(explorer, file('words.csv', 'longitude,latitude\nwest,north\neast,south\n'))
    expect(failure(explorer)).toMatch(/^“words.csv” cannot share these axes\. .*longitude/)
    expect(shown(explorer)).toBe(before)
  })

  test('takes the place of the first when that is removed, with its axes as they were', async () => {
    const explorer = await layered()
    explorer.edit((view) =>
      editLayer(view, 0, (alone) =>
        setChannel(alone, null, 'x', { from: 'longitude', scale: 'log' }),
      ),
    )
    explorer.edit((view) => removeLayer(view, 0))
    const { dataset, view } = shown(explorer)
    expect([dataset.title, view.layers, view.channels.x]).toEqual([
      'towns.csv',
      undefined,
      { from: 'lon', scale: 'log' },
    ])
  })

  test('is read again on its own', async () => {
    const explorer = await layered()
    const { dataset } = shown(explorer)
    await explorer.open('', (context) => reopen(context.current, { delimiter: ',' }, context, 1))
    expect(shown(explorer).dataset).toBe(dataset)
    expect(shown(explorer).view.layers[0].data).toEqual({
      file: 'towns.csv',
      options: { delimiter: ',' },
    })
  })

  test('that changes its columns when read again leaves the rest of the picture alone', async () => {
    const explorer = await layered()
    const { layers, ...rest } = shown(explorer).view
    await explorer.open('', (context) => reopen(context.current, { header: false }, context, 1))
    expect(shown(explorer).view).toMatchObject(rest)
    expect(shown(explorer).view.layers).not.toEqual(layers)
  })
})

describe('the options of an axis', () => {
  const layer = (from, options) => ({ data: { file: from }, channels: { x: { from, ...options } } })
  const view = { ...layer('a', { scale: 'log', label: 'Mass' }), layers: [layer('b')] }
  const setX = (index, x) => editLayer(view, index, (alone) => ({ ...alone, channels: { x } }))
  const xs = ({ channels, layers }) => [channels.x, layers[0].channels.x]

  test('show in every layer', () => {
    expect(layerAlone(view, 1).channels.x).toEqual({ from: 'b', scale: 'log', label: 'Mass' })
  })

  test('are given once, whichever layer sets them', () => {
    expect(xs(setX(1, { from: 'b', scale: 'sqrt' }))).toEqual([
      { from: 'a', scale: 'sqrt' },
      { from: 'b' },
    ])
  })

  test('stay when a further layer takes another column, and go when the first does', () => {
    expect(xs(setX(1, { from: 'c' }))).toEqual([view.channels.x, { from: 'c' }])
    expect(xs(setX(0, { from: 'c' }))).toEqual([{ from: 'c' }, { from: 'b' }])
  })

  test('pass to another layer when the first leaves the axis', () => {
    expect(xs(setX(0, undefined))).toEqual([undefined, { from: 'b', scale: 'log', label: 'Mass' }])
  })
})

describe('a saved view of several files', () => {
  async function saved() {
    const explorer = await layered()
    await explorer.extend('', (now, loading) => openLinks(now, 1, [roads()], loading))
    const text = writeView(shown(explorer).view)
    return { view: readView(text), viewFile: file('map.view.json', text) }
  }

  test('has links whose ends and key were found by their values', async () => {
    const { view } = await saved()
    expect(view.layers[0]).toMatchObject({
      channels: { key: { from: 'name' } },
      marks: [{ mark: 'links', data: { file: 'roads.csv' }, ends: ['start', 'end'] }],
    })
    expect(readsOf(view).at(-1)).toEqual({ data: { file: 'roads.csv' }, columns: ['start', 'end'] })
  })

  test('opens together with them, in any order', async () => {
    const { view, viewFile } = await saved()
    const explorer = new Explorer()
    await drop(explorer, roads(), viewFile, towns(), quakes())
    expect(shown(explorer).view).toEqual(view)
    expect(tablesOf(shown(explorer))({ file: 'towns.csv' }).names).toContain('people')
  })

  test('asks for those that it lacks, and takes them in turn', async () => {
    const { view, viewFile } = await saved()
    const explorer = new Explorer()
    await drop(explorer, viewFile)
    expect(failure(explorer)).toContain('“quakes.csv”, “towns.csv”, and “roads.csv”')
    await drop(explorer, towns())
    expect(failure(explorer)).toContain('made for “quakes.csv” and “roads.csv”.')
    await drop(explorer, quakes(), roads())
    expect([failure(explorer), shown(explorer).view]).toEqual([undefined, view])
  })

  test('names the file that lacks a column', async () => {
    const explorer = new Explorer()
    await drop(
      explorer,
      (await saved()).viewFile,
      quakes(),
      towns(),
      file('roads.csv', 'start\nA\n'),
    )
    expect(failure(explorer)).toContain('needs the column “end”, which “roads.csv” lacks')
  })

  test('lets another file open as usual while it waits', async () => {
    const explorer = new Explorer()
    await drop(explorer, (await saved()).viewFile)
    await drop(explorer, file('other.csv', 'longitude,latitude,depth,mag\n1,2,3,4\n2,3,4,5\n'))
    expect([titles(explorer), shown(explorer).view.layers]).toEqual([['other.csv'], undefined])
  })
})
