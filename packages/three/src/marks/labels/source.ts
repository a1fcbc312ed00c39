import type { Matrix4, WebGLRenderer } from 'three'
import {
  formatCell,
  Memo,
  NO_LABEL,
  RowReader,
  SCALAR_CHANNELS,
  SELECTED,
  toColor,
  unpackColor,
  type LabelsOptions,
  type PackedLabels,
  type Rect,
} from '#core'
import type { MarkData } from '../../draw/mark-view.js'
import { STEPS, type Effort } from './effort.js'
import { fieldsAround, momentOf, occluderOf, shapesOf, treeOf, type Field } from './field.js'
import { exactInk, readableInk, type Ink } from './ink.js'
import type { IntersectorClass, Moment } from './occluder.js'
import { Projector, type Picture, type Spot } from './picture.js'
import { Ranking } from './search.js'
import { Sight } from './sight.js'
import { labelStages, type Paper } from './stage.js'
import { TextMeasurer, type TextBox } from './text.js'

const OPACITY = SCALAR_CHANNELS.indexOf('opacity')
const HOVERED = SELECTED + 1
/** A row that has faded further than this, in or out, has no label. Dimmed rows stay above it. */
const FAINTEST_LABELLED = 0.1
/** The pixels that a label keeps from a row that has no glyph, as on a line. */
const LEAST_RADIUS = 2
/** The pixels of the picture's width that the longest label leaves free. */
const SPARE_WIDTH = 12
/** The most glyphs that are looked at to choose a label's side. */
const CLUTTER_SAMPLE = 128

/** One mark of labels, as it is now. */
export interface LabelsMark {
  /** The same object for as long as the mark lives. */
  readonly identity: object
  readonly field: Field
  readonly data: MarkData<LabelsOptions, PackedLabels>
  readonly mix: number
  readonly matrixWorld: Matrix4
  /** Goes up each time that the page has loaded a font. */
  readonly fontsLoaded: number
  readonly Intersector: IntersectorClass
}

const memo = new Memo()

/** Answers what one layout asks about the candidates of one mark. */
export class LabelSource {
  readonly mark: LabelsMark
  readonly ranking: Ranking
  readonly projectors: readonly Projector[]
  readonly isOfGroups: boolean
  /** The item that the pointer is at, or −1. */
  readonly hovered: number
  readonly #renderer: WebGLRenderer
  readonly #effort: Effort
  readonly #reader: RowReader
  readonly #moment: Moment
  readonly #measurer: TextMeasurer
  readonly #keyOf?: (item: number) => string | null
  /** The radius that holds a glyph of scale 1, or 0 if there are no glyphs. */
  readonly #radius: number
  #sight?: Sight
  #sample?: readonly { item: number; spot: Spot }[]

  constructor(
    mark: LabelsMark,
    pictures: readonly Picture[],
    renderer: WebGLRenderer,
    effort: Effort,
  ) {
    const { identity, field, data, mix, matrixWorld } = mark
    const { candidates, groups } = data.packed
    const display = groups?.display ?? data.display
    const tree = treeOf(field, display, identity)
    this.mark = mark
    this.ranking = memo.get(
      identity,
      'ranking',
      [tree, candidates],
      () => new Ranking(tree, candidates),
    )
    this.projectors = pictures.map((picture) => new Projector(picture, matrixWorld))
    this.isOfGroups = groups !== undefined
    this.#renderer = renderer
    this.#effort = effort
    this.#reader = new RowReader(display)
    this.#moment = momentOf(field, display, mix, renderer, matrixWorld)
    this.#radius = groups ? 0 : (shapesOf(field)?.radius ?? 0)
    this.#keyOf = groups
      ? (item) => groups.keys[item]
      : field.state.layers.find((layer) => layer.display === display)?.keyOf

    const { table } = field.state
    const row = labelStages.get(field)?.hovered
    this.hovered = memo.get(identity, 'hovered', [candidates, table, row], () =>
      row === undefined ? -1 : candidates.itemOf(table, row),
    )

    const { fontSize = groups ? 14 : 12, fontFamily = 'system-ui, sans-serif' } = data.options
    const font = { size: fontSize, family: fontFamily, weight: groups ? 600 : 400 }
    const room = pictures[0].room.width - SPARE_WIDTH
    const inputs = [font, room, mark.fontsLoaded]
    this.#measurer = memo.get(identity, 'measurer', inputs, () => new TextMeasurer(font, room))
  }

  tierOf(item: number): number {
    return item === this.hovered ? HOVERED : this.ranking.candidates.tiers[item]
  }

  /** What identifies an item from one display to the next. */
  idOf(item: number): string | number {
    return this.#keyOf?.(item) ?? item
  }

