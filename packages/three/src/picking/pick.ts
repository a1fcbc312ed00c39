import { Ray, Vector3, type Matrix4, type Plane, type Raycaster } from 'three'
import { frameRow, GlyphReader, readLane, type Table } from '#core'
import type { Picture } from '../draw/picture.js'
import { CHUNK } from '../spatial/chunks.js'
import { emptyExtent, type Extent } from '../spatial/extent.js'
import { GlyphTarget } from './hit-glyph.js'

export interface Pick {
  /** The row in the data. */
  readonly index: number
  readonly distance: number
}

/** The nearest of a table's glyphs that a ray meets. `matrixWorld` places the picture's origin. */
export function pick(
  picture: Picture,
  mix: number,
  raycaster: Raycaster,
  matrixWorld: Matrix4,
  clippingPlanes: readonly Plane[],
  table: Table,
): Pick | undefined {
  const { display, reach } = picture
  if (display.count === 0 || matrixWorld.determinant() === 0) return undefined
  // The direction keeps the scale of the matrix, so distances along it are those of the scene.
  const inverse = matrixWorld.clone().invert()
  const origin = raycaster.ray.origin.clone().applyMatrix4(inverse)
  const ahead = raycaster.ray.at(1, new Vector3()).applyMatrix4(inverse)
  const ray = new Ray(origin, ahead.clone().sub(origin))
  if (entryInto(ray, picture.extent, reach) === Infinity) return undefined

  const accept = (distance: number) =>
    distance >= raycaster.near &&
    distance <= raycaster.far &&
    clippingPlanes.every((plane) => plane.distanceToPoint(raycaster.ray.at(distance, ahead)) >= 0)
  const reader = new GlyphReader(display)
  const target = new GlyphTarget(picture.shapes)
  const { position, scale } = reader.glyph
  const { order } = picture.chunks
  const { x, y, z } = display.to.frame
  let best: Pick | undefined

  for (const { chunk, entry, radius } of chunksAlong(ray, picture)) {
    if (best && entry > best.distance) break
    for (let at = chunk * CHUNK; at < (chunk + 1) * CHUNK; at++) {
      if (!display.from) {
        // Most glyphs are ruled out by their position, before the rest of them is read.
        const row = frameRow(display.to, order[at])
        if (!passesNear(ray, readLane(x, row), readLane(y, row), readLane(z, row), radius)) continue
      }
      if (!reader.read(order[at], mix) || reader.rowIn(table) < 0) continue
      const own = reach * Math.max(scale[0], scale[1], scale[2])
      if (!passesNear(ray, position[0], position[1], position[2], own)) continue
      const distance = target.hit(ray, reader.glyph, accept)
      if (distance < (best?.distance ?? Infinity)) best = { index: reader.rowIn(table), distance }
    }
  }
  return best
}

function chunksAlong(ray: Ray, { chunks, reach }: Picture) {
  const extent = emptyExtent()
  const met = []
  for (let chunk = 0; chunk < chunks.count; chunk++) {
    const entry = chunks.read(chunk, extent) ? entryInto(ray, extent, reach) : Infinity
    if (entry < Infinity) met.push({ chunk, entry, radius: extent[6] * reach * MARGIN })
  }
  return met.sort((a, b) => a.entry - b.entry)
}

/** Extents are float32, and may have been rounded inwards. */
const MARGIN = 1.001

/** Where a ray enters the box round an extent's glyphs, or Infinity. */
function entryInto({ origin, direction }: Ray, extent: Extent, reach: number): number {
  const margin = extent[6] * reach * MARGIN
  let [entry, exit] = [0, Infinity]
  for (let k = 0; k < 3 && entry <= exit; k++) {
    const start = origin.getComponent(k)
    const step = direction.getComponent(k)
    const low = (extent[k] - margin - start) / step
    const high = (extent[k + 3] + margin - start) / step
    if (Math.min(low, high) > entry) entry = Math.min(low, high)
    if (Math.max(low, high) < exit) exit = Math.max(low, high)
  }
  return entry <= exit ? entry : Infinity
}

function passesNear(
  { origin: o, direction: d }: Ray,
  x: number,
  y: number,
  z: number,
  radius: number,
) {
  const i = (y - o.y) * d.z - (z - o.z) * d.y
  const j = (z - o.z) * d.x - (x - o.x) * d.z
  const k = (x - o.x) * d.y - (y - o.y) * d.x
  return i * i + j * j + k * k <= radius * radius * d.lengthSq()
}
