import { bisect } from '../scales/bisect.js'
import { createTransfer, type Transfer } from '../scales/transfer.js'
import { batchesOf } from '../table/batches.js'
import { categoryKey } from '../table/coerce.js'
import type { Column } from '../table/column.js'
import { deriveAll } from '../table/derive.js'
import { numberValues } from '../table/number-values.js'
import type { Variable } from './variable.js'

/**
 * A variable's transfer with the categories that `appendRows` or a newly loaded time step brought
 * put after those that were there before. Where the n-th category takes the n-th colour or shape,
 * each then keeps its own.
 */
export function inArrivalOrder(transfer: Transfer, variable: Variable): Transfer {
  const { spec, label } = variable
  const { categories, custom, clamp } = transfer
  const columns = variable.columns()
  if (!categories || custom || spec.domain || !columns.some((column) => batchesOf.has(column))) {
    return transfer
  }
  const domain = deriveAll(columns, 'arrival order', () => {
    const turns = firstTurns(columns)
    const turnOf = (category: unknown) => turns.get(categoryKey(category)) ?? 0
    // The sort is stable, so categories that came together stay sorted.
    return categories.toSorted((a, b) => turnOf(a) - turnOf(b))
  })
  return createTransfer({ ...spec, scale: 'ordinal', domain }, columns, label, clamp)
}

/** The turn of the batch that first had each category. Rows that were never appended have turn 0. */
function firstTurns(columns: readonly Column[]): Map<string, number> {
  const turns = new Map<string, number>()
  for (const column of columns) {
    const batches = batchesOf.get(column)
    for (const row of numberValues(column).firstRows) {
      const cell = column.get(row)
      if (cell === null) continue
      const turn = batches?.turns[bisect(batches.starts, row, 0, batches.count) - 1] ?? 0
      const key = categoryKey(cell)
      turns.set(key, Math.min(turn, turns.get(key) ?? turn))
    }
  }
  return turns
}
