import type { Table } from 'glyphfield/core'
import type { MarkChoice } from './mark-schema.js'
import type { Origin } from './origin.js'
import { sameJson } from './same-json.js'
import type { Encoding, Layer, View } from './view.js'

/** A layer that does not yet say which data it is for. */
export type LayerLook = Omit<Layer, 'data'>
/** Finds the table of an origin that a view names. */
export type Tables = (origin: Origin) => Table

export const COMPONENT_COLUMNS = ['pc1', 'pc2', 'pc3']
export const COUNT_COLUMN = 'count'
/** A summary has columns of its own under these names. */
export const SUMMARY_COLUMNS = [COUNT_COLUMN, 'position', 'spread']

export const sourcesOf = (reader?: Pick<Encoding, 'from'>): string[] => [reader?.from ?? []].flat()

/** All layers of a view. The first is the view itself, which has further keys. */
export const layersOf = (view: View): Layer[] => [view, ...(view.layers ?? [])]

/** Options that are all unset mean the same as no options. */
export function sameOrigin(a: Origin, b: Origin): boolean {
  const filled = (origin: Origin) =>
    'file' in origin ? { ...origin, options: origin.options ?? {} } : origin
  return sameJson(filled(a), filled(b))
}

/** The columns that a mark reads of the rows that it draws. */
function namesInMark(mark: MarkChoice): (string | readonly string[] | undefined)[] {
  switch (mark.mark) {
    case 'lines':
      return [mark.by, mark.order]
    case 'errorBars':
      return [mark.x, mark.y, mark.z]
    case 'labels':
      return [mark.from, mark.by, mark.priority]
    case 'isosurface':
    case 'streamlines':
      return [mark.from]
    default:
      return []
  }
}

/** The columns that a layer shows, each once. Some may be those of its components or summary. */
export function namesIn({ channels, filters = [], marks = [], tooltipTitle }: LayerLook): string[] {
  const mapped = [...Object.values(channels), ...filters].map(({ from }) => from)
  const names = [...mapped, ...marks.flatMap(namesInMark), tooltipTitle].flat()
  return [...new Set(names.filter((name) => name !== undefined))]
}

/** The columns that a layer needs its own table to have, each once. */
export function columnsOf(layer: LayerLook): string[] {
  const { components, summary, marks = [] } = layer
  const added = [...(components ? COMPONENT_COLUMNS : []), ...(summary ? [COUNT_COLUMN] : [])]
  const shown = namesIn(layer).filter((name) => !added.includes(name))
  const ends = marks.flatMap((mark) => (mark.mark === 'links' && !mark.data ? mark.ends : []))
  return [...new Set([...shown, ...(components?.columns ?? []), ...ends])]
}

/** The columns that a view reads of one table. */
export interface Read {
  readonly data: Origin
  readonly columns: readonly string[]
}

/** Each table that a view reads, once, starting with that of the first layer. */
export function readsOf(view: View): Read[] {
  const reads: Read[] = []
  const add = (data: Origin, columns: readonly string[]) => {
    const found = reads.findIndex((read) => sameOrigin(read.data, data))
    const index = found < 0 ? reads.length : found
    const before = reads.at(index)?.columns ?? []
    reads[index] = { data, columns: [...new Set([...before, ...columns])] }
  }
  for (const layer of layersOf(view)) {
    add(layer.data, columnsOf(layer))
    for (const mark of layer.marks ?? []) {
      if (mark.mark === 'links' && mark.data) add(mark.data, mark.ends)
    }
  }
  return reads
}
