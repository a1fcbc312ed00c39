// Turns each story into a module that stands alone, which Storybook shows as its source.
import { readFileSync } from 'node:fs'
import path from 'node:path'
import { format, resolveConfig } from 'prettier'
import ts from 'typescript'

// vega-datasets does not export its files, so an app cannot import them as the stories do.
const DATASET = /^vega-datasets\/(.*)\?url$/
const DATASET_URL = 'https://cdn.jsdelivr.net/npm/vega-datasets@3/$1'

const parse = (file, text) => ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true)
const read = (file) => parse(file, ts.sys.readFile(file) ?? readFileSync(`${file}x`, 'utf8')) // .ts, or else .tsx
const bare = (node) => (node && ts.isSatisfiesExpression(node) ? node.expression : node)

function descendants(node, found = []) {
  found.push(node)
  node.forEachChild((child) => void descendants(child, found))
  return found
}

/** The members of an object literal, by name. */
const membersOf = (node) =>
  Object.fromEntries((node?.properties ?? []).map((p) => [p.name.text, p.initializer ?? p.name]))

/** The identifiers under `node` that may refer to a declaration. */
const referencesIn = (node) =>
  descendants(node).filter(
    (child) =>
      ts.isIdentifier(child) &&
      (child.parent.name !== child || ts.isShorthandPropertyAssignment(child.parent)),
  )

/** The names that a declaration binds: its own, or all that it destructures. */
function namesBoundBy({ name }) {
  if (!name) return []
  return ts.isIdentifier(name) ? [name.text] : (name.elements ?? []).flatMap(namesBoundBy)
}

/** What gives `name` its meaning in a file: a statement, a part of an import, or nothing. */
function declarationOf(file, name) {
  for (const statement of file.statements) {
    const { importClause, declarationList } = statement
    const imports = importClause && [importClause, ...(importClause.namedBindings?.elements ?? [])]
    const parts = imports ?? declarationList?.declarations ?? [statement]
    const part = parts.find((candidate) => namesBoundBy(candidate).includes(name))
    if (part) return { statement, part }
  }
  return undefined
}

