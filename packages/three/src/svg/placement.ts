import type { Matrix4, Plane } from 'three'
import type { Lens } from './lens.js'

/** Where and how one mark is seen. */
export interface Placement {
  /** What the mark's groups are called in the document. */
  readonly name: string
  readonly lens: Lens
  /** From the mark's own coordinates to the camera's frame. */
  readonly toEye: Matrix4
  /** The user's clipping planes, in the camera's frame. */
  readonly clipping: readonly Plane[]
  readonly isLit: boolean
  /** Counts some paths, and says whether there is room for them. Reading stops when there is not. */
  readonly spend: (paths: number) => boolean
}
