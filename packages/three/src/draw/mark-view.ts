import type { Box3, Camera, Object3D, Plane, Raycaster } from 'three'
import { markSpec, type Display, type MarkOptions, type MarkType, type Table } from '#core'
import type { Arena } from '../gpu/arena.js'

/** How glyphs are lit. */
export type Shading = 'headlight' | 'none' | 'scene'

/** The options of a field that say how its marks are drawn. */
export interface DrawStyle {
  readonly shading: Shading
  readonly detail: 'auto' | 'full'
  readonly clippingPlanes: Plane[] | null
}

/** What a field lends to the views of its marks. */
export interface MarkHost {
  /** The field, whose layers and shadow settings its marks follow. */
  readonly owner: Object3D
  /** One for all marks, so that an array that several read is on the GPU once. */
  readonly arena: Arena
  /** Runs part of a render. A `GlyphError` goes to the field, which then draws nothing more. */
  guard(work: () => void): void
  /** Asks for a frame, when a mark has something new to draw that no update brought. */
  redraw(): void
}

/** What a mark is to draw. */
export interface MarkData<Options, Packed> {
  readonly display: Display
  readonly options: Options
  readonly packed: Packed
  readonly style: DrawStyle
  /** The box round it, in the view's own coordinates. */
  readonly box: Box3
}

/** What may differ from one frame to the next while the data stays the same. */
export interface FrameState {
  /** How far the display is from its one keyframe to its other. */
  readonly mix: number
  /** While a slow view moves or is being refined, a mark may draw only every n-th item. */
  readonly stride: number
  /** Whether the user is moving the camera. A frame without this follows once it rests. */
  readonly moving?: boolean
  /** Whether the view is only counting the draws of a move, and will make none of them. */
  readonly counting?: boolean
}

export interface PickQuery {
  readonly raycaster: Raycaster
  readonly mix: number
  /** Only rows of this table can be picked. */
  readonly table: Table
  /** Whether a point of the scene, at a distance along the ray, is in range and not clipped away. */
  readonly accepts: (distance: number) => boolean
}

export interface MarkHit {
  /** The row in the table. */
  readonly index: number
  readonly distance: number
  /** Set for a near miss or a see-through surface, which gives way to what else its field has there. */
  readonly isWeak?: boolean
}

/** Draws and picks one mark. Its field places it at the origin that positions are measured from. */
export interface MarkView<Options = MarkOptions, Packed = unknown> extends Object3D {
  /** Takes new data. Rays may come before the next frame does. */
  show(data: MarkData<Options, Packed>): void
  /** Follows `show`, and any change of the time, for a view whose work should not wait for a frame. */
  seek?(mix: number): void
  /** Called each time that a camera renders the mark, before three lists the view's children. */
  prepare(camera: Camera, frame: FrameState): void
  /** The nearest row that a ray meets. */
  pick(query: PickQuery): MarkHit | undefined
  /** Frees the GPU's memory. The view may still be drawn again. */
  release(): void
}

/** One way to draw a field's rows, for its `marks`. Make one with `linesMark`. */
export interface Mark {
  /** @internal */
  readonly type: MarkType
  /** @internal */
  readonly options: MarkOptions
  /** @internal */
  readonly View: new (host: MarkHost) => MarkView
}

/** Joins the two halves of a mark: what it packs, from `core`, and the view that draws that. */
export function createMark<Options extends MarkOptions, Packed>(
  type: MarkType<Options, Packed>,
  View: new (host: MarkHost) => MarkView<Options, Packed>,
  options: Options,
): Mark {
  return { ...markSpec(type, options), View }
}