/** The imports and declarations that `nodes` need. Those of other story files are copied in. */
function preamble(nodes) {
  const imports = new Map()
  const seen = new Set()
  const declarations = []
  const need = (file, name) => {
    const { statement, part } = declarationOf(file, name) ?? {}
    if (!statement) return
    const from = statement.moduleSpecifier?.text
    // A statement that binds several names is copied once, but an import gives one at a time.
    const key = `${file.fileName}:${(from === undefined ? statement : part).pos}`
    if (seen.has(key)) return
    seen.add(key)
    if (from === undefined) {
      visit(statement)
      const comment = statement.jsDoc?.at(-1).getText().concat('\n') ?? ''
      // In TSX, the `<T>` of a generic arrow function would open an element.
      const code = statement.getText().replace(/(= |async )<(\w+)>\(/g, '$1<$2,>(')
      declarations.push(comment + code.replace(/^export /, ''))
    } else if (DATASET.test(from)) {
      declarations.push(`const ${name} = '${from.replace(DATASET, DATASET_URL)}'`)
    } else if (from.startsWith('.')) {
      const other = read(path.resolve(path.dirname(file.fileName), from.replace(/js$/, 'ts')))
      const original = part.propertyName?.text ?? name
      need(other, original)
      if (original !== name) declarations.push(`const ${name} = ${original}`)
    } else {
      const kind = statement.importClause.isTypeOnly ? 'type ' : ''
      const names = imports.get(from) ?? new Set()
      imports.set(from, ts.isImportClause(part) ? name : names.add(kind + part.getText()))
    }
  }
  const visit = (node) => referencesIn(node).forEach(({ text }) => need(node.getSourceFile(), text))
  nodes.forEach(visit)
  const lines = [...imports].map(([from, names]) => {
    const clause = typeof names === 'string' ? names : `{ ${[...names].sort().join(', ')} }`
    return `import ${clause} from '${from}'`
  })
  return [lines.join('\n'), ...declarations]
}

const textOf = (value) => value?.getText() ?? 'undefined'
const asProp = ([name, value]) =>
  ts.isStringLiteral(value) ? `${name}=${value.getText()}` : `${name}={${value.getText()}}`
const asObject = (entries) =>
  `{ ${entries.map(([name, value]) => `${name}: ${value.getText()}`).join()} }`

/** A constant for each name that the first parameter of `render` destructures from `args`. */
function unpackedArgs(pattern, args) {
  const rest = { ...args }
  return (pattern?.elements ?? []).map(({ dotDotDotToken, propertyName, name, initializer }) => {
    if (dotDotDotToken) return `const ${name.text} = ${asObject(Object.entries(rest))}`
    const key = (propertyName ?? name).text
    Reflect.deleteProperty(rest, key)
    return `const ${name.getText()} = ${textOf(args[key] ?? initializer)}`
  })
}

/** The constant that the second parameter of `render` takes from what the loaders gave. */
function unpackedLoaded(pattern, loaders) {
  if (loaders.length === 0) return []
  const isLoaded = ({ propertyName, name }) => (propertyName ?? name).text === 'loaded'
  const target = pattern?.elements?.find(isLoaded)?.name.getText() ?? 'loaded'
  const calls = loaders.map((loader) => `await (${loader.getText()})()`)
  const value = calls.length > 1 ? `{ ${calls.map((call) => `...(${call})`).join()} }` : calls[0]
  return [`const ${target} = ${value}`]
}

/** The body of `render`, with the values of `args` wherever it uses its first parameter by name. */
function bodyWith(render, args) {
  const { body, parameters } = render
  const entries = Object.entries(args)
  const uses = referencesIn(body).filter(({ text }) => text === parameters[0]?.name.text)
  const edits = uses.map((use) => {
    const { parent } = use
    if (ts.isJsxSpreadAttribute(parent)) return [parent, entries.map(asProp).join(' ')]
    if (ts.isPropertyAccessExpression(parent)) return [parent, textOf(args[parent.name.text])]
    return [use, asObject(entries)]
  })
  let text = body.getSourceFile().text.slice(0, body.end)
  for (const [node, code] of edits.reverse()) {
    text = text.slice(0, node.getStart()) + code + text.slice(node.end)
  }
  return text.slice(body.getStart())
}

function moduleOf(meta, story) {
  const render = story.render ?? meta.render
  const args = { ...membersOf(meta.args), ...membersOf(story.args) }
  const loaders = [meta, story].flatMap((part) => part.loaders?.elements ?? [])
  const [first, second] = render.parameters.map(({ name }) => name)
  const constants = [...unpackedLoaded(second, loaders), ...unpackedArgs(first, args)]
  const defaults = (first?.elements ?? []).flatMap(({ initializer }) => initializer ?? [])
  const body = bodyWith(render, args)
  return [
    ...preamble([...defaults, render.body, ...Object.values(args), ...loaders]),
    constants.join('\n'),
    `export const Example = () => ${body}`,
  ].join('\n\n')
}

/** The source of each story in a file, by the name of its export. */
export async function storySources(fileName, text = readFileSync(fileName, 'utf8')) {
  const file = parse(fileName, text)
  const exported = bare(file.statements.find(ts.isExportAssignment).expression)
  const meta = membersOf(
    ts.isIdentifier(exported)
      ? bare(declarationOf(file, exported.text).part.initializer)
      : exported,
  )
  const style = { ...(await resolveConfig(fileName)), parser: 'typescript', filepath: fileName }
  const sources = {}
  for (const statement of file.statements.filter(ts.isVariableStatement)) {
    if (!statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ExportKeyword)) continue
    const [{ name, initializer }] = statement.declarationList.declarations
    sources[name.text] = await format(moduleOf(meta, membersOf(bare(initializer))), style)
  }
  return sources
}

/** A Vite plugin that gives each story that source. */
export const storySourcePlugin = {
  name: 'story-source',
  async transform(code, id) {
    if (!id.endsWith('.stories.tsx')) return undefined
    const lines = Object.entries(await storySources(id)).map(([name, source]) => {
      const docs = `{ ...${name}.parameters?.docs, source: { code: ${JSON.stringify(source)} } }`
      return `${name}.parameters = { ...${name}.parameters, docs: ${docs} };`
    })
    return { code: [code, ...lines].join('\n'), map: null }
  },
}
