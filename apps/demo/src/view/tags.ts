import type { Table } from 'glyphfield/core'
import type { Tag } from '../code/print-jsx.js'
import { placeCoastlines } from './coastlines.js'
import { FAMILIES, familyBesideSize } from './families.js'
import { mappingsOf } from './mappings.js'
import type { Look } from './view.js'

/** The grey shows on a light page and on a dark one. */
const COASTLINE: Tag = { name: 'Lines', props: { by: 'part', color: 'gray', width: 1 } }

export const isTimed = (view: Look, table: Table) =>
  view.channels.time !== undefined || (table.series?.length ?? 0) > 1

/**
 * A view as the library's components. The stage draws these and Copy as JSX prints them, so the
 * two cannot part. `children` belong to the table's field, and `guides` to the space round it.
 */
export function tagsOf(view: Look, table: Table) {
  const { up, fit, aspect, glyphSize, time, viewFrom, stereo } = view
  const { filters = [], every = 1, box } = view
  const mappings = mappingsOf(view)
  // A field with no mapping at all takes those of its file, which the user may just have cleared.
  const ignoreFileMappings = mappings.length === 0 && table.mappings?.length ? true : undefined
  const children: Tag[] = mappings.map(mappingTag)
  const evened = view.equalArea ? familyBesideSize(view, table) : undefined
  const shape = evened ? { ...evened, equalArea: true } : view.shape
  if (shape) {
    const { family, ...props } = shape
    children.push({ name: FAMILIES[family].component, props })
  }
  children.push(...filters.map((props) => ({ name: 'Filter', props })))
  if (every > 1) children.push({ name: 'Filter', props: { every } })
  // In the field, the box leaves the coastlines whole, so that they show where it is.
  if (box) children.push({ name: 'SubsetBox', props: { defaultBounds: box } })
  return {
    canvas: { viewFrom, defaultPose: view.pose, stereo },
    space: { up, fit, aspect, time },
    field: { glyphSize, ignoreFileMappings },
    children,
    coastlines: coastlinesOf(view, table),
    guides: guidesOf(view, table),
  }
}

const mappingTag = (props: object): Tag => ({ name: 'MappingNode', props })

/** The field of the coastlines, but for its data, if the view asks for them and they have a place. */
export function coastlinesOf(view: Look, table: Table) {
  const mappings = view.coastlines ? placeCoastlines(view, table).mappings : undefined
  if (!mappings) return undefined
  const field = { glyphs: false, backdrop: true }
  return { field, children: [...mappings.map(mappingTag), COASTLINE] }
}

function guidesOf(view: Look, table: Table): Tag[] {
  const guides: Tag[] = []
  if (view.axes !== false) guides.push({ name: 'Axes' })
  if (view.legend !== false) guides.push({ name: 'Legend', props: { defaultHidden: view.hidden } })
  guides.push({ name: 'Tooltip', props: { title: view.tooltipTitle } })
  if (isTimed(view, table)) guides.push({ name: 'TimeControls' })
  return guides
}
