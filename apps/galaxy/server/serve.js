import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { parseArgs } from 'node:util'
import react from '@vitejs/plugin-react'
import { build, preview, runnerImport } from 'vite'
import { sourceAliases } from '../../../vite.source.js'
import { createApi } from './api.js'
import { openDatabase } from './database.js'
import { generate } from './generate.js'

const APP = fileURLToPath(new URL('..', import.meta.url))
const CACHE = path.join(APP, '../../.cache/galaxy')
const DEFAULT_ROWS = 100_000_000

/** Reads `[rows] [--folder <path>]` from the command line, with any `more` options of `parseArgs`. */
export function readArguments(more = {}) {
  const options = { folder: { type: 'string', default: CACHE }, ...more }
  const { values, positionals } = parseArgs({ options, allowPositionals: true })
  const rows = Number(positionals.join(' ').replace(/[,_]/g, '') || DEFAULT_ROWS)
  if (Number.isSafeInteger(rows) && rows > 0) return { ...values, rows }
  throw new Error(`"${positionals.join(' ')}" is no number of rows. Give one such as 2000000.`)
}

/** Serves the page and its API on loopback, and first makes the table if `folder` lacks it. */
export async function serve({ rows, folder, port }) {
  const file = path.resolve(folder, `stars-${rows}.duckdb`)
  await generate(file, rows)

  const config = {
    root: APP,
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: sourceAliases },
    // three.js alone is larger than the default limit.
    build: { chunkSizeWarningLimit: 2000 },
  }
  // This runs the library from its source. An app that has installed it would just import it.
  const { sqlSource } = (await runnerImport('glyphfield/io', config)).module
  const source = sqlSource({ table: 'stars', dialect: 'duckdb', query: await openDatabase(file) })
  const api = await createApi(source)

  await build({ ...config, plugins: [react()] })
  const server = await preview({
    ...config,
    plugins: [{ name: 'api', configurePreviewServer: (own) => void own.middlewares.use(api) }],
    preview: { host: '127.0.0.1', port, cors: false },
  })
  return { url: server.resolvedUrls.local[0], close: () => server.close() }
}
