import type { Column, Table } from 'glyphfield/core'
import type { ReactNode } from 'react'
import { middleOf } from '../data/start-marks.js'
import { Choice, Switch, type Options } from '../ui/fields.js'
import { NumberField } from '../ui/number-field.js'
import { AXES, CHANNELS, isNumeric, isVector, suits, type Axis } from '../view/channels.js'
import type { MarkChoice, MarkName, MarkOf } from '../view/mark-schema.js'
import { ConstantField } from './constant-field.js'
import type { Editing } from './panel.js'

interface OptionsProps<Mark = MarkChoice> extends Editing {
  mark: Mark
  set: (mark: Mark, control?: string) => void
}

type Props<Name extends MarkName> = OptionsProps<MarkOf<Name>>

const isNameable = (column: Column) => suits('key', column)
const isOrdered = (column: Column) => suits('time', column)

interface ColumnChoiceProps {
  label: string
  table: Table
  test: (column: Column) => boolean
  value: string | undefined
  /** What it means to choose no column. Without it, one must be chosen. */
  none?: string
  onChange: (name: string | undefined) => void
}

function ColumnChoice({ table, test, none, ...choice }: ColumnChoiceProps) {
  const names = table.names.filter((name) => test(table.column(name)))
  const options: Options<string | undefined> = names.map((name) => [name, name])
  return <Choice {...choice} options={none ? [[undefined, none], ...options] : options} />
}

function Lines({ mark, set, table }: Props<'lines'>) {
  return (
    <>
      <ColumnChoice
        label="One for each"
        none="All rows"
        table={table}
        test={isNameable}
        value={mark.by}
        onChange={(by) => set({ ...mark, by })}
      />
      <ColumnChoice
        label="Order"
        none="That of the table"
        table={table}
        test={isOrdered}
        value={mark.order}
        onChange={(order) => set({ ...mark, order })}
      />
      <Switch
        label="Closed"
        checked={mark.closed ?? false}
        onChange={(on) => set({ ...mark, closed: on || undefined })}
      />
    </>
  )
}

function Links({ mark, set, tables, view }: Props<'links'>) {
  const table = tables(mark.data ?? view.data)
  return ['From', 'To'].map((label, end) => (
    <ColumnChoice
      key={label}
      {...{ label, table }}
      test={isNameable}
      value={mark.ends[end]}
      onChange={(name = '') =>
        set({ ...mark, ends: end === 0 ? [name, mark.ends[1]] : [mark.ends[0], name] })
      }
    />
  ))
}

const DAY = 86_400_000

function Trails({ mark, set, table, view }: Props<'trails'>) {
  const time = view.channels.time?.from
  const unit = typeof time === 'string' && table.column(time).type === 'date' ? DAY : 1
  return (
    <NumberField
      label={unit === DAY ? 'Days' : 'Length'}
      allowed="positive"
      placeholder="All of the time"
      value={mark.length && mark.length / unit}
      onChange={(length) => set({ ...mark, length: length && length * unit })}
    />
  )
}

function DropLines({ mark, set, table, view }: Props<'dropLines'>) {
  const from = view.channels[mark.to ?? view.up ?? 'y']?.from
  const axes = AXES.map((axis) => [axis, CHANNELS[axis].title] as const)
  return (
    <>
      <Choice<Axis | undefined>
        label="Along"
        value={mark.to}
        options={[[undefined, 'The upward axis'], ...axes]}
        onChange={(to) => set({ ...mark, to, at: undefined })}
      />
      <NumberField
        label="End at"
        placeholder="The floor"
        dated={typeof from === 'string' && table.column(from).type === 'date'}
        value={mark.at}
        onChange={(at) => set({ ...mark, at })}
      />
    </>
  )
}

/** One column gives half-widths. With a second, the two are the low and the high end. */
function ErrorBars({ mark, set, table }: Props<'errorBars'>) {
  return AXES.map((axis) => {
    const [first, high] = [mark[axis]].flat()
    const { title } = CHANNELS[axis]
    const isOnly = AXES.every((other) => other === axis || mark[other] === undefined)
    const change = (low?: string, top?: string) =>
      set({ ...mark, [axis]: low !== undefined && top !== undefined ? [low, top] : low })
    return (
      <div key={axis}>
        <ColumnChoice
          label={high === undefined ? `${title} ±` : `${title} from`}
          none={isOnly ? undefined : 'None'}
          table={table}
          test={isOrdered}
          value={first}
          onChange={(name) => change(name, high)}
        />
        {first !== undefined && (
          <ColumnChoice
            label={`${title} up to`}
            none="The same each way"
            table={table}
            test={isOrdered}
            value={high}
            onChange={(name) => change(first, name)}
          />
        )}
      </div>
    )
  })
}

