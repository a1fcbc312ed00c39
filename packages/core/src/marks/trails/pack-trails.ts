import type { KeyedDisplay } from '../../display/blend-displays.js'
import type { Display, Keyframe } from '../../display/display.js'
import { GlyphError } from '../../errors/glyph-error.js'
import type { Table } from '../../table/table.js'
import { locate, type Moment } from '../../time/timeline.js'
import type { MarkContext, MarkSpec } from '../mark.js'
import { FADING_IN, ITEM_MASK, SOLID, type PackedPath, type Path } from '../path.js'
import { restrictTo } from '../restrict.js'
import { Looks } from './looks.js'
import { sortByTrack, tracksOf, type TrailPoints } from './tracks.js'
import type { Ages } from './trail-reader.js'

/** Trails have a display of their own, whose items are their points: rows of many time steps. */
export interface PackedTrails extends PackedPath, KeyedDisplay {
  /** Absent in a transition, where the display has the points as they look. */
  readonly aging?: Aging
}

export interface Aging extends Ages {
  /** The rows that the trails lead to at the step that is nearest to a mix, or −1. */
  headsAt(mix: number): { table: Table; rowOf(point: number): number }
}

/** Packs the trails that lead up to the one or two moments that are shown. */
export function packTrails(
  mark: MarkSpec,
  length: number,
  current: Display,
  shown: readonly Moment[],
  { memo, field }: MarkContext,
): PackedTrails {
  const { timeline, variables } = field.model
  const { times } = timeline
  const [earlier, latest = earlier] = shown
  const moments: Moment[] = []
  const oldest = locate(times, times[earlier.step] - length).step
  for (let step = oldest; length > 0 && step <= latest.step; step++) {
    const moment = timeline.at(step)
    if (moment) moments.push(moment)
  }

  const tracks = tracksOf(moments, timeline, variables.tables[0] ?? memo, memo)
  const momentTimes = moments.map(({ step }) => times[step])
  const key = [tracks.ofMoments, momentTimes, length, shown.length]
  const { points, ...packed } = memo.get(memo, 'trails', key, () => {
    const points = sortByTrack(moments, tracks)
    const ageAt = (time: number) => Math.fround((times[latest.step] - time) / length || 0)
    const ages = momentTimes.map(ageAt)
    const heads = shown.map(({ table, rows, step }) => {
      const rowOfTrack = new Int32Array(tracks.names.length).fill(-1)
      tracks.ofMoments[moments.findIndex((moment) => moment.step === step)]?.forEach((track, i) => {
        if (track >= 0) rowOfTrack[track] = rows ? rows[i] : i
      })
      return { table, rowOf: (point: number) => rowOfTrack[points.tracks[point]] }
    })
    const aging: Aging = {
      values: new Float32Array(points.rows.length).map((_, point) => ages[points.moments[point]]),
      step: ageAt(times[earlier.step]),
      headsAt: (mix) => heads[Math.round(mix)] ?? heads[0],
    }
    const keyOf = (point: number) =>
      `${momentTimes[points.moments[point]]} ${tracks.names[points.tracks[point]]}`
    const path = pathOf(points, shown.length > 1 ? moments.length - 1 : -1)
    return { points, aging, keyOf, path, fades: true }
  })

  // The rows of long data are all packed already. Those of a series lie in many tables.
  const gather = (): Keyframe => {
    const looks = moments.map(({ table }) => {
      const display = restrictTo(mark, field.display({ table }).display, memo)
      return memo.get(table, 'looks', display.to, () => Looks.of(display))
    })
    return memo.get(memo, 'gathered', [points, looks], () => {
      const gathered = new Looks(points.rows.length)
      points.rows.forEach((row, point) => gathered.copy(point, looks[points.moments[point]], row))
      return gathered.toKeyframe(current.to.buffers)
    })
  }
  const to = timeline.long ? { ...current.to, rows: points.rows } : gather()
  return { ...packed, display: { ...current, count: points.rows.length, from: undefined, to } }
}

/** `arriving` is the moment that time is on its way to, or −1. */
function pathOf({ tracks, moments }: TrailPoints, arriving: number): Path {
  if (tracks.length > ITEM_MASK) {
    const found = `Trails would pass through ${tracks.length.toLocaleString('en')} points.`
    throw new GlyphError('too-large', `${found} Give them a shorter length.`)
  }
  return new Uint32Array(tracks.length).map((_, point) => {
    if (tracks[point + 1] !== tracks[point]) return point
    // A glyph that comes back after missing a step fades in where it is, and so does the way there.
    const comesBack = moments[point + 1] === arriving && moments[point] < arriving - 1
    return point | (comesBack ? FADING_IN : SOLID)
  })
}
