import type { RootState } from '@react-three/fiber'
import {
  ArrowShape,
  Axes,
  BlobShape,
  Brush,
  CircleShape,
  Filter,
  GlyphField,
  GlyphSpace,
  GlyphView,
  Legend,
  Lines,
  MappingNode,
  ShapeSet,
  SubsetBox,
  Superquadric,
  TensorShape,
  Tooltip,
  TurbCube,
  WarpShape,
  type CameraPose,
  type GlyphObject,
  type HiddenCategories,
  type Report,
  type SubsetBounds,
} from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { createElement, memo, type FunctionComponent } from 'react'
import { Code, type Tag } from '../code/print-jsx.js'
import type { Scene } from '../data/open.js'
import type { Edit } from '../explorer.js'
import { setHidden } from '../view/edits.js'
import { tagsOf } from '../view/tags.js'
import type { View } from '../view/view.js'

// prettier-ignore
const COMPONENTS: Record<string, unknown> = {
  MappingNode, Filter, Lines, Axes, Tooltip,
  ArrowShape, BlobShape, CircleShape, ShapeSet, Superquadric, TensorShape, TurbCube, WarpShape,
}

interface PictureProps {
  scene: Scene
  /** The coastlines' rows, once they are loaded. */
  outline?: Table
  edit: Edit
  /** Whether a drag selects, rather than orbits. */
  lasso: boolean
  onCanvas: (state: RootState) => void
  onField: (field: GlyphObject | null) => void
  onPose: (pose: CameraPose | undefined) => void
  onReport: (report: Report) => void
}

const NONE: number[] = []

/** The view, drawn. Unlike the code of Copy as JSX, it reports what the user does and has no clock. */
export const Picture = memo(function Picture(props: PictureProps) {
  const { scene, outline, edit, lasso, onCanvas, onField, onPose, onReport } = props
  const { dataset, view } = scene
  const { canvas, space, field, children, coastlines, guides } = tagsOf(view, dataset.table)
  const setBox = (bounds: SubsetBounds) => edit((now) => ({ ...now, box: plain(bounds) }), 'box')
  const select = (rows: number[]) =>
    edit((now) => ({ ...now, selected: rows.length > 0 ? rows : undefined }))
  const hide = (hidden: HiddenCategories) => edit((now) => setHidden(now, hidden))
  const draw = (tags: readonly Tag[]) => {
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
  // The space is there without coastlines too, so that switching them does not remount the field.
  return (
    <GlyphView {...canvas} onCreated={onCanvas} onPoseChange={onPose}>
      <GlyphSpace {...space}>
        <GlyphField
          {...field}
          ref={onField}
          data={dataset.table}
          selected={view.selected ?? NONE}
          onSelect={select}
          onReport={onReport}
        >
          {draw(children)}
          {lasso && <Brush shape="lasso" />}
        </GlyphField>
        {coastlines && outline && (
          <GlyphField {...coastlines.field} data={outline}>
            {draw(coastlines.children)}
          </GlyphField>
        )}
        {draw(guides)}
      </GlyphSpace>
    </GlyphView>
  )
})

/** Props as a component takes them: each piece of code is replaced by its value. */
function valuesOf(props: object = {}): object {
  const valueOf = (prop: unknown) => (prop instanceof Code ? prop.value : prop)
  return Object.fromEntries(Object.entries(props).map(([name, prop]) => [name, valueOf(prop)]))
}

/** Bounds as JSON can hold them. */
function plain(bounds: SubsetBounds): View['box'] {
  const endOf = (end: unknown) =>
    end instanceof Date || typeof end === 'bigint' ? Number(end) : end
  const spans = Object.entries(bounds).map(([axis, span]) => [axis, span.map(endOf)])
  return Object.fromEntries(spans) as View['box']
}
