import type { ReadProgress } from 'glyphfield/io'
import type { Context, Waiting } from './data/open.js'
import { withView, type Scene } from './data/scene.js'
import { record, redo, startHistory, undo, type History } from './view/history.js'
import { sameJson } from './view/same-json.js'
import type { View } from './view/view.js'

export interface ExplorerState {
  /** Absent until the first data is open. */
  readonly history?: History<Scene>
  readonly task?: { readonly title: string; readonly progress?: ReadProgress }
  /** Why the last request came to nothing. */
  readonly failure?: string
  /** How the last request, which succeeded, fell short. */
  readonly notice?: string
}

/** Changes the view. Changes with the same `control` are one step of undo until `endGesture`. */
export type Edit = (change: (view: View) => View, control?: string) => void

/** Milliseconds between states that only tell of progress. */
const PROGRESS_INTERVAL = 100

/** The explorer's state, apart from React: the scene, its history, and the one load under way. */
export class Explorer {
  #state: ExplorerState = {}
  #listeners = new Set<() => void>()
  #load?: AbortController
  #waiting?: Waiting
  #gestures = 0

  readonly getState = () => this.#state

  readonly subscribe = (listener: () => void) => {
    this.#listeners.add(listener)
    return () => void this.#listeners.delete(listener)
  }

  /**
   * Shows what `opener` makes. If that fails or is cancelled, the current scene stays. `failure`
   * is a message to keep showing.
   */
  async open(title: string, opener: (context: Context) => Promise<Scene>, failure?: string) {
    this.#load?.abort()
    const { signal } = (this.#load = new AbortController())
    let told = 0
    const onProgress = (progress: ReadProgress) => {
      if (signal.aborted || performance.now() - told < PROGRESS_INTERVAL) return
      told = performance.now()
      this.#set({ task: { title, progress } })
    }
    this.#set({ task: { title }, failure, notice: undefined })
    const [current, waiting] = [this.#state.history?.present, this.#waiting]
    const wait = (next?: Waiting) => void (this.#waiting = next)
    try {
      const scene = await opener({ current, waiting, wait, signal, onProgress })
      if (signal.aborted) return
      this.#set({ task: undefined, history: withScene(this.#state.history, scene) })
    } catch (error) {
      if (signal.aborted) return
      this.#set({ task: undefined })
      this.fail(error)
    }
  }

  /**
   * Adds data to the scene. `load` gives the change, which is made to the scene as it is by then, so
   * that no edit made while a file was read is lost.
   */
  extend(title: string, load: (scene: Scene, loading: Context) => Promise<(now: Scene) => Scene>) {
    return this.open(title, async (context) => {
      const { current } = context
      if (!current) throw new Error('Open a file or an example first.')
      const change = await load(current, context)
      return change(this.#state.history?.present ?? current)
    })
  }

  readonly cancel = () => {
    this.#load?.abort()
    this.#set({ task: undefined })
  }

  readonly edit: Edit = (change, control) =>
    this.#move((history) => {
      const { view } = history.present
      const next = change(view)
      if (sameJson(next, view)) return history
      return record(
        history,
        withView(history.present, next),
        control && `${this.#gestures} ${control}`,
      )
    })

  readonly endGesture = () => void this.#gestures++
  readonly undo = () => this.#move(undo)
  readonly redo = () => this.#move(redo)
  readonly dismiss = () => this.#set({ failure: undefined, notice: undefined })
  readonly tell = (notice: string) => this.#set({ notice, failure: undefined })

  readonly fail = (error: unknown) =>
    this.#set({ failure: error instanceof Error ? error.message : String(error) })

  #move(move: (history: History<Scene>) => History<Scene>): void {
    const { history } = this.#state
    const next = history && move(history)
    if (next !== history) this.#set({ history: next })
  }

  #set(change: ExplorerState): void {
    this.#state = { ...this.#state, ...change }
    for (const listener of this.#listeners) listener()
  }
}

/** Undo reaches back to the data before, and no further, so that old tables can be freed. */
function withScene(history: History<Scene> | undefined, scene: Scene): History<Scene> {
  if (!history) return startHistory(scene)
  const next = record(history, scene)
  const last = history.present.dataset
  if (last === scene.dataset || history.present.opening === scene.opening) return next
  return {
    ...next,
    past: next.past.slice(
      next.past.findLastIndex((s) => s.dataset !== last && s.opening !== history.present.opening) +
        1,
    ),
  }
}
