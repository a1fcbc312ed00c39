import type { Problem } from '../errors/problem.js'
import type { Steps } from '../table/steps.js'
import { locate } from './timeline.js'

/** Loads the steps of a series around the time shown, and the next one so that playback does not stall. */
export class StepLoader {
  /** The steps that failed to load. They are not asked for again. */
  problems: readonly Problem[] = []
  readonly #steps: Steps
  readonly #pending = new Set<number>()
  /**
   * The steps that had loaded at the start or were requested here. Any other is requested even if
   * something else has loaded it since, because only a request tells the field that it is there.
   */
  readonly #known: Set<number>
  #needed: number[] = []
  #onSettled?: () => void

  constructor(steps: Steps, onSettled: () => void) {
    this.#steps = steps
    this.#known = new Set([...steps.times.keys()].filter((step) => steps.at(step)))
    this.#onSettled = onSettled
  }

  /** Whether a step that the current time needs is still loading. */
  get waiting(): boolean {
    return this.#needed.some((step) => this.#pending.has(step))
  }

  /** Starts to load the steps that a time needs, and those up to `lookBack` before it. */
  need(time: number, lookBack: number): void {
    const { series, times } = this.#steps
    const { step, mix } = locate(times, time)
    const oldest = locate(times, Math.min(time, times[times.length - 1]) - lookBack).step
    const next = step + (mix > 0 ? 2 : 1)
    this.#needed = mix > 0 ? [step, step + 1] : [step]
    for (let earlier = step - 1; earlier >= oldest; earlier--) this.#needed.push(earlier)
    for (const index of [...this.#needed, next]) {
      if (this.#known.has(index) || index >= times.length) continue
      this.#known.add(index)
      this.#pending.add(index)
      void series
        ?.load(index)
        .catch((error: unknown) => this.#fail(index, error))
        .then(() => {
          this.#pending.delete(index)
          this.#onSettled?.()
        })
    }
  }

  /** Ignores the loads that are still under way. */
  cancel(): void {
    this.#onSettled = undefined
  }

  #fail(step: number, error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error)
    const message = `Time step ${step} could not be loaded: ${cause}`
    this.problems = [...this.problems, { code: 'step-failed', message, count: 0, hidden: true }]
  }
}
