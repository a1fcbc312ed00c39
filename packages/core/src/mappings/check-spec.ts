import { describe } from '../errors/describe.js'
import { GlyphError } from '../errors/glyph-error.js'
import { suggest } from '../errors/suggest.js'
import { checkTransferOptions, mappingError, optionError } from '../scales/check-options.js'
import { toNumber } from '../table/coerce.js'
import type { Table } from '../table/table.js'
import { TENSOR_MEASURES } from '../tensors/measures.js'
import { CHANNELS, rulesOf, type Channel } from './channels.js'
import type { MappingSpec } from './mapping-spec.js'
import { sourceName } from './source.js'

/** A mapping as one of its channels sees it. */
export interface Assignment {
  readonly spec: MappingSpec
  readonly label: string
  /** Whether the label names the data. For an accessor with no label, it is only the channel's name. */
  readonly named: boolean
}

export type Assignments = Partial<Record<Channel, Assignment>>

/** Gives each channel its mapping, and throws for mistakes that show without reading a row. */
export function assignChannels(specs: readonly MappingSpec[], table: Table): Assignments {
  const assignments: Assignments = {}
  const holders = new Map<string, string>()
  for (const given of specs) {
    const spec = table.length > 0 ? given : without(given, ['domain', 'range'], hasNoEnds)
    const channels = [spec.to].flat()
    const name = spec.label ?? defaultLabel(spec, table)
    const label = name ?? channels.join(', ')
    checkSpec(spec, channels, label)
    for (const channel of channels) {
      for (const taken of rulesOf(channel).occupies ?? [channel]) {
        const holder = holders.get(taken)
        if (holder !== undefined) {
          throw new GlyphError(
            'channel-conflict',
            `Mappings ${describe(holder)} and ${describe(label)} both set the channel ` +
              `${describe(taken)}. Remove one, or move it to another channel.`,
          )
        }
        holders.set(taken, label)
      }
      // If one mapping sets colour and other channels, a numeric `range` or `missing` applies to the
      // other channels, and any other kind applies to colour.
      const shared = channels.length > 1 && channels.includes('color')
      const isForOtherChannel = (value: unknown) =>
        shared && value !== 'hide' && isNumeric(value) === (channel === 'color')
      // A `measure` does not apply to the tensor channel, so its label leaves the measure out.
      const channelLabel =
        channel === 'tensor' ? (spec.label ?? sourceName(spec.from, table) ?? label) : label
      assignments[channel] = {
        spec: without(spec, ['range', 'missing'], isForOtherChannel),
        label: channelLabel,
        named: name !== undefined,
      }
    }
  }
  return assignments
}

function without(
  spec: MappingSpec,
  options: readonly (keyof MappingSpec)[],
  unwanted: (value: unknown) => boolean,
): MappingSpec {
  for (const name of options) if (unwanted(spec[name])) spec = { ...spec, [name]: undefined }
  return spec
}

const isNumeric = (value: unknown) => [value].flat().every((item) => typeof item === 'number')

/** Whether a domain or range looks computed from no rows, as `[]` and `[0, -Infinity]` do. */
const hasNoEnds = (list: unknown) =>
  Array.isArray(list) &&
  (list.length === 0 || list.some((end) => typeof end !== 'string' && !isFinite(toNumber(end))))

function defaultLabel({ from, measure }: MappingSpec, table: Table): string | undefined {
  const name = sourceName(from, table)
  const measured = measure && TENSOR_MEASURES[measure]?.label
  return name && measured ? `${name} (${measured})` : (name ?? measured)
}

function checkSpec(spec: MappingSpec, channels: readonly Channel[], label: string): void {
  for (const channel of channels.length > 0 ? channels : [undefined]) {
    if (channel !== undefined && CHANNELS.includes(channel)) continue
    const message = `there is no channel ${describe(channel)}. ${suggest(channel, CHANNELS)}`
    throw mappingError('unknown-channel', label, message)
  }
  if ((spec.from === undefined) === (spec.value === undefined)) {
    const has = spec.from === undefined ? 'neither from nor value' : 'both from and value'
    throw mappingError('invalid-mapping', label, `it has ${has}. Give it exactly one of them.`)
  }
  const identity = channels.find((channel) => rulesOf(channel).role === 'identity')
  if (identity && spec.value !== undefined) {
    throw mappingError(
      'invalid-mapping',
      label,
      `${describe(identity)} needs from, not a constant.`,
    )
  }
  if (spec.scheme !== undefined && !channels.includes('color')) {
    const message = 'it has a scheme but is not mapped to "color". Remove the scheme, or map it.'
    throw mappingError('invalid-mapping', label, message)
  }
  checkTransferOptions(spec, label)
}

/** A range as numbers. */
export function checkRange(range: readonly unknown[] | undefined, label: string) {
  if (!range || range.every(Number.isFinite)) return range as readonly number[] | undefined
  throw optionError(label, 'range', range, 'finite numbers, such as [0.2, 1]')
}
