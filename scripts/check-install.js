// Installs the library outside the checkout, as a user does, and draws the README's examples with it.
// Usage: npm run check:install -- [tarball] [git] [oldest] [--keep]. The git install takes the last
// commit. `oldest` is the tarball with the lowest version of each peer that package.json allows.
import assert from 'node:assert/strict'
import { execFileSync, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { parseArgs } from 'node:util'
import { csvFormat } from 'd3-dsv'
import { preview } from 'vite'
import { checkDecoders, checkWithoutDecoders } from './check-decoders.js'
import { checkDrawing, checkMap } from './check-drawing.js'
import { freePort } from './free-port.js'
import { entryPoints, manifest, root } from './project.js'

const TOOLS = ['vite', 'typescript', '@types/react', '@types/react-dom', '@types/three']
/** What the README installs for its map. */
const MAP_PACKAGES = ['world-atlas', 'topojson-client', '@types/topojson-client']
/** The file that each code block of the README becomes, by the name that it exports. */
const EXAMPLES = { Cars: 'src/cars.tsx', Quakes: 'src/quakes.tsx', land: 'src/land.ts' }
const PACKED =
  /^(package\.json|README\.md|CHANGELOG\.md|LICENSE|packages\/\w+\/dist\/.*\.(js|js\.map|d\.ts))$/
const NEVER_PACKED = /\.(test|stories)[.-]|\/(test|testing|fixtures)\//

const OPTIONAL_PEERS = Object.keys(manifest.peerDependenciesMeta)

const readJson = (file) => JSON.parse(fs.readFileSync(path.join(root, file), 'utf8'))
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, stdio: 'inherit' })
const lockedVersion = (name) =>
  readJson('package-lock.json').packages[`node_modules/${name}`].version

function pack(scratch) {
  const tarball = path.join(scratch, `${manifest.name}-${manifest.version}.tgz`)
  if (fs.existsSync(tarball)) return tarball
  run(root, 'npm', 'pack', '--loglevel=warn', '--pack-destination', scratch)
  run(root, 'npx', '--no', '--', 'publint', '--strict', tarball)
  run(root, 'npx', '--no', '--', 'attw', '--profile', 'esm-only', tarball)
  return tarball
}

const SOURCES = {
  tarball: pack,
  git: () => `git+${pathToFileURL(path.resolve(root))}`,
  oldest: pack,
}

function oldestPeers() {
  const ranges = Object.entries(manifest.peerDependencies)
  const peers = Object.fromEntries(ranges.map(([name, range]) => [name, range.replace(/^\D+/, '')]))
  return { ...peers, '@types/three': peers.three }
}

function readmeExample(name) {
  const readme = fs.readFileSync(path.join(root, 'README.md'), 'utf8')
  const blocks = Array.from(readme.matchAll(/^```tsx?\r?\n(.*?)^```/gms), ([, code]) => code)
  const found = blocks.find((code) => new RegExp(`^export \\w+ ${name}\\b`, 'm').test(code))
  assert(found, `No code block of the README exports ${name}.`)
  return found
}

function createApp(app, source, versions = {}) {
  fs.cpSync(path.join(root, 'test/consumer'), app, { recursive: true })
  const write = (file, text) => fs.writeFileSync(path.join(app, file), text)

  const { features } = readJson('node_modules/vega-datasets/data/earthquakes.json')
  const quakes = features.map(({ geometry, properties: { mag, gap, place } }) => {
    const [longitude, latitude, depth] = geometry.coordinates
    return { longitude, latitude, depth, mag, gap, place }
  })
  write('src/quakes.json', JSON.stringify(quakes))
  write('src/cars.json', JSON.stringify(readJson('node_modules/vega-datasets/data/cars.json')))
  fs.mkdirSync(path.join(app, 'public'))
  write('public/quakes.csv', csvFormat(quakes))
  for (const [name, file] of Object.entries(EXAMPLES)) write(file, readmeExample(name))
  const imports = entryPoints.map(({ specifier }, i) => `export * as e${i} from '${specifier}'`)
  write('src/entry-points.ts', imports.join('\n'))

  const peers = Object.keys(manifest.peerDependencies).filter((p) => !OPTIONAL_PEERS.includes(p))
  const names = [...peers, 'camera-controls', ...TOOLS, ...MAP_PACKAGES]
  const dependencies = Object.fromEntries(
    names.map((name) => [name, versions[name] ?? lockedVersion(name)]),
  )
  write('package.json', JSON.stringify({ private: true, type: 'module', dependencies }))
  run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source)
}

function filesOf(library) {
  return fs
    .readdirSync(library, { recursive: true })
    .filter((file) => !file.startsWith('node_modules'))
    .filter((file) => fs.statSync(path.join(library, file)).isFile())
}

