import { numbered, type LayerTags } from '../view/layer-tags.js'
import type { Origin } from '../view/origin.js'
import { readsOf, sameOrigin, type Tables } from '../view/reads.js'
import { tagsOf } from '../view/tags.js'
import type { View } from '../view/view.js'
import { appCode, decoderImports } from './app-code.js'
import { layerCode } from './layer-code.js'
import { Code, namesIn, printJsx, type Tag } from './print-jsx.js'

const COASTLINES = `// The coastlines are Natural Earth's: npm install world-atlas topojson-client @types/topojson-client
import { feature } from 'topojson-client'
import world from 'world-atlas/land-110m.json'

type Topology = Parameters<typeof feature>[0]
const coastlines = geoOutline(feature(world as unknown as Topology, 'land'))`

/** A TSX module that draws a view. Nothing from the data stands in it but as a string literal. */
export function viewCode(view: View, tables: Tables): string {
  const tags = tagsOf(view, tables)
  const origins = readsOf(view).map(({ data }) => data)
  const nameOf = (origin: Origin) =>
    numbered(
      'data',
      origins.findIndex((other) => sameOrigin(other, origin)),
    )
  const layers = tags.layers.map((layer, index) => ({
    ...layer,
    ...layerCode(layer, index, nameOf),
  }))
  const root: Tag = { name: 'GlyphView', props: tags.canvas, children: [spaceTag(tags, layers)] }
  const statements = layers.flatMap((layer) => layer.statements)
  const used = layers.flatMap((layer) => layer.imports)
  const usedFrom = (entry: string) => used.flatMap(([name, from]) => (from === entry ? name : []))

  // Plain rows will do for a field, but columns are read from a table.
  const dataType = statements.length > 0 ? 'Table' : 'GlyphData'
  const props = origins.map(nameOf)
  const imports = [
    importOf('glyphfield', [...namesIn(root).sort(), 'useData', ...usedFrom('glyphfield')]),
    ...decoderImports(origins),
    importOf('glyphfield/core', [...(tags.coastlines ? ['geoOutline'] : []), `type ${dataType}`]),
    ...['glyphfield/numerics', 'react'].map((entry) => importOf(entry, usedFrom(entry))),
    tags.coastlines && COASTLINES,
  ]
  return `${imports.filter(Boolean).join('\n')}

export function Picture({ ${props.join(', ')} }: { ${props.map((name) => `${name}: ${dataType}`).join('; ')} }) {
${statements.map((statement) => `  ${statement}\n`).join('')}  return (
${printJsx(root, '    ')}
  )
}

${appCode(origins, statements.length > 0)}`
}

function importOf(entry: string, used: readonly string[]): string | undefined {
  if (used.length === 0) return undefined
  const listed = [...new Set(used)].join(', ')
  if (/^type \w+$/.test(listed)) return `import type { ${listed.slice(5)} } from '${entry}'`
  const lines = `${listed},`.replace(/(.{1,78},) ?/g, '\n  $1')
  return `import {${listed.length > 70 ? `${lines}\n` : ` ${listed} `}} from '${entry}'`
}

/** A field that is alone is its own space, which makes for shorter code. */
function spaceTag(
  { space, coastlines, guides }: ReturnType<typeof tagsOf>,
  layers: readonly (LayerTags & ReturnType<typeof layerCode>)[],
): Tag {
  const fieldTag = (layer: (typeof layers)[number], ofSpace = {}, more: Tag[] = []): Tag => ({
    name: 'GlyphField',
    props: { data: layer.data, ...ofSpace, ...layer.field, ...layer.selection },
    children: [...layer.children, ...more],
  })
  const fields = layers.flatMap((layer) => [fieldTag(layer), ...layer.siblings])
  if (coastlines) {
    const props = { data: new Code('coastlines'), ...coastlines.field }
    fields.push({ name: 'GlyphField', props, children: coastlines.children })
  }
  if (fields.length === 1) return fieldTag(layers[0], space, guides)
  return { name: 'GlyphSpace', props: space, children: [...fields, ...guides] }
}
