import { RECEDED, sidesOf, type Display } from '../display/display.js'
import type { Keyed } from '../display/snapshot.js'
import { SourceCache } from '../mappings/source.js'
import { Memo } from '../memo.js'
import type { Frame } from '../packing/frame.js'
import { sameValue } from '../same-value.js'
import type { Table } from '../table/table.js'
import type { StepLoader } from '../time/step-loader.js'
import { stepsOf, type Steps } from '../time/steps.js'
import { instantAt, type Instant } from '../time/timeline.js'
import { bridge, Tween } from '../time/transition.js'
import { buildModel, type Model } from './model.js'
import { checkFieldOptions, checkTime, type FieldOptions } from './options.js'
import { reportOn, type Report } from './report.js'
import { Scene } from './scene.js'

/** What a field's state tells its owner. */
export interface FieldListener {
  /** The scales, the filters, the selection or the nearest time step are new. */
  changed(): void
  /** The moment shown has moved. */
  moved(): void
  /** A step that was loaded or reached later does not suit the mappings or filters. */
  failed(error: unknown): void
}

/** What a field is set to show, once any transition is over. */
interface Target extends Keyed, Instant {
  readonly scene: Scene
}

/** Turns a field's options and the passing of time into what is on screen. */
export class FieldState {
  readonly #listener: FieldListener
  readonly #sources = new SourceCache()
  readonly #memo = new Memo()
  #options: FieldOptions = {}
  #steps: Steps = stepsOf(null)
  #loader?: StepLoader
  #target: Target
  #time = -Infinity
  #blend?: Keyed & { tween: Tween }
  #glide?: { from: number; to: number; tween: Tween }

  constructor(listener: FieldListener) {
    this.#listener = listener
    this.#target = this.#aim(this.#compose({}, this.#steps, this.#time), this.#time)
  }

  get model(): Model {
    return this.#target.scene.model
  }

