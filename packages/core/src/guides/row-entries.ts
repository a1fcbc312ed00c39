import { variablesOn, type Model } from '../field/model.js'
import { CHANNELS, rulesOf, type Channel } from '../mappings/channels.js'
import { sizeOf, type Variable } from '../mappings/variable.js'
import type { Column } from '../table/column.js'
import type { Table } from '../table/table.js'
import { formatCell, formatValue } from './format.js'

/** One variable of a row, as text. */
export interface Entry {
  readonly label: string
  readonly text: string
  readonly channels: Channel[]
}

const isIdentity = (channel: Channel) => rulesOf(channel).role === 'identity'

/** The mapped values of a row, each variable once. Its key comes first, and then its time. */
export function entriesOf(model: Model, table: Table, row: number): Entry[] {
  const channels = [
    ...CHANNELS.filter(isIdentity).reverse(),
    ...CHANNELS.filter((c) => !isIdentity(c)),
  ]
  const mapped = channels.flatMap((channel) =>
    variablesOn(model, channel).map((variable) => ({ channel, variable })),
  )
  const entries = new Map<Column, Entry>()
  for (const { channel, variable } of mapped) {
    const column = variable.columnOf(table)
    const transfer = 'transfer' in variable ? variable.transfer : undefined
    // A length or a measure is worked out here, so its last digits are not the user's.
    const isComponent = channel === 'shape' && model.parameters.length > 0
    const given = isComponent ? column : (model.variables.whole(channel)?.columnOf(table) ?? column)
    const domain = transfer?.type === 'identity' ? [] : (transfer?.domain ?? [])
    const text =
      given.size > column.size
        ? formatValue(column.get(row), Math.abs(domain[domain.length - 1] - domain[0]))
        : formatCell(column, row, transfer?.type === 'time')
    const known = entries.get(column)
    entries.set(column, {
      label: known && variable.spec.label === undefined ? known.label : nameOf(variable, model),
      text: known?.text ?? text,
      channels: [...(known?.channels ?? []), channel],
    })
  }
  return [...entries.values()]
}

/** A variable's label, as `|label|` if it is the length of a vector. */
export function nameOf(variable: Variable, model: Model): string {
  const { label, spec } = variable
  if (spec.label !== undefined || spec.measure) return label
  const channel = 'channel' in variable ? (variable.channel as Channel) : undefined
  const whole = channel && model.variables.whole(channel)
  const cellsAreColors = channel === 'color' && model.scales.color?.palette.kind === 'rows'
  const reduced = whole && !cellsAreColors && whole.label === label && sizeOf(whole) > 1
  return reduced ? `|${label}|` : label
}
