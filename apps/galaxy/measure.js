// npm run bench:galaxy -- [rows] [--folder <path>] [--shots <start of a path>]
// Zooms from the whole galaxy down to single stars in a real browser, and prints what each step took.
import { execFileSync } from 'node:child_process'
import { chromium } from 'playwright'
import { chromiumOptions } from '../../scripts/chromium.js'
import { freePort } from '../../scripts/free-port.js'
import { readArguments, serve } from './server/serve.js'

const MOST_ZOOMS = 14
const TIMEOUT = 600_000

/**
 * Runs in the page. Presses "Zoom in", or else waits for the first picture, and gives the
 * milliseconds until a new table has been drawn.
 */
async function timeStep(isZoom) {
  const nextFrame = () => new Promise(requestAnimationFrame)
  const status = () => document.querySelector('[role=status][data-tables]')
  const before = isZoom ? status().dataset.tables : '0'
  const start = isZoom ? performance.now() : 0
  if (isZoom) {
    performance.clearResourceTimings()
    document.querySelector('#zoom-in').click()
  }
  while (!status() || status().dataset.tables === before || status().ariaBusy === 'true') {
    const failure = document.querySelector('header [role=alert]')
    if (failure) throw new Error(failure.textContent)
    await new Promise((resolve) => setTimeout(resolve, 10))
  }
  await nextFrame()
  await nextFrame()
  // Reading a pixel waits for the GPU's process to finish the frame.
  const gl = document.querySelector('canvas').getContext('webgl2')
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4))
  const requests = performance
    .getEntriesByType('resource')
    .filter(({ name }) => /\/api\//.test(name))
  const sum = (field) => requests.reduce((total, request) => total + request[field], 0)
  return {
    ...status().dataset,
    total: performance.now() - start,
    server: sum('duration'),
    bytes: sum('encodedBodySize'),
  }
}

/** In bytes: the page's heap and array buffers after a collection, and all the browser's processes. */
async function memoryOf(pageSession, browserSession) {
  await pageSession.send('HeapProfiler.collectGarbage')
  const { usedSize, backingStorageSize = 0 } = await pageSession.send('Runtime.getHeapUsage')
  const { processInfo } = await browserSession.send('SystemInfo.getProcessInfo')
  const ids = processInfo.map(({ id }) => id).join()
  const sizes = execFileSync('ps', ['-o', 'rss=', '-p', ids], { encoding: 'utf8' }).match(/\d+/g)
  const resident = 1024 * sizes.reduce((total, kilobytes) => total + Number(kilobytes), 0)
  return { heap: usedSize + backingStorageSize, resident }
}

async function measure(browser, url, shots) {
  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } })
  page.on('pageerror', (error) => console.error(error.message))
  const sessions = [await page.context().newCDPSession(page), await browser.newBrowserCDPSession()]
  await page.goto(url, { timeout: TIMEOUT })
  const whole = (value) => Math.round(value).toLocaleString('en')
  const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`)
  const titles = ['Zoom', 'Rows in view', 'Glyphs', 'Until drawn', 'In requests', 'Sent']
  printRow(...titles, 'Heap', 'All processes')
  printRow(...Array(titles.length + 2).fill('---'))
  for (let step = 0; step <= MOST_ZOOMS; step++) {
    const { unit, count, glyphs, total, server, bytes } = await page.evaluate(timeStep, step > 0)
    const { heap, resident } = await memoryOf(...sessions)
    printRow(
      `${2 ** step}×`,
      whole(count),
      `${whole(glyphs)} ${unit}s`,
      ...[total, server].map((time) => `${whole(time)} ms`),
      `${whole(bytes / 1e3)} kB`,
      `${(heap / 1e6).toFixed(1)} MB`,
      `${whole(resident / 1e6)} MB`,
    )
    if (shots) await page.screenshot({ path: `${shots}${step}.png`, timeout: TIMEOUT })
    if (unit === 'row') return
  }
  throw new Error(`${MOST_ZOOMS} zooms did not reach single rows.`)
}

let server
let browser
try {
  const options = readArguments({ shots: { type: 'string' } })
  server = await serve({ ...options, port: await freePort() })
  browser = await chromium.launch(await chromiumOptions())
  console.log(`${options.rows.toLocaleString('en')} rows, in Chromium ${browser.version()}\n`)
  await measure(browser, server.url, options.shots)
} catch (error) {
  console.error(error.message)
  process.exitCode = 1
} finally {
  await browser?.close()
  await server?.close()
}
