import { bigintColumn, categoryColumn, vectorColumn, type Column } from '#core'
import { columnReport, reportInvalidCells } from '../columns/column-report.js'
import type { ReadContext } from '../read-context.js'
import { spelledNumber } from '../text/spelled-number.js'
import {
  CellKind,
  isGuarded,
  isMissingAmongWords,
  vectorOf,
  normalizeAccountingSign,
} from './cell-kind.js'
import type { RawColumn } from './raw-column.js'
import { missingTest } from './survey.js'
import { INVALID_CELL_REMEDY, describeWord } from './value-column.js'

const INTEGER = /^[+-]?\d+$/

// The functions here take a column that was scanned as text, so that every cell is a word or
// absent.

export async function textColumn(
  raw: RawColumn,
  allQuoted: boolean,
  context: ReadContext,
): Promise<Column> {
  const { words, values, kinds, name } = raw
  const isMissing = missingTest(context, isMissingAmongWords)
  const hasMissingOption = context.options.missing !== undefined
  const categories: string[] = []
  const known = new Map<string, number>()
  const codes = new Float64Array(words.size)
  let [assumed, first] = [0, -1]
  await context.inSlices(
    words.size,
    (start, end) => {
      for (let word = start; word < end; word++) {
        let text = words.text(word)
        const quoted = words.quoted[word]
        // Quotes are how a writer tells the text NA from a missing value.
        if (isMissing(text) && (!quoted || (text === '' ? allQuoted : hasMissingOption))) {
          codes[word] = NaN
          if (hasMissingOption || !/^(NA|null|NULL)$/.test(text)) continue
          assumed += words.counts[word]
          if (first < 0) first = word
          continue
        }
        if (quoted && isGuarded(text)) text = text.slice(1)
        let code = known.get(text)
        if (code === undefined) known.set(text, (code = categories.push(text) - 1))
        codes[word] = code
      }
    },
    4096,
  )
  if (assumed > 0) {
    const found = `is text, but ${describeWord(raw, first)} was taken for a missing value.`
    const remedy = 'If it is a name, list what is missing in the option missing.'
    columnReport(name, context)('assumed-missing', assumed, `${found} ${remedy}`)
  }
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++)
      values[row] = kinds[row] === CellKind.WORD ? codes[values[row]] : NaN
  })
  return categoryColumn(values, categories)
}

/** Makes a column of vectors. Gives undefined unless they are all of one size. */
export async function vectorsColumn({ words, values, kinds }: RawColumn, context: ReadContext) {
  let size = 0
  let sameSize = true
  let flat = new Float64Array(0)
  await context.inSlices(
    values.length,
    (start, end) => {
      for (let row = start; row < end && sameSize; row++) {
        const vector = kinds[row] === CellKind.WORD && vectorOf(words.text(values[row]).trim())
        if (!vector) continue
        if (size === 0) {
          size = vector.length
          context.checkDensity(values.length * size, words.bytes.length)
          flat = new Float64Array(values.length * size).fill(NaN)
        }
        sameSize = vector.length === size
        if (sameSize) vector.forEach((component, k) => (flat[row * size + k] = component ?? NaN))
      }
    },
    2048,
  )
  return sameSize ? vectorColumn(flat, size) : undefined
}

/**
 * Makes a column of 64-bit integers, in which cells that are not numbers are missing. Gives
 * undefined unless every number is whole and fits in 64 bits.
 */
export async function longIntegerColumn(raw: RawColumn, context: ReadContext) {
  const { words, values, kinds } = raw
  const isMissing = missingTest(context)
  const cells = new BigInt64Array(values.length)
  const present = new Uint8Array(values.length)
  let [fitsSigned, fitsUnsigned] = [true, true]
  let [invalid, firstInvalid, lastWord] = [0, 0, 0]
  await context.inSlices(
    values.length,
    (start, end) => {
      for (let row = start; row < end && (fitsSigned || fitsUnsigned); row++) {
        const text = kinds[row] === CellKind.WORD ? words.text(values[row]).trim() : ''
        if (isMissing(text)) continue
        lastWord = values[row]
        const plain = INTEGER.test(text)
        if (!plain && spelledNumber(normalizeAccountingSign(text)).kind === CellKind.NONE) {
          if (invalid++ === 0) firstInvalid = lastWord
          continue
        }
        // Any other number is replaced by one that fits neither type, which ends the loop.
        const cell = plain && text.length <= 21 ? BigInt(text) : 2n ** 64n
        cells[row] = cell
        present[row] = 1
        fitsSigned &&= BigInt.asIntN(64, cell) === cell
        fitsUnsigned &&= BigInt.asUintN(64, cell) === cell
      }
    },
    4096,
  )
  const report = columnReport(raw.name, context)
  if (!fitsSigned && !fitsUnsigned) {
    // Digits beyond 64 bits are plainly identifiers.
    if (INTEGER.test(words.text(lastWord))) return undefined
    const found = `has integers too long for a double, and stays text because of ${describeWord(raw, lastWord)}.`
    report('mixed-column', words.counts[lastWord], `${found} To round them, set the option types.`)
    return undefined
  }
  if (invalid > 0) {
    reportInvalidCells(
      report,
      { type: 'number', count: invalid, first: describeWord(raw, firstInvalid) },
      INVALID_CELL_REMEDY,
    )
  }
  return bigintColumn(fitsSigned ? cells : new BigUint64Array(cells.buffer), present)
}
