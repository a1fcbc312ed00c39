import type { Palette } from '../color/palette.js'
import { APPEARANCE_CHANNELS, AXES } from '../mappings/channels.js'
import type { Lane } from './lane.js'

/** The lanes that every table is packed into. They follow the scene's axes, whichever way is up. */
export const LANES = [...AXES, ...APPEARANCE_CHANNELS] as const
export type LaneName = (typeof LANES)[number]

/** The packed rows of one table: all that a mark needs to draw them, with no columns or scales. */
export interface RowBuffers extends Readonly<Record<LaneName, Lane>> {
  readonly count: number
  /** What a size of 1 is in scene units. */
  readonly glyphSize: number
  readonly palette: Palette
  readonly rotation?: Rotations
  /** The inputs of the family's deformation, if it is used. Then the `shape` lane is not. */
  readonly parameters: readonly Lane[]
}

/** How each row is rotated. A row whose first number is NaN is hidden, and `gaps` counts those. */
export type Rotations = Quaternions | Directions

export interface Quaternions {
  readonly kind: 'quaternions'
  /** x, y, z and w of a unit quaternion for each row. */
  readonly values: Float32Array
  readonly gaps: number
  /** Whether half a turn about any of its own axes leaves a glyph as it was, as with tensors. */
  readonly symmetric: boolean
}

/** Rotates +y onto a vector by the shortest arc. A new `stretch` needs no new vectors. */
export interface Directions {
  readonly kind: 'directions'
  /** x, y and z of a vector for each row. */
  readonly values: Float32Array
  readonly gaps: number
  /** What each component is multiplied by first. */
  readonly stretch: readonly number[]
}

export const isSymmetric = (rotation?: Rotations) =>
  rotation?.kind === 'quaternions' && rotation.symmetric
