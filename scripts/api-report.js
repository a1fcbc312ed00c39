// Writes the public API of each built entry point to api/, or with --check compares it.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import { Extractor, ExtractorConfig } from '@microsoft/api-extractor'
import { entryPoints, manifest, root } from './project.js'

const check = process.argv.includes('--check')
const reportFolder = path.join(root, 'api')
const rawFolder = path.join(root, '.cache/api')
for (const folder of [reportFolder, rawFolder]) mkdirSync(folder, { recursive: true })

const overrideTsconfig = {
  compilerOptions: {
    target: 'ES2022',
    lib: ['ES2023', 'DOM', 'DOM.Iterable'],
    module: 'ESNext',
    moduleResolution: 'Bundler',
    types: [],
    strict: true,
    skipLibCheck: true,
    // Through the workspaces' links, the other packages would count as somebody else's.
    paths: Object.fromEntries(
      Object.entries(manifest.imports).map(([alias, target]) => [alias, [path.join(root, target)]]),
    ),
  },
  files: entryPoints.map(({ types }) => types),
}

/** The exported declarations and those that they name. The rest served only internal members. */
function promised(report) {
  const code = /```ts\n(.*)```/s.exec(report)[1].replace(/^ *\/\/.*\n/gm, '')
  const blocks = code.split(/\n{2,}/).map((block) => block.trim())
  const nameOf = (block) =>
    /^(?:abstract )?(?:interface|class|type|function|const) (\w+)/.exec(block)?.[1]
  // A name that clashes with a global is declared under another, and exported on a later line.
  const kept = new Set(blocks.filter((block) => /^export /m.test(block)))
  for (const user of kept) {
    const words = new Set(user.match(/\w+/g))
    for (const block of blocks) if (words.has(nameOf(block))) kept.add(block)
  }
  return `${blocks.filter((block) => kept.has(block)).join('\n\n')}\n`
}

/** Declarations do not show whether a class is exported as a value or only as a type. */
async function runtimeNames(specifier) {
  const names = Object.keys(await import(specifier))
  return `// Exported at run time:\n${names.map((name) => `//   ${name}\n`).join('')}`
}

for (const { specifier, types } of entryPoints) {
  const name = specifier.replaceAll('/', '-')
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: path.join(root, 'package.json'),
    configObject: {
      projectFolder: root,
      mainEntryPointFilePath: path.join(root, types),
      compiler: { overrideTsconfig },
      newlineKind: 'lf',
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: rawFolder,
        reportTempFolder: path.join(rawFolder, 'temp'),
        // A type that a public name mentions is part of the promise, exported or not.
        includeForgottenExports: true,
        // Members marked @internal are no promise.
        reportVariants: ['public'],
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: 'error' } },
        extractorMessageReporting: { default: { logLevel: 'none' } },
        tsdocMessageReporting: { default: { logLevel: 'none' } },
      },
    },
  })
  const { errorCount } = Extractor.invoke(config, {
    localBuild: true,
    messageCallback: (message) => (message.handled = message.messageId.startsWith('console-')),
  })
  const raw = readFileSync(path.join(rawFolder, `${name}.public.api.md`), 'utf8')
  const report = `${promised(raw)}\n${await runtimeNames(specifier)}`
  const file = path.join(reportFolder, `${name}.txt`)
  const changed = !existsSync(file) || readFileSync(file, 'utf8') !== report
  if (!check) writeFileSync(file, report)
  const verdict = check
    ? 'changed. Run "npm run api", and commit api/ if that is meant.'
    : 'updated'
  console.log(`${specifier}: ${changed ? verdict : 'unchanged'}`)
  if ((check && changed) || errorCount > 0) process.exitCode = 1
}
