import { paletteOf } from '../color/palette.js'
import {
  AXES,
  forScalarChannels,
  numberRulesOf,
  rulesOf,
  SCALAR_CHANNELS,
  type Axis,
  type ScalarChannel,
} from '../mappings/channels.js'
import { constantLane, plainLane } from '../packing/lane.js'
import { isSymmetric, type RowBuffers } from '../packing/row-buffers.js'
import type { Table } from '../table/table.js'
import { keyframesOf, type Display, type Keyframe } from './display.js'
import { RowReader } from './row-reader.js'

/**
 * Freezes the items as they look now, one row for each, so that a transition can start from any
 * state, even the middle of another. The result suits the origin and the family of `target`.
 */
export function snapshot(display: Display, mix: number, target: Display, table?: Table): Keyframe {
  const { count } = display
  const reader = new RowReader(display)
  const { sample } = reader
  const all = keyframesOf(display).map(({ buffers }) => buffers)
  const shift = display.origin.map((at, k) => at - target.origin[k])

  // What is the same for every row stays a constant, which takes no memory and lets `isEven` hold.
  const stored = forScalarChannels((channel) =>
    staysConstant(channel, all) ? undefined : new Float32Array(count),
  )
  const writers = SCALAR_CHANNELS.flatMap((channel, k) => {
    const values = stored[channel]
    const base = SCALAR_CHANNELS.indexOf(numberRulesOf(channel).relativeTo as ScalarChannel)
    return values ? [{ values, k, base, shift: shift[AXES.indexOf(channel as Axis)] ?? 0 }] : []
  })
  // Opacity is a float, since repeated snapshots would round small changes away in a byte.
  const opacity = new Float32Array(count).fill(1)
  const colors = new Uint32Array(count)
  const dataRows = new Int32Array(count)
  const rotations = all.find(({ rotation }) => rotation)?.rotation
  const quaternions = new Float32Array(rotations ? 4 * count : 0)
  const parameters = target.to.buffers.parameters.map(() => new Float32Array(count))
  const sameKind = sample.parameters.length === parameters.length
  const rest = target.family.deformation?.rest ?? 0

  for (let i = 0; i < count; i++) {
    if (!reader.read(i, mix)) {
      opacity[i] = NaN
      continue
    }
    for (const { values, k, base, shift } of writers) {
      values[i] = base < 0 ? sample.values[k] + shift : sample.values[k] / sample.values[base] || 0
    }
    let word = 0xff000000
    for (let k = 0; k < 3; k++) word |= Math.round(sample.color[k] * 255) << (8 * k)
    colors[i] = word
    opacity[i] = sample.color[3]
    for (let k = 0; k < parameters.length; k++) {
      parameters[k][i] = sameKind ? sample.parameters[k] : rest
    }
    if (rotations) quaternions.set(sample.quaternion, 4 * i)
    dataRows[i] = reader.rowIn(table)
  }
  // A row that is not drawn has no position, so that it widens no bounds.
  for (const { values } of writers) {
    for (let i = 0; i < count; i++) if (Number.isNaN(opacity[i])) values[i] = NaN
  }

  const buffers: RowBuffers = {
    ...forScalarChannels((channel) => {
      const values = stored[channel]
      return values ? plainLane(values) : all[0][channel]
    }),
    count,
    glyphSize: 1,
    opacity: plainLane(opacity),
    color: constantLane(0),
    palette: paletteOf('rows', colors),
    rotation: rotations && {
      kind: 'quaternions',
      values: quaternions,
      gaps: 0,
      symmetric: isSymmetric(rotations),
    },
    parameters: parameters.map(plainLane),
  }
  return { buffers, table, dataRows, ranges: [], hasSelection: false }
}

/** Whether a snapshot can keep a channel's lane as it is. Opacity is stored separately. */
function staysConstant(channel: ScalarChannel, all: readonly RowBuffers[]): boolean {
  if (channel === 'opacity') return true
  const { relativeTo, blend } = numberRulesOf(channel)
  if (rulesOf(channel).role === 'axis' || relativeTo === 'glyphSize') return false
  // A missing parameter sets the shape of its row.
  if (blend === 'family' && all.some(({ parameters }) => parameters.length > 0)) return false
  return all.every(
    (buffers) => !buffers[channel].values && buffers[channel].bias === all[0][channel].bias,
  )
}
