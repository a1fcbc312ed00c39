import { OrthographicCamera, PerspectiveCamera, Vector3, type Box3 } from 'three'
import { insetBy } from '#core'
import type { ViewContent } from '../content.js'
import { isOrthographic, type ViewCamera } from '../eye-cameras.js'
import { overhangOf } from '../fit-labels.js'
import { paddingOf } from '../framing.js'
import type { CameraPose } from '../pose.js'
import type { AxesRoom } from '../view-context.js'
import { turned, WHOLE_TURN, widened } from './paths.js'

/** What decides how much of a canvas the data may fill. */
export interface Framing {
  readonly camera: ViewCamera
  readonly content: ViewContent
  readonly eyes: number
  readonly axes: readonly AxesRoom[]
}

/** A part of the picture, in device coordinates. */
type Window = Readonly<Record<'x' | 'y', readonly [low: number, high: number]>>

/** The sides from which the box is checked. Between two of them it grows by less than its padding. */
const BOX_CHECKS = 72
/** Labels cost more to place, so they are checked from fewer sides. */
const LABEL_CHECKS = 24
/** For labels that do not fit, the camera backs away by this factor, up to so many times. */
const [LABEL_STEP, MOST_LABEL_STEPS] = [1.04, 8]
/** The least room round the target, in device coordinates, even where a guide covers the target. */
const LEAST_ROOM = 0.1

/** Whether all of the content's box is in the picture. */
export function showsAll({ camera, content, eyes }: Framing, pose: CameraPose): boolean {
  const picture: Window = { x: [-1 / eyes, 1 / eyes], y: [-1, 1] }
  return wideningFor(content.box, picture, placeCopy(camera, pose), pose) <= 1
}

/**
 * The factor by which a pose must be `widened` so that, all through a turn about its target, the
 * box and its tick labels stay in the picture and clear of the guides.
 */
export function wideningForTurn(framing: Framing, pose: CameraPose): number {
  const { camera, content } = framing
  const posesAround = (count: number) =>
    Array.from({ length: count }, (_, i) => turned(pose, camera.up, (WHOLE_TURN * i) / count))
  const room = roomForBox(framing)
  let factor = Math.max(
    ...posesAround(BOX_CHECKS).map((side) =>
      wideningFor(content.box, room, placeCopy(camera, side), side),
    ),
  )
  let steps = 0
  for (const side of posesAround(LABEL_CHECKS)) {
    while (steps < MOST_LABEL_STEPS && !labelsFit(framing, widened(side, factor))) {
      factor *= LABEL_STEP
      steps++
    }
  }
  return factor
}

/** The part of the picture that `fitCamera` fills. */
function roomForBox({ content, eyes }: Framing): Window {
  const { covered, size } = content
  const span = (before: number, after: number, length: number, share: number) => {
    const middle = (share * (before - after)) / (length || 1)
    const half = (share * (1 - (before + after) / (length || 1))) / paddingOf(content)
    return [middle - half, middle + half] as const
  }
  return {
    x: span(covered.left, covered.right, size.width, 1 / eyes),
    y: span(covered.bottom, covered.top, size.height, 1),
  }
}

/** A camera with the same lens and view offset, at a pose. */
function placeCopy(camera: ViewCamera, { position, target, zoom }: CameraPose): ViewCamera {
  // `clone` would also copy the camera's children.
  const copy = isOrthographic(camera)
    ? new OrthographicCamera().copy(camera, false)
    : new PerspectiveCamera().copy(camera, false)
  copy.position.set(...position)
  copy.lookAt(...target)
  copy.zoom = zoom ?? camera.zoom
  copy.updateProjectionMatrix()
  copy.updateMatrixWorld()
  return copy
}

/** The least widening of a camera's pose at which a box lies within a window. */
function wideningFor(box: Box3, window: Window, camera: ViewCamera, pose: CameraPose): number {
  const target = new Vector3(...pose.target)
  const distance = camera.position.distanceTo(target)
  const targetOnScreen = target.clone().project(camera)
  const { elements } = camera.projectionMatrix
  const lens = { x: elements[0], y: elements[5] }
  const factors = Array.from({ length: 8 }, (_, i) => {
    const corner = new Vector3(
      (i & 1 ? box.max : box.min).x,
      (i & 2 ? box.max : box.min).y,
      (i & 4 ? box.max : box.min).z,
    ).applyMatrix4(camera.matrixWorldInverse)
    const reaches = (['x', 'y'] as const).map((axis) => {
      const [low, high] = window[axis]
      const room = corner[axis] > 0 ? high - targetOnScreen[axis] : targetOnScreen[axis] - low
      return (lens[axis] * Math.abs(corner[axis])) / Math.max(LEAST_ROOM, room)
    })
    // In perspective, the reach is the depth that the corner needs, and it has a depth of −z now.
    const reach = Math.max(...reaches)
    return isOrthographic(camera) ? reach : (distance + reach + corner.z) / distance
  })
  return Math.max(...factors)
}

function labelsFit({ camera, content, eyes, axes }: Framing, pose: CameraPose): boolean {
  const { width, height } = content.size
  const frame = { x: width / 2, y: height / 2, width: width / eyes, height }
  const unbounded = { ...frame, width: 3 * width, height: 3 * height }
  const copy = placeCopy(camera, pose)
  const ticks = axes.flatMap((each) => each.labels(copy, unbounded)).filter(({ title }) => !title)
  return Object.values(overhangOf(ticks, insetBy(frame, content.covered))).every((by) => by === 0)
}
