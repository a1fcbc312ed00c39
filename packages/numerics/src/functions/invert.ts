/** Past this condition number an inverse keeps fewer than three digits. */
const MAX_CONDITION = 1e13

/** The inverse of a flat n × n matrix, or `undefined` if it is singular to working precision. */
export function invert(matrix: Float64Array, n: number): Float64Array | undefined {
  // Rows and columns are brought to like sizes first, so that mere units never look singular.
  const rows = Array.from({ length: n }, (_, i) => matrix.slice(i * n, (i + 1) * n))
  const rowScales = rows.map(scaleOf)
  const rowScaled = rows.map((row, i) => row.map((entry) => entry * rowScales[i]))
  const columnScales = rows.map((_, j) => scaleOf(Float64Array.from(rowScaled, (row) => row[j])))
  const balanced = rowScaled.map((row) => row.map((entry, j) => entry * columnScales[j]))

  const inverse = eliminate(balanced)
  if (!(rowNorm(balanced) * rowNorm(inverse) < MAX_CONDITION)) return undefined
  const flat = matrix.map((_, at) => {
    const [i, j] = [Math.floor(at / n), at % n]
    return columnScales[i] * inverse[i][j] * rowScales[j]
  })
  return flat.every(Number.isFinite) ? flat : undefined
}

/**
 * A factor that brings the entries near 1. It is a power of two, so that scaling rounds nothing.
 */
function scaleOf(entries: Float64Array): number {
  const largest = entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0)
  return 2 ** -Math.round(Math.log2(largest))
}

function rowNorm(rows: readonly Float64Array[]): number {
  const sums = rows.map((row) => row.reduce((sum, entry) => sum + Math.abs(entry), 0))
  return Math.max(...sums)
}

/** Gauss–Jordan with partial pivoting. A zero pivot leaves entries that are not finite. */
function eliminate(matrix: readonly Float64Array[]): Float64Array[] {
  const n = matrix.length
  const rows = matrix.map((entries, i) => {
    const row = new Float64Array(2 * n)
    row.set(entries)
    row[n + i] = 1
    return row
  })
  for (let k = 0; k < n; k++) {
    let best = k
    for (let i = k + 1; i < n; i++) if (Math.abs(rows[i][k]) > Math.abs(rows[best][k])) best = i
    const pivot = rows[best].map((entry) => entry / rows[best][k])
    rows[best] = rows[k]
    rows[k] = pivot
    for (const row of rows) {
      const multiple = row === pivot ? 0 : row[k]
      for (let j = k; j < 2 * n; j++) row[j] -= multiple * pivot[j]
    }
  }
  return rows.map((row) => row.subarray(n))
}
