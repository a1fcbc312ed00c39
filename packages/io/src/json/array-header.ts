import { isValue } from '../csv/cell-kind.js'
import { numberedHeader } from '../csv/numbered-header.js'

const isText = (cell: unknown) => typeof cell === 'string'

/** Whether a first row of strings names the columns, judging by the row after it. */
export function arrayHeader(
  first: readonly string[],
  next: unknown,
): 'sure' | 'likely' | undefined {
  if (!Array.isArray(next)) return undefined
  if (next.some((cell) => cell !== null && !isText(cell))) return 'sure'
  const cells = next.map((cell) => String(cell ?? ''))
  if (first.some(isValue)) return numberedHeader(first, [cells])
  if (cells.some(isValue)) return 'sure'
  return first.some((name, i) => name && name === cells[i]) ? undefined : 'likely'
}
