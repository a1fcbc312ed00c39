import { numbered, type LayerTags } from '../view/layer-tags.js'
import type { Origin } from '../view/origin.js'
import { Code, literal } from './print-jsx.js'

const NUMERICS = 'glyphfield/numerics'
const WIDTH = 98

/**
 * The statements that make a layer's rows from its table, as `derive` does, and the props that give
 * them to its field. `nameOf` gives the variable that holds a table.
 */
export function layerCode(tags: LayerTags, index: number, nameOf: (origin: Origin) => string) {
  const { layer, components, triangles, summary, links } = tags
  const statements: string[] = []
  const imports: [name: string, entry: string][] = []
  const memoize = (name: string, expression: string, input: string) => {
    const parts = [`() => ${expression}`, `[${input}]`]
    const line = `const ${name} = useMemo(${parts.join(', ')})`
    const broken = `const ${name} = useMemo(\n${parts.map((part) => `    ${part},\n`).join('')}  )`
    statements.push(line.length > WIDTH ? broken : line)
    imports.push(['useMemo', 'react'])
    return name
  }
  const apply = (name: string, step: string, input: string, argument: unknown) => {
    imports.push([step, NUMERICS])
    return memoize(numbered(name, index), `${step}(${input}, ${literal(argument)})`, input)
  }

  let rows = nameOf(layer.data)
  if (components)
    rows = `${apply('components', 'principalComponents', rows, components.options)}.table`
  if (triangles) rows = apply('mesh', 'triangulate', rows, triangles)
  if (summary) {
    const name = numbered('summary', index)
    statements.push(`const ${name} = useSummary(${rows}, ${literal(summary)})`)
    statements.push(`if (${name}.error) throw ${name}.error`)
    imports.push(['useSummary', 'glyphfield'])
    rows = `${name}.data`
  }
  for (const { name, data, ends } of links) {
    const table = nameOf(data)
    const pair = ends.map((end) => `${table}.column(${literal(end)}).get(row)`).join(', ')
    const pairs = `Array.from({ length: ${table}.length }, (_, row) => [${pair}])`
    memoize(name, `${pairs} as LinksProps['pairs']`, table)
    imports.push(['type LinksProps', 'glyphfield'])
  }
  const selected = layer.selected?.length ? layer.selected : undefined
  const selection =
    summary && selected
      ? { selected: new Code(apply('selected', 'summaryRows', rows, selected)) }
      : { defaultSelected: selected }
  return { statements, imports, data: new Code(rows), selection }
}
