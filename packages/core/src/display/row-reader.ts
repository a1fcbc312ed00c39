import {
  MISSING_SHAPE,
  numberRulesOf,
  SCALAR_CHANNELS,
  type ScalarChannel,
} from '../mappings/channels.js'
import { readLane, type Lane } from '../packing/lane.js'
import { isSymmetric } from '../packing/row-buffers.js'
import type { Table } from '../table/table.js'
import {
  DIMMED,
  DIMMED_OPACITY,
  FAINTEST,
  passesFilters,
  rowOfItem,
  type Display,
  type Keyframe,
} from './display.js'
import { blendQuaternions, readQuaternion } from './rotations.js'

const indexOf = (channel: unknown) => SCALAR_CHANNELS.indexOf(channel as ScalarChannel)

/** The channel table's rules, as arrays for the loops below. */
const RULES = SCALAR_CHANNELS.map(numberRulesOf)
/** For each channel, the index of the channel that it is a multiple of, or −1. */
const BASES = RULES.map(({ relativeTo }) => indexOf(relativeTo))
const [X, SIZE_X, OPACITY, SHAPE] = ['x', 'sizeX', 'opacity', 'shape'].map(indexOf)

/** One item as it is drawn. A reader fills the same sample again and again. */
export class RowSample {
  /** A number for each of `SCALAR_CHANNELS`, multiplied by what it is relative to. */
  readonly values = new Float64Array(SCALAR_CHANNELS.length)
  readonly position = this.values.subarray(X, X + 3)
  readonly scale = this.values.subarray(SIZE_X, SIZE_X + 3)
  readonly quaternion = new Float64Array(4)
  /** sRGB and opacity, from 0 to 1. */
  readonly color = new Float64Array(4)
  readonly parameters: Float64Array
  /** The place on a colour ramp, or −1. */
  ramp = -1

  constructor(parameters: number) {
    this.parameters = new Float64Array(parameters)
  }

  /** The place in the family, or `MISSING_SHAPE`. */
  get shape(): number {
    return this.values[SHAPE]
  }
}

/** Reads the items of a display on the CPU, by the rules that `row-shader.ts` writes as GLSL. */
export class RowReader {
  readonly display: Display
  readonly sample: RowSample
  /** The keyframe that gave the last item its identity, and its row there. */
  #keyframe: Keyframe
  #row = -1
  readonly #before: RowSample
  readonly #lanesTo: readonly Lane[]
  readonly #lanesFrom: readonly Lane[]

  constructor(display: Display) {
    const { to, from = to } = display
    this.display = display
    this.sample = new RowSample(to.buffers.parameters.length)
    this.#before = new RowSample(to.buffers.parameters.length)
    this.#keyframe = to
    this.#lanesTo = SCALAR_CHANNELS.map((channel) => to.buffers[channel])
    this.#lanesFrom = SCALAR_CHANNELS.map((channel) => from.buffers[channel])
  }

  /** The last item's row in a table, or −1 if it is not one of that table's. */
  rowIn(table?: Table): number {
    const { table: own, dataRows } = this.#keyframe
    return table && own === table ? (dataRows?.[this.#row] ?? this.#row) : -1
  }

  /** Fills `sample`, `mix` of the way from one keyframe to the other, and says whether it is drawn. */
  read(item: number, mix: number): boolean {
    const { from, to } = this.display
    const { sample } = this
    this.#keyframe = to
    this.#row = rowOfItem(to, item)
    const shownAfter = readRow(to, this.#lanesTo, this.#row, sample)
    if (!from) return shownAfter

    const row = rowOfItem(from, item)
    const shownBefore = readRow(from, this.#lanesFrom, row, shownAfter ? this.#before : sample)
    if (shownBefore && (!shownAfter || (mix < 0.5 && from.table))) {
      this.#keyframe = from
      this.#row = row
    }
    if (shownBefore && shownAfter) this.#blend(from, mix)
    else sample.color[3] *= shownAfter ? mix : 1 - mix
    return (shownBefore || shownAfter) && sample.color[3] >= FAINTEST
  }

  #blend(from: Keyframe, mix: number): void {
    const [a, b] = [this.#before, this.sample]
    const { palette, rotation } = this.display.to.buffers
    const jumps = this.display.family.categorical || a.shape < 0 || b.shape < 0
    const familyMix = jumps ? Math.round(mix) : mix
    for (let k = 0; k < RULES.length; k++) {
      const share = RULES[k].blend === 'family' ? familyMix : mix
      b.values[k] = a.values[k] + (b.values[k] - a.values[k]) * share
    }
    blendInto(a.parameters, b.parameters, familyMix)
    blendInto(a.color, b.color, mix)
    // Along one ramp, the colours in between are those of the values in between.
    if (a.ramp >= 0 && b.ramp >= 0 && from.buffers.palette.colors === palette.colors) {
      const word = palette.colors[Math.floor(a.ramp + (b.ramp - a.ramp) * mix)]
      for (let k = 0; k < 3; k++) b.color[k] = byteOf(word, k)
    }
    if (rotation || from.buffers.rotation) {
      blendQuaternions(a.quaternion, b.quaternion, mix, isSymmetric(rotation), a.quaternion)
      b.quaternion.set(a.quaternion)
    }
  }
}

const byteOf = (word: number, k: number) => ((word >>> (8 * k)) & 255) / 255

function blendInto(a: Float64Array, b: Float64Array, mix: number): void {
  for (let k = 0; k < b.length; k++) b[k] = a[k] + (b[k] - a[k]) * mix
}

/** Reads one row of one keyframe, and says whether it is drawn. */
function readRow(keyframe: Keyframe, lanes: readonly Lane[], row: number, sample: RowSample) {
  if (!(row >= 0) || !passesFilters(keyframe, row)) return false
  const { buffers, flags } = keyframe
  const { values, quaternion, color, parameters } = sample
  // Any NaN carries through this sum, and hides the row.
  let sum = 0
  for (let k = 0; k < lanes.length; k++) {
    let value = readLane(lanes[k], row)
    if (BASES[k] >= 0) value *= values[BASES[k]]
    else if (RULES[k].relativeTo === 'glyphSize') value *= buffers.glyphSize
    sum += values[k] = value
  }
  for (let k = 0; k < buffers.parameters.length; k++) {
    const lane = buffers.parameters[k]
    sum += parameters[k] = readLane(lane, row)
    if (lane.missing === MISSING_SHAPE && parameters[k] < 0) values[SHAPE] = MISSING_SHAPE
  }
  readQuaternion(buffers.rotation, row, quaternion)

  const { kind, colors } = buffers.palette
  const index = kind === 'rows' ? row : readLane(buffers.color, row)
  sample.ramp = kind === 'ramp' && index < colors.length - 1 ? index : -1
  const word = colors[Math.floor(index)]
  for (let k = 0; k < 4; k++) color[k] = byteOf(word, k)
  color[3] *= values[OPACITY]
  const visible = color[3] >= FAINTEST
  if (flags && flags[row] & DIMMED) color[3] *= DIMMED_OPACITY
  return visible && !Number.isNaN(sum + index + quaternion[0])
}
