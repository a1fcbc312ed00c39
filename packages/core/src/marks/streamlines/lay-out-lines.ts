import { max, sum } from 'd3-array'
import type { Memo } from '../../cache/memo.js'
import type { Model } from '../../field/model.js'
import { inChunks, type Pausable } from '../../flow/locator.js'
import { SharedWork } from '../../flow/shared-work.js'
import { longestSide, upright } from '../../space/layout.js'
import { FADING_IN, FADING_OUT, SOLID, type Path } from '../path.js'
import { placePoints } from '../place-points.js'
import type { FlatLines } from './flat-lines.js'
import type { PackedStreamlines } from './streamlines.js'

/** The distance between arrowheads, and the shortest line that has one, as shares of the box. */
const ARROW_GAP = 0.25
const SHORTEST_WITH_ARROW = 0.03

/** Streamlines as they are drawn: points that each mix some items, and the path through them. */
export interface LaidOutLines {
  readonly path: Path
  readonly places: Float32Array
  readonly placesBefore?: Float32Array
  readonly size: number
  readonly items: Uint32Array
  readonly weights: Float32Array
  /** 1 for a point that has an arrowhead. */
  readonly tips: Float32Array
}

/** Traces what has not been traced, and places it. Each array is kept while its inputs hold. */
export function* layOutLines(packed: PackedStreamlines, memo: Memo): Pausable<LaidOutLines> {
  const { steps, model, before } = packed
  const once = <Result>(slot: string, key: unknown, work: Pausable<Result>) =>
    memo.get(memo, slot, key, () => new SharedWork(work)).finish()
  const works = steps.map(({ lines }) => lines)
  const traced: FlatLines[] = []
  for (const work of works) traced.push(yield* work.finish())

  const rowsOfItems = steps.map(({ rowOfItem }) => rowOfItem)
  const joined = yield* once('joined', [works, rowsOfItems], join(traced, rowsOfItems))
  const { positions, lengths } = joined
  const places = yield* once('places', [positions, model], place(positions, model))
  const tips = yield* once('tips', places, arrowheads(places, lengths, longestSide(model.layout)))
  const placesBefore =
    before && (yield* once('before', [places, before], meanPlaces(positions, before, model)))
  return { ...joined, places, placesBefore, tips }
}

/** The lines of one step, or those of two that fade into each other, with items in place of rows. */
function* join(steps: readonly FlatLines[], rowsOfItems: readonly (Int32Array | undefined)[]) {
  const lengths = steps.flatMap((step) => step.lengths)
  const size = max(steps, (step) => step.size) ?? 1
  const path: Path = new Uint32Array(sum(lengths))
  const positions = new Float64Array(3 * path.length)
  const items = new Uint32Array(size * path.length)
  const weights = new Float32Array(items.length)
  let point = 0
  for (const [k, step] of steps.entries()) {
    const segment = steps.length === 1 ? SOLID : [FADING_OUT, FADING_IN][k]
    const rowOfItem = rowsOfItems[k]
    const itemOfRow = rowOfItem && (yield* inverseOf(rowOfItem))
    positions.set(step.positions, 3 * point)
    let source = 0
    for (const length of step.lengths) {
      for (let left = length - 1; left >= 0; left--, point++) {
        path[point] = left > 0 ? point | segment : point
        for (let slot = size * point; slot < size * point + step.size; slot++, source++) {
          items[slot] = itemOfRow ? itemOfRow[step.rows[source]] : step.rows[source]
          weights[slot] = step.weights[source]
        }
      }
      yield
    }
  }
  return { lengths, positions, path, size, items, weights }
}

function* inverseOf(rowOfItem: Int32Array): Pausable<Uint32Array> {
  const itemOfRow = new Uint32Array(rowOfItem.reduce((most, row) => Math.max(most, row), 0) + 1)
  yield* inChunks(0, rowOfItem.length, (from, to) => {
    for (let item = from; item < to; item++) {
      if (rowOfItem[item] >= 0) itemOfRow[rowOfItem[item]] = item
    }
  })
  return itemOfRow
}

function* place(positions: Float64Array, model: Model): Pausable<Float32Array> {
  const places = new Float32Array(positions.length)
  yield* inChunks(0, positions.length / 3, (from, to) => {
    places.set(placePoints(model, positions.subarray(3 * from, 3 * to)), 3 * from)
  })
  return places
}

/** The weighted mean of the places that some earlier models give, about the present origin. */
function* meanPlaces(
  positions: Float64Array,
  before: NonNullable<PackedStreamlines['before']>,
  present: Model,
): Pausable<Float32Array> {
  const originOf = ({ layout }: Model) => upright(layout.origin, layout.zUp)
  const mean = new Float32Array(positions.length)
  for (const { model, weight } of before) {
    const places = yield* place(positions, model)
    const shift = originOf(model).map((at, k) => at - originOf(present)[k])
    yield* inChunks(0, mean.length, (from, to) => {
      for (let i = from; i < to; i++) mean[i] += weight * (places[i] + shift[i % 3])
    })
  }
  return mean
}

/** Spaces arrowheads evenly along each line, as it is drawn. */
function* arrowheads(places: Float32Array, lengths: readonly number[], side: number) {
  const tips = new Float32Array(places.length / 3)
  const stepTo = (point: number) => {
    const at = 3 * point
    const along = (k: number) => places[at + k] - places[at + k - 3]
    return Math.sqrt(along(0) ** 2 + along(1) ** 2 + along(2) ** 2) || 0
  }
  let start = 0
  for (const length of lengths) {
    const end = start + length
    let total = 0
    for (let point = start + 1; point < end; point++) total += stepTo(point)
    const gap = total / Math.max(1, Math.round(total / (ARROW_GAP * side)))
    let untilNext = total < SHORTEST_WITH_ARROW * side ? Infinity : gap / 2
    for (let point = start + 1; point < end; point++) {
      untilNext -= stepTo(point)
      if (untilNext > 0) continue
      tips[point] = 1
      untilNext += gap
    }
    start = end
    yield
  }
  return tips
}
