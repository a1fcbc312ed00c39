import { describe } from '#core'
import { numbersColumn } from '../columns/binary-numbers.js'
import type { NamedColumn } from '../columns/named-table.js'
import type { LegacyScanner } from './legacy-scanner.js'

/** The number of components of each attribute whose heading is just a name and a type. */
// prettier-ignore
const COMPONENT_COUNTS = new Map([
  ['VECTORS', 3], ['NORMALS', 3], ['TENSORS', 9], ['TENSORS6', 6],
  ['GLOBAL_IDS', 1], ['PEDIGREE_IDS', 1], ['EDGE_FLAGS', 1],
])

/** Reads the arrays under one keyword, for `count` points or cells. */
export async function readAttribute(
  scanner: LegacyScanner,
  keyword: string,
  count: number,
): Promise<NamedColumn[]> {
  if (keyword === 'FIELD') return readField(scanner)
  const fixed = COMPONENT_COUNTS.get(keyword)
  if (!fixed && !/^((COLOR_)?SCALARS|TEXTURE_COORDINATES|LOOKUP_TABLE)$/.test(keyword)) {
    throw scanner.invalid(`${describe(keyword)} stands in place of a keyword`)
  }
  const name = scanner.name()
  if (fixed) return [[name, await scanner.column(scanner.name(), count, fixed)]]
  if (keyword === 'SCALARS') {
    const type = scanner.name()
    const { at } = scanner
    const sized = /^\s*\d+\s*$/.test(scanner.line())
    scanner.at = at
    const size = sized ? scanner.count() : 1
    if (scanner.accept('LOOKUP_TABLE')) scanner.name()
    return [[name, await scanner.column(type, count, size)]]
  }
  const size = scanner.count()
  if (keyword === 'TEXTURE_COORDINATES')
    return [[name, await scanner.column(scanner.name(), count, size)]]

  // Colours are bytes in a binary file, and run from 0 to 1 in text.
  const type = scanner.binary ? 'unsigned_char' : 'float'
  if (keyword === 'LOOKUP_TABLE') return scanner.numbers(type, size, 4).then(() => [])
  const colours = await scanner.column(type, count, size)
  if (scanner.binary) return [[name, colours]]
  const bytes = Uint8ClampedArray.from(colours.values, (part) => Math.round(part * 255))
  return [[name, numbersColumn(bytes, size)]]
}

export async function readField(scanner: LegacyScanner): Promise<NamedColumn[]> {
  scanner.name()
  const columns: NamedColumn[] = []
  for (let left = scanner.count(); left > 0; left--) {
    if (scanner.accept('NULL_ARRAY')) continue
    const [name, size, count] = [scanner.name(), scanner.count(), scanner.count()]
    scanner.context.checkLimit('columns', columns.length + 1)
    columns.push([name, await scanner.column(scanner.name(), count, size)])
  }
  return columns
}
