import type { Table } from 'glyphfield/core'
import { tagsOf } from '../view/tags.js'
import type { View } from '../view/view.js'
import { Code, literal, namesIn, printJsx, type Tag } from './print-jsx.js'

/** The file that the code loads: the user's own, or an example as Export CSV writes it. */
export const dataFileOf = ({ data }: View) => ('file' in data ? data.file : `${data.example}.csv`)

const WITHOUT_COASTLINES = `import type { GlyphData } from 'glyphfield/core'`
const WITH_COASTLINES = `import { geoOutline, type GlyphData } from 'glyphfield/core'
// The coastlines are Natural Earth's: npm install world-atlas topojson-client @types/topojson-client
import { feature } from 'topojson-client'
import world from 'world-atlas/land-110m.json'

type Topology = Parameters<typeof feature>[0]
const coastlines = geoOutline(feature(world as unknown as Topology, 'land'))`

/** The files that need a further decoder: its entry point under glyphfield/io, and its package. */
const DECODERS = [
  { files: /\.(nc4?|h5(ad)?|hdf5)(\.(gz|zst|zip))?$/i, entry: 'hdf5', peer: 'h5wasm' },
  { files: /\.laz(\.(gz|zst|zip))?$/i, entry: 'laz', peer: 'laz-perf' },
]

/** A TSX module that draws a view. Nothing from the data stands in it but as a string literal. */
export function viewCode(view: View, table: Table): string {
  const tags = tagsOf(view, table)
  const root: Tag = { name: 'GlyphView', props: tags.canvas, children: [spaceTag(tags, view)] }
  const names = [...new Set(namesIn(root))].sort().concat('useData')
  const listed = names.join(', ')
  const lines = `${listed},`.replace(/(.{1,78},) ?/g, '\n  $1')
  const imports = listed.length > 70 ? `${lines}\n` : ` ${listed} `
  const decoder = DECODERS.find(({ files }) => files.test(dataFileOf(view)))
  const decoderImport = decoder
    ? `import { ${decoder.entry} } from 'glyphfield/io/${decoder.entry}' // npm install ${decoder.peer}\n`
    : ''
  const formats = decoder && { formats: new Code(`[${decoder.entry}]`) }
  const options = 'file' in view.data ? literal({ ...view.data.options, ...formats }) : '{}'
  const url = literal(encodeURIComponent(dataFileOf(view).replace(/\p{Cs}/gu, '\ufffd')))
  return `import {${imports}} from 'glyphfield'
${decoderImport}${tags.coastlines ? WITH_COASTLINES : WITHOUT_COASTLINES}

export function Picture({ data }: { data: GlyphData }) {
  return (
${printJsx(root, '    ')}
  )
}

export default function App() {
  const { data, error } = useData(${options === '{}' ? url : `${url}, ${options}`})
  return error ? <p role="alert">{error.message}</p> : <Picture data={data} />
}
`
}

/** A field that is alone is its own space, which makes for shorter code. */
function spaceTag(tags: ReturnType<typeof tagsOf>, { selected }: View): Tag {
  const { space, field, children, coastlines, guides } = tags
  const data = new Code('data')
  const own = { ...field, defaultSelected: selected?.length ? selected : undefined }
  if (!coastlines) {
    const props = { data, ...space, ...own }
    return { name: 'GlyphField', props, children: [...children, ...guides] }
  }
  const backdrop = { data: new Code('coastlines'), ...coastlines.field }
  return {
    name: 'GlyphSpace',
    props: space,
    children: [
      { name: 'GlyphField', props: { data, ...own }, children },
      { name: 'GlyphField', props: backdrop, children: coastlines.children },
      ...guides,
    ],
  }
}
