import type { Memo } from '../cache/memo.js'
import { hidesRows, isInside, passesFilters, type Display } from '../display/display.js'
import { RowReader } from '../display/row-reader.js'
import { rowCount, type Problem } from '../errors/problem.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'

/** What a field made of its data. For a time series it describes the nearest step. */
export interface Report {
  /** How many rows the data has. */
  readonly rows: number
  /** How many of them are drawn: with a column mapped to `time`, each at its own moment. */
  readonly drawn: number
  /** How many more would be drawn, but for filters. */
  readonly filtered: number
  /** What was left out or could not be shown truly, and why. */
  readonly problems: readonly Problem[]
}

const [HIDDEN, SHOWN, OUTSIDE] = [0, 1, 2]

/** Counts the rows of a table. `display` holds all of them, as the field's first mark takes them. */
export function countRows(model: Model, table: Table, display: Display, memo: Memo): Report {
  const { to: keyframe, cut } = display
  const { buffers } = keyframe
  const { time } = model.timeline
  const times = time && quantitiesOf(time.columnOf(table)).values
  const key = [{ ...buffers, glyphSize: 0 }, cut]
  const fates =
    hidesRows(buffers) || cut ? memo.get(table, 'fates', key, () => fatesOf(display)) : undefined

  let [hidden, outside, filtered] = [0, 0, 0]
  if (fates || times || keyframe.flags || keyframe.ranges.length > 0) {
    for (let row = 0; row < table.length; row++) {
      if (fates?.[row] === HIDDEN || (times && !Number.isFinite(times[row]))) hidden++
      else if (fates?.[row] === OUTSIDE) outside++
      else if (!passesFilters(keyframe, row)) filtered++
    }
  }
  const message = `${rowCount(outside)} of a backdrop outside the box, not drawn. Set a domain to widen it.`
  const problems =
    outside > 0 ? [{ code: 'outside-box', count: outside, hidden: true, message }] : []
  const drawn = table.length - hidden - outside - filtered
  return { rows: table.length, drawn, filtered, problems }
}

/** What becomes of each row, filters aside. */
function fatesOf(display: Display): Uint8Array {
  const to = { buffers: display.to.buffers, ranges: [], hasSelection: false }
  const reader = new RowReader({ ...display, to })
  return new Uint8Array(display.count).map((_, row) => {
    if (!reader.read(row, 0)) return HIDDEN
    return !display.cut || isInside(display.cut, reader.sample.position) ? SHOWN : OUTSIDE
  })
}
