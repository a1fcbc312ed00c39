import type { ReadContext } from '../read-context.js'
import { DateEvidence } from '../text/date-order.js'
import { readDate } from '../text/dates.js'
import { spelledNumber } from '../text/spelled-number.js'
import {
  CellKind,
  hasFractions,
  isBoolean,
  isGuarded,
  isMissingWord,
  isNumberKind,
  vectorOf,
  normalizeAccountingSign,
} from './cell-kind.js'
import type { RawColumn } from './raw-column.js'

/** What a look at all the cells of a column found. */
export interface Survey {
  readonly type: 'number' | 'date' | 'boolean' | 'vector' | 'text'
  /**
   * Set if the column stays text although most of its cells are values: it has words among
   * `numbers` or among `dates`, or it has `padded` integers among fractions.
   */
  readonly mixed?: 'numbers' | 'dates' | 'padded'
  /** How many cells there are of each `CellKind`. */
  readonly counts: readonly number[]
  /** For each distinct word: its kind, its value, and its value as a date with the month first. */
  readonly kinds: Uint8Array
  readonly values: Float64Array
  readonly monthFirst: Float64Array
  readonly dates: DateEvidence
}

/** A column keeps its type if it has at most this many distinct words, however often they occur. */
const FEW_WORDS = 3
/** A longer word is prose, and not a note such as "unknown" in place of a value. */
const LONGEST_WORD = 16
const CHROMOSOME = /^#?chr(om(osome)?)?$/i

/** Classifies the words of a column, and decides the column's type. */
export async function surveyColumn(column: RawColumn, context: ReadContext): Promise<Survey> {
  const { words } = column
  const forced = context.forcedTypeOf(column.name)
  const counts = [...column.counts]
  const cells = counts.reduce((sum, count) => sum + count)
  counts[CellKind.WORD] = 0
  const kinds = new Uint8Array(words.size).fill(CellKind.WORD)
  const values = new Float64Array(words.size)
  const monthFirst = new Float64Array(words.size)
  const dates = new DateEvidence()
  const isMissing = missingTest(context)
  const hasPlainNumbers = counts.some((count, kind) => isNumberKind(kind) && count > 0)
  let distinctWords = 0
  let hasProse = false
  let guardedCells = 0
  let distinctCapitals = 0

  function kindOf(word: number): number {
    const text = words.text(word).trim()
    if (isMissing(text)) return CellKind.MISSING
    const { value, kind } = spelledNumber(hasPlainNumbers ? normalizeAccountingSign(text) : text)
    values[word] = value
    if (kind !== CellKind.NONE) return kind
    values[word] = Number(/^t/i.test(text))
    if (isBoolean(text)) return CellKind.BOOLEAN
    if (vectorOf(text)) return CellKind.VECTOR
    const date = readDate(text)
    if (!dates.add(word, date, words.counts[word])) {
      if (words.quoted[word] && isGuarded(text)) guardedCells += words.counts[word]
      distinctWords++
      if (/^[A-Z]$/.test(text)) distinctCapitals++
      hasProse ||= text.length > LONGEST_WORD || /[\r\n]/.test(text)
      return CellKind.WORD
    }
    ;[values[word], monthFirst[word]] = [date.dmy, date.mdy]
    return CellKind.DATE
  }
  const classifyWords = (start: number, end: number) => {
    // Once most cells are words, the rest cannot change the type.
    for (let word = start; word < end && (forced || counts[CellKind.WORD] * 2 <= cells); word++) {
      kinds[word] = kindOf(word)
      counts[kinds[word]] += words.counts[word]
    }
  }
  if (forced !== 'text') await context.inSlices(words.size, classifyWords, 1024)

  const present = cells - counts[CellKind.MISSING]
  const numbers = counts.reduce((sum, count, kind) => sum + (isNumberKind(kind) ? count : 0), 0)
  const majority = Math.max(numbers, counts[CellKind.DATE], counts[CellKind.BOOLEAN])
  const others = present - majority
  const majorityType =
    majority === numbers ? 'number' : majority === counts[CellKind.DATE] ? 'date' : 'boolean'
  // Whole numbers mixed with letters are labels, as the chromosomes 1 to 22, X and Y are.
  const hasLetters = distinctCapitals > 1 || (distinctWords > 0 && CHROMOSOME.test(column.name))
  const isLabels = hasLetters && majorityType === 'number' && !hasFractions(counts)
  const hasFewStrays =
    others * 10 <= present || (majority > others && distinctWords <= FEW_WORDS && !hasProse)
  const majorityWins = hasFewStrays && !isLabels
  const padded = majorityType === 'number' && counts[CellKind.PADDED] > 0
  // Leading zeros, or a spreadsheet's apostrophe, mark identifiers that only look like numbers.
  const isIdentifiers = guardedCells > 0 || padded

  let type: Survey['type'] = majorityType
  if (!majorityWins || isIdentifiers || (type === 'boolean' && others > 0)) type = 'text'
  if (present > 0 && counts[CellKind.VECTOR] === present) type = 'vector'
  // With nothing else to go by, an NA in quotes is text.
  if (present === 0 && words.quoted.some((quoted, word) => quoted && words.text(word))) {
    type = 'text'
  }

  let mixed: Survey['mixed']
  const isMostlyValues = majority >= others && majority > counts[CellKind.BOOLEAN]
  if (!forced && type === 'text' && !isIdentifiers && isMostlyValues) {
    mixed = majorityType === 'number' ? 'numbers' : 'dates'
  }
  if (!forced && padded && majorityWins && guardedCells === 0 && hasFractions(counts))
    mixed = 'padded'
  return { type: forced ?? type, mixed, counts, kinds, values, monthFirst, dates }
}

/** Tells missing cells by the option `missing`, or by `usual` if that is not given. */
export function missingTest({ options: { missing } }: ReadContext, usual = isMissingWord) {
  const given = new Set(missing)
  return missing ? (text: string) => text === '' || given.has(text) : usual
}
