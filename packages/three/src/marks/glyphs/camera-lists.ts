import { OPAQUE } from '#core'
import type { FrameState } from '../../draw/mark-view.js'
import { DepthOrder, FEW_GLYPHS } from '../../spatial/depth-order.js'
import type { ChunkPlan, Draw } from './chunk-plan.js'
import type { RenderData } from './render-data.js'

type ListName = 'chunked items' | 'chunks' | 'replaced chunks' | 'translucent' | 'sample' | 'opaque'

/** The lists that one camera finds its glyphs through. They stay on the GPU for its next frame. */
export class CameraLists {
  /** The order that the next draws use: the whole one, or while the camera moves that of a sample. */
  order?: DepthOrder
  #wholeOrder?: DepthOrder
  #sampleOrder?: DepthOrder
  /** A pass with another material draws no sprites, so its plan differs. */
  plans: { own?: ChunkPlan; replaced?: ChunkPlan } = {}
  readonly #held = new Map<ListName, ArrayBufferView>()

  get held(): ArrayBufferView[] {
    return [...this.#held.values()]
  }

  hold({ items, chunks }: Draw, blended: boolean, replaced: boolean): void {
    if (chunks) this.#held.set(replaced ? 'replaced chunks' : 'chunks', chunks)
    const orderName = this.order?.stride === 1 ? 'translucent' : 'sample'
    const name = blended ? orderName : 'opaque'
    if (items) this.#held.set(chunks ? 'chunked items' : name, items)
  }

  /** Chooses `order` for a frame. If it `waits`, it is not to be sorted again yet. */
  chooseOrder(data: RenderData, frame: FrameState): { order: DepthOrder; waits?: boolean } {
    const source = data.translucentItems
    const { moving, counting, stride } = frame
    const whole = this.#wholeOrder?.source === source ? this.#wholeOrder : undefined
    // Glyphs that a selection dims are so faint that their order can wait until the camera rests.
    const waits = moving && whole && whole.count > FEW_GLYPHS && (counting || isOnlyDimmed(data))
    if (waits || !moving || stride === 1) {
      return { order: (this.order = this.#wholeOrder = whole ?? new DepthOrder(source)), waits }
    }
    if (this.#sampleOrder?.source !== source || this.#sampleOrder.stride !== stride) {
      this.#sampleOrder = new DepthOrder(source, stride)
    }
    return { order: (this.order = this.#sampleOrder) }
  }

  /** Lets go of what new data will not use. */
  keepFor(data: RenderData, before?: RenderData): void {
    if (!data.translucent) {
      this.order = this.#wholeOrder = this.#sampleOrder = undefined
      this.#held.delete('translucent')
      this.#held.delete('sample')
      this.#held.delete('opaque')
    }
    if (data.display.count < (before?.display.count ?? 0)) {
      this.plans = {}
      this.#held.clear()
    }
  }
}

/** Whether a selection is all that makes any glyph translucent. */
const isOnlyDimmed = ({ display: { from, to } }: RenderData) =>
  !from && !to.buffers.palette.translucent && to.buffers.opacity.low >= OPAQUE
