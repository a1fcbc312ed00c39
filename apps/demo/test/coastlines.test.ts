import { readFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { writeLink } from '../src/view/view-link.js'
import { servePasted, typeErrors } from './copied-code.js'
import { explorerSite, SMALL } from './explorer-site.js'
import { colouredPixels, differingPixels, eventually } from './visit.js'

const open = explorerSite()
const QUAKE_MAP = '#example=quake-map'
const CREDIT = 'Coastlines: Natural Earth'
/** The world's coasts are several times as long as the equator, which is over 300 pixels here. */
const COAST_PIXELS = 600

async function openMap(url = QUAKE_MAP, options = { viewport: SMALL }) {
  const app = await open(url, options)
  await app.page.getByText(CREDIT).waitFor()
  await app.page.locator('.glyphfield-legend').waitFor()
  await app.click('Settings', 'tab')
  return app
}

const savedView = async (app) => JSON.parse(await app.saved('Save view'))
const sidesOf = (app) =>
  Promise.all(['X', 'Y', 'Z'].map((axis) => app.field(`Box sides, ${axis}`).inputValue()))

test('the map of earthquakes has coastlines, which are exported, switched off and undone', async () => {
  const app = await openMap()
  const png = async () => PNG.sync.read(await app.saved('Save PNG'))
  const exported = await png()
  const map = await app.glyphs()
  await app.click('Coastlines', 'switch')
  await eventually(async () => differingPixels(await app.glyphs(), map)).toBeGreaterThan(
    COAST_PIXELS,
  )
  expect(differingPixels(await png(), exported)).toBeGreaterThan(4 * COAST_PIXELS)
  expect(await app.text('.picture')).not.toContain(CREDIT)
  expect(await savedView(app)).not.toHaveProperty('coastlines')
  await app.click('Undo')
  await eventually(async () => differingPixels(await app.glyphs(), map)).toBe(0)
})

test('a view from before coastlines has none, fetches none, and has a cubic box', async () => {
  const file = readFileSync(new URL('./fixtures/version-1.view.json', import.meta.url), 'utf8')
  const view = { ...JSON.parse(file), stereo: undefined }
  const pages = []
  for (const each of [view, { ...view, aspect: [1, 1, 1], coastlines: false }]) {
    pages.push(await open(writeLink({ view: each }), { viewport: SMALL }))
    await pages.at(-1).page.locator('.glyphfield-legend').waitFor()
  }
  const [old, cubic] = pages
  await eventually(async () => differingPixels(await old.glyphs(), await cubic.glyphs())).toBe(0)
  const fetched = () => old.page.evaluate(() => performance.getEntries().map(({ name }) => name))
  expect((await fetched()).join()).not.toContain('land-110m')
  await old.click('Settings', 'tab')
  await old.click('Coastlines', 'switch')
  await old.page.getByText(CREDIT).waitFor()
  expect((await fetched()).join()).toContain('land-110m')
})

test('coastlines leave axes that are not a map, say why, and come back', async () => {
  const app = await openMap()
  for (const [axis, column, reason] of [
    ['X', 'net', 'longitude and latitude'],
    ['Z', 'time', 'a depth, an altitude or nothing on Z'],
  ]) {
    await app.click('Channels', 'tab')
    await app.choose(axis, column)
    await app.click('Settings', 'tab')
    expect(await app.text('.remark')).toContain(reason)
    expect(await app.text('.picture')).not.toContain(CREDIT)
    await app.drawn('1,707 rows')
    await app.click('Undo')
    await app.page.getByText(CREDIT).waitFor()
  }
})

test('the sides of the box are typed, shared, and give way to Keep proportions', async () => {
  const app = await openMap()
  const before = await app.glyphs()
  await app.type('Box sides, Z', '0')
  expect(await app.text('[role=alert]')).toContain('above zero')
  expect(await app.accessibilityFaults()).toEqual([])
  await app.type('Box sides, Z', '1.5')
  await eventually(async () => differingPixels(await app.glyphs(), before)).toBeGreaterThan(1000)
  await app.choose('Fit', 'Keep proportions')
  expect(await sidesOf(app)).toEqual(['', '', ''])
  expect(await savedView(app)).not.toHaveProperty('aspect')
  await app.click('Undo')
  const other = await openMap(await app.copied('Copy link'))
  expect(await sidesOf(other)).toEqual(['2', '1', '1.5'])
})

test('time plays under the coastlines, and switching them keeps the moment', async () => {
  const app = await open('#example=plate', { viewport: SMALL })
  await app.page.locator('.picture').waitFor()
  const channels = { x: { from: 'lon' }, y: { from: 'lat' }, time: { from: 'year' } }
  const view = { data: { file: 'ships.csv' }, channels, coastlines: true, time: 2002 }
  await app.drop({
    'ships.csv': 'lon,lat,year\n-100,-40,2001\n0,0,2002\n120,60,2003\n',
    'ships.view.json': JSON.stringify({ format: 'glyphfield-view', version: 1, ...view }),
  })
  await app.page.getByText(CREDIT).waitFor()
  await eventually(() => app.text('.clock')).toContain('2002')
  await app.click('Next step')
  await eventually(() => app.text('.clock')).toContain('2003')
  const map = await app.glyphs()
  await app.click('Settings', 'tab')
  await app.click('Coastlines', 'switch')
  await eventually(async () => differingPixels(await app.glyphs(), map)).toBeGreaterThan(
    COAST_PIXELS,
  )
  expect((await savedView(app)).time).toBe(2003)
})

test('coastlines that fail to load leave the glyphs, say so, and can be tried again', async () => {
  const app = await open('#example=plate', { viewport: SMALL })
  await app.page.locator('.picture').waitFor()
  await app.page.route('**/land-110m*', (route) => route.fulfill({ body: '{"type":' }), {
    times: 1,
  })
  await app.page.evaluate((hash) => (location.hash = hash), QUAKE_MAP)
  await app.page.getByText('The coastlines could not be loaded').waitFor()
  await app.drawn('1,707 rows')
  await app.click('Settings', 'tab')
  await app.click('Coastlines', 'switch')
  await app.click('Coastlines', 'switch')
  await app.page.getByText(CREDIT).waitFor()
})

test('Copy as JSX of the map compiles and draws it, coastlines included', async () => {
  const app = await openMap(QUAKE_MAP, {})
  const csv = await app.saved('Save CSV')
  const code = await app.copied('Copy as JSX')
  await app.page.keyboard.press('Escape')
  expect(typeErrors(code)).toEqual([[]])
  const picture = await app.glyphs()
  expect(colouredPixels(picture)).toBeGreaterThan(1000)
  const pasted = await servePasted(code, { 'quake-map.csv': csv })
  try {
    const { width, height } = picture
    const copy = await open(pasted.url, { viewport: { width, height } })
    await eventually(async () => differingPixels(await copy.glyphs(), picture)).toBeLessThan(
      COAST_PIXELS / 10,
    )
  } finally {
    await pasted.close()
  }
})
