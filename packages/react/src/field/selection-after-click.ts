/** A click selects its row alone, or clears it if it was alone. With `adding`, it toggles the row. */
export function selectionAfterClick(
  rows: readonly number[],
  index: number,
  adding: boolean,
): number[] {
  if (!adding) return rows.length === 1 && rows[0] === index ? [] : [index]
  return rows.includes(index) ? rows.filter((row) => row !== index) : [...rows, index]
}