function Labels({ mark, set, table }: Props<'labels'>) {
  const key = mark.by === undefined ? 'from' : 'by'
  const unset = { ...mark, from: undefined, by: undefined }
  return (
    <>
      <ColumnChoice
        label="Text"
        table={table}
        test={isNameable}
        value={mark[key]}
        onChange={(name) => set({ ...unset, [key]: name })}
      />
      <Choice<'from' | 'by'>
        label="One for each"
        value={key}
        options={[
          ['from', 'Row'],
          ['by', 'Group'],
        ]}
        onChange={(next) => set({ ...unset, [next]: mark[key], priority: undefined })}
      />
      {key === 'from' && (
        <ColumnChoice
          label="Priority"
          none="Size"
          table={table}
          test={isOrdered}
          value={mark.priority}
          onChange={(priority) => set({ ...mark, priority })}
        />
      )}
      <NumberField
        label="At most"
        placeholder="As many as suit"
        allowed={[0, 1000]}
        value={mark.max}
        onChange={(max) => set({ ...mark, max })}
      />
    </>
  )
}

function Surface({ mark, set }: Props<'surface'>) {
  return (
    <>
      <Switch
        label="Contours"
        checked={Boolean(mark.contours)}
        onChange={(on) => set({ ...mark, contours: on || undefined })}
      />
      <Switch
        label="Wireframe"
        checked={mark.wireframe ?? false}
        onChange={(on) => set({ ...mark, wireframe: on || undefined })}
      />
    </>
  )
}

function Isosurface({ mark, set, table }: Props<'isosurface'>) {
  return (
    <>
      <ColumnChoice
        label="Of"
        table={table}
        test={(column) => isNumeric(column) || isVector(column)}
        value={mark.from}
        onChange={(from = '') => set({ ...mark, from, value: middleOf(table.column(from)) })}
      />
      <NumberField
        label="Value"
        value={mark.value}
        onChange={(value = 0) => set({ ...mark, value })}
      />
    </>
  )
}

function Streamlines({ mark, set, table, view }: Props<'streamlines'>) {
  const { from, seeds } = mark
  return (
    <>
      <ColumnChoice
        label="Through"
        none={view.channels.direction && 'The direction'}
        table={table}
        test={isVector}
        value={Array.isArray(from) ? from.join(', ') : from}
        onChange={(name) => set({ ...mark, from: name })}
      />
      <NumberField
        label="Lines"
        allowed={[1, 10_000]}
        placeholder={typeof seeds === 'object' ? 'From chosen places' : '40'}
        value={typeof seeds === 'number' ? seeds : undefined}
        onChange={(count) => set({ ...mark, seeds: count })}
      />
      <Switch
        label="Arrows"
        checked={mark.arrows ?? true}
        onChange={(on) => set({ ...mark, arrows: on && undefined })}
      />
    </>
  )
}

const OWN_OPTIONS: { [Name in MarkName]: (props: Props<Name>) => ReactNode } = {
  lines: Lines,
  links: Links,
  trails: Trails,
  dropLines: DropLines,
  errorBars: ErrorBars,
  labels: Labels,
  surface: Surface,
  isosurface: Isosurface,
  streamlines: Streamlines,
}

/** The options of one mark: its own, and then those that marks share. */
export function MarkOptions(props: OptionsProps) {
  const { mark, set } = props
  const Own = OWN_OPTIONS[mark.mark] as (props: OptionsProps) => ReactNode
  const isStroke = mark.mark !== 'labels' && mark.mark !== 'surface' && mark.mark !== 'isosurface'
  return (
    <>
      <Own {...props} />
      {isStroke && (
        <NumberField
          label="Width"
          allowed="positive"
          placeholder="Automatic"
          value={mark.width}
          onChange={(width) => set({ ...mark, width })}
        />
      )}
      {(['color', 'opacity'] as const).map((kind) => (
        <ConstantField
          key={kind}
          kind={kind}
          label={CHANNELS[kind].title}
          value={mark[kind]}
          onChange={(value) => set({ ...mark, [kind]: value }, kind)}
        />
      ))}
    </>
  )
}
