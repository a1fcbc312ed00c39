import { categoryKey } from './coerce.js'
import type { Column } from './column.js'
import { derive } from './derive.js'

interface Numbering {
  /** For each code, the first row that has it. */
  readonly firstRows: readonly number[]
  /** For each code, how many rows have it. */
  readonly counts: readonly number[]
}

/** What a live column keeps, so that only its new rows need numbering. */
interface Progress extends Numbering {
  readonly codeOf: ReadonlyMap<unknown, number>
}

/** Gives each different value of a column a code from 0 up, in the order that they first appear. */
export function numberValues(column: Column): Numbering & { readonly codes: Uint32Array } {
  return derive(column, 'numbered', () => {
    const { feed, length, type } = column
    // One float does not identify a vector, or an integer past 2⁵³.
    const values = type === 'vector' || type === 'bigint' ? undefined : column.values
    const resumed = feed?.resume<Uint32Array, Progress>('numbered', null, Uint32Array, length)
    const codes = resumed?.values ?? new Uint32Array(length)
    // These are copies, since the shorter column that went before may still be in use.
    const codeOf = new Map(resumed?.found?.codeOf)
    const firstRows = [...(resumed?.found?.firstRows ?? [])]
    const counts = [...(resumed?.found?.counts ?? [])]
    for (let row = resumed?.start ?? 0; row < length; row++) {
      const value = values ? values[row] : JSON.stringify([column.get(row)].flat().map(categoryKey))
      let code = codeOf.get(value)
      if (code === undefined) {
        code = firstRows.push(row) - 1
        codeOf.set(value, code)
        counts.push(0)
      }
      codes[row] = code
      counts[code]++
    }
    if (resumed) resumed.found = { codeOf, firstRows, counts }
    return { codes, firstRows, counts }
  })
}
