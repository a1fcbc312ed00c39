import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readLink } from '../src/view/view-link.js'
import { writeView } from '../src/view/view-file.js'
import { dat } from './dat-file.js'
import { explorerSite, SMALL } from './explorer-site.js'
import { differingPixels, eventually } from './visit.js'

const open = explorerSite()

/** Things 1, 2 and 3, which the second step lists in another order. */
const SERIES = {
  'run.set':
    'dataset "d"\ndimensions 2\nlength 3\ntime_steps 2\n' +
    'time_step 0\n"i.dat" "id" none none\n"a.dat" "heat" Xdimen Color\n' +
    'time_step 1\n"j.dat"\n"b.dat"\n',
  'i.dat': dat([1, 2, 3]),
  'a.dat': dat([4, 5, 6]),
  'j.dat': dat([2, 3, 1]),
  'b.dat': dat([8, 9, 7]),
}

async function openFiles(files) {
  const app = await open('#example=plate', { viewport: SMALL })
  await app.page.locator('.picture').waitFor()
  await app.drop(files)
  await app.drawn('3 rows')
  return app
}

test('in a keyed series the table, the CSV and a saved view follow the selected thing', async () => {
  const channels = { x: { from: 'heat' }, key: { from: 'id' } }
  const view = writeView({ data: { file: 'run.set' }, channels, selected: [0] })
  const app = await openFiles({ ...SERIES, 'run.view.json': view })
  const cells = () => app.page.locator('.selection td').allTextContents()
  await eventually(cells).toEqual(['1', '4'])
  await app.click('Next step')
  await eventually(cells).toEqual(['1', '7'])
  const [download] = await Promise.all([
    app.page.waitForEvent('download'),
    app.click('Save the selection as CSV'),
  ])
  expect(readFileSync(await download.path(), 'utf8')).toContain('id,heat\r\n1,7')
  const saved = await app.saved('Save view')
  expect(JSON.parse(saved)).toMatchObject({ selected: [2], time: 1 })
  const other = await openFiles({ ...SERIES, 'run.view.json': saved })
  await eventually(() => other.page.locator('.selection td').allTextContents()).toEqual(['1', '7'])
})

test('a .set with every channel cleared looks like one that asks for no mappings', async () => {
  const app = await openFiles(SERIES)
  await app.choose('X', 'None')
  await app.choose('Colour', 'None')
  await eventually(() => app.text('.picture')).not.toContain('heat')
  const plain = await openFiles({
    ...SERIES,
    'run.set': SERIES['run.set'].replace('Xdimen Color', 'none none'),
    'run.view.json': writeView({ data: { file: 'run.set' }, channels: {} }),
  })
  await app.click('Reset camera')
  await eventually(async () => differingPixels(await app.glyphs(), await plain.glyphs())).toBe(0)
})

test('the ends of a domain and of a filter keep every digit', async () => {
  const app = await openFiles({ 'far.csv': 'north,b\n6400000.01,1\n6400000.05,2\n6400000.09,4\n' })
  await app.choose('X', 'north')
  await app.click('X options')
  await app.type('Domain from', '6400000.03')
  await app.type('Domain to', '6400000.08')
  expect(JSON.parse(await app.saved('Save view')).channels.x.domain).toEqual([
    6400000.03, 6400000.08,
  ])
  await app.click('Filters', 'tab')
  await app.type('north, least value', '6400000.03')
  expect(await app.field('north, least value').inputValue()).toBe('6400000.03')
})

test('edits reach the address after a bad file, and a bad link stays until the first', async () => {
  const app = await open('#view=e30', { viewport: SMALL })
  const colour = () => readLink(new URL(app.page.url()).hash).view.channels.color.from
  await app.drawn('392 rows')
  await app.page.waitForTimeout(1000)
  expect(app.page.url()).toContain('#view=e30')
  await app.drop({ 'empty.csv': 'a,b\n' })
  await eventually(() => app.text('[role=alert]')).toContain('no rows')
  await app.choose('Colour', 'net')
  await eventually(colour).toBe('net')
})
