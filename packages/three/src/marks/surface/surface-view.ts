import { Object3D, type Camera } from 'three'
import { drawnMix, type MarkOptions, type PackedSurface, OPAQUE } from '#core'
import { BackgroundJob } from '../../draw/background-job.js'
import type {
  FrameState,
  MarkData,
  MarkHit,
  MarkHost,
  MarkView,
  PickQuery,
} from '../../draw/mark-view.js'
import type { Drawing } from './drawing.js'
import { SurfacePicker } from './surface-picker.js'
import { SurfaceRenderer } from './surface-renderer.js'

/** Work on a table of up to this many rows is done at once, so that its first frame is complete. */
const FEW_ROWS = 32 ** 3

/** What the view of a surface draws now, for an export to vectors. */
export interface DrawnSurface {
  readonly kind: 'surface'
  readonly drawing?: Drawing
  readonly mix: number
}

/** What the views of both kinds of surface do alike. They differ in how they come by a mesh. */
export abstract class SurfaceView<Options extends MarkOptions, Packed extends PackedSurface>
  extends Object3D
  implements MarkView<Options, Packed>
{
  protected readonly job: BackgroundJob
  readonly #renderer: SurfaceRenderer
  readonly #picker = new SurfacePicker()
  #data?: MarkData<Options, Packed>
  #drawing?: Drawing
  /** The mix that `#drawing` was made for, or NaN if the data is newer. */
  #mix = NaN

  constructor(host: MarkHost) {
    super()
    this.job = new BackgroundJob(this, host)
    this.#renderer = new SurfaceRenderer(this, host)
  }

  /** Gives what can be drawn now, and starts the work on whatever is lacking. */
  protected abstract drawingOf(data: MarkData<Options, Packed>, mix: number): Drawing | undefined

  show(data: MarkData<Options, Packed>): void {
    this.#data = data
    this.#mix = NaN
  }

  seek(mix: number): void {
    if (!this.#data || mix === this.#mix) return
    this.#mix = mix
    this.#drawing = this.drawingOf(this.#data, mix)
    this.#renderer.show(this.#drawing, drawnMix(this.#data.packed, mix))
  }

  prepare(camera: Camera, { mix }: FrameState): void {
    this.seek(mix)
    void this.job.resume()
    this.#renderer.prepare(camera)
  }

  pick(query: PickQuery): MarkHit | undefined {
    const drawing = this.#drawing
    if (!drawing) return undefined
    const mix = drawnMix(drawing.packed, this.#mix)
    const hit = this.#picker.pick(drawing, { ...query, mix }, this.matrixWorld)
    const isWeak = drawing.packed.display.to.buffers.opacity.high < OPAQUE
    return hit && { ...hit, isWeak }
  }

  drawn(): DrawnSurface {
    const drawing = this.#drawing
    return { kind: 'surface', drawing, mix: drawing ? drawnMix(drawing.packed, this.#mix) : 0 }
  }

  release(): void {
    this.job.pause()
    this.#renderer.release()
  }

  /** Hands the result of some work to `keep`: within this call for few rows, and otherwise later. */
  protected work<Result>(
    rows: number,
    steps: Iterator<void, Result>,
    keep: (result: Result) => void,
  ): void {
    let isLater = false
    const done = (result: Result) => {
      keep(result)
      if (!isLater) return
      const mix = this.#mix
      this.#mix = NaN
      this.seek(mix)
    }
    if (rows > FEW_ROWS) {
      this.job.start(steps, done)
      isLater = true
      return
    }
    this.job.cancel()
    let step = steps.next()
    while (!step.done) step = steps.next()
    done(step.value)
  }
}
