import type { Pausable } from './locator.js'

/** Work that is done only once. If one caller stops halfway, the next continues from there. */
export class SharedWork<Result> {
  readonly #steps: Pausable<Result>
  #outcome?: { result: Result } | { error: unknown }

  constructor(steps: Pausable<Result>) {
    this.#steps = steps
  }

  *finish(): Pausable<Result> {
    while (!this.#outcome) {
      try {
        const next = this.#steps.next()
        if (next.done) this.#outcome = { result: next.value }
      } catch (error) {
        this.#outcome = { error }
      }
      if (!this.#outcome) yield
    }
    if ('error' in this.#outcome) throw this.#outcome.error
    return this.#outcome.result
  }
}
