import type { Memo } from '../cache/memo.js'
import { readLane, type Lane } from '../packing/lane.js'
import { longestSide } from '../space/layout.js'
import { sampleRow, SAMPLES } from '../table/sample.js'
import { lengthsOf } from './length-scale.js'
import type { Model } from './model.js'
import { positionLanes } from './pack-rows.js'

/** Gives a table's own default for `glyphSize`, from the one that its rows suggest. */
export type OwnGlyphSize = (usual: number, model: Model) => number

declare module '../table/table.js' {
  interface TableExtras {
    /** @internal */
    readonly glyphSize?: OwnGlyphSize
  }
}

/** Clustered points count as no closer than this share of an even spread, or they would be specks. */
const CLOSEST = 0.6

/** No glyph is wider by default than this share of the box's longest side. */
const WIDEST = 0.15

/** Most of the room that each glyph has to itself, in the time step that has the most rows. */
export function defaultGlyphSize(model: Model, memo: Memo, filterSpacing = 0): number {
  const { layout, timeline, family, scales } = model
  const table = model.variables.tables.toSorted((a, b) => b.length - a.length).at(0)
  const widest = WIDEST * (longestSide(layout) || 2)
  if (!table || !model.shown.has('size')) return widest
  const lanes = positionLanes(model, table, memo)
  const crowd = table.length / (timeline.long ? timeline.times.length : 1)
  const spacing = Math.max(
    filterSpacing,
    memo.get(table, 'spacing', [lanes, crowd], () => spacingOf(lanes, table.length, crowd)),
  )
  // Arrows are thin, and where size varies most glyphs are well below the largest.
  const share = family.sizedBy === 'direction' ? 1.3 : scales.size ? 0.95 : 0.7
  // Where a few are much the longest, they may overlap, so that the rest are more than specks.
  const lengths = model.sizedByLength && scales.size && lengthsOf(scales.size.columnOf(table))
  const skew = (lengths && lengths.longest / lengths.usual / 1.5) || 1
  const usual = Math.min(share * spacing * Math.max(1, Math.min(4, skew)), widest)
  return table.extras.glyphSize?.(usual, model) ?? usual
}

/** The usual distance between neighbours, where `crowd` of the `count` positions show at once. */
function spacingOf(lanes: readonly Lane[], count: number, crowd: number): number {
  const sides = lanes.map(({ low, high }) => high - low).sort((a, b) => b - a)
  if (!(sides[0] > 0) || crowd < 2) return Infinity
  const even = evenSpacing(sides, crowd)
  return Math.max(CLOSEST * even, Math.min(even, occupiedSpacing(lanes, count, crowd, sides[0])))
}

/** The spacing of points that fill their box. A side thinner than that does not count. */
function evenSpacing(sides: readonly number[], crowd: number): number {
  const volume = sides.reduce((product, side) => product * (side / sides[0]), 1)
  const spacing = sides[0] * (volume / crowd) ** (1 / sides.length)
  const last = sides.length - 1
  return last === 0 || sides[last] > spacing ? spacing : evenSpacing(sides.slice(0, last), crowd)
}

/** Counts the cells that hold points in ever finer grids, which tells a surface from a volume. */
function occupiedSpacing(lanes: readonly Lane[], count: number, crowd: number, side: number) {
  const samples = Math.min(count, SAMPLES)
  let [cells, occupied, before] = [1, 1, 1]
  while (occupied < Math.min(samples, crowd) / 8 && cells < 1024) {
    cells *= 2
    const seen = new Set<number>()
    for (let i = 0; i < samples; i++) {
      const row = sampleRow(i, samples, count)
      let cell = 0
      for (const lane of lanes) {
        const place = (readLane(lane, row) - lane.low) / side
        cell = cell * cells + Math.min(cells - 1, Math.floor(place * cells))
      }
      seen.add(cell)
    }
    before = occupied
    occupied = seen.size
  }
  if (cells === 1) return Infinity
  const dimension = Math.max(1, Math.log2(occupied / before))
  return (side / cells) * (occupied / crowd) ** (1 / dimension)
}
