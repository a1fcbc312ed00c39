import { AXES, type Axis } from './channels.js'
import { layersOf } from './reads.js'
import { sameJson } from './same-json.js'
import { layerSchema, type Encoding, type Layer, type View } from './view.js'

const LAYER_KEYS: readonly string[] = layerSchema.keyof().options

/** The options of an axis, which hold for all layers whichever of them gives them. */
const SHARED = ['scale', 'domain', 'reverse', 'label'] as const

function split(view: View) {
  const entries = Object.entries(view).filter(([key]) => key !== 'layers')
  const partOf = (ofLayer: boolean) =>
    Object.fromEntries(entries.filter(([key]) => LAYER_KEYS.includes(key) === ofLayer))
  return { layer: partOf(true) as Layer, whole: partOf(false) }
}

const ownLayers = (view: View) => [split(view).layer, ...(view.layers ?? [])]

/** A view with other layers, of which there must be one at least. */
export function withLayers(view: View, [first, ...others]: readonly Layer[]): View {
  const layers = others.map((layer) => split(layer).layer)
  return { ...split(first).layer, ...split(view).whole, ...(layers.length > 0 && { layers }) }
}

export const mapLayers = (view: View, change: (layer: Layer, index: number) => Layer): View =>
  withLayers(view, ownLayers(view).map(change))

function sharedOptions(layers: readonly Layer[], axis: Axis): Encoding {
  const given = SHARED.map((option) => {
    const values = layers.map(({ channels }) => channels[axis]?.[option])
    return [option, values.find((value) => value !== undefined)]
  })
  return Object.fromEntries(given) as Encoding
}

const UNSET = sharedOptions([], 'x')

function withOptions(layer: Layer, axis: Axis, options: Encoding): Layer {
  const encoding = layer.channels[axis]
  if (encoding?.from === undefined) return layer
  return { ...layer, channels: { ...layer.channels, [axis]: { ...encoding, ...options } } }
}

/** Gives an axis its options once, on the first layer that has a column there. */
function giveOptions(layers: readonly Layer[], axis: Axis, options: Encoding): Layer[] {
  const holder = layers.findIndex(({ channels }) => channels[axis]?.from !== undefined)
  return layers.map((layer, index) => withOptions(layer, axis, index === holder ? options : UNSET))
}

/**
 * One layer as if it were the only one, with the options that other layers give its axes. The panel
 * and the edits work on such a view, and so need know nothing of layers.
 */
export function layerAlone(view: View, index: number): View {
  if (!view.layers) return view
  const layers = layersOf(view)
  const add = (layer: Layer, axis: Axis) => withOptions(layer, axis, sharedOptions(layers, axis))
  return withLayers(view, [AXES.reduce(add, layers[index])])
}

/** Applies to one layer a change that is written for a view of it alone. */
export function editLayer(view: View, index: number, change: (alone: View) => View): View {
  if (!view.layers) return change(view)
  const before = layerAlone(view, index)
  const after = change(before)
  let layers = ownLayers(view).with(index, after)
  for (const axis of AXES) {
    // Another column starts an axis afresh in the first layer. In the others it joins the axis.
    const joins = index > 0 && !sameJson(before.channels[axis]?.from, after.channels[axis]?.from)
    const isShared = layers.some((layer, k) => k !== index && layer.channels[axis]?.from)
    const isKept = isShared && (joins || after.channels[axis]?.from === undefined)
    layers = giveOptions(layers, axis, sharedOptions(isKept ? layersOf(view) : [after], axis))
  }
  return withLayers(after, layers)
}

export const addLayer = (view: View, layer: Layer) => withLayers(view, [...layersOf(view), layer])

/** Removes one of several layers. The axes keep the options that it gave them. */
export function removeLayer(view: View, index: number): View {
  const all = ownLayers(view)
  const keep = (layers: Layer[], axis: Axis) => giveOptions(layers, axis, sharedOptions(all, axis))
  return withLayers(view, AXES.reduce(keep, all.toSpliced(index, 1)))
}
