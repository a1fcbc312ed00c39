import { bigintColumn, categoryColumn, vectorColumn, type Column } from '#core'
import { columnReport, reportStrays } from '../columns/column-report.js'
import type { ReadContext } from '../read-context.js'
import { NONE } from '../text/scan-number.js'
import { spelledNumber } from '../text/spelled-number.js'
import { isGuarded, isMissingAmongWords, vectorOf, withoutBookkeeping } from './cell-kind.js'
import { WORD, type RawColumn } from './raw-column.js'
import { missingTest } from './survey.js'
import { STRAY_REMEDY, wordCell } from './value-column.js'

const INTEGER = /^[+-]?\d+$/

// These take a column whose cells are all words or absent.

export async function textColumn(
  raw: RawColumn,
  allQuoted: boolean,
  context: ReadContext,
): Promise<Column> {
  const { words, values, shapes, name } = raw
  const isMissing = missingTest(context, isMissingAmongWords)
  const given = context.options.missing !== undefined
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
        if (isMissing(text) && (!quoted || (text === '' ? allQuoted : given))) {
          codes[word] = NaN
          if (given || !/^(NA|null|NULL)$/.test(text)) continue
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
    const found = `is text, but ${wordCell(raw, first)} was taken for a missing value.`
    const remedy = 'If it is a name, list what is missing in the option missing.'
    columnReport(name, context)('assumed-missing', assumed, `${found} ${remedy}`)
  }
  await context.inSlices(values.length, (start, end) => {
    for (let row = start; row < end; row++)
      values[row] = shapes[row] === WORD ? codes[values[row]] : NaN
  })
  return categoryColumn(values, categories)
}

/** Gives nothing unless the vectors are all of one size. */
export async function vectorsColumn({ words, values, shapes }: RawColumn, context: ReadContext) {
  let size = 0
  let even = true
  let flat = new Float64Array(0)
  await context.inSlices(
    values.length,
    (start, end) => {
      for (let row = start; row < end && even; row++) {
        const vector = shapes[row] === WORD && vectorOf(words.text(values[row]).trim())
        if (!vector) continue
        if (size === 0) {
          size = vector.length
          context.checkDensity(values.length * size, words.bytes.length)
          flat = new Float64Array(values.length * size).fill(NaN)
        }
        even = vector.length === size
        if (even) vector.forEach((component, k) => (flat[row * size + k] = component ?? NaN))
      }
    },
    2048,
  )
  return even ? vectorColumn(flat, size) : undefined
}

/** Gives nothing unless every number is a whole one that fits in 64 bits. Other cells are strays. */
export async function wholeColumn(raw: RawColumn, context: ReadContext) {
  const { words, values, shapes } = raw
  const isMissing = missingTest(context)
  const cells = new BigInt64Array(values.length)
  const present = new Uint8Array(values.length)
  let [signed, unsigned] = [true, true]
  let [strays, firstStray, last] = [0, 0, 0]
  await context.inSlices(
    values.length,
    (start, end) => {
      for (let row = start; row < end && (signed || unsigned); row++) {
        const text = shapes[row] === WORD ? words.text(values[row]).trim() : ''
        if (isMissing(text)) continue
        last = values[row]
        const plain = INTEGER.test(text)
        if (!plain && spelledNumber(withoutBookkeeping(text))[1] === NONE) {
          if (strays++ === 0) firstStray = last
          continue
        }
        const cell = plain && text.length <= 21 ? BigInt(text) : 2n ** 64n
        cells[row] = cell
        present[row] = 1
        signed &&= BigInt.asIntN(64, cell) === cell
        unsigned &&= BigInt.asUintN(64, cell) === cell
      }
    },
    4096,
  )
  const report = columnReport(raw.name, context)
  if (!signed && !unsigned) {
    // Digits beyond 64 bits are plainly identifiers.
    if (INTEGER.test(words.text(last))) return undefined
    const found = `has integers too long for a double, and stays text because of ${wordCell(raw, last)}.`
    report('mixed-column', words.counts[last], `${found} To round them, set the option types.`)
    return undefined
  }
  if (strays > 0) {
    reportStrays(
      report,
      { type: 'number', count: strays, first: wordCell(raw, firstStray) },
      STRAY_REMEDY,
    )
  }
  return bigintColumn(signed ? cells : new BigUint64Array(cells.buffer), present)
}
