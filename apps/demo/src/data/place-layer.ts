import type { Channel, Column, Table } from 'glyphfield/core'
import { AXES, isCategorical, isNumeric, isVector, suits, type Axis } from '../view/channels.js'
import { mapLayers } from '../view/layers.js'
import { layersOf, type LayerLook } from '../view/reads.js'
import { sameJson } from '../view/same-json.js'
import type { Encoding, Look, View } from '../view/view.js'
import { HEIGHT, LATITUDE, LONGITUDE } from './geographic-names.js'

type Channels = Look['channels']

const LAYER_LABEL = 'Layer'
/** They stand out from the default palette's first colours, and from viridis. */
const LAYER_COLORS = ['#d6336c', '#868e96', '#9c6b4e', '#0c8599', '#e8590c']

const simplified = (name: string) => name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '')

/** The column of a table that means what a column of another does: by its name, or its kind. */
function counterpart(table: Table, name: string): string | undefined {
  if (table.has(name)) return name
  const alike = table.names.find((other) => simplified(other) === simplified(name))
  // A depth is no altitude, so heights are matched by their names alone.
  const kind = [LONGITUDE, LATITUDE].find((pattern) => pattern.test(name))
  return alike ?? (kind && table.names.find((other) => kind.test(other)))
}

/** A view, and the table of its first layer, which sets what its axes mean. */
export interface Host {
  readonly view: View
  readonly table: Table
}

const kindOf = (column: Column) =>
  isCategorical(column) ? 'text' : column.type === 'date' ? 'date' : 'number'

/** Puts a table on the axes that a view has. `own` is where the table would be if it were alone. */
function placeOnAxes(host: Host, table: Table, own: Channels): Channels {
  const { channels } = host.view
  /** An axis cannot mix dates, numbers and text, so a guess of another kind gives way. */
  const ofKindOn = (axis: Axis, guess: Encoding['from']) => {
    const first = channels[axis]?.from
    const kind =
      typeof first === 'string' && host.table.has(first)
        ? kindOf(host.table.column(first))
        : 'number'
    const names = typeof guess === 'string' ? [guess, ...table.names] : []
    return names.find(
      (name) => suits(axis, table.column(name)) && kindOf(table.column(name)) === kind,
    )
  }
  const matched = (axis: Axis | 'position') => {
    const from = channels[axis]?.from
    return typeof from === 'string' ? counterpart(table, from) : undefined
  }
  const position = matched('position')
  if (position !== undefined && isVector(table.column(position)))
    return { position: { from: position } }
  const isMatched = AXES.filter((axis) => matched(axis) !== undefined).length >= 2
  if (!isMatched && own.position) return { position: { from: own.position.from } }

  const encodingOn = (axis: Axis): Encoding | undefined => {
    const first = channels[axis]?.from
    if (first === undefined && !channels.position) return undefined
    const named = table.names.find(
      (name) => name.toLowerCase() === axis && isNumeric(table.column(name)),
    )
    const from = isMatched ? matched(axis) : ofKindOn(axis, named ?? own[axis]?.from)
    if (from !== undefined) return { from }
    // Places with no height lie at sea level.
    return typeof first === 'string' && HEIGHT.test(first) ? { at: 0 } : undefined
  }
  return Object.fromEntries(
    AXES.flatMap((axis) => (encodingOn(axis) ? [[axis, encodingOn(axis)]] : [])),
  ) as Channels
}

/** A colour that the legend lists under the layer's name. */
const colorOfLayer = (title: string): Encoding => ({
  at: title,
  label: LAYER_LABEL,
  range: LAYER_COLORS,
})

/**
 * The look of a table that joins a view. Of the look that it would have `alone`, it keeps what draws
 * a mesh, a flow or lines. Plain rows get one colour instead, so that the layers can be told apart.
 */
export function lookInView(host: Host, table: Table, title: string, alone: Look): LayerLook {
  const { x, y, z, position, ...others } = alone.channels
  // Components of its own would not be those of the other layers.
  const own = alone.components ? onAxes(alone.components.columns) : { x, y, z, position }
  const place = placeOnAxes(host, table, own)
  const { shape, glyphs, marks, every, spacing, tooltipTitle } = alone
  const { direction, tensor, time, key } = others
  if (!direction && !tensor && glyphs !== false) {
    const motion = time && key && { time, key }
    return { channels: { ...place, color: colorOfLayer(title), ...motion }, tooltipTitle }
  }
  const joining = Object.entries(others).map(([channel, encoding]) => [
    channel,
    joiningScale(host.view, channel as Channel, encoding),
  ])
  const channels = {
    ...place,
    color: colorOfLayer(title),
    ...(Object.fromEntries(joining) as Channels),
  }
  return { channels, shape, glyphs, marks, every, spacing, tooltipTitle }
}

const onAxes = (names: readonly string[]): Channels =>
  Object.fromEntries(names.slice(0, 3).map((from, k) => [AXES[k], { from }]))

/** Mappings with one label share a scale, so one that joins another gives no options of its own. */
function joiningScale(view: View, channel: Channel, encoding: Encoding): Encoding {
  const { from, measure } = encoding
  const isSame = (other?: Encoding) =>
    !other?.label && sameJson([other?.from, other?.measure], [from, measure])
  const joins =
    from !== undefined && layersOf(view).some(({ channels }) => isSame(channels[channel]))
  return joins ? { from, measure } : encoding
}

/** Gives each layer that has no colour one under its name, which `titleOf` gives. */
export const colorLayers = (view: View, titleOf: (index: number) => string): View =>
  mapLayers(view, (layer, index) =>
    layer.channels.color
      ? layer
      : { ...layer, channels: { ...layer.channels, color: colorOfLayer(titleOf(index)) } },
  )
