import { readFileSync } from 'node:fs'
import fc from 'fast-check'
import { toTable } from 'glyphfield/core'
import { readData } from 'glyphfield/io'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { dat } from '../../test/dat-file.js'
import { HOSTILE_NAMES } from '../../test/hostile-names.js'
import { earthquakes } from '../gallery/earthquakes.js'
import { viewCode } from './view-code.js'

const table = toTable([])

/** Compiles and runs the code, with each component standing for its name. */
function run(code) {
  const { outputText, diagnostics } = ts.transpileModule(code, {
    fileName: 'view.tsx',
    reportDiagnostics: true,
    compilerOptions: { jsx: 'react', jsxFactory: 'h', module: 'commonjs', target: 'es2022' },
  })
  expect(diagnostics).toEqual([])
  const [exports, loaded] = [{}, []]
  const useData = (...input) => (loaded.push(...input), {})
  const library = new Proxy({}, { get: (_, name) => (name === 'useData' ? useData : name) })
  const h = (name, props, ...children) => ({ name, props, children })
  new Function('exports', 'require', 'h', outputText)(exports, () => library, h)
  exports.default()
  return { tags: exports.Picture({}).children[0].children, loaded }
}

function expectNameSurvives(name) {
  const view = {
    data: { file: name, options: { delimiter: '\t' } },
    channels: { x: { from: name, label: name, domain: [name] }, shape: { from: [name, 'b'] } },
    filters: [{ from: name, values: [name, 1, true] }],
    box: { x: [name, null] },
  }
  const code = viewCode(view, () => table)
  const { tags, loaded } = run(code)
  expect(tags.slice(0, 4).map(({ props }) => props)).toEqual([
    { ...view.channels.x, to: 'x' },
    { ...view.channels.shape, to: 'shape' },
    view.filters[0],
    { defaultBounds: view.box },
  ])
  expect(decodeURIComponent(loaded[0])).toBe(name.toWellFormed())
  expect(loaded[1]).toEqual({ delimiter: '\t' })
  // A clipboard may change these, and a reader cannot see them.
  expect(code.replaceAll('\n', '')).not.toMatch(/\p{C}|<\/script/u)
}

test.each([...HOSTILE_NAMES, '', ' a  b ', '\0', '\ud800', 'a\r\nb'])(
  'the code holds the name %j exactly',
  expectNameSurvives,
)

test('the code holds any name exactly', () => {
  const name = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }))
  fc.assert(fc.property(name, expectNameSurvives), { numRuns: 60 })
})

const QUAKES = toTable({
  longitude: [-150, 140],
  latitude: [60, -20],
  depth: [-1, 500],
  gap: [30, 90],
})
const FIRST_VIEW = { ...earthquakes.look, data: { example: 'earthquakes' } }

test('the first view is the first example of the README', () => {
  const readme = readFileSync(new URL('../../../../README.md', import.meta.url), 'utf8')
  const jsxOf = (text) => /<GlyphView.*?<\/GlyphView>/s.exec(text)[0].replace(/^ +/gm, '')
  expect(jsxOf(viewCode(FIRST_VIEW, () => QUAKES))).toBe(
    jsxOf(readme).replace('{quakes}', '{data}').replace('{geoOutline(land)}', '{coastlines}'),
  )
})

test.each([
  ['are off', { coastlines: undefined }],
  ['have no place', { channels: { x: { from: 'depth' } } }],
])('where coastlines %s, the code is one field and needs no other package', (_, change) => {
  const code = viewCode({ ...FIRST_VIEW, ...change }, () => QUAKES)
  expect(code).toContain('<GlyphField data={data} up="z" aspect={[2, 1, 0.6]} glyphSize={0.05}>')
  expect(code).not.toMatch(/GlyphSpace|Lines|topojson|world-atlas/)
})

test('a file whose mappings are all cleared is told to ignore them', async () => {
  const set =
    'dataset "d"\ndimensions 1\nlength 2\ntime_steps 1\ntime_step 0\n"a.dat" "heat" Xdimen Color\n'
  const files = [new File([set], 'run.set'), new File([dat([1, 2])], 'a.dat')]
  const mapped = await readData(files[0], { files })
  const codeOf = (channels) => viewCode({ data: { file: 'run.set' }, channels }, () => mapped)
  expect(codeOf({})).toContain('<GlyphField data={data} ignoreFileMappings>')
  expect(codeOf({})).not.toContain('MappingNode')
  expect(codeOf({ x: { from: 'heat' } })).not.toContain('ignoreFileMappings')
})
