import { Matrix4, type Camera, type WebGLRenderer } from 'three'
import { GLYPHS, type PackedShapes } from '#core'
import type { PlacedLabel } from '../marks/labels/painter.js'
import type { Lens } from './lens.js'
import type { Placement } from './placement.js'
import { readGlyphs, type Glyph } from './read-glyphs.js'
import { readStrokes, type Segment } from './read-strokes.js'
import { readSurface, type Sheet } from './read-surface.js'
import { styleOf, type Survey } from './survey.js'

/** All that the marks of a scene show in one picture, but for labels. */
export interface Marks {
  readonly glyphs: Glyph[]
  readonly segments: Segment[]
  readonly sheets: Sheet[]
}

/**
 * Reads the marks that are in view. It stops, and gives nothing, as soon as they count as more than
 * `maxPaths` paths, so its cost does not grow with the rows beyond those.
 */
export function readMarks(
  { fields }: Survey,
  { camera, lens, renderer }: { camera: Camera; lens: Lens; renderer: WebGLRenderer },
  maxPaths: number,
): Marks | undefined {
  const marks: Marks = { glyphs: [], segments: [], sheets: [] }
  let room = maxPaths
  const spend = (paths: number) => (room -= paths) >= 0
  for (const [index, { field, views }] of fields.entries()) {
    const { state } = field
    const { shading, detail } = styleOf(field)
    const own = renderer.localClippingEnabled ? field.clippingPlanes : []
    const clipping = [...renderer.clippingPlanes, ...own].map((plane) =>
      plane.clone().applyMatrix4(lens.view),
    )
    const placed = (kind: string, toEye: Matrix4): Placement => {
      const name = fields.length > 1 ? `field-${index + 1}-${kind}` : kind
      return { name, lens, toEye, clipping, isLit: shading !== 'none', spend }
    }

    for (const layer of state.layers.filter(({ mark }) => mark.type === GLYPHS)) {
      const { display } = layer
      const toEye = lens.toEyeFrom(field).multiply(new Matrix4().makeTranslation(...display.origin))
      const { shapes } = layer.packed as PackedShapes
      const drawn = { display, shapes, mix: state.mixOf(layer), isExact: detail === 'full' }
      readGlyphs(drawn, placed('glyphs', toEye), marks.glyphs)
    }
    for (const view of views) {
      const drawn = view.drawn(camera)
      const toEye = lens.toEyeFrom(view)
      if (drawn.kind === 'strokes') readStrokes(drawn, placed('lines', toEye), marks.segments)
      if (drawn.kind === 'surface') readSurface(drawn, placed('surface', toEye), marks)
    }
    if (room < 0) return undefined
  }
  return marks
}

/** For each mark of labels, those that a camera last drew. */
export function labelsIn({ fields }: Survey, camera: Camera): (readonly PlacedLabel[])[] {
  const drawn = fields.flatMap(({ views }) => views.map((view) => view.drawn(camera)))
  return drawn.flatMap((each) => (each.kind === 'labels' ? [each.labels] : []))
}
