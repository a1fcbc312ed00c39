import { describe } from '#core'
import { joinLevels, skipToData } from './below-names.js'
import { namesInComments } from './comment-names.js'
import type { RowKinds } from './row-kinds.js'
import { findTop, unevenNames } from './table-top.js'

/** Where the names and the data start, as indices into the rows of a sample. */
export interface Heading {
  /** The rows of names, from `start` up to but not including `end`, if there are any. */
  readonly header?: { readonly start: number; readonly end: number }
  /** The first row of data. */
  readonly body: number
  readonly names?: readonly string[]
  /** The message for the user, if the names are a guess. */
  readonly guess?: string
}

/**
 * Tells titles, names and units from data. `headerOption` is the option `header`. With
 * `startsAtTop`, no title is looked for.
 */
export function findHeading(
  kinds: RowKinds,
  headerOption: boolean | undefined,
  startsAtTop: boolean,
): Heading {
  const { sample } = kinds
  const top = startsAtTop ? 0 : findTop(kinds)
  if (headerOption === false) return { body: top }

  const comment = namesInComments(top, kinds)
  if (comment) {
    const { names, line, isGuess } = comment
    const guess =
      `The comment on line ${line} was taken for the names, ${describe(names)}. ` +
      'If it is not, set the option header to false.'
    return { body: top, names, guess: isGuess && !headerOption ? guess : undefined }
  }

  const looksLikeData = headerOption === undefined && kinds.isData(top, 1)
  if (looksLikeData && kinds.hasNumbersAsNames(top) !== 'likely') return { body: top }

  const { cells, line } = sample.rows[top]
  const given = kinds.hasFullWidth(top) ? cells : (unevenNames(top, sample) ?? cells)
  const { names, end } = joinLevels({ names: given, end: top + 1 }, kinds)
  const guess =
    `Line ${line} has numbers, but was taken for the names. ` +
    'If it is data, set the option header to false.'
  const body = skipToData(end, kinds, !(startsAtTop && headerOption))
  return { header: { start: top, end }, body, names, guess: looksLikeData ? guess : undefined }
}
