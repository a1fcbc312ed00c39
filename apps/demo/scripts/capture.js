// What the scripts beside this one share: a page of the built explorer, and cropping its screenshots.
import { writeFileSync } from 'node:fs'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../../scripts/chromium.js'
import { serveBuilt } from '../test/site.js'

/** Builds the explorer, and calls `work` with a function that opens a page of it at a hash. */
export async function withExplorer(work) {
  const site = await serveBuilt()
  const browser = await chromium.launch(await chromiumOptions())
  let page
  try {
    await work(async (hash, options) => {
      await page?.close()
      page = await browser.newPage(options)
      page.setDefaultTimeout(120_000)
      await page.goto(site.url + hash)
      await page.locator('.glyphfield-legend').waitFor()
      return page
    })
  } finally {
    await browser.close()
    await site.close()
  }
}

/** Takes screenshots until two are the same, since summaries, streamlines and labels come late. */
export async function settledScreenshot(locator, options) {
  let last
  for (let tries = 0; tries < 30; tries++) {
    await locator.page().waitForTimeout(3000)
    const png = await locator.screenshot(options)
    if (last?.equals(png)) return png
    last = png
  }
  throw new Error(`The picture at ${locator.page().url()} keeps changing.`)
}

/**
 * Crops each image to what differs from its corner, and saves them side by side as one WebP. Each is
 * centred on a card of `width` by `height` pixels, with the colour of that corner.
 */
export async function saveCards(page, images, file, { width, height, fill, quality }) {
  const encoded = images.map((image) => image.toString('base64'))
  const webp = await page.evaluate(drawCards, { encoded, width, height, fill, quality })
  writeFileSync(file, webp, 'base64')
}

/** Runs in the page. `fill` is the share of a card's width or height that its image takes. */
async function drawCards({ encoded, width, height, fill, quality }) {
  const size = { width: width * encoded.length, height }
  const cards = Object.assign(document.createElement('canvas'), size).getContext('2d')
  cards.imageSmoothingQuality = 'high'
  for (const [index, text] of encoded.entries()) {
    const image = await createImageBitmap(await (await fetch(`data:;base64,${text}`)).blob())
    const whole = new OffscreenCanvas(image.width, image.height).getContext('2d')
    whole.drawImage(image, 0, 0)
    const { data } = whole.getImageData(0, 0, image.width, image.height)
    const pixels = new Uint32Array(data.buffer)
    let [left, top, right, bottom] = [Infinity, Infinity, 0, 0]
    for (let pixel = 0; pixel < pixels.length; pixel++) {
      if (pixels[pixel] === pixels[0]) continue
      const [x, y] = [pixel % image.width, Math.floor(pixel / image.width)]
      ;[left, right] = [Math.min(left, x), Math.max(right, x + 1)]
      ;[top, bottom] = [Math.min(top, y), Math.max(bottom, y + 1)]
    }
    const [w, h] = [right - left, bottom - top]
    const scale = fill * Math.min(width / w, height / h)
    const corner = [index * width + (width - scale * w) / 2, (height - scale * h) / 2]
    cards.fillStyle = `rgb(${data[0]} ${data[1]} ${data[2]} / ${data[3] / 255})`
    cards.fillRect(index * width, 0, width, height)
    cards.drawImage(image, left, top, w, h, ...corner, scale * w, scale * h)
  }
  return cards.canvas.toDataURL('image/webp', quality).split(',')[1]
}
