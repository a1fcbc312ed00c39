import { sameValue } from '../cache/equality.js'
import { layOut, type Layout } from '../space/layout.js'
import { checkTime, type SpaceOptions } from '../space/options.js'
import { scheduleOf, type Schedule } from '../time/schedule.js'
import { Tween } from '../time/tween.js'
import { clockAfter, stillAt, tick, type Clock } from './clock.js'
import type { FieldSettings } from './field-options.js'
import { STEADY, type FieldState, type Motion, type StateListener } from './field-state.js'
import { planSpace, type ViewHints } from './plan-space.js'
import { targetAt, type Target } from './target.js'

export interface SpaceChange {
  /** Replaces the space's own options. */
  readonly options?: SpaceOptions
  /** New settings for some fields. An unknown field joins the space, and `null` makes one leave. */
  readonly fields?: Iterable<readonly [FieldState, FieldSettings | null]>
}

/** Which fields may take their `transition` for a change: all, those in one already, or none. */
export type TransitionScope = 'all' | 'running' | 'none'

/** The layout and the clock of a space, and the fields that share them. */
export class SpaceState {
  /** They take effect at the next update. */
  hints: ViewHints = {}
  readonly #listener?: StateListener
  #fields: readonly FieldState[] = []
  #given: SpaceOptions = {}
  /** The options that hold, whether the space or a field gave them. */
  #settled: SpaceOptions = {}
  #layout = layOut([], {})
  #schedule = scheduleOf([])
  #clock = stillAt(-Infinity)

  /** A space without a listener is that of a field alone, which nothing else will join. */
  constructor(listener?: StateListener) {
    this.#listener = listener
  }

  /** Whether other fields may join. */
  get shared(): boolean {
    return this.#listener !== undefined
  }

  get layout(): Layout {
    return this.#layout
  }

  get schedule(): Schedule {
    return this.#schedule
  }

  /** The moment shown, within the times of the data. */
  get time(): number {
    const { times } = this.#schedule
    return Math.max(times[0], Math.min(times[times.length - 1], this.#clock.time))
  }

  /** Whether the moment asked for is waiting for a step to load. */
  get loading(): boolean {
    return this.#fields.some((field) => field.loading)
  }

  /** Makes all parts of a change at once. If any is wrong it throws, and all stays as it was. */
  update(change: SpaceChange, transitions: TransitionScope): void {
    const settings = new Map(this.#fields.map((field) => [field, field.settings]))
    for (const [field, next] of change.fields ?? []) {
      if (next) settings.set(field, next)
      else settings.delete(field)
    }
    const given = change.options ?? this.#given
    const askedIn = ({ time }: SpaceOptions) =>
      time === undefined || sameValue(time, this.#settled.time) ? undefined : +time
    const before = this.#clock

    const next = planSpace(
      settings,
      given,
      this.shared,
      (options) => askedIn(options) ?? before.time,
      this.hints,
    )
    const asked = askedIn(next.options)

    const fields = next.plans.map(({ field, plan }) => {
      const animated = transitions === 'all' || (transitions === 'running' && field.blending)
      const transition = plan.settings.transition ?? given.transition ?? 0
      const duration = animated && field.display.count > 0 ? transition : 0
      const followsClock = plan.field.model.timeline.timed
      const blends =
        duration > 0 &&
        ((asked !== undefined && followsClock && field.blending) ||
          field.differsFrom(targetAt(plan, before.time)))
      return { field, plan, duration, followsClock, blends }
    })

    const timed = fields.filter(({ followsClock }) => followsClock)
    const glide = Math.max(0, ...timed.map(({ duration }) => duration))
    const interrupts = before.kind === 'gliding'
    const clock = clockAfter(before, {
      asked,
      shown: this.time,
      tween: glide > 0 ? new Tween(glide, interrupts) : undefined,
      blends: timed.some(({ blends }) => blends),
    })

    const results = fields.map(({ field, plan, duration, followsClock, blends }) => {
      const target = targetAt(plan, clock.time)
      if (duration === 0) return { field, target, motion: STEADY }
      // Where another field's blend has taken the place of a glide, this one blends through time too.
      const jumps = followsClock && clock.time !== before.time
      const tween = new Tween(duration, interrupts || field.blending)
      const motion = blends || jumps ? field.blendTo(target, tween) : field.continueTo(target)
      return { field, target, motion }
    })

    this.#fields = [...settings.keys()]
    this.#given = given
    this.#settled = next.options
    this.#layout = next.layout
    this.#schedule = next.schedule
    this.#clock = clock
    for (const { field, target, motion } of results) this.#commit(field, target, motion)
    this.#tell(this.#fields, true)
  }

  /** Shows a moment at once. Between the same two steps this packs nothing. */
  setTime(time: number | Date): void {
    this.#moveTo(stillAt(checkTime(time)))
  }

  /** Runs transitions up to a time in milliseconds, and says whether any is still running. */
  advance(now: number): boolean {
    const ended = this.#fields.filter((field) => field.advanceBlend(now))
    // Their bounds no longer span what was shown before.
    if (ended.length > 0) this.#tell(ended, true)
    if (this.#clock.kind === 'gliding') this.#moveTo(tick(this.#clock, now))
    return this.#clock.kind === 'gliding' || this.#fields.some((field) => field.blending)
  }

  #moveTo(clock: Clock): void {
    const moves = []
    for (const field of this.#fields) {
      try {
        moves.push({ field, target: targetAt(field.target.plan, clock.time, field.target) })
      } catch (error) {
        this.#clock = stillAt(this.#clock.time)
        return this.#fail(field, error)
      }
    }
    const stepped = moves.filter(({ field, target }) => target.table !== field.table)
    this.#clock = clock
    for (const { field, target } of moves) {
      // A blend leads to one moment, so it ends when the clock leaves that.
      this.#commit(field, target, field.model.timeline.timed ? STEADY : field.motion)
    }
    this.#tell(
      stepped.map(({ field }) => field),
      stepped.length > 0,
    )
  }

  #commit(field: FieldState, target: Target, motion: Motion): void {
    field.commit(target, motion, this.#clock.time, () => {
      try {
        this.update({}, 'running')
      } catch (error) {
        this.#fail(field, error)
      }
    })
  }

  #tell(changed: readonly FieldState[], spaceChanged: boolean): void {
    for (const field of changed) field.listener.changed()
    if (spaceChanged) this.#listener?.changed()
    for (const field of this.#fields) field.listener.moved()
    this.#listener?.moved()
  }

  #fail(field: FieldState, error: unknown): void {
    field.listener.failed(error)
    this.#listener?.failed(error)
  }
}
