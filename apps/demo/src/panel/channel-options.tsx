import type { Channel, Column, Table } from 'glyphfield/core'
import { Choice, Row, Switch, TextField, type Options } from '../ui/fields.js'
import { NumberField } from '../ui/number-field.js'
import { CHANNELS, isCategorical, isTensor } from '../view/channels.js'
import { sourcesOf } from '../view/reads.js'
import type { Encoding } from '../view/view.js'
import { ColumnList } from './column-list.js'
import { ConstantField } from './constant-field.js'
import { DomainField } from './domain-field.js'
import { SchemePicker } from './scheme-picker.js'

interface ChannelOptionsProps {
  channel: Channel
  table: Table
  /** The columns that can be joined into a vector. */
  numbers: readonly string[]
  encoding: Encoding
  set: (encoding?: Encoding, control?: string) => void
}

const MEASURES: Options<Encoding['measure']> = [
  [undefined, 'Length'],
  ['vonMises', 'von Mises stress'],
  ['anisotropy', 'Fractional anisotropy'],
  ['trace', 'Trace'],
  ['major', 'Major eigenvalue'],
  ['medium', 'Medium eigenvalue'],
  ['minor', 'Minor eigenvalue'],
]

const CONTINUOUS: Options<Encoding['scale']> = [
  [undefined, 'Linear'],
  ['log', 'Logarithmic'],
  ['symlog', 'Symmetric log'],
  ['sqrt', 'Square root'],
]

function scalesFor(channel: Channel, column?: Column): Options<Encoding['scale']> {
  const ranked = [
    ['quantile', 'Quantiles'],
    ['ordinal', 'Categories'],
  ] as const
  if (column?.type === 'date') return [[undefined, 'Time'], ...ranked]
  return [
    ...CONTINUOUS,
    ...(channel === 'color' ? [['diverging', 'Diverging'] as const] : []),
    ...ranked,
  ]
}

export function ChannelOptions(props: ChannelOptionsProps) {
  const { channel, table, numbers, encoding, set } = props
  const { from, scale, measure, label } = encoding
  if (from === undefined) return <Constant {...props} />
  const { needs, tuple } = CHANNELS[channel]
  const column = typeof from === 'string' ? table.column(from) : undefined
  const change = (part: Encoding) => set({ ...encoding, ...part })
  const quantity = needs === 'quantity'
  const oriented = channel === 'direction' || channel === 'tensor'
  const named = column !== undefined && isCategorical(column)
  const ordinal = named || scale === 'ordinal'
  const diverges = scale === 'diverging' || encoding.pivot !== undefined
  const bounded = !ordinal && scale !== 'quantile' && needs !== 'moment' && needs !== 'identity'
  return (
    <>
      {Array.isArray(from) && tuple && (
        <ColumnList {...{ numbers, tuple }} chosen={from} onChange={(from) => change({ from })} />
      )}
      {quantity && column && isTensor(column) && (
        <Choice
          label="Measure"
          value={measure}
          options={MEASURES}
          onChange={(measure) => change({ measure, domain: undefined, label: undefined })}
        />
      )}
      {(oriented || (quantity && !named)) && (
        <Choice
          label="Scale"
          value={scale}
          options={oriented ? CONTINUOUS : scalesFor(channel, column)}
          // A domain or a palette that suits one scale may be an error on another.
          onChange={(next) =>
            change({
              scale: next,
              domain: undefined,
              pivot: undefined,
              symmetric: undefined,
              ...((ordinal || diverges || next === 'diverging') && { scheme: undefined }),
            })
          }
        />
      )}
      {diverges && (
        <NumberField
          label="Middle"
          placeholder="0"
          dated={column?.type === 'date'}
          value={encoding.pivot}
          onChange={(pivot) => change({ pivot })}
        />
      )}
      {bounded && (
        <DomainField
          key={`${String(from)} ${scale}`}
          encoding={encoding}
          column={quantity && !measure ? column : undefined}
          onChange={(domain) => change({ domain })}
        />
      )}
      {channel.length === 1 && bounded && encoding.domain && (
        <Switch
          label="Keep all inside"
          checked={encoding.clamp ?? false}
          onChange={(on) => change({ clamp: on || undefined })}
        />
      )}
      {channel === 'color' && (
        <SchemePicker
          kind={ordinal ? 'ordinal' : diverges ? 'diverging' : 'sequential'}
          value={encoding.scheme}
          onChange={(scheme) => change({ scheme, range: undefined })}
        />
      )}
      {quantity && (
        <Switch
          label="Reverse"
          checked={encoding.reverse ?? false}
          onChange={(reverse) => change({ reverse: reverse || undefined })}
        />
      )}
      <Row label="Label">
        {(id) => (
          <TextField
            id={id}
            value={label ?? ''}
            placeholder={sourcesOf(encoding).join(', ')}
            onCommit={(text) => change({ label: text || undefined })}
          />
        )}
      </Row>
    </>
  )
}

/** A channel that shows no column: one value on an axis, or one colour or opacity. */
function Constant({ channel, encoding, set }: ChannelOptionsProps) {
  if (typeof encoding.at === 'number')
    return (
      <NumberField
        label="Constant"
        value={encoding.at}
        onChange={(at) => set({ ...encoding, at })}
      />
    )
  return (
    <ConstantField
      label="Constant"
      kind={channel === 'color' ? 'color' : 'opacity'}
      value={encoding.value}
      onChange={(value) => (value === undefined ? set(undefined) : set({ value }, channel))}
    />
  )
}
