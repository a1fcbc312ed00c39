import { describe } from './describe.js'

const MAX_LISTED = 12
/** A name is offered only if less than this share of its letters differ from what was typed. */
const MAX_DIFFERING = 0.6
/** The difference is divided by this if one name starts with the other. */
const PREFIX_DISCOUNT = 3

/** A sentence that offers the known name nearest to a mistyped one, and lists the others. */
export function suggest(typed: unknown, known: readonly string[]): string {
  if (known.length === 0) return 'There are none to choose from.'
  const more = known.length > MAX_LISTED ? ` and ${known.length - MAX_LISTED} more` : ''
  const choices = `Choose from ${known.slice(0, MAX_LISTED).map(describe).join(', ')}${more}.`
  const near = typeof typed === 'string' && typed ? nearest(typed, known) : undefined
  return near === undefined ? choices : `Did you mean ${describe(near)}? ${choices}`
}

function nearest(typed: string, known: readonly string[]): string | undefined {
  const wanted = typed.toLowerCase()
  let best: string | undefined
  let bestScore = MAX_DIFFERING
  for (const name of known) {
    const candidate = name.toLowerCase()
    const differing = editDistance(wanted, candidate) / Math.max(wanted.length, candidate.length)
    const abbreviates = candidate.startsWith(wanted) || wanted.startsWith(candidate)
    const score = abbreviates && name ? differing / PREFIX_DISCOUNT : differing
    if (score < bestScore) [best, bestScore] = [name, score]
  }
  return best
}

/** The Levenshtein distance, except that swapping two adjacent letters counts as one edit. */
function editDistance(a: string, b: string): number {
  let twoAbove: number[] = []
  let above = Array.from({ length: b.length + 1 }, (_, j) => j)
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      const replace = above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1)
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      const swap = swapped ? twoAbove[j - 2] + 1 : Infinity
      row.push(Math.min(replace, swap, above[j] + 1, row[j - 1] + 1))
    }
    twoAbove = above
    above = row
  }
  return above[b.length]
}