  get display(): Display {
    return (this.#blend ?? this.#target).display
  }

  /** How far the display is from its one side to its other. */
  get mix(): number {
    return this.#blend?.tween.progress ?? this.#target.mix
  }

  /** The moment shown, within the times of the data. */
  get time(): number {
    const { times } = this.model.timeline
    return Math.max(times[0], Math.min(times[times.length - 1], this.#time))
  }

  /** Whether the moment asked for is waiting for a step to load. */
  get loading(): boolean {
    return this.#loader?.waiting ?? false
  }

  /** The table of the nearest time step. */
  get table(): Table {
    return this.#target.table
  }

  /** The glyphs of the nearest step, whatever is being blended on screen. */
  get frame(): Frame {
    return this.#target.scene.side(this.table).frame
  }

  /** The selected rows. With keys, they are those of the same things at the nearest moment. */
  get selected(): readonly number[] {
    const { scene, table, moments, mix } = this.#target
    const { flags, recedes } = scene.side(table)
    if (!flags || !recedes || !scene.model.timeline.key) return this.#options.selected ?? []
    const rows = moments[Math.round(mix)].rows ?? Array(table.length).keys()
    return [...rows].filter((row) => !(flags[row] & RECEDED))
  }

  /** Counted when it is first read. It stays the same object while it says the same. */
  get report(): Report {
    const { scene, table } = this.#target
    const failures = this.#loader?.problems ?? []
    return this.#memo.get(this, 'report', [scene, table, failures], (last?: Report) => {
      const found = reportOn(scene.model, table, scene.side(table), this.#memo)
      const report = { ...found, problems: [...found.problems, ...failures] }
      return last && sameValue(last, report) ? last : report
    })
  }

  /** Takes new options. If they are wrong it throws, and all stays as it was. */
  update(options: FieldOptions, animate: boolean): void {
    checkFieldOptions(options)
    const before = this.#options
    const steps = options.data === before.data ? this.#steps : stepsOf(options.data)
    const asked =
      options.time === undefined || sameValue(options.time, before.time) ? undefined : +options.time
    const moves = asked !== undefined
    const scene = this.#compose(options, steps, asked ?? this.#time)
    const duration = animate && this.display.count > 0 ? (options.transition ?? 0) : 0
    // A blend would hide a glide through time, so it goes to where the glide would have ended.
    const blends =
      duration > 0 &&
      ((moves && this.#blend) ||
        !sameValue(this.#looks(this.#aim(scene, this.#time)), this.#looks(this.#target)))
    const glides = !blends && (moves ? duration > 0 : this.#glide)
    const time = glides ? this.#time : (asked ?? this.#glide?.to ?? this.#time)
    const target = this.#aim(scene, time)

    const tween = new Tween(duration, !!(this.#blend ?? this.#glide))
    if (blends) {
      const bridged = bridge(this.#blend ?? this.#target, this.mix, target, target.mix)
      this.#blend = { ...bridged, tween }
    } else if (duration === 0) this.#blend = undefined
    if (!glides) this.#glide = undefined
    else if (moves) this.#glide = { from: this.time, to: asked, tween }
    if (steps !== this.#steps) {
      this.#loader?.cancel()
      this.#loader = steps.series?.follow(steps, () => this.#reload())
    }
    this.#options = options
    this.#steps = steps
    this.#time = time
    this.#target = target
    this.#loader?.need(time)
    this.#listener.changed()
    this.#listener.moved()
  }

  /** Shows a moment at once. Between the same two steps this packs nothing. */
  setTime(time: number | Date): void {
    this.#glide = this.#blend = undefined
    this.#move(checkTime(time))
  }

  /** Runs transitions up to a time in milliseconds, and says whether any is still running. */
  advance(now: number): boolean {
    if (this.#blend && !this.#blend.tween.advance(now)) {
      this.#blend = undefined
      // The bounds no longer span what was shown before.
      this.#listener.changed()
    }
    const glide = this.#glide
    if (glide) {
      if (!glide.tween.advance(now)) this.#glide = undefined
      const { progress } = glide.tween
      this.#move(progress < 1 ? glide.from + (glide.to - glide.from) * progress : glide.to)
    }
    return this.#blend !== undefined || this.#glide !== undefined
  }

  #move(time: number): void {
    const { table } = this
    try {
      this.#target = this.#aim(this.#target.scene, time, this.#target)
    } catch (error) {
      return this.#listener.failed(error)
    }
    this.#time = time
    this.#loader?.need(time)
    if (this.table !== table) this.#listener.changed()
    this.#listener.moved()
  }

  #reload(): void {
    try {
      this.update(this.#options, !!this.#blend)
    } catch (error) {
      this.#listener.failed(error)
    }
  }

  #compose(options: FieldOptions, steps: Steps, time: number): Scene {
    const model = buildModel(steps, options, this.#sources, this.#memo)
    const { selected: rows } = options
    let selection
    if (rows?.length) {
      // The indices stay those of the step that showed when they were given, once it had rows.
      const last = this.#target.scene.selection
      const kept = steps === this.#steps && last?.table.length && sameValue(rows, last.rows)
      selection = kept ? last : { rows, table: instantAt(model.timeline, time).table }
    }
    return new Scene(model, options, this.#sources, this.#memo, selection)
  }

  #aim(scene: Scene, time: number, last?: Target): Target {
    const instant = instantAt(scene.model.timeline, time)
    const [first, second] = instant.moments
    if (last && sameValue(instant.moments, last.moments)) return { ...last, ...instant }
    return { ...(second ? scene.display(second, first) : scene.display(first)), ...instant, scene }
  }

  /** What a blend follows. Filters and shapes change at once, but a running blend holds the old ones. */
  #looks({ display }: Target) {
    return this.#blend ? display : [display.origin, sidesOf(display).map((side) => side.frame)]
  }
}
