import type { Object3D } from 'three'
import { nextTask } from '#core'
import type { MarkHost } from './mark-view.js'

/** How long one slice may hold the main thread: half a frame at 60 a second. */
const SLICE_MILLISECONDS = 8

/** While time plays there is always new work, so a wait gives up after this many further pieces. */
const MOST_AWAITED = 4

const jobsByView = new WeakMap<Object3D, BackgroundJob[]>()

/**
 * Runs a mark's long work in slices, between which the page stays responsive. It does one piece of
 * work at a time, so starting another drops what is left of the last. A view calls `pause` when it
 * is released and `resume` when it prepares a frame.
 */
export class BackgroundJob {
  /** How many pieces of work have been started. */
  starts = 0
  readonly #host: MarkHost
  /** Takes one step of the present work, and says whether more are left. */
  #step?: () => boolean
  #paused = false
  #running?: Promise<void>

  constructor(view: Object3D, host: MarkHost) {
    this.#host = host
    jobsByView.set(view, [...(jobsByView.get(view) ?? []), this])
  }

  get isPending(): boolean {
    return this.#step !== undefined
  }

  /**
   * Runs `steps`, which should yield every millisecond or so, then calls `done` and asks for a frame.
   * The first slice runs within this call, so short work is done by the time that it returns.
   */
  start<Result>(steps: Iterator<unknown, Result>, done: (result: Result) => void): void {
    this.starts++
    this.#step = () => {
      const next = steps.next()
      if (!next.done) return true
      this.#step = undefined
      done(next.value)
      this.#host.redraw()
      return false
    }
    // While other work is under way, changes are coming faster than they can be finished.
    if (!this.#running) this.#runSlice()
    void this.resume()
  }

  cancel(): void {
    this.#step = undefined
  }

  pause(): void {
    this.#paused = true
  }

  /** Goes on with any work that is left, and resolves when that has ended or been paused. */
  async resume(): Promise<void> {
    this.#paused = false
    if (this.#step) await (this.#running ??= this.#run())
  }

  async #run(): Promise<void> {
    try {
      do {
        await nextTask()
        if (!this.#paused) this.#runSlice()
      } while (this.#step && !this.#paused)
    } finally {
      this.#running = undefined
    }
  }

  #runSlice(): void {
    const step = this.#step
    const end = performance.now() + SLICE_MILLISECONDS
    let isUnfinished = false
    try {
      this.#host.guard(() => {
        let hasMore = step?.()
        while (hasMore && performance.now() < end) hasMore = step?.()
        isUnfinished = hasMore === true
      })
    } finally {
      // Work that has failed is dropped too. New work that `done` has started is kept.
      if (!isUnfinished && this.#step === step) this.#step = undefined
    }
  }
}

/**
 * Resolves when the marks in a field, a space or a whole scene have finished what they work out in
 * the background, such as an isosurface. The next render is then complete. It does not wait for
 * ever on a field that keeps changing, as while time plays.
 */
export async function whenReady(root: Object3D): Promise<void> {
  const lastStarts = new Map<BackgroundJob, number>()
  const isAwaited = (job: BackgroundJob) => {
    const last = lastStarts.get(job) ?? job.starts + MOST_AWAITED
    lastStarts.set(job, last)
    return job.isPending && job.starts <= last
  }
  for (;;) {
    const awaited: BackgroundJob[] = []
    root.traverse((object) => awaited.push(...(jobsByView.get(object)?.filter(isAwaited) ?? [])))
    if (awaited.length === 0) return
    await Promise.race([...awaited.map((job) => job.resume()), nextTask()])
  }
}
