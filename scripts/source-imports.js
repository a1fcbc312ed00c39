// Finds the relative imports of source files, types included, without the type checker.
import { readFileSync, statSync } from 'node:fs'
import path from 'node:path'
import ts from 'typescript'

const statOf = (file) => statSync(file, { throwIfNoEntry: false })

/** The source file that a relative specifier names. As in tsc, `./a.js` may be `a.ts` or `a.tsx`. */
function resolveImport(importer, specifier) {
  const target = path.resolve(path.dirname(importer), specifier.replace(/\?.*/, ''))
  const candidates = [target.replace(/\.js$/, '.ts'), target.replace(/\.js$/, '.tsx'), target]
  return candidates.find((file) => statOf(file)?.isFile())
}

function specifierOf(node) {
  if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return node.moduleSpecifier
  if (ts.isImportTypeNode(node)) return node.argument.literal
  const isDynamic =
    ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
  return isDynamic ? node.arguments[0] : undefined
}

/**
 * The files that `text`, the code of `file`, imports by a relative path. Each comes with the offset
 * of its specifier in the text. An import of a file that does not exist is left for tsc to report.
 */
export function importsIn(file, text) {
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest)
  const imports = []
  const visit = (node) => {
    const specifier = specifierOf(node)
    if (specifier && ts.isStringLiteralLike(specifier) && specifier.text.startsWith('.')) {
      const target = resolveImport(file, specifier.text)
      if (target) imports.push({ target, offset: specifier.getStart(source) })
    }
    ts.forEachChild(node, visit)
  }
  visit(source)
  return imports
}

/** An editor keeps ESLint running while files change, so each entry records its file's version. */
const cache = new Map()

/** The files that a file on disk imports by a relative path. */
export function importsOf(file) {
  const stat = statOf(file)
  if (!stat || !/\.[jt]sx?$/.test(file)) return []
  const version = `${stat.mtimeMs} ${stat.size}`
  if (cache.get(file)?.version !== version) {
    const targets = importsIn(file, readFileSync(file, 'utf8')).map(({ target }) => target)
    cache.set(file, { version, targets })
  }
  return cache.get(file).targets
}
