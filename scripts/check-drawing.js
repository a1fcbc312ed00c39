import assert from 'node:assert/strict'
import { csvFormat, csvParse } from 'd3-dsv'
import { chromium } from 'playwright'
import { PNG } from 'pngjs'
import { isThirdPartyNoise } from '../test/third-party-noise.js'
import { chromiumOptions } from './chromium.js'

const CANVAS = 'canvas[data-engine]'
/** A legend has the glyphs' colours too, so it is hidden while pixels are counted. */
const ONLY_CANVAS = `* { visibility: hidden !important } ${CANVAS} { visibility: visible !important }`
/** The world's coasts are several times as long as the equator, which is about 400 pixels here. */
const LEAST_COASTLINE_PIXELS = 1000
/** The labels have over a hundred letters, and a letter has several black pixels. */
const LEAST_LABEL_PIXELS = 200

/** Counts the two halves of viridis, the greys of lines, and the black of labels. */
function countPixels(png) {
  const { data } = PNG.sync.read(png)
  const counts = { blue: 0, green: 0, grey: 0, black: 0, all: data.length / 4 }
  for (let i = 0; i < data.length; i += 4) {
    const [r, g, b] = data.subarray(i, i + 3)
    if (b > r + 30 && b > g + 10) counts.blue++
    if (g > r + 30 && g > b + 10) counts.green++
    if (Math.max(r, g, b) - Math.min(r, g, b) < 10 && r < 200) counts.grey++
    if (Math.max(r, g, b) < 80 && Math.max(r, g, b) - Math.min(r, g, b) < 10) counts.black++
  }
  return counts
}

/**
 * Fails unless the page draws scattered viridis glyphs, logs no fault and asks no other host.
 * `prepare` gets the page before it loads, and `inspect` after it has drawn. Returns the counts of
 * its pixels.
 */
export async function checkDrawing(url, { prepare, inspect } = {}) {
  const browser = await chromium.launch(await chromiumOptions())
  try {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } })
    const faults = []
    page.on('pageerror', (error) => faults.push(error.message))
    page.on('console', (message) => {
      const serious = ['warning', 'error'].includes(message.type())
      if (serious && !isThirdPartyNoise(message.text())) faults.push(message.text())
    })
    await page.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => {
        faults.push(`A request for ${route.request().url()}`)
        return route.abort()
      },
    )
    await prepare?.(page)
    await page.goto(url, { timeout: 120_000 })

    const drawn = ({ blue, green, all }) => blue > 100 && green > 100 && blue + green < all / 2
    const deadline = Date.now() + 60_000
    let counts
    do {
      await page.waitForTimeout(500)
      counts = countPixels(await page.screenshot({ style: ONLY_CANVAS }))
    } while (!drawn(counts) && faults.length === 0 && Date.now() < deadline)

    assert.deepEqual(faults, [])
    assert(drawn(counts), `The page shows no field. Its pixels: ${JSON.stringify(counts)}`)
    // Labels can come a frame after the glyphs.
    counts = countPixels(await page.screenshot({ style: ONLY_CANVAS }))
    await inspect?.(page)
    assert.deepEqual(faults, [])
    console.log(`Drew these pixels: ${JSON.stringify(counts)}`)
    return counts
  } finally {
    await browser.close()
  }
}

/**
 * Fails unless the page draws the glyphs of its file, guides, coastlines and labels. The last two
 * are told by what the page lacks without land, and then without the names of places.
 */
export async function checkMap(url, urlWithoutLand) {
  const map = await checkDrawing(url, { inspect: checkGuides })
  const bare = await checkDrawing(urlWithoutLand)
  const added = map.grey - bare.grey
  assert(added > LEAST_COASTLINE_PIXELS, `The page shows no coastlines: land adds ${added} pixels.`)
  const unnamed = await checkDrawing(urlWithoutLand, { prepare: replacePlacesWithDots })
  const written = bare.black - unnamed.black
  assert(written > LEAST_LABEL_PIXELS, `The page shows no labels: names add ${written} pixels.`)
}

const replacePlacesWithDots = (page) =>
  page.route('**/quakes.csv', async (route) => {
    const rows = csvParse(await (await route.fetch()).text())
    await route.fulfill({ body: csvFormat(rows.map((row) => ({ ...row, place: '.' }))) })
  })

async function checkGuides(page) {
  await page.locator('.glyphfield-axes', { hasText: 'Depth (km)' }).waitFor()
  await page.locator('.glyphfield-legend', { hasText: 'mag' }).waitFor()
  await page.locator(CANVAS).press('n')
  await page.locator('.glyphfield-tooltip', { hasText: 'Depth (km)' }).waitFor()
}
