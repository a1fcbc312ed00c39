// What a field costs a user's bundle: minified and gzipped, peers aside, lazy chunks included.
// Usage: npm run size -- [--modules] [export…]
import path from 'node:path'
import { parseArgs } from 'node:util'
import { gzipSync } from 'node:zlib'
import { build } from 'vite'
import { sourceAliases } from '../vite.source.js'
import { manifest, root } from './project.js'

const LIMIT = 80_000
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

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(2).padStart(6)} kB`

async function bundle(names) {
  const { output } = await build({
    root,
    configFile: false,
    logLevel: 'error',
    resolve: { alias: sourceAliases },
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? `export { ${names} } from 'glyphfield'` : null),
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
  return output
}

function printModules(files) {
  const sizes = new Map()
  for (const [id, { renderedLength }] of files.flatMap((f) => Object.entries(f.modules ?? {}))) {
    const name = /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(id)?.[1] ?? path.relative(root, id)
    if (renderedLength > 0) sizes.set(name, (sizes.get(name) ?? 0) + renderedLength)
  }
  console.log('  Before minifying:')
  for (const [name, size] of [...sizes].sort((a, b) => b[1] - a[1])) {
    console.log(`  ${kilobytes(size)}  ${name}`)
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { modules: { type: 'boolean' } },
})
const cases = positionals.length
  ? [positionals]
  : FAMILIES.map((family) => ['GlyphField', 'MappingNode', family])

for (const names of cases) {
  const files = await bundle(names)
  const size = files.reduce(
    (sum, file) => sum + gzipSync(file.code ?? file.source, { level: 9 }).length,
    0,
  )
  const over = positionals.length === 0 && size > LIMIT
  console.log(`${kilobytes(size)}  ${names.join(' + ')}${over ? `: over ${LIMIT / 1000} kB` : ''}`)
  if (values.modules) printModules(files)
  if (over) process.exitCode = 1
}
