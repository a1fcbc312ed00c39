import type { Memo } from '../cache/memo.js'
import { describe } from '../errors/describe.js'
import { rowCount, type Problem } from '../errors/problem.js'
import type { Column } from '../table/column.js'
import { extentOf } from '../table/extent.js'
import type { Table } from '../table/table.js'
import { countWhere } from './note.js'

/**
 * Rows that are left out because they lack several values are one flaw. So the `missing` problems of
 * exactly the same rows become one, which names every variable and keeps the first one's label.
 */
export function joinMissingTogether(
  problems: readonly Problem[],
  columnOf: (problem: Problem) => Column | undefined,
  table: Table,
  memo: Memo,
): Problem[] {
  const missing = problems.filter(({ code }) => code === 'missing')
  const haveSameRows = (first: Problem, second: Problem) => {
    const [a, b] = [first, second].map(columnOf)
    const { count } = first
    if (!a || !b || second.count !== count) return false
    if ([a, b].some((column) => column.size > 1 || extentOf(column).missing !== count)) return false
    const lacksBoth = (row: number) => Number.isNaN(a.values[row]) && Number.isNaN(b.values[row])
    return (
      memo.get(a, `missing with ${second.label}`, [b], () => countWhere(table, lacksBoth)) === count
    )
  }
  const leaderOf = (problem: Problem) =>
    missing.find((other) => other.hidden && (other === problem || haveSameRows(other, problem))) ??
    problem
  const leaders = missing.map(leaderOf)

  return problems.flatMap((problem) => {
    if (problem.code !== 'missing') return [problem]
    const names = missing
      .filter((_, i) => leaders[i] === problem)
      .map(({ label }) => describe(label))
    if (names.length < 2) return names.map(() => problem)
    const list = `${names.slice(0, -1).join(', ')} or ${names.at(-1)}`
    return [{ ...problem, message: `${rowCount(problem.count)} with no ${list}, not drawn.` }]
  })
}
