import { Memo } from '../cache/memo.js'
import { describe } from '../errors/describe.js'
import { rowCount, type Problem } from '../errors/problem.js'
import type { Model } from '../field/model.js'
import { countWhere } from '../field/note.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'

const overlaps = new Memo()

/**
 * To a reader, rows that are left out because they lack several values are one flaw. So the `missing`
 * problems of exactly the same rows become one, whose label names every variable.
 */
export function joinMissingTogether(
  problems: readonly Problem[],
  { scales }: Model,
  table: Table,
): Problem[] {
  const missing = problems.filter(({ code }) => code === 'missing')
  const columnOf = ({ label }: Problem) => {
    const labelled = Object.values(scales).filter((scale) => scale && scale.label === label)
    const columns = new Set(labelled.map((scale) => scale.columnOf(table)))
    return columns.size === 1 ? [...columns][0] : undefined
  }
  const haveSameRows = (first: Problem, second: Problem) => {
    const [a, b] = [first, second].map(columnOf)
    const { count } = first
    if (!a || !b || second.count !== count) return false
    if ([a, b].some((column) => column.size > 1 || extentOf(column).missing !== count)) return false
    const lacksBoth = (row: number) => Number.isNaN(a.values[row]) && Number.isNaN(b.values[row])
    return overlaps.get(a, `${second.label}`, [b], () => countWhere(table, lacksBoth)) === count
  }
  const leaderOf = (problem: Problem) =>
    missing.find((other) => other.hidden && (other === problem || haveSameRows(other, problem))) ??
    problem
  const leaders = missing.map(leaderOf)

  return problems.flatMap((problem) => {
    if (problem.code !== 'missing') return [problem]
    const labels = missing.filter((_, i) => leaders[i] === problem).map(({ label }) => label)
    if (labels.length < 2) return labels.map(() => problem)
    const label = labels.join(', ')
    return [
      {
        ...problem,
        label,
        message: `${describe(label)}: ${rowCount(problem.count)} with no value, not drawn.`,
      },
    ]
  })
}
