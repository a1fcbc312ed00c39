// Prints what a camera move costs the main thread when every row has a label, beside a full repack.
// Usage: npm run bench:labels -- [rows]
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { build, mergeConfig, preview } from 'vite'
import { chromiumOptions } from '../../../scripts/chromium.js'
import { freePort } from '../../../scripts/free-port.js'
import { runInBrowser } from '../run-in-browser.js'
import shared from '../vite.config.js'

const TIMEOUT_SECONDS = 300
const rows = Number(process.argv[2] ?? 1_000_000)
const outDir = fs.mkdtempSync(path.join(os.tmpdir(), 'glyphfield-labels-'))
const root = fileURLToPath(new URL('.', import.meta.url))
const config = mergeConfig(shared, {
  root,
  configFile: false,
  logLevel: 'error',
  build: { outDir },
})
config.build.rolldownOptions = {}

await build(config)
const server = await preview(mergeConfig(config, { preview: { port: await freePort() } }))
try {
  const address = `${server.resolvedUrls.local[0]}?rows=${rows}`
  const found = await runInBrowser(await chromiumOptions(), address, TIMEOUT_SECONDS)
  if (found.status) throw new Error(`The benchmark ${found.status}: ${found.note}`)
  const repack = found['full repack, no labels'].median
  console.log(`${rows.toLocaleString('en')} rows; ${os.cpus()[0]?.model}; milliseconds`)
  const table = Object.entries(found).map(([name, figures]) => {
    const all = Object.entries({ ...figures, 'median / repack': figures.median / repack })
    return [name, Object.fromEntries(all.map(([key, value]) => [key, Number(value.toFixed(2))]))]
  })
  console.table(Object.fromEntries(table))
} finally {
  await server.close()
  fs.rmSync(outDir, { recursive: true, force: true })
}
