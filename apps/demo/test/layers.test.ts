import { expect, test } from 'vitest'
import { servePasted, typeErrors } from './copied-code.js'
import { explorerSite } from './explorer-site.js'
import { HOSTILE_NAMES } from './hostile-names.js'
import { colouredPixels, differingPixels, eventually } from './visit.js'

const open = explorerSite()
const VIEWPORT = { width: 900, height: 560 }

const quoted = (cell) => `"${String(cell).replaceAll('"', '""')}"`
const csv = (names, rows) => [names, ...rows].map((row) => row.map(quoted).join()).join('\n')
const rowsOf = (count, rowAt) => Array.from({ length: count }, (_, k) => rowAt(k))

const HELIX = csv(
  ['x', 'y', 'z', 'heat', 'load'],
  rowsOf(6000, (k) => [
    Math.cos(k / 300) + Math.sin(k) / 9,
    k / 6000,
    Math.sin(k / 300),
    Math.cos(k / 900),
    k % 17,
  ]),
)
const [NAME] = HOSTILE_NAMES
const FILES = {
  'helix.csv': HELIX,
  'masts.csv': csv(
    [NAME, 'x', 'y', 'z'],
    rowsOf(4, (k) => [`Mast ${k}`, k - 1.5, 1.2, k % 2]),
  ),
  'wires.csv': csv(
    ['a', 'b'],
    rowsOf(3, (k) => [`Mast ${k}`, `Mast ${k + 1}`]),
  ),
}

async function openHelix() {
  const app = await open('#example=plate', { viewport: VIEWPORT })
  await app.page.locator('.picture').waitFor()
  const channels = { x: { from: 'x' }, y: { from: 'y' }, z: { from: 'z' }, color: { from: 'heat' } }
  const view = { format: 'glyphfield-view', version: 1, data: { file: 'helix.csv' }, channels }
  await app.drop({ 'helix.csv': HELIX, 'helix.view.json': JSON.stringify(view) })
  await app.drawn('6,000 rows')
  return app
}

async function chooseFile(app, button, name) {
  const [chooser] = await Promise.all([app.page.waitForEvent('filechooser'), app.click(button)])
  await chooser.setFiles({ name, mimeType: 'text/csv', buffer: Buffer.from(FILES[name]) })
}

/** Makes a change, and waits until it shows in the picture. */
async function expectChange(app, change) {
  const before = await app.glyphs()
  await change()
  await eventually(async () => differingPixels(await app.glyphs(), before)).toBeGreaterThan(40)
}

/** Pasted code, and a link opened with its files, must draw what the explorer does. */
async function expectSameElsewhere(app, names) {
  const files = Object.fromEntries(names.map((name) => [name, FILES[name]]))
  // The camera lets small changes of the data pass, where a new page fits it afresh.
  await app.click('Reset camera')
  const code = await app.copied('Copy as JSX')
  await app.page.keyboard.press('Escape')
  const link = await app.copied('Copy link')
  await app.page.keyboard.press('Escape')
  expect(typeErrors(code)).toEqual([[]])
  const picture = await app.glyphs()
  expect(colouredPixels(picture)).toBeGreaterThan(1000)
  const expectSame = (other) =>
    eventually(async () => differingPixels(await other.glyphs(), picture)).toBeLessThan(40)

  const pasted = await servePasted(code, files)
  try {
    await expectSame(
      await open(pasted.url, { viewport: { width: picture.width, height: picture.height } }),
    )
  } finally {
    await pasted.close()
  }
  const linked = await open(link, { viewport: VIEWPORT })
  await linked.page.getByText('This view was made for').waitFor()
  await linked.drop(files)
  await linked.page.getByRole('heading', { name: 'helix.csv' }).waitFor()
  await expectSame(linked)
}

test('layers, marks, a diverging scale and depth shading are drawn, undone, copied and linked', async () => {
  const app = await openHelix()
  await app.click('Colour options')
  await expectChange(app, () => app.choose('Scale', 'Diverging'))
  await expectChange(app, () => app.type('Middle', '0.5'))
  await app.click('Settings', 'tab')
  await app.click('Depth shading', 'switch')

  await chooseFile(app, 'Add a file as a layer', 'masts.csv')
  await app.drawn('6,004 rows')
  await eventually(() => app.text('.glyphfield-legend')).toContain('masts.csv')
  await app.click('Marks', 'tab')
  await expectChange(app, () => chooseFile(app, 'Links from a file…', 'wires.csv'))
  await expectChange(app, () => app.choose('Add a mark', 'Drop lines'))
  await expectChange(app, () => app.click('Undo'))
  await expectChange(app, () => app.click('Redo'))

  await app.choose('Add a mark', 'Trails')
  expect(await app.text('.panel [role=alert]')).toMatch(/time/)
  expect(await app.accessibilityFaults()).toEqual([])
  await expectSameElsewhere(app, Object.keys(FILES))
})

test('principal components and their summary are drawn, copied and linked', async () => {
  const app = await openHelix()
  await app.click('Marks', 'tab')
  await app.click('Principal components', 'switch')
  await app.page.getByText(/^PC 1 \(\d+%\)$/).waitFor()
  await expectChange(app, () => app.click('load', 'checkbox'))
  await expectChange(app, () => app.click('Summarise', 'switch'))
  await app.type('Cells an axis', '2')
  // Two cells along each of three axes.
  await eventually(() => app.text('.status')).toMatch(/^6,000 rows drawn as [2-8] glyphs/)
  await expectChange(app, () => app.click('Spread', 'switch'))
  expect(await app.accessibilityFaults()).toEqual([])
  await expectSameElsewhere(app, ['helix.csv'])
})
