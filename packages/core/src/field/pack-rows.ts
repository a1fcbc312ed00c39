import type { Memo } from '../cache/memo.js'
import { toColor } from '../color/to-color.js'
import { constantOf } from '../mappings/channel-scale.js'
import { AXES, forScalarChannels, numberRulesOf, rulesOf, type Axis } from '../mappings/channels.js'
import { namingMapping } from '../mappings/color-scale.js'
import { constantLane, negatedLane, type Lane } from '../packing/lane.js'
import { constantColor, packColors, type PackedColor } from '../packing/pack-color.js'
import { packScalar } from '../packing/pack-scalar.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { axisConstants } from '../space/axes.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'
import { packOrientation } from './pack-orientation.js'

/** A blue that stands out on white and on black. */
export const DEFAULT_COLOR = 0x4c84e0

const SIDES = ['sizeX', 'sizeY', 'sizeZ'] as const

export interface PackOptions {
  readonly glyphSize: number
  readonly shapeValue?: number
}

/** Packs a table's rows. Only the channels whose inputs have changed cost work for each row. */
export function packRows(model: Model, table: Table, options: PackOptions, memo: Memo): RowBuffers {
  const { family, layout, scales, assignments } = model
  const positions = positionLanes(model, table, memo)
  const lanes = forScalarChannels((channel) => {
    if (rulesOf(channel).role === 'axis') return positions[AXES.indexOf(channel as Axis)]
    const scale = scales[channel]
    if (scale) return packScalar(scale, table, memo)
    const { rest, limits } = numberRulesOf(channel)
    const usual = channel === 'shape' ? (options.shapeValue ?? family.value ?? rest) : rest
    const value = constantOf(assignments[channel]) ?? usual
    return constantLane(Math.max(limits[0], Math.min(limits[1], value)))
  })

  const { rotation, eigenvalues } = packOrientation(model, table, memo)
  const bentByTensor = family.sizedBy === 'tensor' && eigenvalues !== undefined
  // A turned glyph keeps its own axes; an upright one is measured along the data's.
  const sides = layout.zUp && !rotation ? (['sizeX', 'sizeZ', 'sizeY'] as const) : SIDES
  const [sizeX, sizeY, sizeZ] = sides.map((side, k) =>
    eigenvalues && !bentByTensor && !assignments[side] ? eigenvalues[k] : lanes[side],
  )
  return {
    ...lanes,
    ...(layout.zUp && { y: lanes.z, z: negatedLane(lanes.y) }),
    ...colorLanes(model, table, memo),
    count: table.length,
    glyphSize: options.glyphSize,
    sizeX,
    sizeY,
    sizeZ,
    rotation,
    parameters: bentByTensor ? eigenvalues : parameterLanes(model, table, memo),
    ...family.place?.(model, table, options.glyphSize, memo),
  }
}

/** The lanes of the data's x, y and z. With neither a variable nor a constant, rows lie mid-box. */
export function positionLanes({ layout, scales, variables }: Model, table: Table, memo: Memo) {
  const constants = axisConstants(variables)
  return layout.origin.map((origin, k) => {
    const scale = scales[AXES[k]]
    return scale ? packScalar(scale, table, memo) : constantLane((constants[k] ?? origin) - origin)
  })
}

function colorLanes({ scales, assignments }: Model, table: Table, memo: Memo): PackedColor {
  if (scales.color) return packColors(scales.color, table, memo)
  const { spec, label = '' } = assignments.color ?? {}
  return constantColor(
    namingMapping(label, () => toColor(spec?.value ?? DEFAULT_COLOR)),
    memo,
  )
}

function parameterLanes({ parameters, family }: Model, table: Table, memo: Memo): Lane[] {
  if (parameters.length === 0 || !family.deformation) return []
  const { parameters: length, rest } = family.deformation
  return Array.from({ length }, (_, k) =>
    parameters[k] ? packScalar(parameters[k], table, memo, `shape ${k}`) : constantLane(rest),
  )
}
