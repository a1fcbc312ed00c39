import { describe } from '#core'
import type { Reading } from '../reading.js'

/** Names the arrays of the cells if the points are read, or the other way round. */
export function reportOtherSide(others: readonly string[], reading: Reading): void {
  if (others.length === 0) return
  const { cells = false } = reading.options
  const found = `The arrays ${describe(others)} belong to the ${cells ? 'points' : 'cells'}.`
  reading.report(
    'unread-arrays',
    others.length,
    `${found} Read them with the option cells: ${!cells}.`,
  )
}
