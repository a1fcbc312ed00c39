import type { RootState } from '@react-three/fiber'
import {
  Brush,
  GlyphField,
  GlyphSpace,
  GlyphView,
  type CameraPose,
  type GlyphObject,
  type Report,
} from 'glyphfield'
import type { Table } from 'glyphfield/core'
import { Fragment, memo } from 'react'
import type { Tag } from '../code/print-jsx.js'
import { tablesOf, type Scene } from '../data/scene.js'
import type { Edit } from '../explorer.js'
import { setSelected } from '../view/edits.js'
import { tagsOf } from '../view/tags.js'
import { drawTags } from './draw-tags.js'
import { LayerField } from './layer-field.js'

interface PictureProps {
  scene: Scene
  /** The coastlines' rows, once they are loaded. */
  outline?: Table
  edit: Edit
  /** Whether a drag selects, rather than orbits. */
  lasso: boolean
  onCanvas: (state: RootState) => void
  onField: (field: GlyphObject | null, layer: number) => void
  onPose: (pose: CameraPose | undefined) => void
  onReport: (report: Report, layer: number) => void
}

/** The view, drawn. Unlike the code of Copy as JSX, it reports what the user does and has no clock. */
export const Picture = memo(function Picture(props: PictureProps) {
  const { scene, outline, edit, lasso, onCanvas, onField, onPose, onReport } = props
  const { view } = scene
  const { canvas, space, layers, coastlines, guides } = tagsOf(view, tablesOf(scene))
  const draw = (tags: readonly Tag[]) => drawTags(tags, view, edit)
  // One click or lasso may change the selection of several layers, and is one step of undo.
  const onSelect = (rows: number[], layer: number) =>
    edit((now) => setSelected(now, layer, rows), layers.length > 1 ? 'select' : undefined)
  // A pose means nothing in the other mode, so a new mode gets a new view.
  // The space is there for one layer too, so that adding another does not remount the field.
  return (
    <GlyphView key={canvas.mode} {...canvas} onCreated={onCanvas} onPoseChange={onPose}>
      <GlyphSpace {...space}>
        {layers.map((tags, index) => (
          <Fragment key={index}>
            <LayerField {...{ tags, index, onField, onSelect, onReport }}>
              {draw(tags.children)}
            </LayerField>
            {draw(tags.siblings)}
          </Fragment>
        ))}
        {coastlines && outline && (
          <GlyphField {...coastlines.field} data={outline}>
            {draw(coastlines.children)}
          </GlyphField>
        )}
        {draw(guides)}
        {lasso && <Brush shape="lasso" />}
      </GlyphSpace>
    </GlyphView>
  )
})
