import { rowOfItem, type Keyframe } from '../../display/display.js'
import { quantitiesOf } from '../../table/coerce.js'
import { numberColumn, type Column } from '../../table/column.js'
import { derive } from '../../table/derive.js'
import { numberValues } from '../../table/number-values.js'
import { NO_SEGMENT, SOLID, UNDRAWN, type Path } from '../path.js'

/** How the rows of one table are joined. */
export interface Joining {
  /** Rows with the same value form a line. Without it, all rows form one. */
  readonly by?: Column
  /** A number for each row, which its line is sorted by. A row without one is left out. */
  readonly order?: Column
  readonly closed: boolean
}

/** The path through the items that have a row in a keyframe. `count` is the display's. */
export function joinRows(keyframe: Keyframe, count: number, { by, order, closed }: Joining): Path {
  const rowOf = (item: number) => rowOfItem(keyframe, item)
  const ranks = order?.values
  const groups = by && numberValues(by)
  const lineOf = (item: number) => (groups ? groups.codes[rowOf(item)] : 0)
  const isJoined = (item: number) =>
    rowOf(item) >= 0 && (!ranks || Number.isFinite(ranks[rowOf(item)]))

  // A counting sort gathers each line's items.
  const starts = new Uint32Array((groups?.counts.length ?? 1) + 1)
  for (let item = 0; item < count; item++) if (isJoined(item)) starts[lineOf(item) + 1]++
  for (let line = 1; line < starts.length; line++) starts[line] += starts[line - 1]
  const items = new Uint32Array(starts[starts.length - 1])
  const next = starts.slice()
  for (let item = 0; item < count; item++) if (isJoined(item)) items[next[lineOf(item)]++] = item

  const compare = (a: number, b: number) =>
    (ranks && ranks[rowOf(a)] - ranks[rowOf(b)]) || rowOf(a) - rowOf(b)
  const needsOrder = ranks !== undefined || keyframe.rows !== undefined
  const path = new Uint32Array(closed ? 2 * items.length : items.length)
  let length = 0
  for (let line = 0; line < starts.length - 1; line++) {
    const [start, end] = [starts[line], starts[line + 1]]
    if (start === end) continue
    if (needsOrder) sortUnlessSorted(items.subarray(start, end), compare)
    // Two rows have only one segment between them, so it takes three to close.
    const closes = closed && end - start > 2
    if (closes) path[length++] = items[end - 1] | UNDRAWN
    for (let at = start; at < end; at++) {
      path[length++] = items[at] | (closes || at < end - 1 ? SOLID : NO_SEGMENT)
    }
    if (closes) {
      path[length++] = items[start] | UNDRAWN
      path[length++] = items[start + 1]
    }
  }
  return length < path.length ? path.slice(0, length) : path
}

function sortUnlessSorted(items: Uint32Array, compare: (a: number, b: number) => number): void {
  for (let at = 1; at < items.length; at++) {
    if (compare(items[at - 1], items[at]) > 0) return void items.sort(compare)
  }
}

/** A column as numbers to sort by. Text sorts as the numbers or dates that it spells, or else as text. */
export function ranksOf(column: Column): Column {
  if (column.type !== 'category') return column
  const quantities = quantitiesOf(column)
  if (quantities.invalid === 0) return quantities
  return derive(column, 'ranks', () => {
    const rankOf = new Map(column.categories.toSorted().map((text, rank) => [text, rank]))
    const ranks = column.categories.map((text) => rankOf.get(text))
    return numberColumn(Float64Array.from(column.values, (code) => ranks[code] ?? NaN))
  })
}
