import type { Problem } from 'glyphfield/core'
import { countOf, quotedList } from '../ui/format.js'

const listOf = (problems: readonly Problem[], type: Intl.ListFormatType) =>
  quotedList(
    problems.map(({ label }) => label),
    type,
  )

/** A sentence for each problem. Columns that lack as many values are likely one flaw, and share one. */
export function notesOf(problems: readonly Problem[]): string[] {
  const isGap = ({ code, label }: Problem) => code === 'missing' && label !== undefined
  return problems.flatMap((problem) => {
    const { code, count, message } = problem
    const alike = isGap(problem)
      ? problems.filter((other) => isGap(other) && other.count === count)
      : []
    if (alike.length < 2)
      return code.startsWith('ambiguous')
        ? `${message} You can choose that under Settings.`
        : message
    if (alike[0] !== problem) return []
    const needed = alike.filter(({ hidden }) => hidden)
    const without =
      needed.length < alike.length ? `Rows with no ${listOf(needed, 'disjunction')}` : 'Those'
    const fate = needed.length > 0 ? `${without} are not drawn.` : 'Those are shown as missing.'
    return `${listOf(alike, 'conjunction')} each lack a value in ${countOf(count, 'row')}. ${fate}`
  })
}
