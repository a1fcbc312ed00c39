import type { Variable } from '../mappings/variable.js'
import { bisect } from '../scales/bisect.js'
import { mappingError } from '../scales/check-options.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { derive } from '../table/derive.js'
import { distinctValues } from '../table/extent.js'
import type { Steps } from '../table/steps.js'
import type { Table } from '../table/table.js'
import { toTable } from '../table/to-table.js'

/** The rows of one moment. */
export interface StepRows {
  readonly table: Table
  /**
   * Which of the table's rows.
   * @default all
   */
  readonly rows?: Int32Array
}

/** The rows of one moment, and its place among the times. */
export interface Moment extends StepRows {
  readonly step: number
}

/** The moments of a field: the steps of a series, or the values of a column mapped to `time`. */
export interface Timeline {
  /** Ascending, with dates as milliseconds. Data without time has one. */
  readonly times: readonly number[]
  readonly dated: boolean
  /** Whether the data has times of its own. If not, it shows at every moment. */
  readonly timed: boolean
  /** Whether the data is in long format: one table holds the rows of all moments. */
  readonly long: boolean
  readonly time?: Variable
  /** The variable that identifies the same thing at different moments. */
  readonly key?: Variable
  /** The rows of a step, unless it has yet to load. */
  at(step: number): Moment | undefined
}

export function createTimeline(steps: Steps, time?: Variable, key?: Variable): Timeline {
  // Reading the key's column now makes a wrong name throw here, and not during playback.
  if (key) steps.loaded().forEach(key.columnOf)
  if (!time) {
    const at = (step: number) => {
      const table = steps.at(step)
      return table && { table, step }
    }
    const times = steps.times.length > 0 ? steps.times : [0]
    const timed = steps.series !== undefined && steps.times.length > 0
    return { times, dated: steps.series?.dated ?? false, timed, long: false, key, at }
  }
  if (steps.series) {
    const message = 'a time series has its own times. Remove the mapping, or pass one table.'
    throw mappingError('channel-conflict', time.label, message)
  }
  const table = steps.first()
  const column = quantitiesOf(time.columnOf(table))
  const { times, groups } = derive(column, 'moments', () => groupByTime(column))
  const at = (step: number) => ({ table, rows: groups[step], step })
  const timed = distinctValues(column).length > 0
  return { times, dated: column.type === 'date', timed, long: true, time, key, at }
}

function groupByTime(column: Column) {
  const distinct = distinctValues(column)
  const times = distinct.length > 0 ? [...distinct] : [0]
  const lists = new Map(times.map((time) => [time, [] as number[]]))
  column.values.forEach((time, row) => lists.get(time)?.push(row))
  return { times, groups: Array.from(lists.values(), (rows) => Int32Array.from(rows)) }
}

/** What shows at a time: one moment, or two and how far it is from the first to the second. */
export interface TimePosition {
  readonly moments: readonly Moment[]
  readonly mix: number
  /** The table of the nearer moment. */
  readonly table: Table
}

export function positionAt({ times, at }: Timeline, time: number): TimePosition {
  const { step, mix } = locate(times, time)
  const moments = (mix > 0 ? [step, step + 1] : [step]).flatMap((index) => at(index) ?? [])
  if (moments.length === 2) return { moments, mix, table: moments[Math.round(mix)].table }
  let moment = moments.at(0)
  // While a step loads, the nearest one that has loaded stands in.
  for (let away = 1; away < times.length && !moment; away++)
    moment = at(step - away) ?? at(step + away)
  moment ??= { table: toTable(null), step }
  return { moments: [moment], mix: 0, table: moment.table }
}

/** The step at or before a time, and how far the time is towards the next. */
export function locate(times: readonly number[], time: number): { step: number; mix: number } {
  const step = Math.max(0, bisect(times, time) - 1)
  const between = step < times.length - 1 && time > times[step]
  return { step, mix: between ? (time - times[step]) / (times[step + 1] - times[step]) : 0 }
}
