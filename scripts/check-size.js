// What a field costs a user's bundle: minified and gzipped, peers aside, lazy chunks included. Also
// checks that marks, readers and numerics add nothing to a bundle that does not import them.
// Usage: npm run size -- [--modules] [export…]. With exports, it only measures those.
import { existsSync, readdirSync } from 'node:fs'
import path from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { sourceAliases } from '../vite.source.js'
import { moduleName, optionalPartOf } from './bundle-parts.js'
import { manifest, root } from './project.js'

/** The target. A field is over it, which every run says. */
const BUDGET = 80_000
/** The largest size that docs/performance.md states. A field that outgrows it fails the check. */
const STATED = 83_300
const FAMILIES = [
  'WarpShape',
  'TurbCube',
  'CircleShape',
  'Superquadric',
  'BlobShape',
  'ArrowShape',
  'TensorShape',
  'ShapeSet',
]
const ENTRY = '\0entry'

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { modules: { type: 'boolean' } },
})

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2).padStart(6)} kB`
const exporting = (names) => `export { ${names} } from 'glyphfield'`

function fail(message) {
  console.error(message)
  process.exitCode = 1
}

/** Bundles an entry module. Gives the gzipped size, and the modules that contribute any code. */
async function bundle(code) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? code : null),
      },
    ],
    build: {
      write: false,
      rolldownOptions: {
        input: ENTRY,
        preserveEntrySignatures: 'strict',
        external: Object.keys(manifest.peerDependencies).map((peer) => new RegExp(`^${peer}(/|$)`)),
      },
    },
  })
  const gzipped = output.map((file) => gzipSync(file.code ?? file.source, { level: 9 }).length)
  return {
    size: gzipped.reduce((sum, size) => sum + size, 0),
    modules: output
      .flatMap((file) => Object.entries(file.modules ?? {}))
      .map(([id, { renderedLength }]) => ({ id, size: renderedLength }))
      .filter(({ size }) => size > 0),
    lazyImports: output.flatMap(({ code = '' }) =>
      Array.from(code.matchAll(/\bimport\(["'`]([^"'`]+)/g), (match) => match[1]),
    ),
    // A worker is built apart and arrives as an asset, which lists no modules.
    assets: output.filter(({ type }) => type === 'asset').map(({ fileName }) => fileName),
  }
}

function printModules(modules) {
  const sizes = new Map()
  for (const { id, size } of modules) {
    const name = moduleName(id)
    sizes.set(name, (sizes.get(name) ?? 0) + size)
  }
  console.log('  Before minifying:')
  for (const [name, size] of [...sizes].sort((a, b) => b[1] - a[1])) {
    console.log(`  ${kilobytes(size)}  ${name}`)
  }
}

async function measure(names) {
  const result = await bundle(exporting(names))
  console.log(`${kilobytes(result.size)}  ${names.join(' + ')}`)
  if (values.modules) printModules(result.modules)
  return result
}

async function checkField(family) {
  const { size, modules, assets } = await measure(['GlyphField', 'MappingNode', family])
  if (size > BUDGET) {
    console.log(`${kilobytes(size - BUDGET)}  over the budget of ${BUDGET / 1000} kB: MISSED`)
  }
  if (size > STATED) fail(`  That is more than the ${STATED / 1000} kB that the manual states.`)
  const strays = modules.filter(({ id }) => optionalPartOf(id)).map(({ id }) => moduleName(id))
  for (const name of new Set([...strays, ...assets])) {
    fail(`  It holds ${name}, which a field must not need. See scripts/bundle-parts.js.`)
  }
}

/** The folders of every mark but glyphs. */
function markFolders() {
  const exists = (folder) => existsSync(path.join(root, folder))
  const marksIn = (folder) =>
    readdirSync(path.join(root, folder), { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== 'glyphs')
      .map((entry) => `${folder}/${entry.name}`)
  return [
    ...['packages/core/src/marks', 'packages/three/src/marks'].filter(exists).flatMap(marksIn),
    ...['packages/react/src/marks'].filter(exists),
  ]
}

/** Shows that the check on a field can fail: it must notice these parts where they are imported. */
async function checkNoticed(code, expected) {
  const { modules } = await bundle(code)
  const found = new Set(modules.map(({ id }) => optionalPartOf(id)))
  for (const part of expected) {
    if (found.has(part)) console.log(`Left out of a field, and found when imported: ${part}`)
    else fail(`The check does not find ${part} in the bundle of: ${code}`)
  }
}

/** Only the entry point of a large decoder may import it, and only once a file needs it. */
async function checkNoDecoders() {
  const decoders = { hdf5: 'h5wasm', laz: 'laz-perf' }
  const { lazyImports } = await bundle("export * from 'glyphfield'; export * from 'glyphfield/io'")
  for (const [entry, peer] of Object.entries(decoders)) {
    const own = await bundle(`export * from 'glyphfield/io/${entry}'`)
    if (lazyImports.includes(peer)) fail(`${peer} is bundled without glyphfield/io/${entry}.`)
    else if (!own.lazyImports.includes(peer))
      fail(`glyphfield/io/${entry} does not load ${peer} lazily.`)
    else console.log(`Loaded only by glyphfield/io/${entry}, when needed: ${peer}`)
  }
}

if (positionals.length > 0) {
  await measure(positionals)
} else {
  for (const family of FAMILIES) await checkField(family)
  await checkNoticed(exporting(['useData']), ['packages/io', 'hyparquet'])
  await checkNoticed(exporting(['useSampledFunction']), ['packages/numerics'])
  await checkNoDecoders()
  const everything = "export * from 'glyphfield'; export * as three from 'glyphfield/three'"
  await checkNoticed(everything, markFolders())
}
