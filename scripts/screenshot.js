import { mkdirSync } from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { createServer } from 'vite'
import { chromiumOptions } from './chromium.js'
import { freePort } from './free-port.js'
import { loadPage } from './load-page.js'
import { root } from './project.js'
import { startStorybook, storyIndex, storyPage } from './storybook-server.js'

const USAGE = `Usage: npm run screenshot -- <target…> [options]

A target is "demo" (a ?query or #hash may follow), a URL, a story's id, or the start of several ids.

  --size 1200x800     the window, in CSS pixels
  --scale 1           device pixels per CSS pixel
  --dark              the dark colour scheme
  --wait 1000         milliseconds to let the page settle
  --out <folder>      default: .cache/screenshots
  --storybook <url>   a Storybook that is already running`

const { values: options, positionals: targets } = parseArgs({
  allowPositionals: true,
  options: {
    size: { type: 'string', default: '1200x800' },
    scale: { type: 'string', default: '1' },
    dark: { type: 'boolean' },
    wait: { type: 'string', default: '1000' },
    out: { type: 'string', default: path.join(root, '.cache/screenshots') },
    storybook: { type: 'string' },
    help: { type: 'boolean' },
  },
})
const [width, height] = options.size.split('x').map(Number)
const theme = options.dark ? 'dark' : 'light'
if (options.help || targets.length === 0 || !(width > 0 && height > 0)) {
  console.log(USAGE)
  process.exit(options.help ? 0 : 1)
}

const stops = []
let demo
let storybook = options.storybook

async function startDemo() {
  const server = await createServer({
    root: path.join(root, 'apps/demo'),
    server: { port: await freePort(), hmr: false },
  })
  stops.push(() => server.close())
  return (await server.listen()).resolvedUrls.local[0]
}

/** The pages that a target names, each with what must appear on it before it is ready. */
async function pagesOf(target) {
  if (/^https?:/.test(target)) return [{ name: target, url: target, ready: 'body' }]
  if (/^demo($|[?#/])/.test(target)) {
    demo ??= await startDemo()
    return [{ name: target, url: new URL(target.slice(4), demo).href, ready: 'canvas' }]
  }
  if (!storybook) {
    const server = await startStorybook()
    stops.push(server.stop)
    storybook = server.url
  }
  const entries = await storyIndex(storybook)
  const known = Object.keys(entries)
  const ids = known.includes(target) ? [target] : known.filter((id) => id.startsWith(target))
  if (ids.length === 0) throw new Error(`No story is "${target}". There are:\n${known.join('\n')}`)
  return ids.map((id) => storyPage(storybook, entries[id], theme))
}

async function capture(browser, target) {
  const context = await browser.newContext({
    viewport: { width, height },
    deviceScaleFactor: Number(options.scale),
    colorScheme: theme,
  })
  const page = await loadPage(context, target, Number(options.wait))
  const stem = target.name.replace(/[^\w-]+/g, '-').slice(0, 100)
  const file = path.join(options.out, `${stem}-${options.size}-${theme}.png`)
  await page.screenshot({ path: file })
  await context.close()
  console.log(file)
}

try {
  mkdirSync(options.out, { recursive: true })
  const browser = await chromium.launch(await chromiumOptions())
  stops.push(() => browser.close())
  for (const target of targets) {
    for (const page of await pagesOf(target)) await capture(browser, page)
  }
} finally {
  for (const stop of stops.reverse()) await stop()
}
