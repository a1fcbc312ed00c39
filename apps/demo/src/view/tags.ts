import type { Table } from 'glyphfield/core'
import type { Tag } from '../code/print-jsx.js'
import { placeCoastlines } from './coastlines.js'
import { layerTags, mappingTag } from './layer-tags.js'
import { layersOf, type Tables } from './reads.js'
import type { Look, View } from './view.js'

/** The grey shows on a light page and on a dark one. */
const COASTLINE: Tag = { name: 'Lines', props: { by: 'part', color: 'gray', width: 1 } }

export const isTimed = (view: View, tables: Tables) =>
  layersOf(view).some(
    ({ channels, data }) => channels.time !== undefined || (tables(data).series?.length ?? 0) > 1,
  )

/**
 * A view as the library's components. The stage draws these and Copy as JSX prints them, so the
 * two cannot part. Each of `layers` is a field, and `guides` belong to the space round them.
 */
export function tagsOf(view: View, tables: Tables) {
  const { up, fit, aspect, time, viewFrom, stereo, box, mode } = view
  const layers = layersOf(view).map((layer, index) => layerTags(layer, index, tables, up))
  for (const { layer, children } of layers.slice(1)) {
    const title = layer.tooltipTitle
    if (title !== undefined) children.push({ name: 'Tooltip', props: { title } })
  }
  const guides = guidesOf(view, tables)
  // In a field that is alone, the box leaves the coastlines whole, so that they show where it is.
  const boxed = layers.length === 1 ? layers[0].children : guides
  if (box) boxed.push({ name: 'SubsetBox', props: { defaultBounds: box } })
  const depthShading = view.depthShading || undefined
  return {
    canvas: { mode, viewFrom, defaultPose: view.pose, stereo, depthShading },
    space: { up, fit, aspect, time },
    layers,
    coastlines: coastlinesOf(view, tables(view.data)),
    guides,
  }
}

/** The field of the coastlines, but for its data, if the view asks for them and they have a place. */
export function coastlinesOf(view: Look, table: Table) {
  const mappings = view.coastlines ? placeCoastlines(view, table).mappings : undefined
  if (!mappings) return undefined
  const field = { glyphs: false, backdrop: true }
  return { field, children: [...mappings.map(mappingTag), COASTLINE] }
}

function guidesOf(view: View, tables: Tables): Tag[] {
  const guides: Tag[] = []
  if (view.axes !== false) guides.push({ name: 'Axes' })
  if (view.legend !== false) guides.push({ name: 'Legend', props: { defaultHidden: view.hidden } })
  guides.push({ name: 'Tooltip', props: { title: view.tooltipTitle } })
  if (isTimed(view, tables)) guides.push({ name: 'TimeControls' })
  return guides
}
