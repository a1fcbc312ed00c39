import { range } from 'd3-array'
import { Plane, Vector3, type Ray } from 'three'
import { project, stopsOf, toNumber, unproject, upright, type Layout, type SeedSphere } from '#core'
import { trackOf, type Track } from './track.js'

/** A sphere in data units. On unequal or curved scales it is drawn as whatever shape they give it. */
export type Ball = Pick<SeedSphere, 'center' | 'radius'>

/** An axis that a sphere can move along. */
export interface FreeAxis {
  readonly index: number
  readonly track: Track
  readonly low: number
  readonly high: number
}

export function freeAxesOf(layout: Layout): FreeAxis[] {
  return layout.axes.flatMap((scale, index) => {
    const track = scale && trackOf(scale)
    if (!scale || !track) return []
    const stops = stopsOf(scale)
    return [{ index, track, low: Math.min(...stops), high: Math.max(...stops) }]
  })
}

/** A centre that has a value on every free axis. One that was left out is in the middle. */
export function wholeCenter({ center }: Ball, axes: readonly FreeAxis[]): number[] {
  const whole = [...center]
  for (const { index, low, high } of axes) whole[index] ??= (low + high) / 2
  return whole
}

/** Where a point is drawn. It is held within the box, outside which a scale may have no values. */
export function placeOf(layout: Layout, axes: readonly FreeAxis[], point: readonly number[]) {
  const held: [number?, number?, number?] = [undefined, undefined, undefined]
  for (const { index, low, high } of axes) held[index] = Math.min(high, Math.max(low, point[index]))
  return new Vector3(...project(layout, [held[0], held[1], held[2]]))
}

const moved = (point: readonly number[], axis: number, by: number) =>
  point.map((value, k) => (k === axis ? value + by : value))

const RING_SEGMENTS = 48

/** The two ends of each segment of a ring round the sphere, for each pair of free axes. */
export function ringsOf(layout: Layout, axes: readonly FreeAxis[], { center, radius }: Ball) {
  const pairs = axes.flatMap((a, k) => axes.slice(k + 1).map((b) => [a.index, b.index]))
  return pairs.flatMap(([a, b]) =>
    range(2 * RING_SEGMENTS).map((end) => {
      const angle = (2 * Math.PI * Math.ceil(end / 2)) / RING_SEGMENTS
      const point = moved(moved(center, a, radius * Math.cos(angle)), b, radius * Math.sin(angle))
      return placeOf(layout, axes, point)
    }),
  )
}

/** The point by which a sphere is resized: along its first free axis, on the side that has room. */
export function rimOf([{ index, low, high }]: readonly FreeAxis[], { center, radius }: Ball) {
  return moved(center, index, center[index] > (low + high) / 2 ? -radius : radius)
}

/** The sphere once its centre has followed a ray: within flat data, and otherwise across the view. */
export function dragCenter(layout: Layout, axes: readonly FreeAxis[], ball: Ball, ray: Ray): Ball {
  const from = placeOf(layout, axes, ball.center)
  const across = [0, 1, 2].map((k) => Number(!axes.some(({ index }) => index === k)))
  const normal = axes.length === 2 ? new Vector3(...upright(across, layout.zUp)) : ray.direction
  const plane = new Plane().setFromNormalAndCoplanarPoint(normal, from)
  const to = ray.intersectPlane(plane, new Vector3()) ?? from
  const places = layout.zUp ? [to.x, -to.z, to.y] : to.toArray()
  const center = [...ball.center]
  for (const { index, track } of axes) {
    const [first, last] = track.ends
    center[index] = valueOn(track, (places[index] - first) / (last - first))
  }
  return { ...ball, center }
}

/** The sphere once its rim has gone to the point of its axis that is nearest to a ray. */
export function dragRim(layout: Layout, axes: readonly FreeAxis[], ball: Ball, ray: Ray): Ball {
  const [{ index }] = axes
  const outwards = Math.sign(rimOf(axes, ball)[index] - ball.center[index]) * Infinity
  const [from, to] = [0, outwards].map((by) => placeOf(layout, axes, moved(ball.center, index, by)))
  const nearest = new Vector3()
  ray.distanceSqToSegment(from, to, undefined, nearest)
  return resized(
    axes,
    ball,
    Math.abs(toNumber(unproject(layout, nearest)[index]) - ball.center[index]),
  )
}

/** The least and the greatest radius that the user can give a sphere. */
export const radiusLimits = ([{ low, high }]: readonly FreeAxis[]) => [
  (high - low) / 200,
  high - low,
]

export function resized(axes: readonly FreeAxis[], ball: Ball, radius: number): Ball {
  const [least, most] = radiusLimits(axes)
  return { ...ball, radius: Number(Math.min(most, Math.max(least, radius)).toPrecision(3)) }
}

/** The value at a fraction of a track, which is held within its ends. */
export function valueOn(track: Track, fraction: number): number {
  return toNumber(track.valueAt(Math.min(1, Math.max(0, fraction)), 0))
}
