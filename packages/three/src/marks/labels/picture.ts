import { MathUtils, Matrix4, Vector4, type Camera, type WebGLRenderer } from 'three'
import { readViewport } from '../../gpu/viewport.js'
import { eyePairs, wholeProjections, type Frame, type Stage } from './stage.js'

/** A headset has no CSS pixels, so one is taken to span this angle, at which text reads easily. */
const HEADSET_PIXEL = MathUtils.degToRad(1 / 14)

/** What one camera sees, as labels are laid out in it. */
export interface Picture extends Frame {
  /** From the scene to the eye. In a headset it stays level while the head tilts. */
  readonly view: Matrix4
  /** That of the whole picture, also while a tile of it is drawn. */
  readonly projection: Matrix4
}

/**
 * The pictures that show the same labels as a camera does: its own, and that of any other eye.
 * `headset` holds the eyes of the array camera that is being rendered, if there is one.
 */
export function picturesOf(
  renderer: WebGLRenderer,
  camera: Camera,
  headset: readonly Camera[],
  stages: readonly Stage[],
): Picture[] {
  const inHeadset = renderer.xr.isPresenting && headset.includes(camera)
  const eyes = inHeadset ? headset : (eyePairs.get(camera) ?? [camera])
  return eyes.map((eye) => {
    const projection = (wholeProjections.get(eye) ?? eye.projectionMatrix).clone()
    const view = eye.matrixWorldInverse.clone()
    const viewport = readViewport(renderer, eye, new Vector4())
    let ratio = renderer.getPixelRatio()
    if (inHeadset) {
      const [, , , , upX, upY] = view.elements
      view.premultiply(new Matrix4().makeRotationZ(Math.atan2(upX, upY)))
      ratio = Math.max(1, (HEADSET_PIXEL * projection.elements[5] * viewport.w) / 2)
    }
    const known = stages.flatMap(({ frames }) => frames.filter((frame) => frame.camera === eye))
    const { width, height } = known.at(0) ?? {
      width: viewport.z / ratio,
      height: viewport.w / ratio,
    }
    const room = known.at(0)?.room ?? { x: width / 2, y: height / 2, width, height }
    const covered = known.flatMap((frame) => frame.covered)
    return { camera: eye, view, projection, width, height, room, covered }
  })
}

/** A glyph on screen, in CSS pixels from the top left. */
export interface Spot {
  readonly x: number
  readonly y: number
  readonly radius: number
}

/** Takes a mark's own coordinates to a picture. */
export class Projector {
  readonly picture: Picture
  readonly toEye: Matrix4
  readonly #toClip: readonly number[]
  /** The pixels that one unit spans where w is 1. */
  readonly #zoom: number
  /** The six sides of what the camera sees, as planes whose normals point in and are 1 long. */
  readonly #sides: readonly Vector4[]

  constructor(picture: Picture, matrixWorld: Matrix4) {
    const { view, projection, height } = picture
    this.picture = picture
    this.toEye = view.clone().multiply(matrixWorld)
    const e = (this.#toClip = projection.clone().multiply(this.toEye).elements)
    this.#zoom = (this.toEye.getMaxScaleOnAxis() * Math.abs(projection.elements[5]) * height) / 2
    const rowOf = (k: number) => new Vector4(e[k], e[4 + k], e[8 + k], e[12 + k])
    this.#sides = [0, 1, 2].flatMap((k) =>
      [1, -1].map((sign) => {
        const side = rowOf(3).addScaledVector(rowOf(k), sign)
        return side.divideScalar(Math.hypot(side.x, side.y, side.z) || 1)
      }),
    )
  }

  /** Whether any part of a sphere may be in view. */
  sees(x: number, y: number, z: number, radius: number): boolean {
    for (const side of this.#sides) {
      if (!(side.x * x + side.y * y + side.z * z + side.w >= -radius)) return false
    }
    return true
  }

  /** Where a sphere is on screen. The radius is negative if it is behind the camera. */
  spotOf(x: number, y: number, z: number, radius: number): Spot {
    const e = this.#toClip
    const w = e[3] * x + e[7] * y + e[11] * z + e[15]
    return {
      x: ((1 + (e[0] * x + e[4] * y + e[8] * z + e[12]) / w) * this.picture.width) / 2,
      y: ((1 - (e[1] * x + e[5] * y + e[9] * z + e[13]) / w) * this.picture.height) / 2,
      radius: (radius * this.#zoom) / w,
    }
  }
}
