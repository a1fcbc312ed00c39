// Builds the benchmark's page, runs it in headless Chromium and prints what it found.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { chromium } from 'playwright'
import { build, preview } from 'vite'
import { chromiumOptions } from '../../scripts/chromium.js'
import { freePort } from '../../scripts/free-port.js'
import { runInBrowser } from './run-in-browser.js'

const USAGE = `npm run bench -- [options]
  --only a,b     cases: cubes, small, warp, turbulence, million, zoomed, looks, replace,
                 mount, recolor, restyle, interact, bytes, pick, walks, pairs, scale
  --peers a,b    instanced, points, merged, plotly, ez, vtk, deck, drei, segments2; or none
  --rows n       this many rows, or segments, in every case; targets are then not judged
  --seconds s    time for the samples of one figure (4)
  --timeout s    time after which one renderer is given up in one case (75)
  --budget s     time for the whole run (900)
  --out folder   write results.json, chart.svg and the pictures there
  --serve        run nothing, and serve the page for your own browser

CHROMIUM_RENDERER=llvmpipe draws with Mesa's software rasteriser instead of Chromium's own.`

/** The peers that this folder installs, and the packages of each. */
const PACKAGES = {
  ez: /^@three\.ez\//,
  vtk: /^@kitware\//,
  deck: /^@deck\.gl\//,
  plotly: /^plotly\.js/,
}
const here = (name) => fileURLToPath(new URL(name, import.meta.url))

async function main() {
  const texts = ['only', 'peers', 'rows', 'seconds', 'timeout', 'budget', 'out']
  const options = Object.fromEntries(texts.map((name) => [name, { type: 'string' }]))
  const flags = { serve: { type: 'boolean' }, help: { type: 'boolean' } }
  const { out, serve, help, ...settings } = parseArgs({ options: { ...options, ...flags } }).values
  if (help) return console.log(USAGE)

  const server = await servePage(serve ? undefined : settings.peers?.split(','))
  const [address] = server.resolvedUrls.local
  const query = new URLSearchParams(settings).toString()
  if (serve) return console.log(`Open ${address}${query && '?'}${query}`)
  const found = await measure(address, query).finally(() => server.close())
  console.log(`\n${os.cpus()[0]?.model}; ${found.text}`)
  if (out) write(path.resolve(process.env.INIT_CWD ?? '.', out), found)
  const entries = found.sections.flatMap((section) => section.entries)
  if (entries.some(({ status }) => status === 'failed')) process.exitCode = 1
}

/** A production build, since React is far slower in development. Unused peers are left out. */
async function servePage(peers = Object.keys(PACKAGES)) {
  const external = Object.entries(PACKAGES).flatMap(([id, names]) =>
    peers.includes(id) ? [] : [names],
  )
  if (external.length < Object.keys(PACKAGES).length) {
    execFileSync(process.execPath, [here('../../scripts/install.js'), here('.')], {
      stdio: 'inherit',
    })
  }
  const outDir = fs.mkdtempSync(path.join(os.tmpdir(), 'glyphfield-bench-'))
  process.once('exit', () => fs.rmSync(outDir, { recursive: true, force: true }))
  process.once('SIGINT', () => process.exit(130))
  const config = { configFile: here('vite.config.js'), logLevel: 'error' }
  await build({ ...config, build: { outDir, rolldownOptions: { external } } })
  return preview({ ...config, build: { outDir }, preview: { port: await freePort() } })
}

async function measure(address, query) {
  const options = await chromiumOptions()
  const browser = await chromium.launch(options)
  try {
    const page = await browser.newPage()
    await page.exposeFunction('tell', (text) =>
      console.error(`${Math.round(process.uptime())} s  ${text}`),
    )
    await page.exposeFunction('runInBrowser', (entry, timeout) =>
      runInBrowser(options, entry, timeout),
    )
    await page.goto(address)
    return await page.evaluate((text) => window.runHeadless(text), query)
  } finally {
    await browser.close()
  }
}

function write(folder, { device, settings, sections, chart }) {
  fs.mkdirSync(folder, { recursive: true })
  const save = (name, content) => fs.writeFileSync(path.join(folder, name), content)
  const record = { date: new Date(), cpu: os.cpus()[0]?.model, device, settings, sections }
  save(
    'results.json',
    JSON.stringify(record, (key, value) => (key === 'picture' ? undefined : value), 2),
  )
  save('chart.svg', chart)
  for (const section of sections) {
    for (const { id, picture } of section.entries) {
      if (picture) save(`${section.id}-${id}.png`, Buffer.from(picture.split(',')[1], 'base64'))
    }
  }
  console.log(`\nWrote results.json, chart.svg and the pictures to ${folder}`)
}

await main().catch((error) => {
  console.error(error.message.replace(/^page\.evaluate: Error: (.*)[^]*/, '$1'))
  process.exitCode = 1
})
