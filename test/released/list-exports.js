import path from 'node:path'
import ts from 'typescript'

export const ENTRIES = ['', '/core', '/three', '/io', '/numerics'].map((end) => `glyphfield${end}`)

/** The name of the file in `exports/` that lists what an entry was released with. */
export const listNameOf = (entry) => `${entry.replace('/', '-')}.txt`

/**
 * What each entry of the checkout in `folder` exports, as the compiler sees it: for each name,
 * whether it is a value, whether it is a type, and that type's members.
 */
export function listExports(folder) {
  const config = path.join(folder, 'tsconfig.json')
  const { options } = ts.getParsedCommandLineOfConfigFile(config, {}, ts.sys)
  const files = ENTRIES.map(
    (entry) => ts.resolveModuleName(entry, config, options, ts.sys).resolvedModule.resolvedFileName,
  )
  const program = ts.createProgram(files, options)
  const checker = program.getTypeChecker()

  const describe = (exported) => {
    const isAlias = exported.flags & ts.SymbolFlags.Alias
    const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported
    const isType = Boolean(symbol.flags & ts.SymbolFlags.Type)
    const isTypeOnly = exported.declarations.some(ts.isTypeOnlyImportOrExportDeclaration)
    return {
      name: exported.name,
      isValue: Boolean(symbol.flags & ts.SymbolFlags.Value) && !isTypeOnly,
      isType,
      members: isType ? membersOf(checker.getDeclaredTypeOfSymbol(symbol)) : [],
    }
  }
  return Object.fromEntries(
    ENTRIES.map((entry, i) => {
      const module = checker.getSymbolAtLocation(program.getSourceFile(files[i]))
      return [entry, checker.getExportsOfModule(module).map(describe)]
    }),
  )
}

/** The public properties that this library gives a type, and in quotes the strings of a union. */
function membersOf(type) {
  const members = (type.isUnion() ? type.types : [type]).flatMap((part) =>
    part.isStringLiteral()
      ? `'${part.value}'`
      : part
          .getProperties()
          .filter(({ declarations }) => declarations?.some(isPromised))
          .map(({ name }) => name),
  )
  return [...new Set(members)].sort()
}

function isPromised(declaration) {
  const { fileName } = declaration.getSourceFile()
  const isHidden =
    ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.NonPublicAccessibilityModifier ||
    (declaration.name && ts.isPrivateIdentifier(declaration.name)) ||
    ts.getJSDocTags(declaration).some(({ tagName }) => tagName.text === 'internal')
  return !isHidden && !fileName.includes('/node_modules/')
}
