import { numbered } from '../view/layer-tags.js'
import type { Origin } from '../view/origin.js'
import { Code, literal } from './print-jsx.js'

/** The file that the code loads: the user's own, or an example's table as Save CSV writes it. */
export function dataFileOf(origin: Origin): string {
  if ('file' in origin) return origin.file
  return `${origin.example}${origin.table === undefined ? '' : `-${origin.table}`}.csv`
}

/** The files that need a further decoder: its entry point under glyphfield/io, and its package. */
const DECODERS = [
  { files: /\.(nc4?|h5(ad)?|hdf5)(\.(gz|zst|zip))?$/i, entry: 'hdf5', peer: 'h5wasm' },
  { files: /\.laz(\.(gz|zst|zip))?$/i, entry: 'laz', peer: 'laz-perf' },
]

const decoderOf = (origin: Origin) => DECODERS.find(({ files }) => files.test(dataFileOf(origin)))

export const decoderImports = (origins: readonly Origin[]) =>
  [...new Set(origins.flatMap((origin) => decoderOf(origin) ?? []))].map(
    ({ entry, peer }) => `import { ${entry} } from 'glyphfield/io/${entry}' // npm install ${peer}`,
  )

function loadCode(origin: Origin): string {
  const decoder = decoderOf(origin)
  const formats = decoder && { formats: new Code(`[${decoder.entry}]`) }
  const options = 'file' in origin ? literal({ ...origin.options, ...formats }) : '{}'
  const url = literal(encodeURIComponent(dataFileOf(origin).replace(/\p{Cs}/gu, '\ufffd')))
  return `useData(${options === '{}' ? url : `${url}, ${options}`})`
}

/** A component that loads the files and shows `Picture`. If it `waits`, only once they are there. */
export function appCode(origins: readonly Origin[], waits: boolean): string {
  const [names, errors] = ['data', 'error'].map((name) => origins.map((_, k) => numbered(name, k)))
  const loads = origins.map((origin, k) => {
    const result = k === 0 ? 'data, error' : `data: ${names[k]}, error: ${errors[k]}`
    return `  const { ${result} } = ${loadCode(origin)}`
  })
  const error = errors.length > 1 ? 'failure' : 'error'
  if (errors.length > 1) loads.push(`  const failure = ${errors.join(' ?? ')}`)
  const picture = `<Picture ${names.map((name) => `${name}={${name}}`).join(' ')} />`
  return `export default function App() {
${loads.join('\n')}
  if (${error}) return <p role="alert">{${error}.message}</p>
  return ${waits ? `${names.join(' && ')} && ` : ''}${picture}
}
`
}
