import type { WebGLRenderer } from 'three'

const POLL_MS = 4
/** A busy page makes work seem slower and never faster, so the best of this many timings counts. */
const TIMINGS_KEPT = 8

interface Work {
  readonly fence: WebGLSync
  readonly cost: number
  readonly startedAt: number
}

/** Finds out when the GPU has finished what it was given, and so how fast it is. It never waits. */
export class GpuClock {
  readonly #gl: WebGL2RenderingContext
  readonly #onIdle: () => void
  #pending: Work[] = []
  #rates: number[] = []
  #finishedAt = 0
  #timer?: ReturnType<typeof setTimeout>

  /** `onIdle` is called each time that the GPU has caught up. */
  constructor(renderer: WebGLRenderer, onIdle: () => void) {
    this.#gl = renderer.getContext() as WebGL2RenderingContext
    this.#onIdle = onIdle
  }

  get isBusy(): boolean {
    return this.#pending.length > 0
  }

  /** The milliseconds that draws of some cost will take: Infinity until any have been timed. */
  timeFor(cost: number): number {
    return cost * Math.min(...this.#rates)
  }

  /** Times the draws that have been issued since `startedAt`. */
  track(cost: number, startedAt: number): void {
    const gl = this.#gl
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0)
    if (!fence) return
    gl.flush()
    this.#pending.push({ fence, cost, startedAt })
    this.#timer ??= setTimeout(() => this.#poll(), POLL_MS)
  }

  /** Forgets the work that is under way. */
  stop(): void {
    clearTimeout(this.#timer)
    this.#timer = undefined
    for (const { fence } of this.#pending.splice(0)) this.#gl.deleteSync(fence)
  }

  #poll(): void {
    const gl = this.#gl
    const finished = this.#pending.filter(
      ({ fence }) => gl.getSyncParameter(fence, gl.SYNC_STATUS) !== gl.UNSIGNALED,
    )
    this.#pending = this.#pending.filter((work) => !finished.includes(work))
    if (finished.length > 0 && !gl.isContextLost()) this.#note(finished)
    this.#timer = this.isBusy ? setTimeout(() => this.#poll(), POLL_MS) : undefined
    if (!this.isBusy) this.#onIdle()
  }

  #note(finished: readonly Work[]): void {
    const now = performance.now()
    const elapsed = now - Math.max(finished[0].startedAt, this.#finishedAt)
    const cost = finished.reduce((sum, work) => sum + work.cost, 0)
    // Work that had to queue may have started well before the last poll, and would seem too fast.
    const queued = finished[0].startedAt < this.#finishedAt && elapsed < 4 * POLL_MS
    this.#finishedAt = now
    if (cost > 0 && !queued) this.#rates = [...this.#rates, elapsed / cost].slice(-TIMINGS_KEPT)
    for (const { fence } of finished) this.#gl.deleteSync(fence)
  }
}
