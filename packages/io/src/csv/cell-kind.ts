import { readDate } from '../text/dates.js'
import { NumberKind } from '../text/number-kind.js'
import { spelledNumber } from '../text/spelled-number.js'

/** What a cell holds: a number of some kind, or one of these. An absent cell is `NONE`. */
export const CellKind = {
  ...NumberKind,
  DATE: 8,
  /**
   * While rows are scanned, this is any cell but a plain number or an ISO date. The survey of the
   * column then looks closer, and only those that are text keep this kind.
   */
  WORD: 9,
  MISSING: 10,
  BOOLEAN: 11,
  VECTOR: 12,
} as const

export const CELL_KIND_COUNT = CellKind.VECTOR + 1

export const isNumberKind = (kind: number) => kind > CellKind.NONE && kind < CellKind.DATE

/** Whether any cell has a decimal mark, given how many cells there are of each kind. */
export const hasFractions = (counts: readonly number[]) =>
  counts.slice(CellKind.POINT, CellKind.COMMA_OR_THOUSANDS + 1).some(Boolean)

const MISSING = /^(|na|n\/a|[+-]?nan|nat|null|none|<na>|\\N|#n\/a|#na|[-–—?.]|--)$/i
/** These mean a missing value among numbers, but may be real values among words. */
const WORDLIKE = /^(None|none|NONE|Na|na|Nan|Nat|nat|NAT|[-–—?.]|--)$/
const BOOLEAN = /^(true|false)$/i
const FORMULA = /^\s*[=+\-@＝＋－＠]|^[\t\r]/

export const isMissingWord = (text: string) => text.length < 5 && MISSING.test(text)
export const isMissingAmongWords = (text: string) => isMissingWord(text) && !WORDLIKE.test(text)
export const isBoolean = (text: string) => BOOLEAN.test(text)

/** The components of a cell such as `[1, 2.5, null]`. */
export function vectorOf(text: string): (number | null)[] | undefined {
  if (text[0] !== '[' || /[^-+\d\s.,enul]/.test(text.slice(1, -1))) return undefined
  try {
    const components = JSON.parse(text) as (number | null)[]
    return components.length > 0 ? components : undefined
  } catch {
    return undefined
  }
}

/** Whether a cell spells a number, a date, a truth value or a vector. */
export function isValue(text: string): boolean {
  if (
    spelledNumber(normalizeAccountingSign(text)).kind !== NumberKind.NONE ||
    isBoolean(text) ||
    vectorOf(text)
  )
    return true
  const { dmy, mdy } = readDate(text)
  return !Number.isNaN(dmy) || !Number.isNaN(mdy)
}

/**
 * A guard is the leading apostrophe that marks a cell as text in a spreadsheet. Only text that
 * looks like a formula or a value needs one. Before any other text, an apostrophe is part of the
 * text.
 */
function isGuardable(text: string): boolean {
  const bare = text.replace(/^'+/, '')
  return FORMULA.test(bare) || isValue(bare)
}

export const isFormula = (text: string) => FORMULA.test(text)
export const isGuarded = (text: string) => text[0] === "'" && isGuardable(text)

/** Accountants write −5 as (5) or 5-. */
export const normalizeAccountingSign = (text: string) => text.replace(/^\((.*)\)$|^(.*)-$/, '-$1$2')
