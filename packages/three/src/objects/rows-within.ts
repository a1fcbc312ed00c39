import { Matrix4, Vector3, Vector4, type Camera, type Plane } from 'three'
import { RowReader } from '#core'
import type { GlyphObject } from './glyph-object.js'

/** A point on screen in normalised device coordinates: −1…1 from left to right and bottom to top. */
export type ScreenPoint = readonly [x: number, y: number]

/** The rows, ascending, whose glyphs are drawn with their position inside an outline on screen. */
export function rowsWithin<Row>(
  field: GlyphObject<Row>,
  outline: readonly ScreenPoint[],
  camera: Camera,
): number[] {
  const { display, mix, table, model } = field.state
  if (model.backdrop) return []
  field.updateWorldMatrix(true, false)
  const toWorld = new Matrix4().makeTranslation(...display.origin).premultiply(field.matrixWorld)
  const toClip = camera.projectionMatrix
    .clone()
    .multiply(camera.matrixWorldInverse)
    .multiply(toWorld)
  const point = new Vector3()
  const kept = (plane: Plane) => plane.distanceToPoint(point) >= 0
  const reader = new RowReader(display)
  const { position } = reader.sample
  const clip = new Vector4()
  const [left, bottom] = [0, 1].map((k) => Math.min(...outline.map((point) => point[k])))
  const [right, top] = [0, 1].map((k) => Math.max(...outline.map((point) => point[k])))
  const rows: number[] = []
  for (let item = 0; item < display.count; item++) {
    if (!reader.read(item, mix) || reader.rowIn(table) < 0) continue
    clip.set(position[0], position[1], position[2], 1).applyMatrix4(toClip)
    const x = clip.x / clip.w
    const y = clip.y / clip.w
    const boxed = Math.abs(clip.z) <= clip.w && x >= left && x <= right && y >= bottom && y <= top
    if (!boxed || !encloses(outline, x, y)) continue
    point.fromArray(position).applyMatrix4(toWorld)
    if (field.clippingPlanes.every(kept)) rows.push(reader.rowIn(table))
  }
  return Array.from(Uint32Array.from(rows).sort())
}

/** By the parity of crossings, so an outline may cross itself. */
function encloses(outline: readonly ScreenPoint[], x: number, y: number): boolean {
  let inside = false
  for (let i = 0, j = outline.length - 1; i < outline.length; j = i++) {
    const a = outline[i]
    const b = outline[j]
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]))
      inside = !inside
  }
  return inside
}
