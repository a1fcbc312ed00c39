import { describe } from '#core'
import type { ReadContext } from '../read-context.js'

/** Names the arrays of the cells if the points are read, or the other way round. */
export function reportOtherSide(others: readonly string[], context: ReadContext): void {
  if (others.length === 0) return
  const { cells = false } = context.options
  const found = `The arrays ${describe(others)} belong to the ${cells ? 'points' : 'cells'}.`
  context.report(
    'unread-arrays',
    others.length,
    `${found} Read them with the option cells: ${!cells}.`,
  )
}
