import { useSyncExternalStore } from 'react'
import { AXES, describe, extentText, type Channel, type Problem } from '#core'
import { formatTimes } from '../../time/format-times.js'
import { nearestStep } from '../../time/player.js'
import { guidesOf } from '../guides-of.js'
import { useFieldValue } from '../use-field-value.js'
import type { Setting } from './guide.js'

/** A line for each channel that has no picture, and for the rows that were left out. */
export function Notes(props: { setting: Setting; wanted: (channel: Channel) => boolean }) {
  const { setting, wanted } = props
  const { field, model, report } = setting
  const { scales, family, direction, tensor, timeline, variables, sizedByLength } = model
  const { axes } = guidesOf(field)
  const hasAxes = useSyncExternalStore(axes.subscribe, axes.get, axes.get).length > 0
  const count = (rows: number) => rows.toLocaleString('en')
  const { rows, drawn, filtered } = report
  const own = scales.color?.palette.kind === 'rows' ? scales.color : undefined
  const unpictured = [own, ...model.layout.axes].map((scale) => scale?.label)
  const lines = [
    ...AXES.map((axis) => {
      const scale = hasAxes || !(wanted(axis) || wanted('position')) ? undefined : scales[axis]
      return scale && `${axis}: ${scale.label}, ${extentText(scale, variables.tables)}`
    }),
    own && wanted('color') && `Colour: ${own.label}, as given`,
    direction && !sizedByLength && wanted('direction') && `Direction: ${direction.label}`,
    tensor &&
      family.sizedBy !== 'tensor' &&
      wanted('tensor') &&
      `Sides: the eigenvalues of ${tensor.label}`,
    drawn < rows && `${count(drawn)} of ${count(rows)} rows drawn`,
    filtered > 0 && `${count(filtered)} filtered out`,
    ...report.problems
      // That one is for whoever wrote the code: the guides already show such values as categories.
      .filter(({ code }) => code !== 'numeric-text')
      .filter(
        ({ code, hidden, label }) => hidden || code !== 'missing' || unpictured.includes(label),
      )
      .map(forReaders),
  ].filter((line) => typeof line === 'string')
  const timed = timeline.times.length > 1
  if (lines.length === 0 && !timed) return null
  return (
    <div className="glyphfield-notes">
      {timed && <Moment setting={setting} />}
      {lines.map((line, i) => (
        <div key={i}>{line}</div>
      ))}
    </div>
  )
}

/** A problem without its remedy, which is for whoever wrote the code. */
function forReaders({ label, message }: Problem): string {
  const start = `${describe(label)}: `
  if (!message.startsWith(start)) return message
  return `${label}: ${message.slice(start.length).replace(/\.( .*|$)/, '')}`
}

/** Names the nearest step, so that playing renders once a step and not once a frame. */
function Moment({ setting: { field, model } }: { setting: Setting }) {
  const { times, dated, time } = model.timeline
  const step = useFieldValue(field, () => nearestStep(field), 'time')
  return <div>{`${time?.label ?? 'Time'}: ${formatTimes(times, dated)(times[step])}`}</div>
}
