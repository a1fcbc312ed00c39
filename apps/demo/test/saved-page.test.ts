import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { PNG } from 'pngjs'
import { createServer } from 'vite'
import { afterAll, expect, test } from 'vitest'
import { freePort } from '../../../scripts/free-port.js'
import { writeView } from '../src/view/view-file.js'
import { explorerSite, SMALL } from './explorer-site.js'
import { HOSTILE_NAMES } from './hostile-names.js'
import { scratchFolder } from './site.js'
import { colouredPixels, differingPixels, eventually } from './visit.js'

const open = explorerSite()
const folder = scratchFolder()
afterAll(() => rmSync(folder, { recursive: true }))

const CANVAS = 'canvas[data-engine]'
const MARKUP = ['</script>', '<!--<script>', '"><img src=x onerror=alert(1)>', '</title>\u2028&lt;']

const [WHITE, DARK] = ['rgb(255, 255, 255)', 'rgb(20, 22, 27)']

const paperOf = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor)

async function explore(files, view, drawn) {
  const app = await open('#example=plate', { viewport: SMALL })
  await app.page.locator('.picture').waitFor()
  await app.drop({ ...files, 'a.view.json': writeView(view) })
  await app.drawn(drawn)
  return app
}

async function openDialog({ click }) {
  await click('Export')
  await click('Save web page…')
}

async function save({ page, click }) {
  const [download] = await Promise.all([page.waitForEvent('download'), click('Save')])
  return readFileSync(await download.path(), 'utf8')
}

/** Opens a page from the disk, offline. Any request, dialog or breach of its policy is a fault. */
async function openSaved(html, options) {
  const file = path.join(folder, 'page.html')
  writeFileSync(file, html)
  const url = pathToFileURL(file).href
  const saved = await open('about:blank', { viewport: SMALL, offline: true, ...options })
  const { page, faults } = saved
  page.on('request', (request) => request.url() === url || faults.push(request.url()))
  page.on('dialog', (dialog) => faults.push(dialog.message()))
  await page.addInitScript(() =>
    addEventListener('securitypolicyviolation', (event) => console.error(event.violatedDirective)),
  )
  await page.goto(url)
  return { ...saved, glyphs: () => canvasAlone(page) }
}

/** As `glyphs` of a visit, whose `<style>` the page's policy refuses. It allows an adopted sheet. */
async function canvasAlone(page) {
  const clip = await page.locator(CANVAS).boundingBox()
  const sheet = await page.evaluateHandle((rules) => {
    const adopted = new CSSStyleSheet()
    adopted.replaceSync(rules)
    document.adoptedStyleSheets.push(adopted)
    return adopted
  }, `* { visibility: hidden } ${CANVAS} { visibility: visible; outline: none }`)
  const png = await page.screenshot({ clip })
  await sheet.evaluate((adopted) => adopted.replaceSync(''))
  return PNG.sync.read(png)
}

/** Gives both canvases the same size, and waits until they show the same. */
async function expectSamePicture(app, saved) {
  const sizeIn = ({ page }) => page.locator('.picture').boundingBox()
  const { width, height } = await sizeIn(app)
  await saved.page.locator('.picture').evaluate(({ style }, size) => Object.assign(style, size), {
    width: `${width}px`,
    height: `${height}px`,
  })
  await eventually(() => saved.page.locator(CANVAS).boundingBox()).toMatchObject({ width, height })
  await eventually(async () => colouredPixels(await app.glyphs())).toBeGreaterThan(300)
  await eventually(async () => differingPixels(await app.glyphs(), await saved.glyphs())).toBe(0)
}

test('a page shows any names, cells and titles as text, and answers to its reader', async () => {
  const names = [...MARKUP, ...HOSTILE_NAMES]
  const [x, y, color, heading, ...filtered] = names
  const rows = MARKUP.map((text, row) => ({
    ...Object.fromEntries(names.map((name) => [name, row])),
    [color]: text,
    [heading]: text,
    unused: 0,
  }))
  const file = '"><img src=x onerror=alert(1)><!--.json'
  const view = {
    data: { file },
    channels: { x: { from: x }, y: { from: y }, color: { from: color } },
    filters: filtered.map((from) => ({ from, range: [0, null] })),
    tooltipTitle: heading,
  }
  const app = await explore({ [file]: JSON.stringify(rows) }, view, '4 rows')
  await openDialog(app)
  expect(await app.page.locator('.shared-columns li').allTextContents()).toEqual(names)
  expect(await app.field('Title').inputValue()).toBe(file)
  expect(await app.accessibilityFaults()).toEqual([])
  const text = MARKUP.join('温')
  for (const name of ['Title', 'Description', 'Credit']) await app.field(name).fill(text)

  const saved = await openSaved(await save(app), { colorScheme: 'dark' })
  const { page } = saved
  await saved.drawn('4 rows')
  for (const place of ['title', 'h1', '.caption p', '.credit'])
    expect(await saved.text(place)).toBe(text)
  expect(await page.locator('img').count()).toBe(0)
  await eventually(() => saved.text('.glyphfield-axes')).toContain(x)

  await page.locator(CANVAS).press('n')
  await eventually(() => saved.text('.glyphfield-tooltip-title')).toBe(MARKUP[0])
  await page.keyboard.press('Escape')
  await page.locator('.glyphfield-legend button', { hasText: MARKUP[1] }).click()
  await saved.drawn('3 of 4 rows')

  const before = await saved.glyphs()
  await page.locator(CANVAS).dragTo(page.locator(CANVAS), {
    sourcePosition: { x: 40, y: 200 },
    targetPosition: { x: 160, y: 240 },
  })
  await eventually(async () => differingPixels(before, await saved.glyphs())).toBeGreaterThan(300)

  const papers = () => Promise.all([app.page, page].map(paperOf))
  expect(await papers()).toEqual([WHITE, DARK])
  for (const { click } of [app, saved]) await click('Switch light and dark')
  expect(await papers()).toEqual([DARK, WHITE])
  await saved.click('Licences of the software in this page')
  await page.getByText('three.js authors').waitFor()
  expect(await saved.accessibilityFaults()).toEqual([])
})

