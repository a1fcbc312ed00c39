// Draws the gallery's pictures with the explorer itself.
// Usage: node apps/demo/scripts/thumbnails.js [example…]
import { saveCards, settledScreenshot, withExplorer } from './capture.js'

const CARD = { width: 480, height: 300, fill: 0.9, quality: 0.7 }
/** Lines and labels have a size in pixels, so a small window keeps them visible on a card. */
const WINDOW = { viewport: { width: 1140, height: 640 } }
const ONLY_GLYPHS =
  'body { background: none } .picture * { visibility: hidden } ' +
  '.picture canvas[data-engine] { visibility: visible }'

async function listedIds(open) {
  const page = await open('', WINDOW)
  await page.getByRole('button', { name: 'Gallery' }).click()
  return page.$$eval('.gallery button', (cards) => cards.map(({ value }) => value))
}

await withExplorer(async (open) => {
  const asked = process.argv.slice(2)
  for (const id of asked.length > 0 ? asked : await listedIds(open)) {
    const page = await open(`#example=${id}`, WINDOW)
    await page.getByRole('tab', { name: 'Settings' }).click()
    await page.getByRole('switch', { name: 'Axes' }).uncheck()
    const options = { omitBackground: true, style: ONLY_GLYPHS }
    const png = await settledScreenshot(page.locator('.picture'), options)
    const file = new URL(`../src/gallery/thumbnails/${id}.webp`, import.meta.url)
    await saveCards(page, [png], file, CARD)
  }
})
