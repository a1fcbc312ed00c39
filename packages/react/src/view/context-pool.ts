/** A view, as the pool sees it. Times are those of `performance.now()`. */
export interface PoolMember {
  /** Whether it has a context, or is being given one. */
  readonly holding: boolean
  /** Whether it could be given one now. */
  readonly ready: boolean
  readonly onScreen: boolean
  /** Whether it has the pointer or the focus, or is wanted for an export. */
  readonly inUse: boolean
  /** Whether the picture that it shows without a context is missing or out of date. */
  readonly stale: boolean
  /** When it last drew a frame, or wanted to. */
  readonly frameAt: number
  /** Until when it may keep its context, or if it has none, when it gave that up. */
  readonly turnEnds: number
  take(): void
  giveUp(): void
}

/** Desktop browsers allow a page 16 contexts, and some are left for its other canvases. */
const MOST_CONTEXTS = 12
const FEWEST_CONTEXTS = 4
/** A view that has drawn no frame for this long is at rest. */
const REST_MS = 1000
const RETRY_MS = 100

const isAtRest = ({ frameAt }: PoolMember) => performance.now() - frameAt > REST_MS

/** How much a view needs a context. At 0 it can do without. */
function needOf(view: PoolMember): number {
  if (view.inUse) return 4
  if (view.onScreen) return view.stale ? 3 : 1
  // Off screen a picture matters only for printing, so a live feed is not followed.
  return view.stale && isAtRest(view) ? 2 : 0
}

/** Shares a page's few WebGL contexts among any number of views. */
class ContextPool {
  readonly #views = new Set<PoolMember>()
  #limit = MOST_CONTEXTS
  #timer?: ReturnType<typeof setTimeout>

  add(view: PoolMember): void {
    this.#views.add(view)
    if (this.#holders().length < this.#limit) view.take()
    else this.review()
  }

  delete(view: PoolMember): void {
    this.#views.delete(view)
    if (this.#views.size === 0) this.#limit = MOST_CONTEXTS
    else this.review()
  }

  /** Notes that the browser took a context away, so it allows no more than are left. */
  lowerLimit(): void {
    this.#limit = Math.max(FEWEST_CONTEXTS, this.#holders().length)
  }

  /** Hands out contexts again soon. It waits for a task of its own, since giving one up draws. */
  review(delay = 0): void {
    if (this.#timer !== undefined && delay > 0) return
    clearTimeout(this.#timer)
    this.#timer = setTimeout(() => {
      this.#timer = undefined
      this.#handOut()
    }, delay)
  }

  #holders(): PoolMember[] {
    return [...this.#views].filter(({ holding }) => holding)
  }

  #handOut(): void {
    const waiting = [...this.#views].filter((view) => !view.holding && view.ready)
    waiting.sort((a, b) => needOf(b) - needOf(a) || a.turnEnds - b.turnEnds)
    const next = waiting.at(0)
    const full = this.#holders().length >= this.#limit
    if (next && needOf(next) > 0 && (!full || this.#makeRoomFor(next))) {
      if (this.#holders().length < this.#limit) next.take()
      // One view a task keeps the page responsive.
      return this.review()
    }
    // Turns end and views come to rest without an event.
    const spare = this.#holders().some(({ onScreen, inUse }) => !onScreen && !inUse)
    if (waiting.some((view) => view.stale || view.inUse || (view.onScreen && spare)))
      this.review(RETRY_MS)
  }

  /** Takes the context of the view that will miss it least, and says whether there was one. */
  #makeRoomFor({ stale, inUse }: PoolMember): boolean {
    const now = performance.now()
    const cost = (view: PoolMember) => 2 * Number(view.onScreen) + Number(!isAtRest(view))
    const giver = this.#holders()
      .filter((view) => !view.inUse && view.turnEnds <= now && (stale || inUse || !view.onScreen))
      .sort((a, b) => cost(a) - cost(b) || a.turnEnds - b.turnEnds)
      .at(0)
    giver?.giveUp()
    return giver !== undefined
  }
}

export const contextPool = /* @__PURE__ */ new ContextPool()
