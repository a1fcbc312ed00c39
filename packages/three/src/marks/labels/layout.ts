import type { Rect } from '#core'
import { Board, type Claim } from './board.js'
import type { Effort } from './effort.js'
import type { Picture } from './picture.js'
import { Search } from './search.js'
import type { LabelSource } from './source.js'

/** The most labels of one mark. */
export const MOST_LABELS = 1000

/** Without a `max`, a mark's labels cover this share of the picture, or else are this many. */
const [USUAL_COVER, USUAL_LEAST] = [0.07, 10]

/** While the view moves, a label that has come or gone stays so for this many frames. */
const HOLD = 40
/** While the view moves, a label outlasts its glyph's hiding by this many frames. */
const GRACE = 20
/** While the view moves, each label's line of sight is tested once in this many frames. */
const SIGHT_PERIOD = 5

/** A label that has room. */
export interface Label extends Claim {
  readonly source: LabelSource
  readonly item: number
  readonly id: string | number
  readonly opacity: number
  /** The frames at which it appeared, and at which its glyph was last seen. */
  readonly since: number
  readonly seen: number
}

/** What a layout remembers of one mark. */
interface Memory {
  search: Search
  /** The frame at which each label that has lately gone did so. */
  readonly gone: Map<string | number, number>
}

export interface LayoutRequest {
  /** In order of precedence. */
  readonly sources: readonly LabelSource[]
  readonly pictures: readonly Picture[]
  /** While the view moves, labels put off the changes that they can. At rest they make them all. */
  readonly moving: boolean
  /** Whether a search that is under way, or over, is to start again. */
  readonly restart: 'now' | 'when done' | 'no'
  readonly effort: Effort
  /** The steps that the search for new labels may take. */
  readonly budget: number
}

/**
 * Decides which labels show, and where, for one viewer. Each frame first finds room for the labels
 * of the last, and then searches on for others, so its cost does not follow the number of rows.
 */
export class Layout {
  labels: readonly Label[] = []
  /** Whether every search is over. */
  complete = false
  #frame = 0
  readonly #memories = new WeakMap<object, Memory>()

  update(request: LayoutRequest): void {
    const { sources, pictures, moving, effort, budget } = request
    const frame = ++this.#frame
    const board = new Board<Label>(pictures, moving, effort)
    const compare = (a: Pick<Label, 'source' | 'item'>, b: Pick<Label, 'source' | 'item'>) =>
      b.source.tierOf(b.item) - a.source.tierOf(a.item) ||
      sources.indexOf(a.source) - sources.indexOf(b.source) ||
      a.source.ranking.compare(a.item, b.item)

    const returning = sources.flatMap((source) => this.#returning(source, moving))
    for (const label of returning.sort(compare)) board.place(label, () => false)

    this.complete = true
    for (const source of sources) {
      const { search, gone } = this.#memoryOf(source, request)
      const givesWay = (label: Label, item: number) =>
        compare({ source, item }, label) < 0 && (!moving || frame - label.since >= HOLD)
      const { room } = pictures[0]
      let own = trim(board, source, room)

      search.run(source.projectors[0], effort, effort.steps + budget / sources.length, (item) => {
        if (own.isFull && own.last && !givesWay(own.last, item)) return false
        if (own.items.has(item)) return true
        const place = source.locate(item)
        if (!place || (moving && gone.has(source.idOf(item)))) return true
        const label = source.isInSight(item, false) && this.#create(source, item, place)
        if (!label) return true
        const displaced = board.place(label, (other) => givesWay(other, item))
        if (!displaced) search.markCrowded(label.spots[0])
        for (const other of displaced ?? []) board.place(other, () => false)
        if (displaced) own = trim(board, source, room)
        return true
      })
      this.complete &&= search.done
    }
    this.#noteGone([...board.labels])
    this.labels = [...board.labels].sort(compare)
  }

  /** The labels of the last frame that may stay, and that of the hovered row. */
  #returning(source: LabelSource, moving: boolean): Label[] {
    const frame = this.#frame
    const before = this.labels.filter(
      (label) => label.source.mark.identity === source.mark.identity,
    )
    const items = source.find(before)
    const lastOf = new Map<number, Label | undefined>([[source.hovered, undefined]])
    items.forEach((item, k) => lastOf.set(item, before[k]))

    return [...lastOf].flatMap(([item, last]) => {
      const place = source.locate(item)
      if (!place) return []
      const isDue = !moving || !last || (frame + item) % SIGHT_PERIOD === 0
      const seen = isDue && source.isInSight(item, true) ? frame : (last?.seen ?? -Infinity)
      if (frame - seen > (moving ? GRACE : 0)) return []
      const label = this.#create(source, item, place)
      return label ? [{ ...label, side: last?.side, since: last?.since ?? frame, seen }] : []
    })
  }

  #create(source: LabelSource, item: number, place: Pick<Label, 'spots' | 'opacity'>) {
    const box = source.boxOf(item)
    if (!box) return undefined
    return {
      source,
      item,
      id: source.idOf(item),
      box,
      spots: place.spots,
      opacity: place.opacity,
      centered: source.isOfGroups,
      clutterAt: (rect: Rect) => source.clutterAt(rect, item),
      rects: [],
      since: this.#frame,
      seen: this.#frame,
    }
  }

  #memoryOf({ mark, ranking }: LabelSource, { restart }: LayoutRequest): Memory {
    const memory = this.#memories.get(mark.identity) ?? {
      search: new Search(ranking),
      gone: new Map<string | number, number>(),
    }
    const { search, gone } = memory
    if (search.ranking !== ranking || restart === 'now' || (restart !== 'no' && search.done)) {
      memory.search = new Search(ranking)
    }
    for (const [id, frame] of gone) if (this.#frame - frame >= HOLD) gone.delete(id)
    this.#memories.set(mark.identity, memory)
    return memory
  }

  #noteGone(now: readonly Label[]): void {
    const goneOf = ({ source }: Label) => this.#memories.get(source.mark.identity)?.gone
    for (const label of this.labels) goneOf(label)?.set(label.id, this.#frame)
    for (const label of now) goneOf(label)?.delete(label.id)
  }
}

/** Takes a mark's worst labels off the board until it has no more than it may, and tells what is left. */
function trim(board: Board<Label>, source: LabelSource, room: Rect) {
  const { max } = source.mark.data.options
  const ranked = [...board.labels]
    .filter((label) => label.source === source)
    .sort(
      (a, b) =>
        source.tierOf(b.item) - source.tierOf(a.item) || source.ranking.compare(a.item, b.item),
    )
  const items = new Set<number>()
  let cover = 0
  let last: Label | undefined
  const isFull = () =>
    items.size >= (max ?? MOST_LABELS) ||
    (max === undefined && items.size >= USUAL_LEAST && cover >= USUAL_COVER)
  for (const label of ranked) {
    if (isFull()) {
      board.labels.delete(label)
      continue
    }
    items.add(label.item)
    cover += (label.box.width * label.box.height) / (room.width * room.height)
    last = label
  }
  return { items, last, isFull: isFull() }
}
