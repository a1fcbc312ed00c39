import type { HiddenCategories } from 'glyphfield'
import type { Channel, Table } from 'glyphfield/core'
import { CHANNELS } from './channels.js'
import { FAMILIES, variablesOf } from './families.js'
import { type ColumnFilter, type Encoding, type ShapeChoice, type View } from './view.js'

const PLACING: readonly Channel[] = ['x', 'y', 'z', 'position']

/** Maps a channel, or with nothing clears it, and lets go of whatever no longer fits. */
export function setChannel(view: View, table: Table, channel: Channel, encoding?: Encoding): View {
  const freed = [channel, ...((encoding && CHANNELS[channel].excludes) ?? [])]
  const kept = Object.entries(view.channels).filter(([name]) => !freed.includes(name as Channel))
  const channels = { ...Object.fromEntries(kept), ...(encoding && { [channel]: encoding }) }
  const next = { ...view, channels }
  const source = (of?: Encoding) => JSON.stringify([of?.from, of?.measure])
  if (source(encoding) === source(view.channels[channel])) return next
  // Shape must not pass for size. A view that was saved without this looks as it did until then.
  const evens =
    (channel === 'size' || channel === 'shape') && channels.size?.from && channels.shape?.from
  if (evens) next.equalArea ??= true
  // A box and a moment are in the units of the column that has gone.
  if (PLACING.includes(channel) && view.box) next.box = {}
  if (channel === 'time') next.time = undefined
  const hidden = Object.entries(view.hidden ?? {}).filter(
    ([guide]) => !freed.includes(guide.split(':')[0] as Channel),
  )
  return setHidden({ ...next, shape: shapeAfter(next, table, channel) }, Object.fromEntries(hidden))
}

/** Replaces the categories that the legend hides, in forms that JSON can hold. */
export function setHidden(view: View, hidden: HiddenCategories): View {
  const cellOf = (category: unknown) => {
    if (category instanceof Date) return category.getTime()
    // The legend matches categories by their text.
    return typeof category === 'boolean' || Number.isFinite(category) ? category : String(category)
  }
  const lists = Object.entries(hidden).map(([channel, list]) => [channel, list.map(cellOf)])
  return {
    ...view,
    hidden: lists.length > 0 ? (Object.fromEntries(lists) as View['hidden']) : undefined,
  }
}

function shapeAfter(
  { channels, shape }: View,
  table: Table,
  changed: Channel,
): ShapeChoice | undefined {
  const pointed = shape?.family === 'arrow' || shape?.family === 'tensor'
  if (changed === 'direction' || changed === 'tensor') {
    const automatic = pointed || (channels[changed] && !channels.shape)
    return automatic ? undefined : shape
  }
  if (changed !== 'shape') return shape
  const variables = variablesOf(table, channels.shape)
  if (variables > (shape ? FAMILIES[shape.family].variables : 2)) return { family: 'blob' }
  return pointed && variables > 0 ? undefined : shape
}

/** Replaces the rows that are selected in one layer. */
export function setSelected(view: View, index: number, rows: readonly number[]): View {
  const selected = rows.length > 0 ? (rows as number[]) : undefined
  // A saved page runs this too, and `mapLayers` would bring zod into it.
  if (index === 0) return { ...view, selected }
  const layers = view.layers?.map((layer, k) => (k === index - 1 ? { ...layer, selected } : layer))
  return { ...view, layers }
}

/** Replaces the filter on a column, or with nothing removes it. */
export function setFilter(view: View, column: string, filter?: ColumnFilter): View {
  const others = (view.filters ?? []).filter(({ from }) => from !== column)
  const filters = filter ? [...others, filter] : others
  return { ...view, filters: filters.length > 0 ? filters : undefined }
}

/** `contain` takes the proportions of the box from the data, so it replaces any that were chosen. */
export function setFit(view: View, fit: View['fit']): View {
  return { ...view, fit, aspect: fit === 'contain' ? undefined : view.aspect }
}

/** Chooses the proportions of the box, which replace those of `contain`. */
export function setAspect(view: View, aspect: NonNullable<View['aspect']>): View {
  return { ...view, aspect, fit: view.fit === 'contain' ? 'stretch' : view.fit }
}
