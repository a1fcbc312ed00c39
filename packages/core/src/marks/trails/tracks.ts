import type { Memo } from '../../cache/memo.js'
import { keysOf } from '../../time/pairing.js'
import type { Moment, Timeline } from '../../time/timeline.js'

/** A *track* is one thing through time. Its number is its place in `names`. */
export interface Tracks {
  readonly names: readonly string[]
  /** For each moment, the track of each of its rows in turn, or −1 for a row with no key. */
  readonly ofMoments: readonly Int32Array[]
}

/**
 * Follows things through some moments as glyphs do: by key, and in order among the rows that share a
 * key or if there is none. Each moment's rows are read once.
 */
export function tracksOf(
  moments: readonly Moment[],
  timeline: Timeline,
  first: object,
  memo: Memo,
) {
  const known = memo.get(first, 'tracks', null, () => ({
    names: [] as string[],
    numbers: new Map<string, number>(),
  }))
  const numberOf = (name: string) => {
    if (!known.numbers.has(name)) known.numbers.set(name, known.names.push(name) - 1)
    return known.numbers.get(name) ?? -1
  }
  const ofMoments = moments.map(({ table, rows }) => {
    const keys = timeline.key?.columnOf(table)
    return memo.get(rows ?? table, 'tracks of rows', [keys, known.numbers], () => {
      const keyOf = keys ? keysOf(keys) : () => ''
      const repeats = new Map<string, number>()
      return new Int32Array(rows?.length ?? table.length).map((_, i) => {
        const key = keyOf(rows ? rows[i] : i)
        if (key === null) return -1
        const repeat = repeats.get(key) ?? 0
        repeats.set(key, repeat + 1)
        return numberOf(`${repeat} ${key}`)
      })
    })
  })
  return { names: known.names, ofMoments } satisfies Tracks
}

/** The rows of some moments, sorted by track and then by time. Each is a point of a trail. */
export interface TrailPoints {
  readonly tracks: Int32Array
  /** The place of each point's moment in the list. */
  readonly moments: Int32Array
  /** Each point's row in the table of its moment. */
  readonly rows: Int32Array
}

export function sortByTrack(moments: readonly Moment[], { names, ofMoments }: Tracks): TrailPoints {
  const next = new Uint32Array(names.length + 1)
  for (const tracks of ofMoments) for (const track of tracks) if (track >= 0) next[track + 1]++
  for (let track = 1; track < next.length; track++) next[track] += next[track - 1]

  const column = () => new Int32Array(next[names.length])
  const points = { tracks: column(), moments: column(), rows: column() }
  ofMoments.forEach((tracks, moment) => {
    const { rows } = moments[moment]
    for (let i = 0; i < tracks.length; i++) {
      if (tracks[i] < 0) continue
      const point = next[tracks[i]]++
      points.tracks[point] = tracks[i]
      points.moments[point] = moment
      points.rows[point] = rows ? rows[i] : i
    }
  })
  return points
}
