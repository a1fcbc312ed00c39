import { datasetOf, type Scene } from '../data/scene.js'
import { formatExact } from '../ui/format.js'
import { layersOf } from '../view/reads.js'

/** What the times of a view are. */
export interface TimeKind {
  /** The name that goes before a number, such as “year”. */
  readonly name: string
  readonly dated: boolean
}

export function timeKindOf(scene: Scene): TimeKind {
  for (const { channels, data } of layersOf(scene.view)) {
    const { table } = datasetOf(scene, data)
    const column = channels.time?.from
    if (typeof column === 'string' && table.has(column)) {
      const name = channels.time?.label ?? column
      return { name, dated: table.column(column).type === 'date' }
    }
    if (table.series) return { name: 'Time', dated: table.series.dated }
  }
  return { name: 'Time', dated: false }
}

/** Names the step that is nearest to a moment, as the slider under the picture does. */
export function momentWriter(times: readonly number[], { name, dated }: TimeKind) {
  // Twelve digits hide the rounding errors of steps such as 0.1 + 0.2.
  const writeNumber = (time: number) =>
    `${name} ${Number.isInteger(time) ? time : Number(time.toPrecision(12))}`
  const texts = dated ? writeDates(times) : times.map(writeNumber)
  return (time: number): string => {
    const after = Math.max(
      0,
      times.findIndex((step) => step >= time),
    )
    const beforeIsNearer = after > 0 && time - times[after - 1] < times[after] - time
    return texts[beforeIsNearer ? after - 1 : after]
  }
}

/** Leaves out the day, and then the month, where every date has the first one. */
function writeDates(times: readonly number[]): string[] {
  const texts = times.map((time) => formatExact(time, true))
  const shared = ['-01-01', '-01'].find((ending) => texts.every((text) => text.endsWith(ending)))
  if (shared) return texts.map((text) => text.slice(0, -shared.length))
  if (texts.every((text) => !text.includes(':'))) return texts
  return texts.map((text) => `${text.includes(':') ? text : `${text} 00:00`} UTC`)
}
