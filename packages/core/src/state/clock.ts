import type { Tween } from '../time/tween.js'

/** The clock of a space either stands still, or is gliding from one time to another. */
export type Clock =
  | { readonly kind: 'still'; readonly time: number }
  | {
      readonly kind: 'gliding'
      readonly time: number
      readonly from: number
      readonly to: number
      readonly tween: Tween
    }

export const stillAt = (time: number): Clock => ({ kind: 'still', time })

/** What an update does to the clock. */
export interface ClockChange {
  /** The time that the update asks for, if that is new. */
  readonly asked?: number
  /** The time that shows now, within the times of the data. */
  readonly shown: number
  /** The tween of a glide to `asked`, if the update is animated. */
  readonly tween?: Tween
  /** Whether some field starts a blend that would hide a glide. */
  readonly blends: boolean
}

export function clockAfter(clock: Clock, { asked, shown, tween, blends }: ClockChange): Clock {
  if (asked === undefined) {
    // The blend then goes straight to where the glide would have ended.
    return blends && clock.kind === 'gliding' ? stillAt(clock.to) : clock
  }
  if (blends || !tween) return stillAt(asked)
  return { kind: 'gliding', time: clock.time, from: shown, to: asked, tween }
}

/** The clock at a time in milliseconds. */
export function tick(clock: Clock, now: number): Clock {
  if (clock.kind === 'still') return clock
  const { from, to, tween } = clock
  return tween.advance(now) ? { ...clock, time: from + (to - from) * tween.progress } : stillAt(to)
}
