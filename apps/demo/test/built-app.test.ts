import { readFileSync } from 'node:fs'
import { PNG } from 'pngjs'
import { expect, test } from 'vitest'
import { servePasted, typeErrors } from './copied-code.js'
import { dat } from './dat-file.js'
import { explorerSite, SMALL } from './explorer-site.js'
import { HOSTILE_NAMES } from './hostile-names.js'
import { colouredPixels, differingPixels, eventually } from './visit.js'

const fileAt = (path) => readFileSync(new URL(path, import.meta.url))
const dataset = (name) => fileAt(`../../../node_modules/vega-datasets/data/${name}`)
const QUAKES = JSON.parse(dataset('earthquakes.json')).features.map(({ geometry, properties }) => {
  const [longitude, , depth] = geometry.coordinates
  return { ...properties, longitude, depth }
})
const share = (test) => `${QUAKES.filter(test).length.toLocaleString('en-US')} of 1,707 rows`

const open = explorerSite()

test('the earthquakes can be read, remapped, filtered, selected and exported', async () => {
  const app = await open('#example=earthquakes')
  const { page, click, choose, type, drawn, text } = app
  await drawn('1,707 rows')
  await eventually(async () => colouredPixels(await app.glyphs())).toBeGreaterThan(2000)
  expect(await text('.glyphfield-axes')).toContain('Depth (km)')

  await choose('Colour', 'net')
  await eventually(() => text('.glyphfield-legend')).toContain('net')
  await page.keyboard.press('Control+z')
  await eventually(() => text('.glyphfield-legend')).not.toContain('net')
  await click('Colour options')
  await choose('Scale', 'Logarithmic')
  await type('Domain from', '0')
  expect(await text('[role=alert]')).toContain('above zero')
  await click('Subset box')
  await page.locator('canvas[data-engine]').press('n')
  await page.keyboard.press('Enter')
  await page.getByText('1 row selected').waitFor()
  expect(await text('.glyphfield-tooltip-title')).toBe(await text('.selection td'))
  expect(await app.accessibilityFaults()).toEqual([])

  await page.getByRole('tab', { name: 'Channels' }).press('ArrowRight')
  await type('mag, least value', '4.5')
  await drawn(share(({ mag }) => mag >= 4.5))
  await click('Undo')
  await drawn('1,707 rows')
  await click('Redo')
  await click('Clear the selection')

  await click('Lasso')
  const { x, y, width, height } = await page.locator('.picture').boundingBox()
  await page.mouse.move(x + 2, y + height - 2)
  await page.mouse.down()
  for (const [right, down] of [
    [1, 1],
    [1, 0],
    [0, 0],
  ]) {
    await page.mouse.move(x + right * width, y + down * height)
  }
  await page.mouse.up()
  const strong = QUAKES.filter(({ mag }) => mag >= 4.5)
  await page.getByText(`${strong.length} rows selected`).waitFor()
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    click('Save the selection as CSV'),
  ])
  const lines = readFileSync(await download.path(), 'utf8')
    .trim()
    .split('\r\n')
  expect(lines.slice(1)).toEqual(strong.map(({ place }) => expect.stringContaining(place)))

  const png = PNG.sync.read(await app.saved('Save PNG'))
  expect(png.width).toBe(2 * width)
  expect(colouredPixels(png)).toBeGreaterThan(5000)
})

test('a view of version 1 opens, and goes on as a file and as a link', async () => {
  const app = await open('#view=e30', { colorScheme: 'dark', viewport: SMALL })
  await app.drawn('392 rows')
  expect(await app.text('[role=alert]')).toContain('This view cannot be opened')
  await app.click('Filters', 'tab')
  await app.choose('Add a column to filter by', 'Origin')
  expect(await app.accessibilityFaults()).toEqual([])

  const file = fileAt('./fixtures/version-1.view.json')
  await app.page
    .locator('[type=file]')
    .setInputFiles({ name: 'old.json', mimeType: '', buffer: file })
  const kept = share(
    ({ mag, type, longitude, depth }, row) =>
      row % 2 === 0 &&
      mag >= 2 &&
      type === 'earthquake' &&
      longitude <= 0 &&
      depth >= 0 &&
      depth <= 300,
  )
  await app.drawn(kept)
  const saved = JSON.parse(await app.saved('Save view'))
  expect(saved).toEqual(JSON.parse(file))

  await app.drop({ 'next.json': JSON.stringify({ ...saved, version: 2 }) })
  await eventually(() => app.text('[role=alert]')).toContain('newer explorer')
  const other = await open(await app.copied('Copy link'), { viewport: SMALL })
  await other.drawn(kept)
  expect(JSON.parse(await other.saved('Save view'))).toEqual(saved)
})

test('what the legend hides is undone, shared and copied, and goes with its column', async () => {
  const app = await open('#example=earthquakes', { viewport: SMALL })
  await app.drawn('1,707 rows')
  await app.choose('Colour', 'type')
  await app.click('earthquake')
  const kept = share(({ type }) => type !== 'earthquake')
  await app.drawn(kept)
  await app.click('Undo')
  await app.drawn('1,707 rows')
  await app.click('Redo')
  expect(await app.copied('Copy as JSX')).toContain(
    `<Legend defaultHidden={{ color: ['earthquake'] }} />`,
  )
  await app.page.keyboard.press('Escape')

  const other = await open(await app.copied('Copy link'), { viewport: SMALL })
  await other.drawn(kept)
  await other.choose('Colour', 'net')
  await other.drawn('1,707 rows')
  expect(JSON.parse(await other.saved('Save view'))).not.toHaveProperty('hidden')
})

