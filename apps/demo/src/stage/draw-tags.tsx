import {
  ArrowShape,
  Axes,
  BlobShape,
  CircleShape,
  DropLines,
  ErrorBars,
  Filter,
  Isosurface,
  Labels,
  Legend,
  Lines,
  Links,
  Loadings,
  MappingNode,
  ShapeSet,
  SpreadShape,
  Streamlines,
  SubsetBox,
  Superquadric,
  Surface,
  TensorShape,
  Tooltip,
  Trails,
  TurbCube,
  WarpShape,
  type HiddenCategories,
  type SubsetBounds,
} from 'glyphfield'
import { createElement, type FunctionComponent } from 'react'
import { valuesOf, type Tag } from '../code/print-jsx.js'
import type { Edit } from '../explorer.js'
import { setHidden } from '../view/edits.js'
import type { View } from '../view/view.js'

// prettier-ignore
const COMPONENTS: Record<string, unknown> = {
  MappingNode, Filter, Axes, Tooltip, Loadings,
  Lines, Links, Trails, DropLines, ErrorBars, Labels, Surface, Isosurface, Streamlines,
  ArrowShape, BlobShape, CircleShape, ShapeSet, SpreadShape, Superquadric, TensorShape, TurbCube, WarpShape,
}

/** Tags as elements. The legend and the subset box report to the view what the user does. */
export function drawTags(tags: readonly Tag[], view: View, edit: Edit) {
  const setBox = (bounds: SubsetBounds) => edit((now) => ({ ...now, box: plain(bounds) }), 'box')
  const hide = (hidden: HiddenCategories) => edit((now) => setHidden(now, hidden))
  const counts = new Map<string, number>()
  return tags.map(({ name, props }) => {
    // Keyed within their kind, so that a new mapping does not remount the components after it.
    const key = `${name} ${counts.set(name, (counts.get(name) ?? 0) + 1).get(name)}`
    if (name === 'TimeControls') return null
    if (name === 'Legend')
      return <Legend key={key} hidden={view.hidden ?? {}} onHiddenChange={hide} />
    if (name === 'SubsetBox') return <SubsetBox key={key} bounds={view.box} onChange={setBox} />
    return createElement(COMPONENTS[name] as FunctionComponent, { ...valuesOf(props), key })
  })
}

/** Bounds as JSON can hold them. */
function plain(bounds: SubsetBounds): View['box'] {
  const endOf = (end: unknown) =>
    end instanceof Date || typeof end === 'bigint' ? Number(end) : end
  const spans = Object.entries(bounds).map(([axis, span]) => [axis, span.map(endOf)])
  return Object.fromEntries(spans) as View['box']
}
