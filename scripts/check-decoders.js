// Checks glyphfield/io/hdf5 and glyphfield/io/laz in an app that has installed the library.
import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { chromium } from 'playwright'
import { build, createServer, preview } from 'vite'
import { chromiumOptions } from './chromium.js'
import { freePort } from './free-port.js'
import { root } from './project.js'

/** The rows of each file, as the script beside them writes them. */
const ROWS = { 'cells.h5ad': 300, 'points.laz': 3 }
const SCRIPT = `import { readData } from 'glyphfield/io'
import { hdf5 } from 'glyphfield/io/hdf5'
import { laz } from 'glyphfield/io/laz'

const outcomes = {}
for (const name of ${JSON.stringify(Object.keys(ROWS))}) {
  const reading = readData(name, { formats: [hdf5, laz] })
  outcomes[name] = await reading.then(({ length }) => length, ({ message }) => message)
}
console.log(JSON.stringify(outcomes))`

/** Writes a page that reads the files, and gives its folder. The script runs in Node too. */
function writePage(app) {
  const folder = path.join(app, 'decoders')
  fs.mkdirSync(path.join(folder, 'public'), { recursive: true })
  for (const name of Object.keys(ROWS)) {
    fs.copyFileSync(
      path.join(root, 'packages/io/src/fixtures', name),
      path.join(folder, 'public', name),
    )
  }
  fs.writeFileSync(path.join(folder, 'read.js'), SCRIPT)
  const html = '<link rel="icon" href="data:," /><script type="module" src="./read.js"></script>'
  fs.writeFileSync(path.join(folder, 'index.html'), html)
  return folder
}

function readInNode(folder) {
  const cwd = path.join(folder, 'public')
  return JSON.parse(execFileSync(process.execPath, ['../read.js'], { cwd, encoding: 'utf8' }))
}

async function readInBrowser(server) {
  const [url] = server.resolvedUrls.local
  const browser = await chromium.launch(await chromiumOptions())
  try {
    const page = await browser.newPage()
    const elsewhere = []
    await page.route(
      ({ origin }) => origin !== new URL(url).origin,
      (route) => {
        elsewhere.push(route.request().url())
        return route.abort()
      },
    )
    const predicate = (message) => message.text().startsWith('{')
    const [message] = await Promise.all([
      page.waitForEvent('console', { predicate, timeout: 120_000 }),
      page.goto(url, { timeout: 120_000 }),
    ])
    assert.deepEqual(elsewhere, [])
    return JSON.parse(message.text())
  } finally {
    await browser.close()
    await server.close()
  }
}

/** The decoders are not installed with the library, and the error says how to get them. */
export function checkWithoutDecoders(app) {
  const outcomes = readInNode(writePage(app))
  assert.match(String(outcomes['cells.h5ad']), /npm install h5wasm/)
  assert.match(String(outcomes['points.laz']), /npm install laz-perf/)
}

/** Once installed they work in Node, in a built page and under Vite's server, with no settings. */
export async function checkDecoders(app) {
  const folder = writePage(app)
  assert.deepEqual(readInNode(folder), ROWS)
  const config = { root: folder, configFile: false, logLevel: 'error' }
  await build(config)
  const built = await preview({ ...config, preview: { port: await freePort() } })
  assert.deepEqual(await readInBrowser(built), ROWS)
  const server = await createServer({ ...config, server: { port: await freePort() } })
  assert.deepEqual(await readInBrowser(await server.listen()), ROWS)
}
