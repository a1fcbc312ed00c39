import { Vector2, type Vector3 } from 'three'
import type { Eye } from './eyes.js'

/** A place on a canvas, as fractions of its size from the top left. */
export interface CanvasPoint {
  readonly x: number
  readonly y: number
}

export const eyeAt = (eyes: readonly Eye[], { x }: CanvasPoint): Eye =>
  eyes.find(({ left, width }) => x < left + width) ?? eyes[eyes.length - 1]

/** A canvas point in the device coordinates (−1…1) of an eye's camera. */
export const toDeviceCoordinates = ({ left, width }: Eye, { x, y }: CanvasPoint) =>
  new Vector2((2 * (x - left)) / width - 1, 1 - 2 * y)

/** Where an eye shows a point of the scene, unless that is outside its picture. */
export function projectToCanvas(
  { camera, left, width }: Eye,
  point: Vector3,
): CanvasPoint | undefined {
  const { x, y, z } = point.clone().project(camera)
  if (!(Math.max(Math.abs(x), Math.abs(y), Math.abs(z)) <= 1)) return undefined
  return { x: left + (width * (x + 1)) / 2, y: (1 - y) / 2 }
}

/** Puts an absolutely placed element at a point, or hides it. */
export function placeAt({ style }: HTMLElement, point: CanvasPoint | undefined): void {
  style.visibility = point ? '' : 'hidden'
  if (!point) return
  style.left = `${100 * point.x}%`
  style.top = `${100 * point.y}%`
}
