import type { Table } from 'glyphfield/core'
import { AXES, isNumeric, isVector, type Axis } from '../view/channels.js'
import { mapLayers } from '../view/layers.js'
import type { LayerLook } from '../view/reads.js'
import { layerSchema, type Encoding, type Look, type View } from '../view/view.js'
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

/** Puts a table on the axes that a view has. `own` is where the table would be if it were alone. */
function placeOnAxes({ channels }: View, table: Table, own: Channels): Channels {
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
    const from = isMatched ? matched(axis) : (named ?? own[axis]?.from)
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
 * a mesh or a flow. Plain rows get one colour instead, so that the layers can be told apart.
 */
export function lookInView(view: View, table: Table, title: string, alone: Look): LayerLook {
  const place = placeOnAxes(view, table, alone.channels)
  const { direction, tensor, time, key, color } = alone.channels
  const { shape, glyphs, marks, every, spacing, summary, tooltipTitle } = alone
  const isField = direction ?? tensor ?? (glyphs === false || undefined) ?? summary
  const motion = { ...(time && { time }), ...(key && { key }) }
  if (!isField)
    return { channels: { ...place, color: colorOfLayer(title), ...motion }, tooltipTitle }
  const others = Object.entries(alone.channels).filter(([name]) => !/^([xyz]|position)$/.test(name))
  const channels = { ...place, color: color ?? colorOfLayer(title), ...Object.fromEntries(others) }
  const look = { channels, shape, glyphs, marks, every, spacing, summary, tooltipTitle }
  return layerSchema.omit({ data: true }).parse(look)
}

/** Gives each layer that has no colour one under its name, which `titleOf` gives. */
export const colorLayers = (view: View, titleOf: (index: number) => string): View =>
  mapLayers(view, (layer, index) =>
    layer.channels.color
      ? layer
      : { ...layer, channels: { ...layer.channels, color: colorOfLayer(titleOf(index)) } },
  )
