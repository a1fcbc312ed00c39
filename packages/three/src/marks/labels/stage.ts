// What the app round a canvas can tell labels, which a render alone does not. All of it is optional.
import type { Camera, Matrix4, Object3D } from 'three'
import type { Color, Rect } from '#core'

/** The part of a canvas that one camera draws in. Rectangles are in its own CSS pixels. */
export interface Frame {
  readonly camera: Camera
  readonly width: number
  readonly height: number
  /** Labels stay inside this. */
  readonly room: Rect
  /** What lies over the picture, such as a legend. */
  readonly covered: readonly Rect[]
}

/** The colours of text, and of what lies behind it. */
export interface Paper {
  readonly foreground: Color
  readonly background: Color
}

/** The surroundings of a field's labels. */
export interface Stage {
  readonly frames: readonly Frame[]
  readonly paper?: Paper
  /** The row that the pointer or the keyboard is at. */
  readonly hovered?: number
}

/** By field. */
export const labelStages = new WeakMap<Object3D, Stage>()

/** For each eye of a stereo pair, both eyes. They get the same labels, or the text would shimmer. */
export const eyePairs = new WeakMap<Camera, readonly Camera[]>()

/** While a camera draws one tile of a larger image, the projection of the whole image. */
export const wholeProjections = new WeakMap<Camera, Matrix4>()

/** The cameras for which labels are laid out but not painted, since an export writes them as text. */
export const unpaintedCameras = new WeakSet<Camera>()
