import type { ColumnReport } from '../columns/column-report.js'
import type { ParsedDate } from './dates.js'

export type DateOrder = 'dmy' | 'mdy'

const orderOf = (dmy: number, mdy: number) => (dmy === mdy ? undefined : dmy > mdy ? 'dmy' : 'mdy')

/**
 * What the dates of one column show about whether the day or the month comes first. The caller
 * identifies each distinct text, or spelling, by a number.
 */
export class DateEvidence {
  /** How many cells can be read only with the day first, or only with the month first. */
  readonly only = { dmy: 0, mdy: 0 }
  #cells = 0
  /**
   * The first spelling that is a different date in each order, among those with points and the
   * rest.
   */
  #firstAmbiguousDotted: number | undefined
  #firstAmbiguous: number | undefined
  #firstShortYear: number | undefined

  /** Counts the cells that have one spelling, and says whether it is a date at all. */
  add(spelling: number, date: ParsedDate, cells: number): boolean {
    const [dmy, mdy] = [!Number.isNaN(date.dmy), !Number.isNaN(date.mdy)]
    if (!dmy && !mdy) return false
    this.#cells += cells
    if (date.shortYear) this.#firstShortYear ??= spelling
    if (dmy !== mdy) this.only[dmy ? 'dmy' : 'mdy'] += cells
    else if (date.dmy !== date.mdy && date.dotted) this.#firstAmbiguousDotted ??= spelling
    else if (date.dmy !== date.mdy) this.#firstAmbiguous ??= spelling
    return true
  }

  /** Whether the order matters, and the column itself does not show it. */
  get isUndecided(): boolean {
    const ambiguous = this.#firstAmbiguous ?? this.#firstAmbiguousDotted
    return this.only.dmy === this.only.mdy && (ambiguous !== undefined || this.only.dmy > 0)
  }

  /**
   * The order to read the column in, or undefined if it has to stay text. `given` is the option,
   * and `fileOrder` is what the other columns show. `describeCell` quotes a date for a message.
   */
  decideOrder(
    given: DateOrder | undefined,
    fileOrder: DateOrder | undefined,
    describeCell: (spelling: number) => string,
    report: ColumnReport,
  ): DateOrder | undefined {
    const order = given ?? orderOf(this.only.dmy, this.only.mdy) ?? fileOrder
    const ambiguous = this.#firstAmbiguous ?? this.#firstAmbiguousDotted
    if (!order && ambiguous !== undefined) {
      const found = `has dates such as ${describeCell(ambiguous)}, whose day may be first or second.`
      const outcome =
        this.#firstAmbiguous === undefined
          ? 'It was read with the day first, as is usual with points, unless the option dateOrder is "mdy".'
          : 'It stays text until the option dateOrder is "dmy" or "mdy".'
      report('ambiguous-date', this.#cells, `${found} ${outcome}`)
      if (this.#firstAmbiguous !== undefined) return undefined
    }
    if (this.#firstShortYear !== undefined) {
      const found = `has years of two digits, such as ${describeCell(this.#firstShortYear)}.`
      report(
        'assumed-century',
        this.#cells,
        `${found} They were read as 1969 to 2068, standing last.`,
      )
    }
    return order ?? 'dmy'
  }
}

/** The order that some columns show, provided that no column shows the other. */
export function commonOrder(columns: readonly DateEvidence[]): DateOrder | undefined {
  const shows = (order: DateOrder) => Number(columns.some(({ only }) => only[order] > 0))
  return orderOf(shows('dmy'), shows('mdy'))
}
