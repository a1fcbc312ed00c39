const FRAME_MILLISECONDS = 16

/** A number that eases from 0 to 1. It starts at the first frame, however long packing took. */
export class Tween {
  progress = 0
  readonly #duration: number
  readonly #interrupts: boolean
  #start?: number

  /**
   * A tween that `interrupts` another starts at full speed and has moved by its first frame.
   * Otherwise a stream of changes, each starting from rest, would stand still.
   */
  constructor(duration: number, interrupts: boolean) {
    this.#duration = duration
    this.#interrupts = interrupts
  }

  /** Moves to a time in milliseconds, and says whether there is more to come. */
  advance(now: number): boolean {
    this.#start ??= this.#interrupts ? now - FRAME_MILLISECONDS : now
    const t = Math.min(1, (now - this.#start) / this.#duration)
    this.progress = this.#interrupts ? t * (2 - t) : t * t * (3 - 2 * t)
    return t < 1
  }
}
