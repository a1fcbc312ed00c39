// Type-checks each ts and tsx code block of the manual, and the source that each story shows, as a
// module of its own. Also checks that the manual's links, anchors and images resolve.
// Usage: npm run check:docs -- [page.md…] [file.stories.tsx…]
import { readdirSync, readFileSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { brokenLinks, manualPages } from './manual-links.js'
import { root } from './project.js'
import { storySources } from './story-source.js'

const BLOCK = /^[ \t]*(`{3,})(\w*)[^\n]*\n(.*?)^[ \t]*\1[ \t]*\r?$/gms
const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' }

function storyFiles() {
  const stories = path.join(root, 'stories')
  const names = readdirSync(stories, { recursive: true })
  return names
    .filter((name) => name.endsWith('.stories.tsx'))
    .map((name) => path.join(stories, name))
}

/** The file is never written. It seems to be in the repository, so that imports resolve. */
const virtualName = (page, ending) =>
  path.join(root, `${encodeURIComponent(page)}.${ending}`).replaceAll(path.sep, '/')

async function storiesOf(file) {
  return Object.entries(await storySources(file)).map(([story, code]) => [
    virtualName(file, `${story}.tsx`),
    { page: `${file} (${story})`, fence: 0, code },
  ])
}

function blocksOf(page) {
  const text = readFileSync(page, 'utf8')
  return [...text.matchAll(BLOCK)]
    .filter(([, , language]) => Object.hasOwn(EXTENSIONS, language))
    .map(({ 2: language, 3: code, index }) => {
      const fence = text.slice(0, index).split('\n').length
      return [virtualName(page, `${fence}.${EXTENSIONS[language]}`), { page, fence, code }]
    })
}

const pages = process.argv.length > 2 ? process.argv.slice(2) : [...manualPages(), ...storyFiles()]
const perPage = pages.map((page) => (page.endsWith('.md') ? blocksOf(page) : storiesOf(page)))
const blocks = new Map((await Promise.all(perPage)).flat())
const { options } = ts.getParsedCommandLineOfConfigFile(
  path.join(root, 'tsconfig.json'),
  { moduleDetection: ts.ModuleDetectionKind.Force, types: ['vite/client', 'node'] },
  ts.sys,
)
const host = ts.createCompilerHost(options)
host.readFile = (file) => blocks.get(file)?.code ?? ts.sys.readFile(file)
const program = ts.createProgram([...blocks.keys()], options, host)

let faults = 0
for (const [name, { page, fence }] of blocks) {
  const file = program.getSourceFile(name)
  const found = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
  for (const { start, messageText } of found) {
    const line = fence + 1 + file.getLineAndCharacterOfPosition(start).line
    const message = ts.flattenDiagnosticMessageText(messageText, '\n')
    console.error(`${path.relative('.', page)}:${line}: ${message}`)
    faults++
  }
}
// The frozen copy of the released manual, in test/released, has no images or README to link to.
const manual = manualPages()
for (const page of pages.filter((name) => manual.includes(path.resolve(name)))) {
  for (const { line, message } of brokenLinks(page)) {
    console.error(`${path.relative('.', page)}:${line}: ${message}`)
    faults++
  }
}
console.log(`${blocks.size} code blocks in ${pages.length} pages, ${faults} errors`)
if (faults > 0 || blocks.size === 0) process.exitCode = 1
