/** A flaw in the data. It never throws: the rows are hidden or shown as missing, and counted. */
export interface Problem {
  /** A stable, kebab-case name for the kind of flaw, such as `missing`. */
  readonly code: string
  /** What was found, what was done about it, and how to change that. */
  readonly message: string
  /** How many rows have the flaw. */
  readonly count: number
  /** The label of the mapping, or the name of the column, that has it. */
  readonly label?: string
  /** Whether the rows were left out of the picture. */
  readonly hidden?: boolean
}

/** A count of rows, as a problem's message gives it. */
export const rowCount = (count: number) =>
  `${count.toLocaleString('en')} ${count === 1 ? 'row' : 'rows'}`
