import { colorToCss, toColor, type Channel, type Column, type Table } from 'glyphfield/core'
import { Button } from '../ui/button.js'
import { Choice, Row, Slider, Switch, TextField, type Options } from '../ui/fields.js'
import { CHANNELS, isCategorical, isTensor } from '../view/channels.js'
import { sourcesOf } from '../view/reads.js'
import type { Encoding } from '../view/view.js'
import { ColumnList } from './column-list.js'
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

function scalesFor(column?: Column): Options<Encoding['scale']> {
  const ranked = [
    ['quantile', 'Quantiles'],
    ['ordinal', 'Categories'],
  ] as const
  if (column?.type === 'date') return [[undefined, 'Time'], ...ranked]
  return [...CONTINUOUS, ...ranked]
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
          options={oriented ? CONTINUOUS : scalesFor(column)}
          // A domain or a palette that suits one scale may be an error on another.
          onChange={(next) =>
            change({ scale: next, domain: undefined, ...(ordinal && { scheme: undefined }) })
          }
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
      {channel === 'color' && (
        <SchemePicker
          ordinal={ordinal}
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

/** One colour or one opacity for all glyphs. */
function Constant({ channel, encoding: { value }, set }: ChannelOptionsProps) {
  const paint = (next: string | number) => set({ value: next }, channel)
  return (
    <Row label="Constant">
      {(id) => (
        <div className="inline">
          {channel === 'color' ? (
            <input
              id={id}
              type="color"
              value={colorToCss({ ...toColor(value ?? '#4269d0'), a: 1 })}
              onChange={({ target }) => paint(target.value)}
            />
          ) : (
            <Slider id={id} min={0.02} max={1} step={0.02} value={value ?? 1} onChange={paint} />
          )}
          <Button disabled={value === undefined} onClick={() => set(undefined)}>
            Reset
          </Button>
        </div>
      )}
    </Row>
  )
}
