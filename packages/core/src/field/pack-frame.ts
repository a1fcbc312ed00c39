import { packColor } from '../color/color.js'
import { toColor } from '../color/to-color.js'
import { constantOf } from '../mappings/channel-scale.js'
import { defaultsOf, type ScalarChannel } from '../mappings/channels.js'
import { named } from '../mappings/color-scale.js'
import type { Memo } from '../memo.js'
import type { Frame } from '../packing/frame.js'
import { constantLane, negatedLane, type Lane } from '../packing/lane.js'
import { constantColor, packColors, type PackedColor } from '../packing/pack-color.js'
import { packScalar } from '../packing/pack-scalar.js'
import type { Table } from '../table/table.js'
import { spacingOf } from './glyph-size.js'
import { lengthsOf } from './length-scale.js'
import type { Model } from './model.js'
import { packOrientation } from './pack-orientation.js'

/** A blue that stands out on white and on black. */
const DEFAULT_COLOR = 0x4c84e0

export interface FrameOptions {
  readonly glyphSize?: number
  readonly shapeValue?: number
}

/** Packs a table's glyphs. Only the channels whose inputs have changed cost work for each row. */
export function packFrame(model: Model, table: Table, options: FrameOptions, memo: Memo): Frame {
  const { family, layout } = model
  const lane = (channel: ScalarChannel, rest = defaultsOf(channel).rest) => {
    const scale = model.scales[channel]
    if (scale) return packScalar(scale, table, memo)
    const [min, max] = defaultsOf(channel).limits
    const value = constantOf(model.assignments[channel], rest)
    return constantLane(Math.max(min, Math.min(max, value)))
  }
  const [x, y, z] = positionLanes(model, table, memo)
  const { rotation, eigenvalues } = packOrientation(model, table, memo)
  const bentByTensor = family.sizedBy === 'tensor' && eigenvalues !== undefined
  // A turned glyph keeps its own axes; an upright one is measured along the data's.
  const sides = layout.zUp && !rotation ? (['sizeX', 'sizeZ', 'sizeY'] as const) : SIDES
  const [sizeX, sizeY, sizeZ] = sides.map((side, k) =>
    eigenvalues && !bentByTensor && !model.assignments[side] ? eigenvalues[k] : lane(side),
  )
  return {
    count: table.length,
    glyphSize: options.glyphSize ?? defaultGlyphSize(model, memo),
    x,
    y: layout.zUp ? z : y,
    z: layout.zUp ? negatedLane(y) : z,
    size: lane('size'),
    sizeX,
    sizeY,
    sizeZ,
    opacity: lane('opacity'),
    shape: lane('shape', options.shapeValue ?? family.value ?? 0),
    ...colorLanes(model, table, memo),
    rotation,
    parameters: bentByTensor ? eigenvalues : parameterLanes(model, table, memo),
  }
}

const SIDES = ['sizeX', 'sizeY', 'sizeZ'] as const

function positionLanes({ layout }: Model, table: Table, memo: Memo): Lane[] {
  return layout.axes.map((axis) => (axis ? packScalar(axis, table, memo) : constantLane(0)))
}

function colorLanes({ scales, assignments }: Model, table: Table, memo: Memo): PackedColor {
  if (scales.color) return packColors(scales.color, table, memo)
  const { spec, label = '' } = assignments.color ?? {}
  const word = named(label, () => packColor(toColor(spec?.value ?? DEFAULT_COLOR)))
  return memo.get(memo, 'constant color', word, () => constantColor(word))
}

function parameterLanes({ parameters, family }: Model, table: Table, memo: Memo): Lane[] {
  if (parameters.length === 0 || !family.deformation) return []
  const { parameters: length, rest } = family.deformation
  return Array.from({ length }, (_, k) =>
    parameters[k] ? packScalar(parameters[k], table, memo, `shape ${k}`) : constantLane(rest),
  )
}

/** The same in every time step: most of the room that each glyph of the fullest has to itself. */
function defaultGlyphSize(model: Model, memo: Memo): number {
  const { layout, timeline, family, scales } = model
  const table = [...model.variables.tables].sort((a, b) => b.length - a.length).at(0)
  const side = Math.max(...layout.box.map(([low, high]) => high - low)) || 2
  if (!table) return 0.15 * side
  const lanes = positionLanes(model, table, memo)
  const crowd = table.length / (timeline.long ? timeline.times.length : 1)
  const spacing = memo.get(table, 'spacing', [lanes, crowd], () =>
    spacingOf(lanes, table.length, crowd),
  )
  // Arrows are thin, and where size varies most glyphs are well below the largest.
  const share = family.sizedBy === 'direction' ? 1.3 : scales.size ? 0.95 : 0.7
  // Where a few are much the longest, they may overlap, so that the rest are more than specks.
  const lengths = model.sizedByLength && scales.size && lengthsOf(scales.size.columnOf(table))
  const skew = (lengths && lengths.longest / lengths.usual / 1.5) || 1
  return Math.min(share * spacing * Math.max(1, Math.min(4, skew)), 0.15 * side)
}
