import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import type { Timeline } from './timeline.js'

/** The moments of a space: those of all its fields together. */
export interface Schedule {
  /** Ascending, with dates as milliseconds. A space without time has one. */
  readonly times: readonly number[]
  readonly dated: boolean
  /** The label of a mapping to `time`, if there is one. */
  readonly label?: string
}

/** Joins the timelines of some fields. It throws `scale-conflict` for dates against numbers. */
export function scheduleOf(timelines: readonly Timeline[]): Schedule {
  const timed = timelines.filter((timeline) => timeline.timed)
  if (timed.length === 0) return { times: [0], dated: false }
  const [{ dated }] = timed
  const other = timed.find((timeline) => timeline.dated !== dated)
  if (other) {
    const nameOf = ({ time }: Timeline) => (time ? describe(time.label) : 'a time series')
    const [dates, numbers] = (dated ? [timed[0], other] : [other, timed[0]]).map(nameOf)
    const found = `The fields of a space share one clock, but ${dates} has dates and ${numbers} numbers.`
    throw new GlyphError('scale-conflict', `${found} Convert one of them.`)
  }
  const times =
    timed.length === 1
      ? timed[0].times
      : [...new Set(timed.flatMap((timeline) => timeline.times))].sort((a, b) => a - b)
  return { times, dated, label: timed.find(({ time }) => time)?.time?.label }
}
