import { Matrix4, Vector4, type Camera, type WebGLRenderer } from 'three'
import type { Bounds } from '#core'
import { isAntialiased } from '../../gpu/device.js'
import { readViewport } from '../../gpu/viewport.js'
import type { Tier } from './mesh-set.js'

/** The widest, in device pixels, that a glyph's bounding sphere may be at each tier. */
const WIDEST = [Infinity, 64, 28, 22]

/** Bounds that fit a view this many times as wide are not worth culling. */
const CULLING_MARGIN = 1.6

/** What a camera sees of a field. Bounds are in the field's own coordinates. */
export class CameraView {
  readonly viewport = new Vector4()
  /** The camera's position in the field, or with a w of 0 the direction towards it. */
  readonly eye = new Vector4()
  /** The cheapest tier that may be used. */
  cheapest: Tier = 0
  /** The radius of a glyph of scale 1: about its centre, and about its position. */
  radius = 1
  reach = 1
  /** Whether the field is scaled alike in all directions, which makes sprites cheaper. */
  even = true
  /** Whether the target has several samples for each pixel. */
  antialiased = false
  readonly #clip = new Matrix4()
  #modelView: ArrayLike<number> = []
  /** The largest scale from the field to the camera's frame. */
  #zoom = 1
  /** Device pixels for a unit of width, at a depth of 1. */
  #pixelsPerUnit = 1
  #parallel = false
  /** The cosine of the angle from the middle of the view to a corner. */
  #cornerCosine = 1

  /** Takes the camera and the viewport of the render that is under way. */
  update(renderer: WebGLRenderer, camera: Camera, modelView: Matrix4): void {
    const p = camera.projectionMatrix.elements
    this.#modelView = modelView.elements
    readViewport(renderer, camera, this.viewport)
    this.antialiased = isAntialiased(renderer)
    this.#parallel = p[11] === 0
    const toField = this.#clip.copy(modelView).invert()
    this.eye.set(0, 0, +this.#parallel, +!this.#parallel).applyMatrix4(toField)
    this.#clip.multiplyMatrices(camera.projectionMatrix, modelView)
    this.#zoom = modelView.getMaxScaleOnAxis()
    this.#pixelsPerUnit =
      Math.max(Math.abs(p[0]) * this.viewport.z, Math.abs(p[5]) * this.viewport.w) / 2
    this.#cornerCosine = 1 / Math.hypot(1, 1 / p[0], 1 / p[5])
    this.even = Math.abs(modelView.determinant()) > 0.98 * this.#zoom ** 3
  }

  /** The depth of the nearest position within some bounds. */
  depthOf(bounds: Bounds): number {
    const m = this.#modelView
    return -highest(bounds, m[2], m[6], m[10], m[14])
  }

  /** The least depth that a visible point this far from the eye can have. */
  depthAt(distance: number): number {
    return distance * this.#cornerCosine
  }

  /** The cheapest tier that suits glyphs of a scale at a depth. */
  tierOf(scale: number, depth: number): Tier {
    const width = this.#widthOf(scale, depth)
    let tier: number = this.cheapest
    while (width > WIDEST[tier]) tier--
    return tier as Tier
  }

  /** Whether any glyph within some bounds may be wider than so many device pixels. */
  mayExceed(width: number, bounds: Bounds): boolean {
    return this.#widthOf(bounds.largestScale, this.depthOf(bounds)) > width
  }

  #widthOf(scale: number, depth: number): number {
    const away = this.#parallel ? 1 : depth - scale * this.reach * this.#zoom
    return away > 0 ? (2 * scale * this.radius * this.#zoom * this.#pixelsPerUnit) / away : Infinity
  }

  /** Whether any glyph within some bounds may show. */
  touches(bounds: Bounds): boolean {
    return this.#passesFrustumSides(bounds, 1, 1)
  }

  /** Whether so much of some bounds is in view that culling would gain little. */
  mostlyContains(bounds: Bounds): boolean {
    return this.#passesFrustumSides(bounds, -1, CULLING_MARGIN)
  }

  /**
   * Whether a corner of the bounds lies inside each of the view's four sides, once the view is
   * `widened`. `towards` chooses the corner: 1 for the furthest inside, −1 for the furthest outside.
   */
  #passesFrustumSides(bounds: Bounds, towards: number, widened: number): boolean {
    const c = this.#clip.elements
    for (let side = 0; side < 4; side++) {
      const row = side >> 1
      const sign = side & 1 ? -1 : 1
      const x = towards * (widened * c[3] + sign * c[row])
      const y = towards * (widened * c[7] + sign * c[row + 4])
      const z = towards * (widened * c[11] + sign * c[row + 8])
      const w = towards * (widened * c[15] + sign * c[row + 12])
      const margin = bounds.largestScale * this.reach * Math.sqrt(x * x + y * y + z * z)
      if (towards * highest(bounds, x, y, z, w) + margin < 0) return false
    }
    return true
  }
}

/** The greatest value of a linear function within some bounds. */
function highest({ min, max }: Bounds, x: number, y: number, z: number, w: number): number {
  return x * (x > 0 ? max : min)[0] + y * (y > 0 ? max : min)[1] + z * (z > 0 ? max : min)[2] + w
}
