import type { RootState } from '@react-three/fiber'
import { Box3, Matrix4, Ray, Vector3, Vector4, type Camera, type Object3D } from 'three'
import {
  insetBy,
  plotWindow,
  tickRoomOf,
  upright,
  visibleWindow,
  type Insets,
  type Layout,
  type Rect,
  type Viewpoint,
} from '#core'
import { viewSizeOf } from '../../dom/view-area.js'
import { eyesOf, type Eye } from '../../view/eyes.js'
import { planeOf } from '../../view/flat-view.js'
import { targetOf } from '../../view/pivot.js'
import type { AxesBox } from './axes-box.js'
import type { AxesPlan } from './walls.js'

type Size = RootState['size']

/** The font of the tick labels, in CSS pixels. */
export interface TickFont {
  readonly lineHeight: number
  readonly widthOf: (text: string) => number
}

/** The room for labels round the part of a box that is marked after a zoom. */
const WINDOW_MARGIN: Insets = { left: 64, right: 64, top: 32, bottom: 48 }
/** The pixels of a 2D view's canvas for each tick, across and up. */
const TICK_SPACING = { across: 80, up: 50 }
/** The pixels between a 2D view's labels and the canvas's edge. */
const EDGE = 10
/** Just behind the near plane, in device coordinates. */
const NEAR_DEPTH = -0.999

/** The part of the canvas that an eye draws in. */
export function frameOf({ left, width: fraction }: Eye, { width, height }: Size): Rect {
  return { x: (left + fraction / 2) * width, y: height / 2, width: fraction * width, height }
}

/** The matrix from an object's own coordinates to a camera's clip space. */
export function toClipOf(object: Object3D, camera: Camera): Matrix4 {
  object.updateWorldMatrix(true, false)
  return new Matrix4()
    .multiplyMatrices(camera.matrixWorldInverse, object.matrixWorld)
    .premultiply(camera.projectionMatrix)
}

function viewpointOf(toClip: Matrix4, frame: Rect, zUp: boolean): Viewpoint {
  const clip = new Vector4()
  return {
    frame,
    up: zUp ? 2 : 1,
    project(point) {
      const { x, y, w } = clip.set(...upright(point, zUp), 1).applyMatrix4(toClip)
      if (!(w > 0)) return undefined
      return [frame.x + (x / w / 2) * frame.width, frame.y - (y / w / 2) * frame.height]
    },
  }
}

const halvesOf = ({ axes }: AxesPlan) => [0, 1, 2].map((k) => axes[k]?.half ?? 0)

/** Marks the whole box while its labels are in view, and otherwise the part of it that is. */
export function followCamera(box: AxesBox, state: RootState, covered: Insets): void {
  const { zUp } = box.whole
  const [eye] = eyesOf(state)
  const frame = frameOf(eye, viewSizeOf(state))
  const toClip = toClipOf(box, eye.camera)
  const halves = halvesOf(box.whole)

  // The line of sight runs through the point that the camera orbits, or else the middle of the picture.
  const target = targetOf(state)
  const pivot = target ? box.worldToLocal(target.clone()) : new Vector3()
  const { x, y } = target ? pivot.clone().applyMatrix4(toClip) : pivot
  const fromClip = toClip.clone().invert()
  const [near, far] = [-1, 0.5].map((z) => new Vector3(x, y, z).applyMatrix4(fromClip))
  const sight = new Ray(near, far.sub(near).normalize())
  const focus = nearestTo(sight, pivot, new Vector3(...upright(halves, zUp)))

  const room = insetBy(insetBy(frame, covered), WINDOW_MARGIN)
  const inData = zUp ? [focus.x, -focus.z, focus.y] : focus.toArray()
  box.show(visibleWindow(halves, inData, room, viewpointOf(toClip, frame, zUp)))
}

/** The point of a box about the origin that is nearest to a ray. Of several, it is one near `start`. */
function nearestTo(ray: Ray, start: Vector3, corner: Vector3): Vector3 {
  const box = new Box3().setFromPoints([corner, corner.clone().negate()])
  const point = ray.closestPointToPoint(start, new Vector3())
  if (box.containsPoint(point)) return point
  // A ray from the start, forwards or backwards, meets the box where it is nearest to the start.
  const hits = [ray.direction, ray.direction.clone().negate()].map((direction) =>
    new Ray(point, direction).intersectBox(box, new Vector3()),
  )
  const hit = hits.find((found) => found !== null)
  if (hit) return box.clampPoint(hit, hit)
  // Going to and fro between two convex shapes closes in on their nearest points.
  for (let step = 0; step < 16; step++)
    ray.closestPointToPoint(point.clamp(box.min, box.max).clone(), point)
  return box.clampPoint(point, point)
}

/** The most ticks on each of the data's axes in a 2D view. */
function tickCountsOf(layout: Layout, { width, height }: Size): number[] {
  const { across } = planeOf(layout)
  const counts = [0, 1, 2].map((k) =>
    k === across ? width / TICK_SPACING.across : height / TICK_SPACING.up,
  )
  return counts.map((count) => Math.max(4, Math.min(12, Math.round(count))))
}

/** The pixels that the labels of a 2D view's upright axis need to the left of the plot. */
function leftGutterOf(plan: AxesPlan, layout: Layout, size: Size, { widthOf }: TickFont): number {
  const axis = plan.axes[planeOf(layout).up]
  const frame = { x: 0, y: 0, width: size.width, height: size.height }
  return EDGE + (axis ? Math.ceil(tickRoomOf(axis, { frame, widthOf })) : 0)
}

/** The room that labels need round the plot of a 2D view that shows the whole box. */
export function guttersOf(box: AxesBox, size: Size, font: TickFont): Insets {
  const layout = box.source?.layout
  const plan = layout && box.planOf(undefined, tickCountsOf(layout, size))
  return {
    left: plan ? leftGutterOf(plan, layout, size, font) : EDGE,
    right: 2 * EDGE,
    top: 2 * font.lineHeight + 2,
    bottom: 2 * font.lineHeight + 2 * EDGE + 2,
  }
}

/** Puts the axes along the edges of a 2D view's plot, with ticks for what that shows. */
export function followPlot(
  box: AxesBox,
  state: RootState,
  fitted: Rect,
  covered: Insets,
  font: TickFont,
): void {
  if (!box.source) return
  const { layout } = box.source
  const [eye] = eyesOf(state)
  const viewpoint = viewpointOf(toClipOf(box, eye.camera), frameOf(eye, state.size), layout.zUp)
  const counts = tickCountsOf(layout, state.size)
  const windowOf = (plot: Rect) => plotWindow(halvesOf(box.whole), plot, viewpoint)

  // Finer ticks have longer labels, to which the plot gives way.
  const needed = leftGutterOf(box.planOf(windowOf(fitted), counts), layout, state.size, font)
  const left = Math.max(0, covered.left + needed - (fitted.x - fitted.width / 2))
  const plot = insetBy(fitted, { left, right: 0, top: 0, bottom: 0 })
  box.show(windowOf(plot), counts)

  const { width, height } = state.size
  // A pixel more on each side leaves room for the plot's outline.
  box.plotToWorld
    .makeScale((plot.width + 2) / width, (plot.height + 2) / height, 1)
    .setPosition((2 * plot.x) / width - 1, 1 - (2 * plot.y) / height, NEAR_DEPTH)
    .premultiply(eye.camera.projectionMatrixInverse)
    .premultiply(eye.camera.matrixWorld)
}
