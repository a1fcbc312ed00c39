import {
  booleanColumn,
  categoryColumn,
  dateColumn,
  derive,
  numberColumn,
  sameValue,
  withoutBlanks,
  zipColumns,
  type Column,
  type Table,
} from '#core'
import type { Whole } from './ask-source.js'

/** More categories than this are names of single things, whose colours nobody follows. */
const MOST_CATEGORIES = 1000

const BOTH_BOOLEANS = booleanColumn(Uint8Array.of(0, 1))

/**
 * Says what the domains of a summary must span beyond the part that is shown, so that the axes hold
 * still, and categories keep their colours, as the view moves.
 */
export class SteadyDomains {
  readonly #by: string | readonly string[]
  /** The two ends of each axis. */
  readonly #ends: readonly Column[]
  readonly #corners: Column
  /** Every category that has been met in each column. */
  readonly #categories = new Map<string, Column>()

  constructor(by: string | readonly string[], { min, max, dated }: Whole) {
    this.#by = by
    this.#ends = min.map((low, k) =>
      (dated[k] ? dateColumn : numberColumn)(Float64Array.of(low, max[k])),
    )
    this.#corners = zipColumns(this.#ends)
  }

  /** The values for a mapping's source, in a table that is shown. */
  spanned(table: Table, from: unknown): Column[] {
    const by = this.#by
    if (from === 'position' || sameValue(from, by)) return [this.#corners]
    const axisOf = (name: unknown) => (typeof by === 'string' ? -1 : by.indexOf(name as string))
    if (Array.isArray(from) && from.length > 0 && from.every((name) => axisOf(name) >= 0)) {
      const parts = from.map((name) => this.#ends[axisOf(name)])
      return [derive(this.#corners, JSON.stringify(from), () => zipColumns(parts))]
    }
    if (typeof from !== 'string' || !table.has(from)) return []
    const column = table.column(from)
    const axis = table.column('position').parts?.indexOf(column) ?? -1
    if (axis >= 0) return [this.#ends[axis]]
    if (column.type === 'boolean') return [BOTH_BOOLEANS]
    return this.#allCategories(from, column)
  }

  #allCategories(name: string, column: Column): Column[] {
    const known = this.#categories.get(name)
    const met = known?.categories ?? []
    if (column.categories.length > MOST_CATEGORIES) return []
    const all = [...new Set([...met, ...withoutBlanks(column).categories])]
    if (all.length === met.length || all.length > MOST_CATEGORIES) return known ? [known] : []
    const every = categoryColumn(Float64Array.from(all.keys()), all)
    this.#categories.set(name, every)
    return [every]
  }
}
