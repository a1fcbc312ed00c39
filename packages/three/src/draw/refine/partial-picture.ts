import type { WebGLRenderer } from 'three'
import { FramebufferSlot } from '../offscreen/framebuffer.js'
import { drawInto } from '../offscreen/redirect.js'
import { CopyPass } from '../offscreen/screen-pass.js'
import type { DrawPlan, SceneRender } from './draw-plan.js'

/** A picture that is built over several frames, off screen, since a canvas forgets what it has shown. */
export class PartialPicture {
  /** Holds exactly the planned draws up to `place`. */
  readonly #exact = new FramebufferSlot({ color: 'bytes', depth: true, antialias: true })
  /** Holds what the canvas is to show. */
  readonly #shown = new FramebufferSlot({ color: 'bytes', depth: true })
  readonly #copy = new CopyPass()
  /** How far the picture has been drawn, as a place in its plan. */
  place = 0

  /** Draws on by some cost, and says whether the scene still has the planned draws. */
  extend(call: SceneRender, plan: DrawPlan, cost: number): boolean {
    const from = this.place
    let matches = false
    this.place = Math.min(plan.cost, from + cost)
    drawInto(call.renderer, this.#exact.get(call.renderer), () => {
      matches = plan.drawPart(call, from, this.place)
    })
    return matches
  }

  /** Makes what has been drawn the picture to show. `drawRest` may add a sample of what has not. */
  publish(renderer: WebGLRenderer, drawRest?: () => void): void {
    const shown = this.#shown.get(renderer)
    this.#exact.get(renderer).copyTo(shown, drawRest ? 'both' : 'color')
    if (drawRest) drawInto(renderer, shown, drawRest)
  }

  /** Puts the picture that was last published on the canvas. */
  show(renderer: WebGLRenderer): void {
    // Whatever is drawn over it must not meet the depths of an older picture.
    renderer.clearDepth()
    this.#copy.show(renderer, this.#shown.get(renderer))
  }

  /** Frees the GPU's memory, and so starts again. */
  release(): void {
    this.#exact.release()
    this.#shown.release()
    this.#copy.release()
    this.place = 0
  }
}