function checkFiles(library) {
  const files = filesOf(library)
  const strays = files.filter((file) => !PACKED.test(file) || NEVER_PACKED.test(file))
  assert.deepEqual(strays, [], `These should not be packed: ${strays.join(', ')}`)
  // tsc writes a workspace's private name where it must infer a type that the file does not import.
  const leaks = files.filter((file) =>
    /["']@glyphfield\//.test(fs.readFileSync(path.join(library, file), 'utf8')),
  )
  assert.deepEqual(leaks, [], `These name a workspace. Annotate the type: ${leaks.join(', ')}`)
  const main = fs.readFileSync(path.join(library, manifest.exports['.'].default), 'utf8')
  assert.match(main, /^['"]use client['"]/m, "Next.js needs 'use client' atop the React entry.")
}

/** Every script names a map that holds its source, and a stack trace leads to the right line. */
function checkSourceMaps(app, library) {
  const read = (file) => fs.readFileSync(file, 'utf8')
  for (const file of filesOf(library).filter((name) => name.endsWith('.js'))) {
    const script = path.join(library, file)
    const url = /^\/\/# sourceMappingURL=(.+)$/m.exec(read(script))?.[1]
    assert(url, `${file} names no source map.`)
    const { sources, sourcesContent = [] } = JSON.parse(read(path.join(script, '..', url)))
    assert.equal(sourcesContent.length, sources.length, `The map of ${file} lacks its source.`)
  }

  const script = `import { toColor } from 'glyphfield/core'
    try { toColor('no colour') } catch (error) { console.log(error.stack) }`
  const flags = ['--enable-source-maps', '--input-type=module', '--eval', script]
  const stack = execFileSync(process.execPath, flags, { cwd: app, encoding: 'utf8' })
  const [, source, line] = /at toColor \((.+\.ts):(\d+):\d+\)/.exec(stack) ?? []
  assert(source, `This stack trace does not lead to TypeScript:\n${stack}`)
  const map = source.replace(/(.*)src(.*)\.ts$/, '$1dist$2.js.map')
  const [original] = JSON.parse(read(map)).sourcesContent
  assert.match(original.split('\n')[line - 1], /throw new GlyphError/)
}

function checkImportsInNode(app) {
  for (const { specifier } of entryPoints) {
    const script = `if (!Object.keys(await import('${specifier}')).length) throw 'No exports'`
    run(app, process.execPath, '--input-type=module', '--eval', script)
  }
}

/**
 * The app has no @types for the library's dependencies, and skipLibCheck is off, so a declaration
 * that mentions one fails here. Faults in other packages' declarations are not ours.
 */
function checkTypes(app) {
  const tsc = ['node_modules/typescript/bin/tsc', '--pretty', 'false']
  const { stdout, stderr } = spawnSync(process.execPath, tsc, { cwd: app, encoding: 'utf8' })
  const faults = stdout.split(/\n(?=\S)/).filter((f) => !/^node_modules\/(?!glyphfield\/)/.test(f))
  assert.equal(faults.join('\n').trim() + stderr, '')
}

async function checkBuild(app) {
  run(app, 'npx', '--no', '--', 'vite', 'build', '--logLevel', 'error')
  const server = await preview({ root: app, preview: { port: await freePort() } })
  try {
    const [url] = server.resolvedUrls.local
    await checkMap(url, `${url}?no-land`)
    for (const query of ['?cars', '?translucent', '?light=directional', '?light=point']) {
      await checkDrawing(url + query)
    }
  } finally {
    await server.close()
  }
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { keep: { type: 'boolean' } },
})
const scratch = fs.mkdtempSync(path.join(tmpdir(), 'glyphfield-'))
try {
  for (const kind of positionals.length ? positionals : Object.keys(SOURCES)) {
    assert(Object.hasOwn(SOURCES, kind), `Choose "tarball", "git" or "oldest", not "${kind}".`)
    const app = path.join(scratch, kind)
    console.log(`\nInstalling from ${kind} into ${app}`)
    const versions = kind === 'oldest' ? oldestPeers() : {}
    createApp(app, SOURCES[kind](scratch), versions)
    const library = path.join(app, 'node_modules', manifest.name)
    checkFiles(library)
    checkSourceMaps(app, library)
    checkImportsInNode(app)
    checkTypes(app)
    await checkBuild(app)

    checkWithoutDecoders(app)
    const decoders = OPTIONAL_PEERS.map(
      (name) => `${name}@${versions[name] ?? lockedVersion(name)}`,
    )
    run(app, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...decoders)
    await checkDecoders(app)
  }
} finally {
  if (!values.keep) fs.rmSync(scratch, { recursive: true })
}
