import { Box3, Vector3, type Matrix4, type Ray } from 'three'
import { ITEM_MASK, NO_SEGMENT, SEGMENT_MASK, type Path } from '#core'
import type { StrokePoints } from './strokes.js'

/** This many consecutive entries of a path share a box, by which most are ruled out. */
const RUN = 128

/** Float32 loses less than this share of a coordinate. */
const ROUNDING = 1e-6

/** Boxes round the parts of a path, over both keyframes, which tell what a ray may pass near. */
export class PathBoxes {
  readonly #path: Path
  readonly #points: StrokePoints
  readonly #runs: readonly Box3[]
  /**
   * For each run that a ray has met, the box of each entry as six numbers. Separate segments come in
   * any order, so the box of a run of them rules little out.
   */
  readonly #entries: Float32Array[] = []

  constructor(path: Path, points: StrokePoints) {
    this.#path = path
    this.#points = points
    this.#runs = Array.from({ length: Math.ceil(path.length / RUN) }, (_, run) => {
      const box = new Box3()
      // The run's last segment ends at the first entry of the next.
      for (let at = run * RUN; at < Math.min(path.length, (run + 1) * RUN + 1); at++) {
        points.enclose(path[at] & ITEM_MASK, box)
      }
      return box
    })
  }

  /** The entries, in order, that may lie within `reachAt(distance)` of a ray through the scene. */
  near(ray: Ray, toWorld: Matrix4, reachAt: (distance: number) => number): number[] {
    const toLocal = toWorld.clone().invert()
    const localRay = ray.clone().applyMatrix4(toLocal)
    // The most that one unit of the scene can be along each of the path's own axes.
    const { elements } = toLocal
    const stretch = [0, 1, 2].map((k) => Math.hypot(elements[k], elements[4 + k], elements[8 + k]))
    const [box, margin] = [new Box3(), new Vector3()]
    const found: number[] = []
    this.#runs.forEach((runBox, run) => {
      if (box.copy(runBox).applyMatrix4(toWorld).isEmpty()) return
      const reach = reachAt(box.distanceToPoint(ray.origin) + box.min.distanceTo(box.max))
      if (!ray.intersectsBox(box.expandByScalar(reach))) return

      const rounding = ROUNDING * Math.max(runBox.min.length(), runBox.max.length())
      margin.fromArray(stretch).multiplyScalar(reach).addScalar(rounding)
      const boxes = (this.#entries[run] ??= this.#measure(run))
      for (let i = 0; i < boxes.length; i += 6) {
        if (boxes[i] > boxes[i + 3]) continue
        box.min.fromArray(boxes, i).sub(margin)
        box.max.fromArray(boxes, i + 3).add(margin)
        // A parent that is scaled to nothing along an axis leaves no way back to the path's axes.
        if (!stretch[0] || localRay.intersectsBox(box)) found.push(run * RUN + i / 6)
      }
    })
    return found
  }

  #measure(run: number): Float32Array {
    const path = this.#path
    const boxes = new Float32Array(6 * Math.min(RUN, path.length - run * RUN))
    const box = new Box3()
    for (let i = 0, at = run * RUN; i < boxes.length; i += 6, at++) {
      this.#points.enclose(path[at] & ITEM_MASK, box.makeEmpty())
      const leadsOn = (path[at] & SEGMENT_MASK) !== NO_SEGMENT
      if (leadsOn) this.#points.enclose(path[at + 1] & ITEM_MASK, box)
      box.min.toArray(boxes, i)
      box.max.toArray(boxes, i + 3)
    }
    return boxes
  }
}
