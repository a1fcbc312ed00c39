import type { Memo } from '../cache/memo.js'
import { FAINTEST, hidesRows, isInside, passesFilters, type Display } from '../display/display.js'
import { RowReader } from '../display/row-reader.js'
import { rowCount, type Problem } from '../errors/problem.js'
import type { RowBuffers } from '../packing/row-buffers.js'
import { quantitiesOf } from '../table/coerce.js'
import type { Table } from '../table/table.js'
import type { Model } from './model.js'
import { noSizeTest } from './no-size.js'
import { mayBeTooFaint } from './problems.js'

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
    hidesRows(buffers) || mayBeTooFaint(buffers) || cut
      ? memo.get(table, 'fates', key, () => fatesOf(display))
      : undefined
  // A mark that has no glyphs has a glyph size of zero.
  const hasNoSize = buffers.glyphSize > 0 ? noSizeTest(model, table, buffers) : undefined

  let [hidden, outside, sizeless, filtered] = [0, 0, 0, 0]
  if (fates || times || hasNoSize || keyframe.flags || keyframe.ranges.length > 0) {
    for (let row = 0; row < table.length; row++) {
      if (fates?.[row] === HIDDEN || (times && !Number.isFinite(times[row]))) hidden++
      else if (fates?.[row] === OUTSIDE) outside++
      else if (hasNoSize?.(row)) sizeless++
      else if (!passesFilters(keyframe, row)) filtered++
    }
  }
  const problems: Problem[] = []
  const note = (code: string, count: number, flaw: string, remedy = '') => {
    const message = `${rowCount(count)} ${flaw}, not drawn.${remedy}`
    if (count > 0) problems.push({ code, count, hidden: true, message })
  }
  note('outside-box', outside, 'of a backdrop outside the box', ' Set a domain to widen it.')
  note('zero-size', sizeless, 'with a size of zero')
  if (hasClearConstant(model, buffers)) note('transparent', table.length, 'with an opacity of zero')
  const drawn = table.length - hidden - outside - sizeless - filtered
  return { rows: table.length, drawn, filtered, problems }
}

/** Whether a constant colour or opacity, of the field or of its mark, hides every row. */
function hasClearConstant({ scales, shown }: Model, { opacity, palette }: RowBuffers): boolean {
  const alpha = scales.color && shown.has('color') ? 1 : (palette.colors[0] >>> 24) / 255
  return alpha * (opacity.values ? 1 : opacity.bias) < FAINTEST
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
