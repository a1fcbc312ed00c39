import type { Camera } from 'three'
import {
  DEFAULT_LINE_WIDTH,
  layOutLines,
  Memo,
  sameValue,
  type LaidOutLines,
  type PackedStreamlines,
  type StreamlinesOptions,
} from '#core'
import { BackgroundJob } from '../../draw/background-job.js'
import type { FrameState, MarkData, MarkHit, MarkHost, PickQuery } from '../../draw/mark-view.js'
import { mixedPoints } from '../../strokes/mixed-points.js'
import { strokesView } from '../../strokes/strokes-view.js'

/** `lines` are absent until they have been traced. */
type Data = MarkData<StreamlinesOptions, PackedStreamlines & { readonly lines?: LaidOutLines }>

const NO_PATH = new Uint32Array(0)

const StrokesView = strokesView<Data['options'], Data['packed']>((data) => {
  const { display, packed, options } = data
  const { lines, steps } = packed
  const { width = DEFAULT_LINE_WIDTH, arrows = true } = options
  if (!lines) return { display, width, path: NO_PATH }
  const points = mixedPoints(display, lines)
  const tips = arrows ? 'arrows' : undefined
  return { display, width, path: lines.path, points, tips, fades: steps.length > 1 }
})

/** Traces in the background, and meanwhile goes on showing the lines that it had. */
export class StreamlinesView extends StrokesView {
  readonly #job: BackgroundJob
  readonly #memo = new Memo()
  #latest?: Data
  #shown?: Data
  /** The mix of the data that is shown. It stands still while that is out of date. */
  #mix = 0

  constructor(host: MarkHost) {
    super(host)
    this.#job = new BackgroundJob(this, host)
  }

  override show(data: Data): void {
    const last = this.#latest
    this.#latest = data
    if (!sameValue(this.#shown?.display.origin, data.display.origin)) this.#present(data)
    // If time cancelled the work too, steps that play faster than they are traced would never show.
    if (!(this.#job.isPending && last && differsOnlyInTime(last, data))) this.#trace(data)
  }

  override prepare(camera: Camera, frame: FrameState): void {
    void this.#job.resume()
    if (this.#shown === this.#latest) this.#mix = frame.mix
    super.prepare(camera, { ...frame, mix: this.#mix })
  }

  override pick(query: PickQuery): MarkHit | undefined {
    return super.pick(this.#shown === this.#latest ? query : { ...query, mix: this.#mix })
  }

  override release(): void {
    this.#job.pause()
    super.release()
  }

  #trace(data: Data): void {
    this.#job.start(layOutLines(data.packed, this.#memo), (lines) => {
      this.#present(data, lines)
      if (this.#latest && this.#latest !== data) this.#trace(this.#latest)
    })
  }

  #present(data: Data, lines?: LaidOutLines): void {
    this.#shown = data
    super.show({ ...data, packed: { ...data.packed, lines } })
  }
}

function differsOnlyInTime(a: Data, b: Data): boolean {
  const { times, model } = a.packed
  const isSameField = times !== undefined && times === b.packed.times && model === b.packed.model
  return isSameField && sameValue(a.options, b.options)
}
