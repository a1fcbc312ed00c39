import { describe, type Channel } from '#core'
import type { ReadContext } from '../read-context.js'

/** What a `.set` file says. */
export interface DataSet {
  readonly length: number
  /** The label of each dimension, or '' for none, and its channels. */
  readonly dimensions: readonly { label: string; channels: Channel[] }[]
  /** The file of each dimension at each step, ascending by `time`. */
  readonly steps: readonly { time: number; files: string[] }[]
}

const CHANNELS = new Map<string, Channel>([
  ['xdimen', 'x'],
  ['ydimen', 'y'],
  ['zdimen', 'z'],
  ['color', 'color'],
  ['alpha', 'opacity'],
  ['xsize', 'sizeX'],
  ['ysize', 'sizeY'],
  ['zsize', 'sizeZ'],
  ['shape', 'shape'],
])

const unquote = (word: string) => word.replace(/^"|"$/g, '')

export function parseSet(text: string, context: ReadContext): DataSet {
  const counts = new Map<string, number>()
  const steps: { time: number; files: string[] }[] = []
  const dimensions: DataSet['dimensions'][number][] = []
  const mapped = new Set<Channel>()

  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const invalid = (reason: string) =>
      context.error('corrupt-file', `on line ${index + 1}, ${reason}. Correct that line.`)
    const words = (line.match(/"[^"]*"?|#.*|[^\s"]+/g) ?? []).filter((word) => word[0] !== '#')
    if (words.some((word) => /^"[^"]*$/.test(word))) throw invalid('a quote is never closed')
    while (words.length > 0 && words[0][0] !== '"') {
      const [word, value] = words.splice(0, 2)
      const keyword = word.toLowerCase()
      if (keyword === 'dataset') continue
      if (!/^(dimensions|length|time_steps?)$/.test(keyword)) {
        throw invalid(`${describe(word)} is neither a keyword nor a file name in quotes`)
      }
      if (!/^\d{1,15}$/.test(value ?? '')) throw invalid(`${word} lacks its whole number`)
      if (keyword === 'time_step') steps.push({ time: Number(value), files: [] })
      else counts.set(keyword, Number(value))
    }
    if (words.length === 0) continue
    const [file, label = 'none', ...mappings] = words
    if (steps.length === 0) throw invalid('a file is named before the first time_step')
    steps[steps.length - 1].files.push(unquote(file))
    if (steps.length > 1) continue

    const channels: Channel[] = []
    for (const word of mappings.filter((word) => !/^none$/i.test(word))) {
      const channel = CHANNELS.get(word.toLowerCase())
      if (!channel) throw invalid(`${describe(word)} is none of ${[...CHANNELS.keys()].join(', ')}`)
      if (mapped.has(channel)) {
        const message = `Line ${index + 1} maps ${word} again, which was ignored. Map it once.`
        context.report('duplicate-mapping', 1, message)
      } else channels.push(channel)
      mapped.add(channel)
    }
    dimensions.push({ label: /^none$/i.test(label) ? '' : unquote(label), channels })
  }

  const length = counts.get('length')
  if (length === undefined) throw context.corrupt('it states no length')
  const mismatch = (what: string, found: number, stated: number) => {
    const reason = `it has ${found} ${what}, where it states ${stated}`
    if (found !== stated) throw found < stated ? context.truncated(reason) : context.corrupt(reason)
  }
  mismatch('time steps', steps.length, counts.get('time_steps') ?? (steps.length || 1))
  const width = counts.get('dimensions') ?? dimensions.length
  if (steps.length === 0 || width === 0) throw context.corrupt('it names no data files')
  for (const { time, files } of steps) mismatch(`files in time_step ${time}`, files.length, width)
  steps.sort((a, b) => a.time - b.time)
  const repeated = steps.find(({ time }, i) => time === steps[i - 1]?.time)
  if (repeated) throw context.corrupt(`it has time_step ${repeated.time} twice`)
  return { length, dimensions, steps }
}
