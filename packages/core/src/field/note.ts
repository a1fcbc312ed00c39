import { describe } from '../errors/describe.js'
import { rowCount, type Problem } from '../errors/problem.js'
import type { Assignment } from '../mappings/check-spec.js'
import type { Variable } from '../mappings/variable.js'
import type { Table } from '../table/table.js'

/** Notes that `count` rows of a variable have a flaw. It does nothing if there are none. */
export type Note = (
  code: string,
  variable: Assignment & Partial<Variable>,
  count: number,
  flaw: string,
  hidden?: boolean,
) => void

/** A list of a table's problems, in which one variable on several channels has each flaw once. */
export function problemList(table: Table): { problems: Problem[]; note: Note } {
  const problems: Problem[] = []
  const variables: Parameters<Note>[1][] = []
  const note: Note = (code, variable, count, flaw, hidden = false) => {
    if (count <= 0) return
    const { label, columnOf } = variable
    // Two variables may have one label.
    const known = variables.findIndex(
      (other, i) =>
        problems[i].code === code &&
        other.label === label &&
        other.columnOf?.(table) === columnOf?.(table),
    )
    if (problems[known]?.hidden) return
    const at = known < 0 ? problems.length : known
    const message = `${describe(label)}: ${rowCount(count)} ${flaw}.`
    problems[at] = { code, label, count, hidden, message }
    variables[at] = variable
  }
  return { problems, note }
}

export function countWhere({ length }: Table, test: (row: number) => boolean): number {
  let count = 0
  for (let row = 0; row < length; row++) if (test(row)) count++
  return count
}
