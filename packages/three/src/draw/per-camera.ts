import type { Camera } from 'three'

/** Enough for the six faces of a cube camera, two eyes and a few mirrors. */
const MOST_CAMERAS = 12
/** What a camera had is dropped once this many renders have passed without it. */
const MOST_IDLE_RENDERS = 240

/** Keeps something for each camera that draws a mark, so that one camera does not undo another's work. */
export class PerCamera<State> {
  readonly #create: () => State
  /** In order of last use. */
  readonly #entries = new Map<Camera, { state: State; render: number }>()
  #render = 0

  constructor(create: () => State) {
    this.#create = create
  }

  get all(): State[] {
    return Array.from(this.#entries.values(), ({ state }) => state)
  }

  get(camera: Camera): State {
    const state = this.#entries.get(camera)?.state ?? this.#create()
    this.#entries.delete(camera)
    this.#entries.set(camera, { state, render: this.#render })
    return state
  }

  /** Counts a render, and forgets the cameras that are no longer in use. */
  startRender(): void {
    this.#render++
    for (const [camera, { render }] of this.#entries) {
      const isIdle = this.#render - render > MOST_IDLE_RENDERS
      if (isIdle || this.#entries.size > MOST_CAMERAS) this.#entries.delete(camera)
    }
  }

  clear(): void {
    this.#entries.clear()
  }
}
