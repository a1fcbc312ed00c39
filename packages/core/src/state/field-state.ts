import { sameValue } from '../cache/equality.js'
import { Memo } from '../cache/memo.js'
import { keyframesOf, type Display } from '../display/display.js'
import { buildModel, type FieldInput, type Model } from '../field/model.js'
import { PackedField, type FieldCaches } from '../field/packed-field.js'
import type { Report } from '../field/report.js'
import { assignChannels } from '../mappings/check-spec.js'
import { SourceCache } from '../mappings/source.js'
import { Variables } from '../mappings/variables.js'
import { channelsOf } from '../marks/restrict.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { layOut } from '../space/layout.js'
import { stepsOf, type Steps } from '../table/steps.js'
import type { Table } from '../table/table.js'
import { StepLoader } from '../time/step-loader.js'
import type { Tween } from '../time/tween.js'
import { checkFieldOptions, type FieldSettings } from './field-options.js'
import { blendLayers, placeMarks, spansOf, type Layer } from './layers.js'
import { planSelection, type PlannedSelection } from './plan-selection.js'
import { reportOn, selectedIn, targetAt, type Plan, type Target } from './target.js'

/** What a field or a space tells its owner. */
export interface StateListener {
  /** The scales, the filters, the selection or the nearest time step are new. */
  changed(): void
  /** The moment shown has moved. */
  moved(): void
  /** A step that was loaded or reached later does not suit the mappings or filters. */
  failed(error: unknown): void
}

/** A field either shows its target, or is blending towards it. */
export type Motion =
  | { readonly kind: 'steady' }
  | { readonly kind: 'blending'; readonly layers: readonly Layer[]; readonly tween: Tween }

export const STEADY: Motion = { kind: 'steady' }

/**
 * What one field shows now. Its space changes it in two phases, so that an error leaves every field
 * as it was: `read`, `plan` and `blendTo` may throw but change nothing, and `commit` cannot fail.
 */
export class FieldState {
  readonly listener: StateListener
  readonly caches: FieldCaches = { sources: new SourceCache(), memo: new Memo() }
  #target: Target
  #motion = STEADY
  #loader?: StepLoader
  #onStepLoaded?: () => void

  constructor(listener: StateListener) {
    this.listener = listener
    const settings = { marks: [] }
    const input = this.#readSteps(settings, stepsOf(null))
    const model = buildModel(input, layOut([input], {}), undefined, this.caches.memo)
    this.#target = targetAt(this.plan(settings, input, model, 0, 0), 0)
  }

  get target(): Target {
    return this.#target
  }

  get settings(): FieldSettings {
    return this.#target.plan.settings
  }

  get model(): Model {
    return this.#target.plan.field.model
  }

  get motion(): Motion {
    return this.#motion
  }

  get blending(): boolean {
    return this.#motion.kind === 'blending'
  }

  /** What each mark draws now. */
  get layers(): readonly Layer[] {
    return this.#motion.kind === 'blending' ? this.#motion.layers : this.#target.layers
  }

  /** How far a layer is from its one keyframe to its other. */
  mixOf(layer: Layer | undefined): number {
    const motion = this.#motion
    return motion.kind === 'blending' && layer?.inTransition
      ? motion.tween.progress
      : this.#target.mix
  }

