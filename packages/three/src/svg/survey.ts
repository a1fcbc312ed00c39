import type { Camera, Material, Object3D } from 'three'
import { ScreenPass } from '../draw/offscreen/screen-pass.js'
import type { DrawnLabels } from '../marks/labels/labels-view.js'
import type { DrawnSurface } from '../marks/surface/surface-view.js'
import { GlyphRenderer } from '../marks/glyphs/glyph-renderer.js'
import { GlyphObject } from '../objects/glyph-object.js'
import type { StyledSettings } from '../objects/glyph-options.js'
import { RenderHook } from '../objects/render-hook.js'
import type { DrawnStrokes } from '../strokes/strokes-view.js'

/**
 * A mark's view that can say what it draws. Views are told apart by this method and not by their
 * classes, so that an app which exports vectors does not bundle marks that it never draws.
 */
export interface ReadableView extends Object3D {
  drawn(camera: Camera): DrawnStrokes | DrawnSurface | DrawnLabels
}

/** What a camera sees in a scene. */
export interface Survey {
  /** Each field, with the views of its marks other than glyphs. */
  readonly fields: readonly { readonly field: GlyphObject; readonly views: ReadableView[] }[]
  /** Meshes, lines, points and sprites that are no part of a field. */
  readonly others: readonly Object3D[]
  /** Whether a field is drawn with the scene's own lights. */
  readonly usesLights: boolean
  readonly hasUnknownMarks: boolean
}

/** Lists what a camera sees, and brings the fields to the present moment, as a render does. */
export function surveyScene(scene: Object3D, camera: Camera): Survey {
  const fields: Survey['fields'][number][] = []
  const others: Object3D[] = []
  let hasUnknownMarks = false
  const visit = (object: Object3D) => {
    // A pass over the whole picture, such as depth shading, is no object in it.
    if (!object.visible || object instanceof ScreenPass) return
    if (object instanceof RenderHook) {
      object.update(camera)
      const field = object.parent
      if (!(field instanceof GlyphObject) || !field.layers.test(camera.layers)) return
      const views = object.children.filter((view) => !(view instanceof GlyphRenderer))
      fields.push({ field, views: views.filter(isReadable) })
      hasUnknownMarks ||= !views.every(isReadable)
      return
    }
    if (object.layers.test(camera.layers) && drawsAnything(object)) others.push(object)
    object.children.forEach(visit)
  }
  scene.updateMatrixWorld()
  visit(scene)
  const usesLights = fields.some(({ field }) => styleOf(field).shading === 'scene')
  return { fields, others, usesLights, hasUnknownMarks }
}

export const styleOf = ({ state }: GlyphObject) => (state.settings as StyledSettings).style

const isReadable = (view: Object3D): view is ReadableView => 'drawn' in view

/** An unseen mesh that only catches the pointer draws nothing. */
function drawsAnything(object: Object3D): boolean {
  const { material = [] } = object as { material?: Material | Material[] }
  return [material].flat().some((each) => each.visible && !(each.transparent && each.opacity === 0))
}
