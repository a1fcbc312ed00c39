import type { DepthOrder } from '../../spatial/depth-order.js'
import type { ChunkPlan, Draw } from './chunk-plan.js'
import type { RenderData } from './render-data.js'

type ListName = 'chunked items' | 'chunks' | 'replaced chunks' | 'translucent' | 'opaque'

/** The lists that one camera finds its glyphs through. They stay on the GPU for its next frame. */
export class CameraLists {
  order?: DepthOrder
  /** A pass with another material draws no sprites, so its plan differs. */
  plans: { own?: ChunkPlan; replaced?: ChunkPlan } = {}
  readonly #held = new Map<ListName, ArrayBufferView>()

  get held(): ArrayBufferView[] {
    return [...this.#held.values()]
  }

  hold({ items, chunks }: Draw, blended: boolean, replaced: boolean): void {
    if (chunks) this.#held.set(replaced ? 'replaced chunks' : 'chunks', chunks)
    const name = blended ? 'translucent' : 'opaque'
    if (items) this.#held.set(chunks ? 'chunked items' : name, items)
  }

  /** Lets go of what new data will not use. */
  keepFor(data: RenderData, before?: RenderData): void {
    if (!data.translucent) {
      this.order = undefined
      this.#held.delete('translucent')
      this.#held.delete('opaque')
    }
    if (data.display.count < (before?.display.count ?? 0)) {
      this.plans = {}
      this.#held.clear()
    }
  }
}
