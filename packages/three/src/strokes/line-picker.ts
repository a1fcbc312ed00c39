import { least } from 'd3-array'
import { Vector3, type Camera, type Matrix4, type Raycaster } from 'three'
import { FAINTEST, ITEM_MASK, Memo, SEGMENT_MASK, strengthOf } from '#core'
import type { MarkHit, PickQuery } from '../draw/mark-view.js'
import { PathBoxes } from './path-boxes.js'
import type { StrokePoints, Strokes } from './strokes.js'

/** A thin line is picked from this many CSS pixels away, since no hand is steadier. */
const LEAST_REACH = 3

/** A segment that a ray passes near. */
interface Candidate extends MarkHit {
  /** The segment's place in the path. */
  readonly at: number
  /** By how many CSS pixels the ray misses its middle line. */
  readonly miss: number
}

/** Finds the row whose line a ray meets. A line's width is in pixels, so this needs a camera. */
export class LinePicker {
  readonly #memo = new Memo()
  #drawn?: { camera: Camera; height: number; onCanvas: boolean }

  /** Notes a view that the lines are drawn in, with its height in CSS pixels. */
  noteDraw(camera: Camera, height: number, onCanvas: boolean): void {
    // A mirror's or a shadow's texture is not what the user points at.
    if (onCanvas || !this.#drawn?.onCanvas) this.#drawn = { camera, height, onCanvas }
  }

  pick({ path, width, dots }: Strokes, points: StrokePoints, query: PickQuery, toWorld: Matrix4) {
    const { raycaster, mix, accepts } = query
    const { ray } = raycaster
    const halfWidth = width / 2
    const reach = Math.max(halfWidth, LEAST_REACH)
    const pixelAt = this.#pixelSize(raycaster, reach)

    const readPoint = points.reader(query)
    const [start, end, onRay, onLine] = [0, 1, 2, 3].map(() => new Vector3())
    const read = (at: number, target: Vector3) => {
      const row = readPoint(path[at] & ITEM_MASK, target)
      target.applyMatrix4(toWorld)
      return row
    }

    const candidates: Candidate[] = []
    const key = [path, points.placesKey]
    const boxes = this.#memo.get(this, 'boxes', key, () => new PathBoxes(path, points))
    for (const at of boxes.near(ray, toWorld, (distance) => reach * pixelAt(distance))) {
      const startRow = read(at, start)
      if (startRow === undefined) continue
      const joined = strengthOf(path[at] & SEGMENT_MASK, mix) >= FAINTEST
      // With no segment to the next row, the row itself is the end of a line, or a dot.
      const endRow = joined ? read(at + 1, end) : undefined
      if (endRow === undefined && !dots) continue
      if (endRow === undefined || end.equals(start))
        ray.closestPointToPoint(onLine.copy(start), onRay)
      else ray.distanceSqToSegment(start, end, onRay, onLine)

      const distance = onRay.distanceTo(ray.origin)
      const miss = onRay.distanceTo(onLine) / pixelAt(distance)
      if (!(miss <= reach) || !accepts(distance)) continue
      const nearerEnd = endRow !== undefined && onLine.distanceTo(end) < onLine.distanceTo(start)
      const index = nearerEnd ? endRow : startRow
      if (index >= 0) candidates.push({ at, index, distance, miss })
    }
    return best(candidates, halfWidth)
  }

  /** The scene units that a CSS pixel covers, by the distance along a ray. */
  #pixelSize(
    { camera: given, ray, params }: Raycaster,
    reach: number,
  ): (distance: number) => number {
    // Lines that have never been drawn have no pixels, so they are picked as three's own are.
    if (!this.#drawn) return () => params.Line.threshold / reach
    const camera = given ?? this.#drawn.camera
    const { elements } = camera.projectionMatrix
    const size = 2 / Math.abs(elements[5] * this.#drawn.height)
    if (elements[11] === 0) return () => size
    // A ray that does not come from the camera, such as a controller's, keeps the camera's angle.
    const cosine = given ? Math.abs(ray.direction.dot(given.getWorldDirection(new Vector3()))) : 1
    return (distance) => size * distance * cosine
  }
}

/** The front line among those under the pointer, or if there is none, the one that it misses least. */
function best(candidates: readonly Candidate[], halfWidth: number): MarkHit | undefined {
  // Of consecutive segments of one line, only the one nearest to the pointer counts.
  const beats = (other: Candidate | undefined, own: Candidate) =>
    other !== undefined && Math.abs(other.at - own.at) === 1 && other.miss < own.miss
  const passes = candidates.filter(
    (own, i) => !beats(candidates[i - 1], own) && !beats(candidates[i + 1], own),
  )
  const under = passes.filter(({ miss }) => miss <= halfWidth)
  if (under.length > 0) return least(under, ({ distance }) => distance)
  const nearest = least(passes, ({ miss }) => miss)
  return nearest && { ...nearest, isWeak: true }
}
