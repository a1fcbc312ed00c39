import type { ReadContext } from '../read-context.js'
import { DateEvidence } from '../text/date-order.js'
import { readDate } from '../text/dates.js'
import * as Shape from '../text/scan-number.js'
import { spelledNumber } from '../text/spelled-number.js'
import { isBoolean, isGuarded, isMissingWord, vectorOf, withoutBookkeeping } from './cell-kind.js'
import { ISO_DATE, WORD, type RawColumn } from './raw-column.js'

/** What a word is, if not a number of some shape or a `WORD` and no more. */
export const DATE = ISO_DATE
export const MISSING = 10
export const BOOLEAN = 11
const VECTOR = 12

const NUMBERS = Array.from({ length: Shape.COMMA_OR_THOUSANDS }, (_, i) => i + 1)
export const isNumberShape = (shape: number) => shape > Shape.NONE && shape < DATE
export const hasFractions = (counts: readonly number[]) =>
  counts.slice(Shape.POINT, DATE).some(Boolean)

/** What the whole of a column holds. */
export interface Survey {
  readonly type: 'number' | 'date' | 'boolean' | 'vector' | 'text'
  /** Why it is text: words among `numbers` or `dates`, or `padded` codes among fractions. */
  readonly mixed?: 'numbers' | 'dates' | 'padded'
  /** How many cells there are of each shape. */
  readonly counts: readonly number[]
  /** For each word: its shape, its value, and its value if a date has its month first. */
  readonly shapes: Uint8Array
  readonly values: Float64Array
  readonly monthFirst: Float64Array
  readonly dates: DateEvidence
}

/** A few stray words, however often they stand, leave a column numeric. */
const FEW_WORDS = 3
const LONGEST_WORD = 16

export async function surveyColumn(column: RawColumn, context: ReadContext): Promise<Survey> {
  const { words } = column
  const forced = context.forcedTypeOf(column.name)
  const counts = [...column.counts, 0, 0, 0]
  const cells = counts.reduce((sum, count) => sum + count)
  counts[WORD] = 0
  const shapes = new Uint8Array(words.size).fill(WORD)
  const values = new Float64Array(words.size)
  const monthFirst = new Float64Array(words.size)
  const dates = new DateEvidence()
  const isMissing = missingTest(context)
  const plainNumbers = NUMBERS.some((shape) => counts[shape] > 0)
  let distinct = 0
  let prose = false
  let guarded = 0

  function shapeOf(word: number): number {
    const text = words.text(word).trim()
    if (isMissing(text)) return MISSING
    const [number, shape] = spelledNumber(plainNumbers ? withoutBookkeeping(text) : text)
    values[word] = number
    if (shape !== Shape.NONE) return shape
    values[word] = Number(/^t/i.test(text))
    if (isBoolean(text)) return BOOLEAN
    if (vectorOf(text)) return VECTOR
    const date = readDate(text)
    if (!dates.add(word, date, words.counts[word])) {
      if (words.quoted[word] && isGuarded(text)) guarded += words.counts[word]
      distinct++
      prose ||= text.length > LONGEST_WORD || /[\r\n]/.test(text)
      return WORD
    }
    ;[values[word], monthFirst[word]] = [date.dmy, date.mdy]
    return DATE
  }
  const survey = (start: number, end: number) => {
    // Once most cells are words, the rest cannot change the type.
    for (let word = start; word < end && (forced || counts[WORD] * 2 <= cells); word++) {
      shapes[word] = shapeOf(word)
      counts[shapes[word]] += words.counts[word]
    }
  }
  if (forced !== 'text') await context.inSlices(words.size, survey, 1024)

  const present = cells - counts[MISSING]
  const numbers = NUMBERS.reduce((sum, shape) => sum + counts[shape], 0)
  const most = Math.max(numbers, counts[DATE], counts[BOOLEAN])
  const strays = present - most
  const holds = strays * 10 <= present || (most > strays && distinct <= FEW_WORDS && !prose)
  const padded = most === numbers && counts[Shape.PADDED] > 0
  const codes = guarded > 0 || padded
  let type: Survey['type'] =
    most === numbers ? 'number' : most === counts[DATE] ? 'date' : 'boolean'
  if (!holds || codes || (type === 'boolean' && strays > 0)) type = 'text'
  if (present > 0 && counts[VECTOR] === present) type = 'vector'
  // With nothing else to go by, an NA in quotes is text.
  if (present === 0 && words.quoted.some((quoted, word) => quoted && words.text(word)))
    type = 'text'
  const lost = !forced && type === 'text' && !codes && most >= strays && most > counts[BOOLEAN]
  let mixed: Survey['mixed'] = lost ? (most === numbers ? 'numbers' : 'dates') : undefined
  if (!forced && padded && holds && guarded === 0 && hasFractions(counts)) mixed = 'padded'
  return { type: forced ?? type, mixed, counts, shapes, values, monthFirst, dates }
}

export function missingTest({ options: { missing } }: ReadContext, usual = isMissingWord) {
  const given = new Set(missing)
  return missing ? (text: string) => text === '' || given.has(text) : usual
}