test('files are dropped and pasted, a bad one changes nothing, and a load can be cancelled', async () => {
  const app = await open('#example=plate', { viewport: SMALL })
  const { page, drop, drawn, text } = app
  await page.getByRole('heading', { name: 'Stress round a hole' }).waitFor()
  const set =
    'dataset "d"\ndimensions 1\nlength 3\ntime_steps 2\ntime_step 0\n"a.dat" "heat" Xdimen Color\ntime_step 1\n"b.dat"\n'
  await drop({ 'a.dat': dat([1, 2, 3]), 'run.set': set, 'b.dat': dat([7, 8, 9]) })
  await drawn('3 rows')
  await page.locator('canvas[data-engine]').press('n')
  await page.keyboard.press('Enter')
  await eventually(() => text('.selection td')).toBe('1')
  await app.click('Next step')
  await eventually(() => text('.selection td')).toBe('7')

  await page.evaluate(() => navigator.clipboard.writeText('lon\tlat\n1\t5\n2\t7\n4\t6\n3\t3'))
  await page.keyboard.press('Control+v')
  await drawn('4 rows')
  await drop({ 'cut.parquet': dataset('flights-3m.parquet').subarray(0, 500) })
  await eventually(() => text('[role=alert]')).toContain('cut.parquet')

  await page.route('**/gapminder*.json', () => {})
  await app.click('Gallery')
  expect(await app.accessibilityFaults()).toEqual([])
  await page.getByRole('button', { name: /longer lives/ }).click()
  await page.getByRole('progressbar').waitFor()
  await app.click('Cancel')
  await page.getByRole('progressbar').waitFor({ state: 'detached' })
  expect(await text('h1')).toBe('Pasted text')
  await drawn('4 rows')
})

test('on a phone nothing overflows, and time plays', async () => {
  const app = await open('#example=gapminder', {
    viewport: { width: 360, height: 640 },
    hasTouch: true,
  })
  await app.page.getByText('682 rows drawn, each at its time').waitFor()
  await app.click('Switch light and dark')
  await app.click('Settings', 'tab')
  expect(await app.page.evaluate(() => document.documentElement.scrollWidth)).toBe(360)
  expect(await app.accessibilityFaults()).toEqual([])
  await app.click('Play')
  await eventually(() => app.text('.clock')).not.toContain('1955')
})

test('Copy as JSX compiles and draws the same picture, whatever the columns are called', async () => {
  const header = HOSTILE_NAMES.map((name) => `"${name.replaceAll('"', '""')}"`)
  const rowOf = (_, i) => HOSTILE_NAMES.map((_, k) => Math.sin((i + 1) * (k + 1)).toFixed(4))
  const csv = [header, ...Array.from({ length: 80 }, rowOf)].join('\n')
  const name = "it's {odd} 温度.csv"
  const app = await open('#example=plate')
  await app.page.locator('.picture').waitFor()
  await app.drop({ [name]: csv })
  await app.drawn('80 rows')
  await app.field('Shape').selectOption({ index: 1 })
  await app.click('Prism')
  await app.click('Subset box')
  await app.page.locator('.picture [role=slider]').first().press('PageUp')
  await app.page
    .getByText(/of 80 rows drawn/)
    .last()
    .waitFor()
  // A change of shape is too small to make the camera fit again by itself.
  await app.click('Reset camera')
  const before = await app.glyphs()
  await app.page.locator('canvas[data-engine]').press('ArrowLeft')
  await app.page.keyboard.press('+')
  await app.page.keyboard.press('Shift+ArrowUp')
  const moved = await app.glyphs()
  const code = await app.copied('Copy as JSX')
  expect(await app.accessibilityFaults()).toEqual([])
  await app.page.keyboard.press('Escape')
  const canvas = await app.page.$('canvas[data-engine]')
  await app.drop({ 'turned.view.json': await app.saved('Save view') })
  await canvas.waitForElementState('hidden')
  await app.page.locator('.picture [role=slider]').first().waitFor()
  await app.page.locator('.glyphfield-legend').waitFor()
  const picture = await app.glyphs()
  const tolerance = colouredPixels(picture) / 50
  expect(differingPixels(picture, before)).toBeGreaterThan(10 * tolerance)
  await eventually(async () => differingPixels(await app.glyphs(), moved)).toBeLessThan(tolerance)

  const spoiled = code.replace('to="y"', 'to="w"')
  expect(typeErrors(code, spoiled)).toEqual([[], [expect.stringContaining('"w"')]])
  const pasted = await servePasted(code, { [name]: csv })
  try {
    const copy = await open(pasted.url, {
      viewport: { width: picture.width, height: picture.height },
    })
    await eventually(async () =>
      differingPixels(await copy.glyphs(), await app.glyphs()),
    ).toBeLessThan(tolerance)
    const titles = ({ page }) => page.locator('[data-title], .glyphfield-title').allTextContents()
    expect((await titles(copy)).slice(-3)).toEqual((await titles(app)).slice(-3))
    expect(await copy.text('.glyphfield-legend')).toContain('__proto__')
  } finally {
    await pasted.close()
  }
  await app.click('Reset camera')
  await eventually(async () => differingPixels(await app.glyphs(), before)).toBeLessThan(tolerance)
  expect(JSON.parse(await app.saved('Save view'))).not.toHaveProperty('pose')
})
