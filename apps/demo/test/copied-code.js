import { rmSync, writeFileSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'
import { root } from '../../../scripts/project.js'
import { scratchFolder, serveBuilt } from './site.js'

const PAGE = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0">
<style>.glyphfield-axes, .glyphfield-legend { font-family: 'Inter Variable' }</style>
<div id="root" style="height:100vh"></div><script type="module" src="./main.tsx"></script>`
// The camera makes room for the axes' text, so the page needs the explorer's font to match it.
const MAIN = `import '@fontsource-variable/inter/wght.css'
import { createRoot } from 'react-dom/client'
import App from './app.js'
createRoot(document.getElementById('root')).render(<App />)`

/** What the compiler finds wrong with each module, under the project's strict settings. */
export function typeErrors(...modules) {
  const names = modules.map((_, i) => path.join(root, `copy-${i}.tsx`).replaceAll(path.sep, '/'))
  const config = path.join(root, 'tsconfig.json')
  const { options } = ts.getParsedCommandLineOfConfigFile(config, { noUnusedLocals: true }, ts.sys)
  const host = ts.createCompilerHost(options)
  host.readFile = (file) => modules[names.indexOf(file)] ?? ts.sys.readFile(file)
  const program = ts.createProgram(names, options, host)
  return names.map((name) => {
    const file = program.getSourceFile(name)
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]
    return found.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
  })
}

/** Pastes code into a new app, with files beside its page, and serves that. */
export async function servePasted(code, files) {
  const folder = scratchFolder()
  try {
    const sources = { 'index.html': PAGE, 'main.tsx': MAIN, 'app.tsx': code }
    for (const [name, text] of Object.entries(sources)) writeFileSync(path.join(folder, name), text)
    return await serveBuilt(folder, files)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
