// Times the frames of a <GlyphView>: a large picture that is built in parts, and depth shading.
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import { build, preview } from 'vite'
import { chromiumOptions } from '../../../scripts/chromium.js'
import { freePort } from '../../../scripts/free-port.js'
import { runInBrowser } from '../run-in-browser.js'
import benchConfig from '../vite.config.js'

const USAGE = `npm run bench:frame -- [options]
  --only a       refining or shading; by default both
  --rows n       by default 10,000,000 for refining and 1,000,000 for shading
  --antialias    draw with antialiasing

The canvas is 800×600, and each frame ends with a pixel read, which waits for the GPU.
CHROMIUM_RENDERER=llvmpipe draws with Mesa's software rasteriser instead of Chromium's own.`

const TIMEOUT_SECONDS = 600
const here = (name) => fileURLToPath(new URL(name, import.meta.url))
const ms = (time) => `${Math.round(time).toLocaleString('en')} ms`
const percent = (share) => `${(100 * share).toFixed(1)}%`

function describeBuild(when, { frames, elapsed }, onePass) {
  const longest = Math.max(...frames)
  return (
    `  ${when}: ${frames.length} frames in ${ms(elapsed)}. The first took ${ms(frames[0])} and the ` +
    `longest ${ms(longest)}: ${percent(longest / elapsed)} of that, ${percent(longest / onePass)} of one pass.`
  )
}

const WORKS = {
  refining: {
    rows: 10_000_000,
    describe: ({ mounting, moved, onePass }) => [
      `  In one pass: ${ms(onePass)}.`,
      describeBuild('After mounting', mounting, onePass),
      describeBuild('After a move', moved, onePass),
    ],
  },
  shading: {
    rows: 1_000_000,
    describe: ({ plain, shaded }) => [
      `  A frame takes ${ms(plain)}, and ${ms(shaded)} with depth shading: ${percent(shaded / plain - 1)} more.`,
    ],
  },
}

async function main() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }]
  const options = { only: text, rows: text, antialias: flag, help: flag }
  const { only, rows, antialias, help } = parseArgs({ options }).values
  if (help) return console.log(USAGE)
  if (only && !(only in WORKS)) throw new Error(`--only takes refining or shading, not ${only}.`)
  if (rows && !/^[1-9]\d*$/.test(rows)) throw new Error(`--rows takes a whole number, not ${rows}.`)

  const outDir = fs.mkdtempSync(path.join(os.tmpdir(), 'glyphfield-bench-'))
  process.once('exit', () => fs.rmSync(outDir, { recursive: true, force: true }))
  const config = { ...benchConfig, configFile: false, logLevel: 'error' }
  await build({ ...config, build: { outDir, rolldownOptions: { input: here('index.html') } } })
  const server = await preview({
    ...config,
    build: { outDir },
    preview: { ...config.preview, port: await freePort() },
  })
  try {
    for (const work of only ? [only] : Object.keys(WORKS)) {
      const count = Number(rows ?? WORKS[work].rows)
      const query = `work=${work}&rows=${count}${antialias ? '&antialias' : ''}`
      const address = `${server.resolvedUrls.local[0]}frame/index.html?${query}`
      const outcome = await runInBrowser(await chromiumOptions(), address, TIMEOUT_SECONDS)
      if (outcome.status) throw new Error(`${work} ${outcome.status}: ${outcome.note}`)
      console.log(`${work}, ${count.toLocaleString('en')} rows`)
      console.log(WORKS[work].describe(outcome).join('\n'))
    }
  } finally {
    await server.close()
  }
}

await main().catch((error) => {
  console.error(error.message)
  process.exitCode = 1
})
