import { addAfterEffect } from '@react-three/fiber'
import { GlyphError, sameValue, toTable, zoomedGrid, type Table } from '#core'
import { dataWatchers, type DataWatcher } from '../field/data-watchers.js'
import type { FieldRegistry } from '../field/field-registry.js'
import type { SpaceRegistry } from '../field/space-registry.js'
import { Store } from '../hooks/store.js'
import { askView, askWhole, type Answer, type Grids, type Subject } from './ask-source.js'
import { readView, wholeView, type View } from './read-view.js'
import { emptyCell, shownTable, type Setting } from './shown-table.js'
import { SteadyDomains } from './steady-domains.js'

/** What is shown, and how the latest request is going. */
export interface Progress {
  readonly data?: Table
  readonly count: number
  readonly loading: boolean
  readonly error?: GlyphError
}

// Both in milliseconds.
/** How long the view must rest before it is asked for. */
const REST = 120
/** How often a view that never rests is asked for, if the last answer has come. */
const LONGEST_WAIT = 1000

/** Keeps a summary in step with the view of the first field that shows it. */
export class SummaryLoader {
  readonly progress = new Store<Progress>({ count: 0, loading: false })
  readonly #viewers = new Set<{ field: FieldRegistry; space: SpaceRegistry }>()
  /** What each table that was handed out is a summary of. */
  readonly #settings = new WeakMap<Table, Setting>()
  readonly #lastData = new WeakMap<FieldRegistry, unknown>()
  /** The subject, once its extent is known. */
  #current?: { subject: Subject; setting: Setting }
  #asked?: Grids
  #request?: AbortController
  #timer?: ReturnType<typeof setTimeout>
  #waitingSince?: number

  /** Summarises a subject until the returned function is called. What shows stays until then. */
  start(subjectOf: () => Subject): () => void {
    void this.#run(async (signal) => {
      const subject = subjectOf()
      const whole = await askWhole(subject, signal)
      signal.throwIfAborted()
      const { by } = subject
      this.#current = { subject, setting: { by, whole, domains: new SteadyDomains(by, whole) } }
      this.#follow()
    })
    return () => {
      this.#request?.abort()
      this.#current = this.#asked = undefined
    }
  }

  clear(): void {
    this.progress.set({ count: 0, loading: false })
  }

  /** Runs a request in place of any other. Only the latest may change what shows. */
  async #run(request: (signal: AbortSignal) => Promise<void>): Promise<void> {
    this.#request?.abort()
    const { signal } = (this.#request = new AbortController())
    const { loading, data, count } = this.progress.get()
    if (!loading) this.progress.set({ data, count, loading: true })
    try {
      await request(signal)
    } catch (error) {
      if (!signal.aborted) this.progress.set({ data, count, loading: false, error: explain(error) })
    }
  }

  /** Asks for what is in view, unless that is what was last asked for. */
  #follow(): void {
    this.#waitingSince = undefined
    if (!this.#current) return
    const { subject, setting } = this.#current
    const view = this.#readView(setting)
    const [near, seen] = [view.near, view.seen].map(
      (region) => region && zoomedGrid(setting.whole, region, view.limits),
    )
    const grids = { near, seen: sameValue(near, seen) ? near : seen }
    if (sameValue(grids, this.#asked)) return
    this.#asked = grids
    void this.#run(async (signal) => {
      const answer = await askView(subject, grids, signal)
      signal.throwIfAborted()
      this.#show(answer, setting, view)
    })
  }

  #show(answer: Answer | undefined, setting: Setting, { glyphScale }: View): void {
    const last = this.progress.get().data
    let data = answer?.table ?? toTable(null)
    if (answer?.count) data = shownTable(answer, setting, glyphScale)
    else if (last && this.#fits(last, setting)) data = emptyCell(last, setting)
    if (data.length > 0) {
      this.#settings.set(data, setting)
      dataWatchers.set(data, this.#watch)
    }
    this.progress.set({ data, count: answer?.count ?? 0, loading: false })
  }

  /** Whether a table that was handed out has the axes of a setting. */
  #fits(table: Table, { by, whole }: Setting): boolean {
    const own = this.#settings.get(table)
    return !!own && sameValue([own.by, own.whole.bins.length], [by, whole.bins.length])
  }

  #readView(setting: Setting): View {
    for (const { field, space } of this.#viewers) {
      const root = space.root?.()
      const { table } = field.object.state
      // The view of another extent says nothing of this one, whose axes have yet to be drawn.
      const { min, max } = this.#settings.get(table)?.whole ?? {}
      const isCurrent = sameValue([min, max], [setting.whole.min, setting.whole.max])
      if (root && isCurrent && this.#fits(table, setting))
        return readView(field, root, setting.whole)
    }
    return wholeView(setting.whole.bins.length)
  }

  readonly #watch: DataWatcher = (field, space) => {
    const viewer = { field, space }
    let lastPose: unknown
    const afterFrame = () => {
      const camera = space.root?.().camera
      const matrices = camera && [
        camera.matrixWorld,
        camera.projectionMatrix,
        field.object.matrixWorld,
      ]
      const pose = matrices?.flatMap(({ elements }) => elements)
      if (!sameValue(pose, lastPose)) this.#followSoon()
      lastPose = pose
    }
    this.#viewers.add(viewer)
    this.#clearStaleSelection(field)
    const stops = [addAfterEffect(afterFrame), field.object.subscribe('change', this.#followSoon)]
    return () => {
      this.#viewers.delete(viewer)
      clearTimeout(this.#timer)
      for (const stop of stops) stop()
    }
  }

  /** The indices that a field keeps would mean other cells in a new table, unless it has keys. */
  #clearStaleSelection(field: FieldRegistry): void {
    const { data, followsKeys, selected } = field.props
    const isNew = this.#lastData.has(field) && this.#lastData.get(field) !== data
    this.#lastData.set(field, data)
    const hasKeys = field.object.state.model.timeline.key !== undefined
    if (isNew && followsKeys && selected?.length && !hasKeys) field.onSelect([])
  }

  readonly #followSoon = () => {
    clearTimeout(this.#timer)
    const waited = performance.now() - (this.#waitingSince ??= performance.now())
    const isOverdue = waited > LONGEST_WAIT && !this.progress.get().loading
    this.#timer = setTimeout(() => this.#follow(), isOverdue ? 0 : REST)
  }
}

function explain(error: unknown): GlyphError {
  if (error instanceof GlyphError) return error
  const reason = error instanceof Error ? error.message : String(error)
  return new GlyphError('summary-failed', `The summary could not be made: ${reason}`, {
    cause: error,
  })
}
