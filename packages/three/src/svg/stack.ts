import {
  decimal,
  element,
  extentOf,
  group,
  Outline,
  type Definitions,
  type Extent,
  type Vertex,
} from '#core'
import type { Dash } from './cut-strokes.js'
import type { Stamp } from './draw-glyphs.js'
import type { Lens } from './lens.js'
import { lengthOf } from './read-strokes.js'

/** The side of a cell, in pixels. Things that share no cell can be drawn in either order. */
const CELL = 3
const LINE_TOLERANCE = 0.05

/** Dashes that are drawn as one path. */
interface Bundle {
  readonly name: string
  readonly turn: number
  readonly first: Dash
  readonly outline: Outline
  /** The data of the half discs that end a translucent line. */
  caps: string
}

/**
 * Takes glyphs and dashes from back to front, and joins the dashes into long paths again. A dash
 * moves back to an earlier path of its style unless something in between lies under it.
 */
export class Stack {
  readonly #entries: (Stamp | Bundle)[] = []
  readonly #bundles = new Map<string, Bundle[]>()
  readonly #columns: number
  readonly #rows: number
  /**
   * For each cell: the last turn that draws in it, the paint of that, and the last turn that draws
   * in it with any other paint. Lines of one paint look the same in any order.
   */
  readonly #cells = new Map<number, { turn: number; paint?: string; otherTurn: number }>()

  constructor({ width, height }: Lens) {
    this.#columns = Math.ceil(width / CELL)
    this.#rows = Math.ceil(height / CELL)
  }

  addStamp(stamp: Stamp): void {
    const turn = this.#entries.push(stamp) - 1
    // Until there is a line, there is no path that a dash could move back to.
    if (this.#bundles.size > 0) this.#draw(this.#cellsOf(stamp, 0), turn)
  }

  addDash(dash: Dash): void {
    const { segment, color, opacity } = dash
    const { name, width, line } = segment
    // Within one path, translucent lines would not darken where they cross.
    const apart = opacity === undefined ? '' : `${opacity} ${line} ${hasRoundEnds(dash)}`
    const style = `${name} ${width} ${color} ${apart}`
    const cells = this.#cellsOf(extentOf([dash.from, dash.to]), width / 2)
    let earliest = 0
    for (const cell of cells) {
      const drawn = this.#cells.get(cell)
      if (drawn) earliest = Math.max(earliest, drawn.paint === color ? drawn.otherTurn : drawn.turn)
    }
    const bundles = this.#bundles.get(style) ?? []
    this.#bundles.set(style, bundles)
    let bundle = bundles.at(bundles.findLastIndex(({ turn }) => turn < earliest) + 1)
    if (!bundle) {
      bundle = { name, turn: this.#entries.length, first: dash, outline: new Outline(), caps: '' }
      bundles.push(bundle)
      this.#entries.push(bundle)
    }
    bundle.outline.addSegment(dash.from, dash.to)
    if (!hasRoundEnds(dash)) bundle.caps += capsOf(dash)
    this.#draw(cells, bundle.turn, color)
  }

  /** A named group for each run of entries that belong to one mark. */
  write(definitions: Definitions): string[] {
    const runs: (Stamp | Bundle)[][] = []
    for (const entry of this.#entries) {
      if (runs.at(-1)?.[0].name === entry.name) runs.at(-1)?.push(entry)
      else runs.push([entry])
    }
    return runs.map((run) => {
      const id = definitions.nameGroup(run[0].name)
      const lines = { fill: 'none', 'stroke-linecap': 'round', 'stroke-linejoin': 'round' }
      const children = run.map((entry) => ('markup' in entry ? entry.markup : pathOf(entry)))
      return group('markup' in run[0] ? { id } : { id, ...lines }, children)
    })
  }

  #draw(cells: readonly number[], turn: number, paint?: string): void {
    for (const cell of cells) {
      const drawn = this.#cells.get(cell)
      if (drawn && paint && drawn.paint === paint) drawn.turn = Math.max(drawn.turn, turn)
      else this.#cells.set(cell, { turn, paint, otherTurn: drawn?.turn ?? 0 })
    }
  }

  #cellsOf({ left, top, right, bottom }: Extent, margin: number): number[] {
    const [firstColumn, firstRow] = [left, top].map((side) =>
      Math.max(0, Math.floor((side - margin) / CELL)),
    )
    const lastColumn = Math.min(this.#columns - 1, (right + margin) / CELL)
    const lastRow = Math.min(this.#rows - 1, (bottom + margin) / CELL)
    const cells = []
    for (let row = firstRow; row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++)
        cells.push(row * this.#columns + column)
    }
    return cells
  }
}

/** Round ends would overlap where a translucent line goes on in another path. A dot needs them. */
const hasRoundEnds = ({ opacity, segment }: Dash) =>
  opacity === undefined || lengthOf(segment) === 0

/** The round end of a line that is thinner than this, in pixels, is too small to miss. */
const LEAST_CAPPED = 1.25

function capsOf({ from, to, segment: { ends, isFree, width } }: Dash): string {
  const capAt = (tip: Vertex, other: Vertex) => {
    const reach = width / 2 / Math.hypot(tip[0] - other[0], tip[1] - other[1])
    const [x, y] = [reach * (tip[1] - other[1]), reach * (other[0] - tip[0])]
    const numbers = [width / 2, width / 2, 0, 0, 1, -2 * x, -2 * y].map((value) => decimal(value))
    return Number.isFinite(reach)
      ? `M${decimal(tip[0] + x)} ${decimal(tip[1] + y)}a${numbers.join(' ')}z`
      : ''
  }
  if (!isFree || width < LEAST_CAPPED) return ''
  return (
    (isFree[0] && from === ends[0] ? capAt(from, to) : '') +
    (isFree[1] && to === ends[1] ? capAt(to, from) : '')
  )
}

function pathOf({ first, outline, caps }: Bundle): string {
  const line = element('path', {
    d: outline.lineData(LINE_TOLERANCE),
    stroke: first.color,
    'stroke-width': first.segment.width,
    'stroke-opacity': first.opacity,
    'stroke-linecap': hasRoundEnds(first) ? undefined : 'butt',
  })
  return (
    line + (caps && element('path', { d: caps, fill: first.color, 'fill-opacity': first.opacity }))
  )
}