  /** What the first mark draws. It says where each row is, for keys, brushes and tooltips. */
  get display(): Display {
    return this.layers.at(0)?.display ?? { ...this.#target.rows, count: 0 }
  }

  get mix(): number {
    return this.mixOf(this.layers.at(0))
  }

  /** Whether the moment asked for is waiting for a step to load. */
  get loading(): boolean {
    return this.#loader?.waiting ?? false
  }

  /** The table of the nearest time step. */
  get table(): Table {
    return this.#target.table
  }

  /** The packed rows of the nearest step, whatever is being blended on screen. */
  get buffers(): RowBuffers {
    return this.#target.plan.field.keyframe(this.table).buffers
  }

  get selection(): PlannedSelection | undefined {
    return this.#target.plan.selection
  }

  get selected(): readonly number[] {
    return selectedIn(this.#target)
  }

  /** Counted when it is first read. It stays the same object while it says the same. */
  get report(): Report {
    const target = this.#target
    const { memo } = this.caches
    const failures = this.#loader?.problems ?? []
    const key = [target.plan.field, target.table, failures]
    return memo.get(this, 'report', key, (last?: Report) => {
      const found = reportOn(target, memo)
      const report = { ...found, problems: [...found.problems, ...failures] }
      return last && sameValue(last, report) ? last : report
    })
  }

  /** Checks new settings, and finds the variables that they map. */
  read(settings: FieldSettings): FieldInput {
    checkFieldOptions(settings)
    const sameData = settings.data === this.settings.data
    return this.#readSteps(settings, sameData ? this.#target.plan.steps : stepsOf(settings.data))
  }

  /** `time` is the moment that is asked for, to whose step new indices in `selected` refer. */
  plan(
    settings: FieldSettings,
    { steps }: FieldInput,
    model: Model,
    glyphSize: number,
    time: number,
  ): Plan {
    const { filters = [], shapeValue } = settings
    // The constructor plans before there is a target, with nothing selected.
    const selection = settings.selected?.length
      ? planSelection(settings, { steps, timeline: model.timeline, time }, this.#target)
      : undefined
    const field = new PackedField(model, { glyphSize, shapeValue, filters, selection }, this.caches)
    const marks = placeMarks(settings.marks, field, this.caches)
    return { settings, steps, field, selection, marks }
  }

  /**
   * Whether going to a target needs a new blend. Filters and shapes change at once, so they need
   * none, unless a blend is running: that holds the old ones.
   */
  differsFrom(target: Target): boolean {
    const essenceOf = ({ display, packed }: Layer) =>
      this.blending
        ? [display, packed]
        : [display.origin, keyframesOf(display).map(({ buffers }) => buffers)]
    return target.layers.some((layer) => {
      const current = this.#target.layers.find(({ id }) => id === layer.id)
      return current !== undefined && !sameValue(essenceOf(layer), essenceOf(current))
    })
  }

  /** A blend from what shows now to a target. A mark that is new appears at once. */
  blendTo(target: Target, tween: Tween): Motion {
    const layers = target.layers.map((after) => {
      const before = this.layers.find(({ id }) => id === after.id)
      return before ? blendLayers(before, this.mixOf(before), after, target.mix) : after
    })
    return { kind: 'blending', layers, tween }
  }

  /** The present motion, for a target that draws the same rows but may have other marks. */
  continueTo(target: Target): Motion {
    const motion = this.#motion
    if (motion.kind === 'steady') return motion
    const layers = target.layers.map((layer) => {
      const running = motion.layers.find(({ id, inTransition }) => inTransition && id === layer.id)
      return running ? { ...running, mark: layer.mark } : layer
    })
    return { ...motion, layers }
  }

  /** Shows a target at a time. `onStepLoaded` is called whenever a step of a series has arrived. */
  commit(target: Target, motion: Motion, time: number, onStepLoaded: () => void): void {
    const { steps } = target.plan
    if (steps !== this.#target.plan.steps) {
      this.#loader?.cancel()
      this.#loader = steps.series && new StepLoader(steps, () => this.#onStepLoaded?.())
    }
    this.#target = target
    this.#motion = motion
    this.#onStepLoaded = onStepLoaded
    const lookBacks = this.settings.marks.map(({ type, options }) => type.looksBack?.(options) ?? 0)
    this.#loader?.need(time, Math.max(0, ...lookBacks))
  }

  /** Runs a blend up to a time in milliseconds, and says whether it has just ended. */
  advanceBlend(now: number): boolean {
    if (this.#motion.kind === 'steady' || this.#motion.tween.advance(now)) return false
    this.#motion = STEADY
    return true
  }

  #readSteps(settings: FieldSettings, steps: Steps): FieldInput {
    const { mappings, ignoreFileMappings, backdrop = false, shape, marks } = settings
    const fromFile = ignoreFileMappings ? undefined : steps.given?.mappings
    const assignments = assignChannels(
      mappings?.length ? mappings : (fromFile ?? []),
      steps.first(),
    )
    const tables = steps.loaded().filter((table) => table.length > 0)
    const variables = new Variables(assignments, tables, this.caches.sources)
    const shown = new Set(marks.flatMap(channelsOf))
    return { steps, variables, backdrop, shape, shown, spans: spansOf(marks, this.caches) }
  }
}
