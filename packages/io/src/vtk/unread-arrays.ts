import { describe } from '#core'
import type { ReadContext } from '../read-context.js'

/**
 * Reports the arrays of the cells when the points are read, or those of the points when the cells
 * are.
 */
export function reportUnreadArrays(others: readonly string[], context: ReadContext): void {
  if (others.length === 0) return
  const { cells = false } = context.options
  const found = `The arrays ${describe(others)} belong to the ${cells ? 'points' : 'cells'}.`
  context.report(
    'unread-arrays',
    others.length,
    `${found} Read them with the option cells: ${!cells}.`,
  )
}
