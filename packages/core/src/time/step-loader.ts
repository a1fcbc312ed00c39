import type { Problem } from '../errors/problem.js'
import type { Steps } from '../table/steps.js'
import { locate } from './timeline.js'

/** Loads the steps of a series round the moment shown, and one ahead so that playing flows. */
export class StepLoader {
  /** The steps that failed to load. They are not asked for again. */
  problems: readonly Problem[] = []
  readonly #steps: Steps
  readonly #pending = new Set<number>()
  /** The steps that the field has heard of. One that something else loads later is news to it. */
  readonly #known: Set<number>
  #needed: number[] = []
  #settled?: () => void

  constructor(steps: Steps, settled: () => void) {
    this.#steps = steps
    this.#known = new Set([...steps.times.keys()].filter((step) => steps.at(step)))
    this.#settled = settled
  }

  get waiting(): boolean {
    return this.#needed.some((step) => this.#pending.has(step))
  }

  need(time: number): void {
    const { series, times } = this.#steps
    const { step, mix } = locate(times, time)
    this.#needed = mix > 0 ? [step, step + 1] : [step]
    for (const index of [...this.#needed, step + this.#needed.length]) {
      if (this.#known.has(index) || index >= times.length) continue
      this.#known.add(index)
      this.#pending.add(index)
      void series
        ?.load(index)
        .catch((error: unknown) => this.#fail(index, error))
        .then(() => {
          this.#pending.delete(index)
          this.#settled?.()
        })
    }
  }

  /** Ignores the loads that are still under way. */
  cancel(): void {
    this.#settled = undefined
  }

  #fail(step: number, error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error)
    const message = `Time step ${step} could not be loaded: ${cause}`
    this.problems = [...this.problems, { code: 'step-failed', message, count: 0, hidden: true }]
  }
}
