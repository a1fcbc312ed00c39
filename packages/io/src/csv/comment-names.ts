import * as Ascii from '../text/ascii.js'
import { isValue } from './cell-kind.js'
import { BLANKS, RecordScanner } from './record-scanner.js'
import type { RowKinds } from './row-kinds.js'
import type { Comment, Sample } from './sample.js'
import { isUnitsOrTypes, splitKeepingUnits } from './units.js'

/** Names that were found in a comment. */
export interface CommentNames {
  readonly names: readonly string[]
  readonly line: number
  /** Whether the comment may be prose, or another could have been meant. */
  readonly isGuess: boolean
}

const LINKING_WORD = /^(the|of|for|by|from|and|with|is|are)$/i

const isSentence = (names: readonly string[]) => names.some((name) => LINKING_WORD.test(name))
const mayBeProse = (names: readonly string[]) =>
  isSentence(names) || names.filter((name) => /^\p{L}{4,}$/u.test(name)).length > 1

/** The names in the comments above the row `top`, unless that row is itself the names. */
export function namesInComments(top: number, kinds: RowKinds): CommentNames | undefined {
  const { sample } = kinds
  // A count of the rows may stand between the comments and the data.
  const { comments } = sample.rows[top > 0 && kinds.isRowCount(top - 1) ? top - 1 : top]
  if (kinds.isData(top, 1)) {
    // If the row may itself be the names, a comment counts only with the table's own delimiter.
    return chooseComment(comments, sample, !kinds.hasNumbersAsNames(top))
  }
  // In a table of nothing but words, only the last comment counts, and only if it is plainly names.
  const isWords = kinds.valueColumns.length === 0 && sample.width > 1 && sample.delimiter !== BLANKS
  const last = comments.slice(-1).filter(({ text }) => !text.includes(', '))
  return isWords ? chooseComment(last, sample, false) : undefined
}

/** The last comment with a name for each column. Units, types and sentences are the last resort. */
function chooseComment(comments: readonly Comment[], sample: Sample, anyDelimiter: boolean) {
  const fitting = comments.flatMap(({ text, line }) => {
    const names = splitComment(text, sample, anyDelimiter)
    if (!names) return []
    return { names, line, isProse: !/[,;|\t]|\S\s\s/.test(text) && mayBeProse(names) }
  })
  const best =
    fitting.findLast(({ names }) => !isUnitsOrTypes(names) && !isSentence(names)) ?? fitting.at(-1)
  if (!best) return undefined
  const isLast = best.line === comments.at(-1)?.line
  // Prose further up is a title, unless the units stand below it.
  if (!isLast && best.isProse && fitting.length === 1) return undefined
  const isGuess = best.isProse || fitting.length > 1 || !isLast
  return { names: best.names, line: best.line, isGuess }
}

/** Splits a comment into one name for each column, if it can be. */
function splitComment(comment: string, sample: Sample, anyDelimiter: boolean) {
  const { delimiter, width } = sample
  const text = comment.replace(/^(#+|%+|!+|\/\/+)\s*((columns|fields):\s*)?/i, '')
  if (width === 1 && /\s/.test(text)) return undefined
  const split = (line: string, at: number) => {
    const records = new RecordScanner(new TextEncoder().encode(line), at, width + 1)
    return records.next() ? records.texts() : []
  }
  const ways = [split(text, delimiter)]
  // Before a tab, the # may itself be a name.
  if (comment.startsWith('#\t')) ways.unshift(split(comment, delimiter))
  if (anyDelimiter) {
    ways.push(split(text, Ascii.COMMA), split(text, BLANKS))
    ways.push(splitKeepingUnits(text), text.split(/\s{2,}|\t/))
  }
  const isName = (name: string) => !isValue(name) && !/[,:]$/.test(name)
  return ways.find((names) => names.length === width && names.every(isName))
}
