import {
  DrawPlan,
  drawWhole,
  PartialPicture,
  type GpuClock,
  type Sampling,
  type SceneRender,
} from '#three'
import { strideFrom, strideUpTo, TARGET_FRAME_MS } from '../strides.js'
import { isSameList, type Snapshot } from './snapshot.js'

/** A picture that costs less than this, as 250,000 sprites do, is drawn in one pass on any GPU. */
const SMALL_COST = 1_000_000
/** A picture that takes no longer than this is drawn in one pass. */
const ONE_PASS_MS = 100
/** A picture that keeps changing, as when time plays, shows as many glyphs as fit in this. */
const ANIMATION_MS = 250
/** A picture keeps changing if it has changed this often without being finished. */
const ANIMATION_CHANGES = 6
/** A slow picture is drawn in this many parts, or fewer if those would be shorter than `LEAST_PART_MS`. */
const PARTS = 32
const LEAST_PART_MS = 25
/** The sample that stands in for what is still to come has about this many items, or a 47th if that is less. */
const SAMPLE_SIZE = 50_000
const LEAST_STRIDE = 47

/** A render of a large scene, with what its view knows about it. */
export interface LargeRender extends SceneRender {
  /** How many items all marks have. */
  readonly items: number
  /** The same render, but with other sampling in the fields. */
  sampled(sampling: Sampling): SceneRender
}

/**
 * - `whole`: the picture is drawn in one pass.
 * - `building`: it is being drawn in parts, and shows as far as it has come.
 * - `finished`: all parts have been drawn.
 * - `rebuilding`: a frame was asked for though nothing has visibly changed. In case something has,
 *   the picture is drawn again, while the finished one shows.
 */
type Phase = 'whole' | 'building' | 'finished' | 'rebuilding'

/** Decides how much of one picture to draw in each frame. A view has one for each eye. */
export class Refinement {
  readonly #clock: GpuClock
  readonly #picture = new PartialPicture()
  #phase: Phase = 'whole'
  #plan?: DrawPlan
  #snapshot?: Snapshot
  /** How often the picture has changed since it was last complete. */
  #changes = 0

  constructor(clock: GpuClock) {
    this.#clock = clock
  }

  /** How much has been drawn, from 0 to 1, or `undefined` if the picture is complete. */
  get progress(): number | undefined {
    return this.#phase === 'building' ? this.#picture.place / (this.#plan?.cost || 1) : undefined
  }

  get needsFrame(): boolean {
    return this.#phase === 'building' || this.#phase === 'rebuilding'
  }

  /** Draws while the user moves the camera. A picture that is not slow keeps its fields' own strides. */
  drawMoving(call: LargeRender): void {
    const plan = (this.#plan = new DrawPlan(call.sampled({ stride: 1, counting: true })))
    const time = this.#clock.timeFor(plan.cost)
    this.#snapshot = undefined
    this.#changes = 0
    if (time <= ONE_PASS_MS || !suitsParts(plan)) this.#drawWhole(call)
    else this.#drawSample(call, plan, strideFrom(time / TARGET_FRAME_MS))
  }

  /** Draws with the camera at rest. `mayWork` is false while the GPU is busy with an earlier frame. */
  draw(call: LargeRender, snapshot: Snapshot, mayWork: boolean): void {
    const [last, plan] = [this.#snapshot, this.#plan]
    this.#snapshot = snapshot
    const isPlaying = !!last && !isSameList(last.moment, snapshot.moment)
    const isSame = last && !isPlaying && isSameList(last.rest, snapshot.rest)
    if (!isSame || !plan) return this.#start(call, isPlaying)
    // A picture that was quick enough to play whole must not fall back to a sample when it pauses.
    if (this.#phase === 'whole') return this.#start(call, true)

    if (this.#phase === 'finished') {
      this.#phase = 'rebuilding'
      this.#picture.place = 0
    }
    // The first sample went straight to the canvas, so until the first part there is nothing to show.
    const isEmpty = this.#phase === 'building' && this.#picture.place === 0
    if (!(mayWork || isEmpty) || this.#extend(call, plan)) this.#picture.show(call.renderer)
    // A scene whose draws differ from one render to the next would never be finished in parts.
    else if (this.#changes >= ANIMATION_CHANGES) this.#drawWhole(call)
    else this.#start(call, false)
  }

  /** Frees the GPU's memory. */
  release(): void {
    this.#picture.release()
    this.#phase = 'whole'
  }

  #start(call: LargeRender, isPlaying: boolean): void {
    const plan = (this.#plan = new DrawPlan(call))
    const time = this.#clock.timeFor(plan.cost)
    const isAnimated = isPlaying || ++this.#changes >= ANIMATION_CHANGES
    const limit = isAnimated ? ANIMATION_MS : ONE_PASS_MS
    if (time <= limit || !suitsParts(plan)) {
      if (time <= ONE_PASS_MS) this.#changes = 0
      return this.#drawWhole(call)
    }
    const stride = restStride(call)
    this.#drawSample(call, plan, isAnimated ? Math.min(stride, strideFrom(time / limit)) : stride)
  }

  #drawWhole(call: LargeRender): void {
    this.release()
    this.#timed(() => drawWhole(call))
  }

  #drawSample(call: LargeRender, plan: DrawPlan, stride: number): void {
    this.#phase = 'building'
    this.#picture.place = 0
    this.#timed(() => plan.drawSample(call.sampled({ stride }), 0, stride))
  }

  /** Draws the next part, and says whether the scene still has the planned draws. */
  #extend(call: LargeRender, plan: DrawPlan): boolean {
    const picture = this.#picture
    const from = picture.place
    // What cannot be divided is drawn again with each sample, and must not outweigh the parts.
    const size = Math.max(
      plan.cost / PARTS,
      LEAST_PART_MS / this.#clock.timeFor(1),
      2 * plan.fixedCost,
    )
    let matches = false
    this.#timed(() => {
      matches = picture.extend(call, plan, size)
      let cost = picture.place - from
      if (matches && picture.place === plan.cost) {
        picture.publish(call.renderer)
        this.#phase = 'finished'
        this.#changes = 0
      } else if (matches && this.#phase === 'building') {
        const stride = restStride(call)
        picture.publish(call.renderer, () => {
          cost += plan.drawSample(call.sampled({ stride }), picture.place, stride)
        })
      }
      return matches ? cost : 0
    })
    return matches
  }

  /** `draw` gives the cost of what it has drawn. */
  #timed(draw: () => number): void {
    const startedAt = performance.now()
    this.#clock.track(draw(), startedAt)
  }
}

const suitsParts = ({ cost, isDivisible }: DrawPlan) => isDivisible && cost >= SMALL_COST

const restStride = ({ items }: LargeRender) =>
  strideUpTo(Math.max(LEAST_STRIDE, items / SAMPLE_SIZE))
