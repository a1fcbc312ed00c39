import { optionError } from '../scales/check-options.js'
import { inferExtent } from '../scales/infer-domain.js'
import { throughRange } from '../scales/range.js'
import { createTransfer, type Transfer } from '../scales/transfer.js'
import { quantitiesOf } from '../table/coerce.js'
import { numberRulesOf, type Channel, type ScalarChannel } from './channels.js'
import { checkRange, type Assignment } from './check-spec.js'
import type { Variable } from './variable.js'

/** A scale on one channel, which is not tied to any one table. Guides are drawn from it. */
export interface Scale extends Omit<Variable, 'columnOf'> {
  readonly channel: Channel
  readonly transfer: Transfer
  /** What the scale's units become, in the channel's own terms. */
  readonly range: readonly number[]
  /** What a missing value becomes. NaN hides the row. */
  readonly missing: number
  /** For an axis: what is subtracted from its numbers, in full precision, before they are packed. */
  readonly origin?: number
}

/** A scale, with the variable of a field that goes through it. */
export interface ChannelScale extends Scale, Variable {}

/** A variable's scale on a channel, with a domain that spans all of the variable's columns. */
export function scaleChannel(channel: ScalarChannel, variable: Variable): ChannelScale {
  const { spec, label } = variable
  const rules = numberRulesOf(channel)
  const transfer = createTransfer(spec, variable.columns(), label, rules.clamp)
  const givesFinalValues = transfer.custom || transfer.type === 'identity'
  const range = checkRange(spec.range, label) ?? (givesFinalValues ? [0, 1] : rules.range)
  return { ...variable, channel, transfer, range, missing: missingOf(channel, variable) }
}

/** What a mapping's missing values become on a channel. */
export function missingOf(channel: ScalarChannel, { spec, label }: Assignment): number {
  if (spec.missing === undefined) return numberRulesOf(channel).missing
  return spec.missing === 'hide' ? NaN : finite(label, 'missing', spec.missing)
}

/** The constant on a channel that shows one number, if it has one. */
export function constantOf(assignment: Assignment | undefined): number | undefined {
  const value = assignment?.spec.value
  return assignment && value !== undefined ? finite(assignment.label, 'value', value) : undefined
}

function finite(label: string, name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number
  throw optionError(label, name, value, 'a finite number for this channel')
}

/** What a value of the data becomes on its channel, or NaN if it is missing. */
export function outputOf({ range, transfer }: Scale, value: unknown): number {
  return throughRange(range, transfer, transfer.unit(value))
}

/** Whether a scale's values are dates. */
export function isDated({ transfer, columns }: Scale): boolean {
  return transfer.type === 'time' || columns().some((c) => quantitiesOf(c).type === 'date')
}

/** The stops of a continuous scale. An identity scale has none, so the data's extent stands in. */
export function stopsOf({ transfer, columns }: Scale): readonly number[] {
  if (transfer.type !== 'identity') return transfer.domain
  return inferExtent('linear', columns().map(quantitiesOf))
}
