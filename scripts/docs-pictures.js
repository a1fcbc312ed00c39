import { existsSync, mkdirSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { chromiumOptions } from './chromium.js'
import { loadPage } from './load-page.js'
import { localLinks, manualPages } from './manual-links.js'
import { root } from './project.js'
import { startStorybook, storyIndex, storyPage } from './storybook-server.js'

const USAGE = `Usage: npm run docs:pictures -- [story id…] [options]

Renders stories to docs/images/stories/<story id>.webp. With no ids, it renders the pictures that the
manual refers to and that do not exist yet.

  --all               every picture that the manual refers to
  --wait 1500         milliseconds for which a picture must stay the same before it is saved
  --storybook <url>   a Storybook that is already running`

const FOLDER = path.join(root, 'docs/images/stories')
const VIEWPORT = { width: 900, height: 520 }
const QUALITY = 85
/** A story that never comes to rest is saved after this many tries. */
const MAX_CAPTURES = 10

const { values: options, positionals: named } = parseArgs({
  allowPositionals: true,
  options: {
    all: { type: 'boolean' },
    wait: { type: 'string', default: '1500' },
    storybook: { type: 'string' },
    help: { type: 'boolean' },
  },
})
const wait = Number(options.wait)
if (options.help || !(wait >= 0)) {
  console.log(USAGE)
  process.exit(options.help ? 0 : 1)
}

const fileOf = (id) => path.join(FOLDER, `${id}.webp`)

function wantedIds() {
  if (named.length > 0 && !options.all) return named
  const referred = manualPages()
    .flatMap(localLinks)
    .filter(({ file }) => path.dirname(file) === FOLDER && file.endsWith('.webp'))
    .filter(({ file }) => options.all || !existsSync(file))
    .map(({ file }) => path.basename(file, '.webp'))
  return [...new Set([...named, ...referred])]
}

/** Surfaces, streamlines and labels arrive some frames late, so this waits for two equal captures. */
async function captureAtRest(page) {
  // Playwright's own screenshots cannot be WebP.
  const session = await page.context().newCDPSession(page)
  const capture = async () =>
    (await session.send('Page.captureScreenshot', { format: 'webp', quality: QUALITY })).data
  let picture = await capture()
  for (let count = 1, previous; picture !== previous && count < MAX_CAPTURES; count++) {
    await sleep(wait)
    previous = picture
    picture = await capture()
  }
  return Buffer.from(picture, 'base64')
}

async function render(context, url, entry) {
  const page = await loadPage(context, storyPage(url, entry, 'light'), wait)
  try {
    if (await page.locator('.sb-show-errordisplay').count()) {
      throw new Error(await page.locator('#error-message').innerText())
    }
    const picture = await captureAtRest(page)
    writeFileSync(fileOf(entry.id), picture)
    console.log(`${path.relative('.', fileOf(entry.id))}: ${Math.round(picture.length / 1000)} kB`)
  } finally {
    await page.close()
  }
}

async function renderAll(ids, url) {
  const index = await storyIndex(url)
  const browser = await chromium.launch(await chromiumOptions())
  // With reduced motion, nothing plays by itself, so a story gives the same picture each time.
  const context = await browser.newContext({ viewport: VIEWPORT, reducedMotion: 'reduce' })
  for (const id of ids) {
    try {
      if (!Object.hasOwn(index, id)) throw new Error('No story has this id.')
      await render(context, url, index[id])
    } catch (error) {
      console.error(`${id}: ${error.message}`)
      process.exitCode = 1
    }
  }
  await browser.close()
}

const ids = wantedIds()
if (ids.length === 0) {
  console.log('No picture is missing.')
} else {
  mkdirSync(FOLDER, { recursive: true })
  const server = options.storybook ? undefined : await startStorybook()
  try {
    await renderAll(ids, options.storybook ?? server.url)
  } finally {
    server?.stop()
  }
}
