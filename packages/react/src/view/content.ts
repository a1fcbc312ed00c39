import type { RootState } from '@react-three/fiber'
import { Box3, Vector3 } from 'three'
import { boundsOf, outputOf, stopsOf, upright, type Insets, type Layout, type Scale } from '#core'
import type { GlyphObject, SpaceObject } from '#three'
import { insetsOf, marginOf } from '../field/insets.js'
import { plottedFieldsOf } from '../guides/plotted-fields.js'
import type { ViewSpaces } from './view-context.js'

/** What a view should show, and how much room to leave round it. */
export interface ViewContent {
  readonly box: Box3
  /** Those of the spaces that have rows. */
  readonly layouts: readonly Layout[]
  /** The world matrices of the same spaces, as text to compare. */
  readonly placement: string
  readonly margin: number
  /** The canvas, in CSS pixels. */
  readonly size: { readonly width: number; readonly height: number }
  /** The pixels that guides cover from each side of the canvas. */
  readonly covered: Insets
  /** Changes when the axes' labels need other room. */
  readonly labelsKey: string
  /** Whether it lies in the plane that faces +z. */
  readonly flat: boolean
}

/** The box round a view's spaces over all their time steps. With no spaces, it holds the whole scene. */
export function contentOf(view: ViewSpaces, { scene, size }: RootState): ViewContent {
  const spaces = view.spaces.get()
  const objects = spaces.map(({ object }) => object).filter(({ space }) => space.layout.hasRows)
  const box = new Box3()
  let flat = spaces.length > 0
  for (const object of objects) {
    object.updateWorldMatrix(true, false)
    box.union(framedBoxOf(object, view.mode.get() === '2d').applyMatrix4(object.matrixWorld))
    const { layout } = object.space
    const { x, y, z } = sceneBoxOf(layout.box, layout).getSize(new Vector3())
    flat &&= z === 0 && (x > 0 || y > 0)
  }
  if (spaces.length === 0) box.setFromObject(scene)
  const all = spaces.flatMap(({ contributions }) => contributions.all)
  return {
    box,
    layouts: objects.map(({ space }) => space.layout),
    placement: objects.map(({ matrixWorld }) => matrixWorld.elements).join(),
    margin: marginOf(all),
    size,
    covered: insetsOf(all, size),
    labelsKey: view.axes
      .get()
      .map(({ key }) => key)
      .join(),
    flat,
  }
}

/** A box along the data's axes, as one along the scene's. */
function sceneBoxOf(spans: Layout['box'], { zUp }: Layout): Box3 {
  const corners = [0, 1].map((end) => spans.map((ends) => ends[end]))
  return new Box3().setFromPoints(corners.map((corner) => new Vector3(...upright(corner, zUp))))
}

/**
 * A space's box and its marks, in its own coordinates. A row beyond an explicit `domain` counts as if
 * it lay at that domain's end. A 2D view has no margin, so there a series gets room for a glyph beyond
 * every end, which another step may reach.
 */
export function framedBoxOf(object: GlyphObject | SpaceObject, is2d: boolean): Box3 {
  const { layout } = object.space
  const limits = sceneBoxOf(
    layout.box.map((ends, k) => (layout.axes[k]?.spec.domain ? ends : [-Infinity, Infinity])),
    layout,
  )
  const box = sceneBoxOf(layout.box, layout)
  for (const field of plottedFieldsOf(object)) {
    const marks = field.getBounds()
    if (marks.isEmpty()) continue
    const { display, target } = field.state
    const { min, max, largestScale } = boundsOf(display)
    const origin = new Vector3(...display.origin)
    const rows = new Box3().setFromArray([...min, ...max]).translate(origin)
    // The larger of the two sides, since rounding loses the one beside a huge outlier.
    const overhang = marks.max.clone().sub(rows.max).max(rows.min.clone().sub(marks.min))
    if (is2d && target.plan.steps.series) {
      const glyphOverhang = overhang.clone().clampScalar(0, largestScale)
      box.union(sceneBoxOf(layout.box, layout).expandByVector(glyphOverhang))
    }
    rows.min.clamp(limits.min, limits.max)
    rows.max.clamp(limits.min, limits.max)
    const reach = rows.expandByVector(overhang)
    box.expandByPoint(marks.min.clamp(reach.min, reach.max))
    box.expandByPoint(marks.max.clamp(reach.min, reach.max))
  }
  return box
}

export const radiusOf = (box: Box3) => box.getSize(new Vector3()).length() / 2 || 1

/** How much the content of a view has changed, relative to the smaller of its two sizes. */
export function difference(a: ViewContent, b: ViewContent): number {
  const shift = Math.max(a.box.min.distanceTo(b.box.min), a.box.max.distanceTo(b.box.max))
  const framingOf = ({ margin, flat, covered, labelsKey }: ViewContent) =>
    JSON.stringify([margin, flat, covered, labelsKey])
  const reframed = framingOf(a) === framingOf(b) ? 0 : 0.2
  return reframed + shift / Math.min(radiusOf(a.box), radiusOf(b.box))
}

/** Whether new content lies within the old, but for rounding. */
export function liesWithin(before: ViewContent, after: ViewContent): boolean {
  const tolerance = 1e-4 * radiusOf(before.box)
  return before.box.clone().expandByScalar(tolerance).containsBox(after.box)
}

/**
 * Whether new content only extends the old, or slides on from it, as a live feed does under
 * `fit="none"`. Each value is then where it was, so what the user has zoomed to still means the same.
 */
export function continues(before: ViewContent, after: ViewContent): boolean {
  return (
    before.layouts.length > 0 &&
    before.placement === after.placement &&
    before.box.intersectsBox(after.box) &&
    radiusOf(after.box) > radiusOf(before.box) / 2 &&
    before.layouts.every(({ axes, zUp }, i) => {
      const next = after.layouts[i]
      return zUp === next.zUp && axes.every((axis, k) => placesAlike(axis, next.axes[k]))
    })
  )
}

/** Whether a new scale shows the same variable as an old one, with the old values in the same places. */
function placesAlike(before: Scale | undefined, after: Scale | undefined): boolean {
  if (!before || !after) return before === after
  const values: readonly unknown[] = before.transfer.categories ?? stopsOf(before)
  const ends = [values[0], values.at(-1)]
  const tolerance = 1e-9 * Math.max(...after.range.map(Math.abs))
  return (
    before.label === after.label &&
    ends.every((end) => Math.abs(outputOf(before, end) - outputOf(after, end)) <= tolerance)
  )
}
