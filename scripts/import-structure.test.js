// The rules on cycles and folder order, as eslint.config.js sets them, on small trees of files.
import fs from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { ESLint } from 'eslint'
import { describe, expect, onTestFinished, test } from 'vitest'
import config from '../eslint.config.js'

/** Writes files into a package's `src` in a temporary folder, and gives the means to lint them. */
function createPackage(name, files) {
  const cwd = fs.mkdtempSync(path.join(tmpdir(), 'glyphfield-lint-'))
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }))
  const src = path.join(cwd, 'packages', name, 'src')
  const write = (file, code) => {
    fs.mkdirSync(path.dirname(path.join(src, file)), { recursive: true })
    fs.writeFileSync(path.join(src, file), code)
  }
  for (const [file, code] of Object.entries(files)) write(file, code)

  const eslint = new ESLint({ cwd, overrideConfigFile: true, overrideConfig: config })
  const lint = async (rule) =>
    (await eslint.lintFiles('.')).flatMap(({ filePath, messages }) => {
      expect(messages.filter(({ fatal }) => fatal)).toEqual([])
      const file = path.relative(src, filePath).replaceAll(path.sep, '/')
      return messages
        .filter(({ ruleId }) => ruleId === `glyphfield/${rule}`)
        .map((message) => ({ ...message, file }))
    })
  return { write, lint }
}

const IMPORTS = [
  "import { b } from '%'",
  "import '%'",
  "import type { B } from '%'",
  "import { type B } from '%'",
  "export * from '%'",
  "export type { B } from '%'",
  "export type A = import('%').B",
  "export const load = () => import('%')",
]

describe('import-cycles', () => {
  const filesInCycles = async (files) =>
    (await createPackage('io', files).lint('import-cycles')).map(({ file }) => file).sort()

  test.each(IMPORTS)('refuses a cycle through %s', async (code) => {
    const files = { 'a.ts': code.replace('%', './b.js'), 'b.tsx': "import './a.js'" }
    expect(await filesInCycles(files)).toEqual(['a.ts', 'b.tsx'])
  })

  test('names the chain at the line of the import, and spares files that only lead to it', async () => {
    const faults = await createPackage('io', {
      'index.ts': "import './x/a.js'",
      'leaf.ts': '',
      'x/a.ts': "import '../leaf.js'\nimport './b.js'",
      'x/b.ts': "import '../y/c.js'",
      'y/c.ts': "import '../x/a.js'",
    }).lint('import-cycles')
    expect(faults.map(({ file }) => file).sort()).toEqual(['x/a.ts', 'x/b.ts', 'y/c.ts'])
    expect(faults.find(({ file }) => file === 'x/a.ts')).toMatchObject({
      line: 2,
      message: expect.stringContaining('a.ts → b.ts → ../y/c.ts → a.ts'),
    })
  })

  test('refuses a file that imports itself', async () => {
    expect(await filesInCycles({ 'a.ts': "import './a.js'" })).toEqual(['a.ts'])
  })

  test('allows two routes to one file, imports in comments and strings, and tests', async () => {
    const files = {
      'a.ts': "import './b.js'\nimport './c.js'",
      'b.ts': "import './c.js'",
      'c.ts': "// import './a.js'\nexport const text = `import './a.js'`",
      'a.test.ts': "import './a.test-helper.js'",
      'a.test-helper.ts': "import './a.test.js'",
    }
    expect(await filesInCycles(files)).toEqual([])
  })

  test('sees that another file has changed since the last run', async () => {
    const { write, lint } = createPackage('io', { 'a.ts': "import './b.js'", 'b.ts': '' })
    expect(await lint('import-cycles')).toHaveLength(0)
    write('b.ts', "import './a.js'")
    expect(await lint('import-cycles')).toHaveLength(2)
  })
})

describe('folder-order', () => {
  async function faults(name, from, to, code = "import '%'") {
    const specifier = `./${path.posix.relative(path.posix.dirname(from), to)}`.replace(/ts$/, 'js')
    const { lint } = createPackage(name, { [from]: code.replace('%', specifier), [to]: '' })
    const found = await lint('folder-order')
    return found.filter(({ file }) => file === from).map(({ messageId }) => messageId)
  }

  test.each(IMPORTS)('refuses a backward %s', async (code) => {
    expect(await faults('core', 'table/a.ts', 'mappings/b.ts', code)).toEqual(['backward'])
  })

  test.each([
    ['core', 'mappings/deep/a.ts', 'packing/b.ts', 'backward'],
    ['three', 'draw/a.ts', 'marks/glyphs/b.ts', 'backward'],
    ['core', 'guides/a.ts', 'index.ts', 'entry'],
    ['core', 'utils/a.ts', 'errors/b.ts', 'unlisted'],
    ['core', 'guides/a.ts', 'utils/b.ts', 'unlistedTarget'],
    ['core', 'marks/lines/a.ts', 'marks/glyphs/b.ts', 'otherMark'],
    ['three', 'marks/glyphs/deep/a.ts', 'marks/lines/b.ts', 'otherMark'],
    ['react', 'marks/lines/a.tsx', 'marks/labels/b.ts', 'otherMark'],
  ])('in %s, %s may not import %s', async (name, from, to, fault) => {
    expect(await faults(name, from, to)).toEqual([fault])
  })

  test.each([
    ['core', 'mappings/a.ts', 'table/b.ts'],
    ['core', 'table/a.ts', 'table/deep/b.ts'],
    ['core', 'index.ts', 'guides/b.ts'],
    ['core', 'internal.ts', 'index.ts'],
    ['core', 'table/a.test.ts', 'field/b.ts'],
    ['core', 'marks/lines/a.ts', 'marks/mark.ts'],
    ['three', 'marks/lines/a.ts', 'marks/lines/deep/b.ts'],
    ['three', 'objects/a.ts', 'marks/lines/b.ts'],
    ['io', 'csv/a.ts', 'options.ts'],
  ])('in %s, %s may import %s', async (name, from, to) => {
    expect(await faults(name, from, to)).toEqual([])
  })
})
