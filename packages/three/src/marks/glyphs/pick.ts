import { Ray, Vector3, type Matrix4 } from 'three'
import { emptyBounds, readLane, rowOfItem, RowReader, type Bounds } from '#core'
import type { MarkHit, PickQuery } from '../../draw/mark-view.js'
import { CHUNK } from '../../spatial/chunks.js'
import { GlyphIntersector } from './hit-glyph.js'
import type { RenderData } from './render-data.js'

/** The nearest glyph that a ray meets. `matrixWorld` places the display's origin. */
export function pickGlyph(
  data: RenderData,
  query: PickQuery,
  matrixWorld: Matrix4,
): MarkHit | undefined {
  const { raycaster, mix, table, accepts } = query
  const { display, reach } = data
  if (display.count === 0 || matrixWorld.determinant() === 0) return undefined
  // The direction keeps the scale of the matrix, so distances along it are those of the scene.
  const inverse = matrixWorld.clone().invert()
  const origin = raycaster.ray.origin.clone().applyMatrix4(inverse)
  const ahead = raycaster.ray.at(1, new Vector3()).applyMatrix4(inverse)
  const ray = new Ray(origin, ahead.clone().sub(origin))
  if (entryInto(ray, data.bounds, reach) === Infinity) return undefined

  const reader = new RowReader(display)
  const intersector = new GlyphIntersector(data.shapes)
  const { position, scale } = reader.sample
  const { order } = data.chunks
  const { x, y, z } = display.to.buffers
  let best: MarkHit | undefined

  for (const { chunk, entry, radius } of chunksAlong(ray, data)) {
    if (best && entry > best.distance) break
    for (let at = chunk * CHUNK; at < (chunk + 1) * CHUNK; at++) {
      if (!display.from) {
        // Most glyphs are ruled out by their position, before the rest of them is read.
        const row = rowOfItem(display.to, order[at])
        if (!passesNear(ray, readLane(x, row), readLane(y, row), readLane(z, row), radius)) continue
      }
      if (!reader.read(order[at], mix) || reader.rowIn(table) < 0) continue
      const ownRadius = reach * Math.max(scale[0], scale[1], scale[2])
      if (!passesNear(ray, position[0], position[1], position[2], ownRadius)) continue
      const distance = intersector.hit(ray, reader.sample, accepts)
      if (distance < (best?.distance ?? Infinity)) best = { index: reader.rowIn(table), distance }
    }
  }
  return best
}

function chunksAlong(ray: Ray, { chunks, reach }: RenderData) {
  const bounds = emptyBounds()
  const met = []
  for (let chunk = 0; chunk < chunks.count; chunk++) {
    const entry = chunks.read(chunk, bounds) ? entryInto(ray, bounds, reach) : Infinity
    if (entry < Infinity) met.push({ chunk, entry, radius: bounds.largestScale * reach * MARGIN })
  }
  return met.sort((a, b) => a.entry - b.entry)
}

/** Extents are float32, and may have been rounded inwards. */
const MARGIN = 1.001

/** Where a ray enters the box around the glyphs of some bounds, or Infinity. */
function entryInto({ origin, direction }: Ray, bounds: Bounds, reach: number): number {
  const margin = bounds.largestScale * reach * MARGIN
  let [entry, exit] = [0, Infinity]
  for (let k = 0; k < 3 && entry <= exit; k++) {
    const start = origin.getComponent(k)
    const step = direction.getComponent(k)
    const low = (bounds.min[k] - margin - start) / step
    const high = (bounds.max[k] + margin - start) / step
    if (Math.min(low, high) > entry) entry = Math.min(low, high)
    if (Math.max(low, high) < exit) exit = Math.max(low, high)
  }
  return entry <= exit ? entry : Infinity
}

/** Whether a ray's line comes within `radius` of a point. */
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
