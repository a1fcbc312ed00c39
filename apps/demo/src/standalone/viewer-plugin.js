import { createHash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { sourceAliases } from '../../../../vite.source.js'
import { cssTarget } from '../../css-target.js'

const MODULE = 'virtual:viewer-url'
const FILE = 'page-viewer.json'
const LICENCES = 'licences.json'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))
const hashOf = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`

/**
 * Makes the viewer of saved pages a file of the site, whose address is the default export of
 * `virtual:viewer-url`. The development server builds it anew for each request.
 */
export function viewerPlugin() {
  let config
  return {
    name: 'page-viewer',
    configResolved: (resolved) => void (config = resolved),
    resolveId: (id) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id) {
      if (id !== `\0${MODULE}`) return undefined
      if (config.command === 'serve') return `export default ${JSON.stringify(config.base + FILE)}`
      const source = JSON.stringify(await buildViewer())
      const reference = this.emitFile({ type: 'asset', name: FILE, source })
      return `export default import.meta.ROLLUP_FILE_URL_${reference}`
    },
    configureServer({ middlewares }) {
      middlewares.use(config.base + FILE, (_request, response, next) => {
        const send = (viewer) =>
          response.setHeader('Content-Type', 'application/json').end(JSON.stringify(viewer))
        buildViewer().then(send, next)
      })
    },
  }
}

/** Bundles the viewer for production, whatever mode Vite is in. Gives a `Viewer` of page-html.ts. */
export async function buildViewer() {
  const [{ output }] = await build({
    configFile: false,
    root: pathOf('../..'),
    publicDir: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases, conditions: ['module', 'browser', 'production'] },
    define: { 'process.env.NODE_ENV': '"production"' },
    oxc: { jsx: { runtime: 'automatic', development: false } },
    build: {
      write: false,
      cssTarget,
      // In a library, the font becomes a data URL.
      lib: { entry: pathOf('./viewer-main.tsx'), formats: ['iife'], name: 'viewer' },
      license: { fileName: LICENCES },
      reportCompressedSize: false,
      // Otherwise an import of the view's types would bring in its schema, and so zod.
      rolldownOptions: {
        treeshake: { moduleSideEffects: [{ test: /demo.src.+\.ts$/, sideEffects: false }] },
      },
    },
  })
  const asset = (ending) => String(output.find(({ fileName }) => fileName.endsWith(ending)).source)
  // Inside a <script>, HTML gives these a meaning even where they stand in a string.
  const script = output[0].code.replace(/<(?=\/script|!--)/gi, '\\x3C')
  const style = asset('.css')
  const licences = licenceText(JSON.parse(asset(LICENCES)))
  return { script, style, scriptHash: hashOf(script), styleHash: hashOf(style), licences }
}

/** Vite lists the packages whose code it bundles. The library, the font and the map are added. */
function licenceText(bundled) {
  const require = createRequire(import.meta.url)
  const fromFile = (name, file) => ({ name, text: readFileSync(file, 'utf8').trim() })
  const entries = [
    fromFile('glyphfield', pathOf('../../../../LICENSE')),
    ...bundled,
    ...['@fontsource-variable/inter', 'world-atlas'].map((name) =>
      fromFile(name, require.resolve(`${name}/LICENSE`)),
    ),
  ]
  // A few packages ship no text, and only name their licence.
  const summaryOf = (name) => {
    const { license, author, homepage } = require(`${name}/package.json`)
    return `By ${author?.name ?? author}, under the ${license} licence. See ${homepage}`
  }
  return entries
    .map(({ name, text = summaryOf(name) }) => `${name}\n\n${text}`)
    .join(`\n\n${'='.repeat(40)}\n\n`)
}
