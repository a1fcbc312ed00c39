// Draws the README's pictures: the gallery's first entry in light and dark, and a strip of thumbnails.
// Also draws the whole explorer for its page of the manual.
// Usage: node apps/demo/scripts/readme-pictures.js, after thumbnails.js
import { readFileSync } from 'node:fs'
import { saveCards, settledScreenshot, withExplorer } from './capture.js'

const STRIP = ['airports', 'whirl', 'seattle', 'orbital', 'chaos']

const inDocs = (name) => new URL(`../../../docs/images/${name}.webp`, import.meta.url)
const thumbnailOf = (id) =>
  readFileSync(new URL(`../src/gallery/thumbnails/${id}.webp`, import.meta.url))

await withExplorer(async (open) => {
  const viewport = { width: 1360, height: 720 }
  for (const colorScheme of ['light', 'dark']) {
    const page = await open('', { viewport, colorScheme, deviceScaleFactor: 2 })
    const png = await settledScreenshot(page.locator('.picture'))
    const card = { width: 1760, height: 900, fill: 0.95, quality: 0.88 }
    await saveCards(page, [png], inDocs(`first-${colorScheme}`), card)
  }

  const page = await open('#example=airports', { viewport: { width: 1440, height: 860 } })
  const whole = await settledScreenshot(page.locator('body'))
  await saveCards(page, [whole], inDocs('explorer'), {
    width: 1440,
    height: 860,
    fill: 1,
    quality: 0.88,
  })
  const card = { width: 352, height: 260, fill: 0.94, quality: 0.8 }
  await saveCards(page, STRIP.map(thumbnailOf), inDocs('gallery'), card)
})
