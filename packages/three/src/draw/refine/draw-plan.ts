import type { Object3D, WebGLRenderer } from 'three'
import { interceptDraws, type DrawSize, type HeldDraw } from './intercept-draws.js'

/** One call of `renderer.render`, which can be made as often as is needed. */
export interface SceneRender {
  readonly renderer: WebGLRenderer
  readonly scene: Object3D
  readonly render: () => void
}

/** A draw, and the cost of all that come before it. */
interface PlannedDraw extends DrawSize {
  readonly start: number
}

/** A sample's draw may cost this many times its share before only some of its parts are drawn. */
const SAMPLE_SLACK = 1.5

/**
 * The draws of a picture, in order. A place in the picture is the cost of all that is drawn before
 * it. To draw from each place to the next gives the very pixels that one render gives.
 */
export class DrawPlan {
  /** The cost of the whole picture, and of the draws in it that cannot be divided. */
  readonly cost: number
  readonly fixedCost: number
  /**
   * Whether drawing in parts gains anything. It does not if marks also draw into a render target, as
   * for a mirror, since that must be whole in every part.
   */
  readonly isDivisible: boolean
  readonly #draws: PlannedDraw[] = []

  /** Goes through a render, and draws none of it. */
  constructor(call: SceneRender) {
    let [cost, fixedCost, drawsOffscreen] = [0, 0, false]
    intercept(withoutClearing(call), ({ parts, partCost, isOffscreen }) => {
      drawsOffscreen ||= isOffscreen
      this.#draws.push({ parts, partCost, start: cost })
      cost += parts * partCost
      if (parts === 1) fixedCost += partCost
    })
    this.cost = cost
    this.fixedCost = fixedCost
    this.isDivisible = !drawsOffscreen && 2 * fixedCost < cost
  }

  /** Draws from one place up to another, and says whether the scene still has the planned draws. */
  drawPart(call: SceneRender, from: number, to: number): boolean {
    let [index, matches] = [0, true]
    intercept(from > 0 ? withoutClearing(call) : call, (draw) => {
      const planned = this.#draws.at(index++)
      matches &&= planned?.parts === draw.parts && planned.partCost === draw.partCost
      if (planned && matches) draw.issue(partsBefore(planned, from), partsBefore(planned, to))
    })
    return matches && index === this.#draws.length
  }

  /**
   * Draws a sample of all that comes after a place, and gives what that cost. Glyphs are sampled by
   * their fields, row by row. Of a large draw that has not been, some parts are left out.
   */
  drawSample(call: SceneRender, from: number, stride: number): number {
    const allowed = (SAMPLE_SLACK * this.cost) / stride
    let [index, cost] = [0, 0]
    intercept(from > 0 ? withoutClearing(call) : call, (draw) => {
      const { parts, partCost } = draw
      const planned = this.#draws.at(index++)
      const first = planned ? Math.floor((parts * partsBefore(planned, from)) / planned.parts) : 0
      // The last part may be nearly empty.
      const step = Math.max(1, Math.ceil(((parts - 1) * partCost) / allowed))
      draw.issue(first, parts, step)
      cost += Math.ceil((parts - first) / step) * partCost
    })
    return cost
  }
}

/** Draws all of a render, and gives what that cost. */
export function drawWhole(call: SceneRender): number {
  let cost = 0
  intercept(call, (draw) => {
    draw.issue()
    cost += draw.parts * draw.partCost
  })
  return cost
}

/** How many of a draw's parts start before a place. */
const partsBefore = ({ start, parts, partCost }: PlannedDraw, place: number) =>
  Math.max(0, Math.min(parts, Math.ceil((place - start) / partCost)))

const intercept = ({ renderer, scene, render }: SceneRender, decide: (draw: HeldDraw) => void) =>
  interceptDraws(renderer, scene, render, decide)

/** `autoClear` would not do, since a scene with a background colour is cleared regardless. */
function withoutClearing(call: SceneRender): SceneRender {
  const { renderer } = call
  const render = () => {
    const { autoClearColor, autoClearDepth, autoClearStencil } = renderer
    renderer.autoClearColor = renderer.autoClearDepth = renderer.autoClearStencil = false
    try {
      call.render()
    } finally {
      Object.assign(renderer, { autoClearColor, autoClearDepth, autoClearStencil })
    }
  }
  return { ...call, render }
}
