import { Vector3 } from 'three'
import { AXES, upright, type Layout } from '#core'
import { inOrder, OPEN, fractionsOf, type Interval, type SubsetBounds } from './subset-bounds.js'
import type { Track } from './track.js'

/** A subset box as it lies in its field. Each list has an entry for x, y and z. */
export interface BoxLayout {
  readonly tracks: readonly (Track | undefined)[]
  readonly intervals: readonly Interval[]
  /** The fractions of the low and the high face. */
  readonly faces: readonly (readonly [number, number])[]
  readonly middle: readonly number[]
  /** The point at a fraction of each axis, in the field's own coordinates. */
  pointAt(fractions: readonly number[]): Vector3
}

export function layOutBox(
  layout: Layout,
  tracks: BoxLayout['tracks'],
  bounds: SubsetBounds,
): BoxLayout {
  const intervals = tracks.map((track, k) => (track ? inOrder(track, bounds[AXES[k]]) : OPEN))
  const faces = tracks.map((track, k) =>
    track ? fractionsOf(track, intervals[k]) : ([0, 1] as const),
  )
  const pointAt = (fractions: readonly number[]) => {
    const point = fractions.map((fraction, k) => {
      const [from, to] = tracks[k]?.ends ?? layout.box[k]
      return from + fraction * (to - from)
    })
    return new Vector3(...upright(point, layout.zUp))
  }
  return { tracks, intervals, faces, middle: faces.map(([low, high]) => (low + high) / 2), pointAt }
}

/** The point at a fraction of one axis, on the line through the middle of a box. */
export const alongAxis = ({ middle, pointAt }: BoxLayout, axis: number, fraction: number) =>
  pointAt(middle.map((own, k) => (k === axis ? fraction : own)))

/** The corner by which a box is moved. */
export const cornerOf = ({ faces, pointAt }: BoxLayout) => pointAt(faces.map(([, high]) => high))