test('a page draws what the explorer drew: two files, marks and coastlines', async () => {
  const place = { x: { from: 'lon' }, y: { from: 'lat' } }
  const files = {
    'towns.csv':
      'lon,lat,name,founded,capital\n-9,39,Lisbon,1901-01-01,true\n24,60,Espoo,1950-06-01,false\n12,42,Rome,,true',
    'route.csv': 'lon,lat\n-5,50\n10,55\n20,40',
  }
  const view = {
    data: { file: 'towns.csv' },
    channels: { ...place, color: { from: 'founded' }, shape: { from: 'capital' } },
    marks: [{ mark: 'labels', from: 'name' }],
    layers: [
      { data: { file: 'route.csv' }, channels: place, marks: [{ mark: 'lines', color: 'red' }] },
    ],
    coastlines: true,
    legend: false,
  }
  const app = await explore(files, view, '6 rows')
  await openDialog(app)
  await expectSamePicture(app, await openSaved(await save(app)))
})

test('a page plays every step of a grid, with its surface and streamlines', async () => {
  const step = (rise) => `# vtk DataFile Version 3.0\nstep\nASCII\nDATASET STRUCTURED_POINTS
DIMENSIONS 2 2 1\nORIGIN 0 0 0\nSPACING 1 1 1\nPOINT_DATA 4
SCALARS heat float\nLOOKUP_TABLE default\n${rise ? '4 3 2 1' : '1 2 3 4'}
VECTORS flow float\n${`1 ${rise} 0\n`.repeat(4)}`
  const steps = [0, 1].map((time) => ({ name: `${time}.vtk`, time }))
  const files = {
    'run.vtk.series': JSON.stringify({ 'file-series-version': '1.0', files: steps }),
    '0.vtk': step(0),
    '1.vtk': step(1),
  }
  const view = {
    data: { file: 'run.vtk.series' },
    channels: { position: { from: 'position' }, color: { from: 'heat', domain: [1, 4] } },
    marks: [
      { mark: 'surface', opacity: 0.5 },
      { mark: 'streamlines', from: 'flow', seeds: 3 },
    ],
    legend: false,
  }
  const app = await explore(files, view, '4 rows')
  await openDialog(app)
  const saved = await openSaved(await save(app))
  await expectSamePicture(app, saved)
  const first = await saved.glyphs()
  for (const { click } of [app, saved]) await click('Next step')
  await eventually(async () => differingPixels(first, await saved.glyphs())).toBeGreaterThan(300)
  await expectSamePicture(app, saved)
})

test('the viewer is fetched from the folder of the app when wanted, again after a failure', async () => {
  const app = await open('#example=plate', { viewport: SMALL })
  const { page } = app
  await page.locator('.glyphfield-legend').waitFor()
  const asked = []
  await page.route('**/some/folder/**', async (route) => {
    const url = route.request().url()
    // Some hosts answer any address that they lack with their front page.
    if (url.includes('page-viewer') && asked.push(url) === 1) return route.fulfill({ body: '<p>' })
    return route.fulfill({ response: await route.fetch({ url: url.replace('some/folder/', '') }) })
  })
  await page.goto(new URL('some/folder/#example=plate', page.url()).href)
  await openDialog(app)
  expect(asked).toEqual([])
  await app.click('Save')
  await page.getByText('The viewer for the page could not be loaded.').waitFor()
  const html = await save(app)
  expect(asked).toHaveLength(2)

  const cut = await openSaved(html.slice(0, -200))
  await cut.page.getByText('The file may be cut short').waitFor()
})

test('the development server gives a viewer for production, without readers or schemas', async () => {
  const server = await createServer({
    root: path.join(import.meta.dirname, '..'),
    cacheDir: folder,
    optimizeDeps: { noDiscovery: true },
    server: { port: await freePort(), watch: null },
  })
  try {
    const [site] = (await server.listen()).resolvedUrls.local
    const { code } = await server.transformRequest('virtual:viewer-url')
    const { script, licences } = await (await fetch(new URL(/"(.+?)"/.exec(code)[1], site))).json()
    expect(script.match(/jsxDEV|<\/script|<!--/i)).toBeNull()
    const packages = licences.split(/^=+\n\n/m).map((entry) => entry.split('\n')[0])
    expect(packages).toEqual(expect.arrayContaining(['glyphfield', 'react', 'three', 'd3-scale']))
    expect(packages.filter((name) => /zod|parquet|flechette|fflate|h5wasm/.test(name))).toEqual([])
  } finally {
    await server.close()
  }
})