  /** The items that now have some ids, given the items that had them before. −1 for any that is gone. */
  find(known: readonly { id: string | number; item: number }[]): number[] {
    const { count } = this.ranking.tree
    const found = known.map(({ id, item }) => (item < count && this.idOf(item) === id ? item : -1))
    const lost = new Map(known.flatMap(({ id }, k) => (found[k] < 0 ? [[id, k] as const] : [])))
    for (let item = 0; this.#keyOf && item < count && lost.size > 0; item++) {
      const id = this.idOf(item)
      const k = lost.get(id)
      if (k !== undefined) found[k] = item
      lost.delete(id)
    }
    return found
  }

  /** Reads an item. If it is a candidate that is drawn and in view, gives its place in each picture. */
  locate(item: number): { spots: Spot[]; opacity: number } | undefined {
    const { position, scale, color, values } = this.#reader.sample
    this.#effort.steps += STEPS.row
    if (item < 0 || this.ranking.candidates.tiers[item] === NO_LABEL) return undefined
    if (!this.#reader.read(item, this.mark.mix) || !this.#moment.keeps(position)) return undefined
    const [x, y, z] = [position[0], position[1], position[2]]
    if (!this.projectors.every((projector) => projector.sees(x, y, z, 0))) return undefined

    // Text must stay readable, so it fades with time and the selection but not with `opacity`'s scale.
    const presence = item === this.hovered ? 1 : color[3] / values[OPACITY]
    if (!(presence >= FAINTEST_LABELLED)) return undefined
    // A shape is half a unit wide from most sides, and reaches its radius only at its corners.
    const radius =
      this.#radius && ((0.5 + this.#radius) / 2) * Math.max(scale[0], scale[1], scale[2])
    const spots = this.projectors.map((projector) => {
      const spot = projector.spotOf(x, y, z, radius)
      return { x: spot.x, y: spot.y, radius: Math.max(LEAST_RADIUS, spot.radius) }
    })
    return {
      spots,
      opacity: (this.mark.data.options.opacity ?? 1) * Math.sqrt(Math.min(1, presence)),
    }
  }

  /** Whether the item that was located last can be seen: its middle, or else `anyPart` of it. */
  isInSight(item: number, anyPart: boolean): boolean {
    if (this.isOfGroups || item === this.hovered) return true
    const { field, Intersector, matrixWorld } = this.mark
    this.#sight ??= new Sight(
      this.projectors[0],
      fieldsAround(field).flatMap((each) => {
        const glyphs = occluderOf(each, Intersector, this.#renderer, matrixWorld)
        return glyphs ? [{ ...glyphs, isOwn: each === field }] : []
      }),
    )
    const { sample } = this.#reader
    const reach = this.#radius * Math.max(sample.scale[0], sample.scale[1], sample.scale[2])
    return this.#sight.shows(item, sample, reach, anyPart, this.#effort)
  }

  /** What share of a rectangle lies over other glyphs than an item's, judged by a sample of them. */
  clutterAt({ x, y, width, height }: Rect, own: number): number {
    const { order, count } = this.ranking.tree
    const length = Math.min(count, CLUTTER_SAMPLE)
    this.#sample ??= Array.from(
      { length },
      (_, i) => order[Math.floor((i * count) / length)],
    ).flatMap((item) => {
      const spot = this.locate(item)?.spots[0]
      return spot ? [{ item, spot }] : []
    })
    this.#effort.steps += length / 2
    let area = 0
    for (const { item, spot } of this.#sample) {
      const side = 2 * spot.radius
      const across = Math.min(width, side, (width + side) / 2 - Math.abs(spot.x - x))
      const down = Math.min(height, side, (height + side) / 2 - Math.abs(spot.y - y))
      if (item !== own && across > 0 && down > 0) area += across * down
    }
    return Math.min(1, area / (width * height))
  }

  boxOf(item: number): TextBox | undefined {
    const cell = this.ranking.candidates.cellOf(item, this.mark.mix)
    if (!cell) return undefined
    const text = formatCell(cell.column, cell.row, false)
    if (!this.#measurer.has(text)) this.#effort.steps += STEPS.text
    return this.#measurer.boxOf(text)
  }

  /** Makes a function that gives the ink of each item. */
  inksOn(paper: Paper): (item: number) => Ink {
    const { options, packed } = this.mark.data
    const usual =
      options.color === undefined
        ? readableInk(paper.foreground, paper)
        : exactInk(toColor(options.color), paper)
    return (item) => {
      const word = options.color === undefined ? packed.groups?.colors[item] : undefined
      return word === undefined ? usual : readableInk(unpackColor(word), paper)
    }
  }
}
