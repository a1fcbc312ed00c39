import { Vector3 } from 'three'
import { insetBy, upright, type Insets, type Layout, type Rect } from '#core'
import type { SpaceRegistry } from '../field/space-registry.js'
import { framedBoxOf, type ViewContent } from './content.js'
import type { ViewCamera } from './eye-cameras.js'
import { fitCamera } from './framing.js'
import type { AxesRoom } from './view-context.js'

type Aspect = readonly [number, number, number]

const evenly = (pixels: number): Insets => ({
  left: pixels,
  right: pixels,
  top: pixels,
  bottom: pixels,
})

/** Between the outermost glyphs and the edge of the plot. */
const PLOT_PADDING = evenly(6)
/** The least share of the longer side of a stretched box that the shorter one gets. */
const MIN_SIDE = 0.02

/**
 * How a 2D view sees a space: which of the data's axes run across and up, and the direction of the
 * camera in the scene. They are x and y, unless z takes the place of one that shows no variable.
 */
export function planeOf(layout: Layout | undefined) {
  const [x, y, z] = layout?.axes ?? []
  const zUp = layout?.zUp ?? false
  const plane = (across: number, up: number, towardsCamera: number[]) => ({
    across,
    up,
    direction: new Vector3(...upright(towardsCamera, zUp)),
  })
  if (z && !y) return plane(0, 2, [0, -1, 0])
  if (z && !x) return zUp ? plane(1, 2, [1, 0, 0]) : plane(2, 1, [-1, 0, 0])
  return plane(0, 1, [0, 0, 1])
}

/** The part of the canvas that guides and the axes' labels leave for the rows. */
export function plotOf({ size, covered }: ViewContent, axes: readonly AxesRoom[]): Rect {
  const { width, height } = size
  const free = insetBy({ x: width / 2, y: height / 2, width, height }, covered)
  return insetBy(free, axes.at(0)?.gutters() ?? evenly(0))
}

/** Gives a space that is stretched, and has no `aspect`, other proportions than a cube's. */
export function setDefaultAspect({ object }: SpaceRegistry, aspect: Aspect | undefined): void {
  const { space } = object
  const old = space.hints.defaultAspect
  const close = old && aspect?.every((side, k) => Math.abs(side / old[k] - 1) < 0.002)
  if (close || old === aspect) return
  space.hints = { ...space.hints, defaultAspect: aspect }
  space.update({}, 'running')
}

/** Multiplies the size of every glyph in a space. */
export function setGlyphScale({ object: { space } }: SpaceRegistry, glyphScale: number): void {
  if (glyphScale === (space.hints.glyphScale ?? 1)) return
  space.hints = { ...space.hints, glyphScale }
  space.update({}, 'running')
}

/** Stretches a space to the shape of the plot, if its `fit` allows, and aims the camera to fill that. */
export function fitPlot(
  camera: ViewCamera,
  space: SpaceRegistry,
  plot: Rect,
  readContent: () => ViewContent,
): Vector3 {
  const room = insetBy(plot, PLOT_PADDING)
  setDefaultAspect(space, aspectFor(space, room))
  const content = readContent()
  const covered = {
    left: room.x - room.width / 2,
    right: content.size.width - room.x - room.width / 2,
    top: room.y - room.height / 2,
    bottom: content.size.height - room.y - room.height / 2,
  }
  const { direction } = planeOf(space.object.space.layout)
  return fitCamera(camera, { ...content, covered }, direction, 1, 1)
}

/** The proportions at which a box, with the glyphs that overhang it, has the shape of a rectangle. */
function aspectFor({ object }: SpaceRegistry, room: Rect): Aspect {
  const { layout } = object.space
  const { across, up } = planeOf(layout)
  const { x, y, z } = framedBoxOf(object, true).getSize(new Vector3())
  const framed = layout.zUp ? [x, z, y] : [x, y, z]
  const overhangs = [across, up].map((k) => framed[k] - (layout.box[k][1] - layout.box[k][0]))
  const pixels = [room.width, room.height]
  // The longer side of the box is always 2 units.
  const unitsPerPixel = Math.min(...pixels.map((length, i) => (2 + overhangs[i]) / length))
  const [width, height] = pixels.map((length, i) =>
    Math.max(MIN_SIDE, (length * unitsPerPixel - overhangs[i]) / 2),
  )
  const sideOf = (k: number) => (k === across ? width : k === up ? height : Math.min(width, height))
  return [sideOf(0), sideOf(1), sideOf(2)]
}
