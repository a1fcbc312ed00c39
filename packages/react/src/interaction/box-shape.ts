import { Vector3 } from 'three'
import { AXES, upright, type Layout } from '#core'
import { inOrder, OPEN, sharesOf, type Span, type SubsetBounds } from './subset-bounds.js'
import type { Track } from './track.js'

/** A subset box as it lies in its field. Each list has an entry for x, y and z. */
export interface BoxShape {
  readonly tracks: readonly (Track | undefined)[]
  readonly spans: readonly Span[]
  /** The shares of the low and the high face. */
  readonly faces: readonly (readonly [number, number])[]
  readonly middle: readonly number[]
  /** The point at a share of each axis, in the field's own coordinates. */
  pointAt(shares: readonly number[]): Vector3
}

export function shapeOf(
  layout: Layout,
  tracks: BoxShape['tracks'],
  bounds: SubsetBounds,
): BoxShape {
  const spans = tracks.map((track, k) => (track ? inOrder(track, bounds[AXES[k]]) : OPEN))
  const faces = tracks.map((track, k) => (track ? sharesOf(track, spans[k]) : ([0, 1] as const)))
  const pointAt = (shares: readonly number[]) => {
    const point = shares.map((share, k) => {
      const [from, to] = tracks[k]?.ends ?? layout.box[k]
      return from + share * (to - from)
    })
    return new Vector3(...upright(point, layout.zUp))
  }
  return { tracks, spans, faces, middle: faces.map(([low, high]) => (low + high) / 2), pointAt }
}

/** The point at a share of one axis, on the line through the middle of a box. */
export const alongAxis = ({ middle, pointAt }: BoxShape, axis: number, share: number) =>
  pointAt(middle.map((own, k) => (k === axis ? share : own)))

/** The corner by which a box is moved. */
export const cornerOf = ({ faces, pointAt }: BoxShape) => pointAt(faces.map(([, high]) => high))
