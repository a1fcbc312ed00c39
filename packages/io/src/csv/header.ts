import * as Ascii from '../text/ascii.js'
import { isMissingWord, isValue } from './cell-kind.js'
import { numberedHeader, ROWS_BELOW } from './numbered-header.js'
import { BLANKS, RecordScanner } from './record-scanner.js'
import type { Sample, SampleRow } from './sample.js'

/** Where the names and the data start, as indices into the rows of a sample. */
export interface Heading {
  /** The row of names, if there is one. */
  readonly header?: number
  /** The first row of data. */
  readonly body: number
  readonly names?: readonly string[]
  /** Whether the row of names could as well be data. */
  readonly mayBeData?: boolean
}

const UNIT =
  /^([([].*[)\]]|[-%°]|°?[CFK]|[kcmµn]?(m|g|s|l|Pa|Hz|V|W|J|N)([/^\d²³].*)?|deg|rad|min|h|units?)$/
/** A cell of the line under a Markdown table's header, such as `---`. */
const HORIZONTAL_RULE = /^:?[-=]{3,}:?$/

const filledCells = ({ cells }: SampleRow) => cells.filter(Boolean)
const isWord = (cell = '') => !isMissingWord(cell) && !isValue(cell)
export const isHorizontalRule = (row: SampleRow) =>
  filledCells(row).every((cell) => HORIZONTAL_RULE.test(cell))

function isUnits(row: SampleRow): boolean {
  const units = filledCells(row).filter((cell) => UNIT.test(cell))
  return units.some((cell) => !isMissingWord(cell)) && units.length * 2 > filledCells(row).length
}

/** The columns that mostly hold values and not words. */
function valueColumns({ rows, width }: Sample): number[] {
  const full = rows.filter(({ cells }) => cells.length === width)
  const lower = full.slice(Math.min(full.length >> 1, full.length > 8 ? Infinity : 1))
  return Array.from({ length: width }, (_, column) => column).filter((column) => {
    const present = lower.map(({ cells }) => cells[column]).filter((cell) => !isMissingWord(cell))
    return present.length > 0 && present.filter(isValue).length * 2 >= present.length
  })
}

/**
 * Classifies the rows of a sample by what they have in the columns that hold values further down.
 */
class RowClassifier {
  readonly columns: readonly number[]

  constructor(readonly sample: Sample) {
    this.columns = valueColumns(sample)
  }

  hasFullWidth(index: number): boolean {
    return this.sample.rows[index].cells.length === this.sample.width
  }

  hasWords(index: number): boolean {
    return this.columns.some((column) => isWord(this.sample.rows[index].cells[column]))
  }

  /**
   * Whether a row is data. Up to `allowedWords` of its values may be words, though not the first
   * cell.
   */
  isData(index: number, allowedWords = 0): boolean {
    const { cells } = this.sample.rows[index]
    const words = this.columns.filter((column) => isWord(cells[column]))
    if (words.length > allowedWords || words[0] === 0) return false
    const valued = this.columns.some((column) => isValue(cells[column] ?? ''))
    return valued && this.hasNumbersAsNames(index) !== 'sure'
  }

  /** Whether the numbers in a row are column names, such as years. */
  hasNumbersAsNames(index: number) {
    const { rows } = this.sample
    const below = rows.slice(index + 1, index + 1 + ROWS_BELOW).map(({ cells }) => cells)
    return numberedHeader(rows[index].cells, below)
  }

  isNames(index: number): boolean {
    const row = this.sample.rows[index]
    const reaches = this.columns.some((column) => row.cells[column])
    return this.hasFullWidth(index) && reaches && !row.cells.some(isValue) && !isHorizontalRule(row)
  }

  /**
   * Whether a row is a title, which spreadsheets pad with empty cells to the width of the table.
   */
  isPaddedTitle(index: number): boolean {
    const { rows, width } = this.sample
    const [row, next] = [rows[index], rows.at(index + 1)]
    if (width < 2 || !next || row.cells[0] === '' || filledCells(row).length > 1) return false
    return next.afterGap || (width > 2 && !next.cells.some(isValue))
  }
}

/**
 * Tells titles, names and units from data. `headerOption` is the option `header`. With
 * `startsAtTop`, no title is looked for.
 */
export function findHeading(
  sample: Sample,
  headerOption: boolean | undefined,
  startsAtTop: boolean,
): Heading {
  const { rows } = sample
  const classifier = new RowClassifier(sample)
  const top = startsAtTop ? 0 : findTop(classifier)
  const inComment = headerOption === false ? undefined : namesAbove(top, classifier)
  const data = classifier.isData(top, 1)
  const mayBeData =
    headerOption === undefined && data && classifier.hasNumbersAsNames(top) === 'likely'
  if (inComment || !(headerOption ?? (!data || mayBeData))) return { body: top, names: inComment }

  let body = top + 1
  const next = rows.at(body)
  if (next && !next.cells.some(isValue) && classifier.hasWords(body) && isUnits(next)) body++
  if (rows[body] && sample.width > 1 && isHorizontalRule(rows[body])) body++
  const names = classifier.hasFullWidth(top) ? undefined : unevenNames(rows[top], sample)
  return { header: top, body, names: names ?? rows[top].cells, mayBeData }
}

/** The row of names, or the first row of data if there is none. */
function findTop(classifier: RowClassifier): number {
  const { rows, delimiter } = classifier.sample
  const indices = [...rows.keys()]
  const data = indices.find(
    (i) =>
      classifier.hasFullWidth(i) &&
      classifier.isData(i) &&
      (i === rows.length - 1 || classifier.isData(i + 1)),
  )
  const above = indices.slice(0, data)
  let top: number | undefined
  for (const next of above.filter((i) => classifier.isNames(i))) {
    if (top === undefined) top = next
    else if (data !== undefined && classifier.hasWords(next) && !isUnits(rows[next])) {
      const apart = rows.slice(top + 1, next + 1).some((row) => row.afterGap)
      const fuller = filledCells(rows[next]).length > filledCells(rows[top]).length
      // Where blanks are the delimiter, a title may have as many words as the table has columns.
      if (apart || fuller || delimiter === BLANKS) top = next
    }
  }
  if (top !== undefined) return top

  top =
    indices.find(
      (i) =>
        classifier.hasFullWidth(i) && !classifier.isPaddedTitle(i) && !isHorizontalRule(rows[i]),
    ) ?? 0
  const { cells } = rows[top]
  const title =
    data === top + 1 &&
    rows[data].afterGap &&
    cells.some(isValue) &&
    classifier.hasNumbersAsNames(top) !== 'sure'
  if (!classifier.isData(top, 1)) return title ? data : top
  // Short rows of data, and names of another width, may stand above the first full row.
  const isShort = (i: number) =>
    delimiter !== BLANKS && rows[i].cells.length > 1 && classifier.isData(i)
  while (top > 0 && !rows[top].afterGap && isShort(top - 1)) top--
  const header = top > 1 && isHorizontalRule(rows[top - 1]) ? top - 2 : top - 1
  const named =
    header >= 0 && !classifier.isPaddedTitle(header) && unevenNames(rows[header], classifier.sample)
  return named ? header : top
}

/** The names in a comment above the first row, if that row is not itself the names. */
function namesAbove(top: number, classifier: RowClassifier): readonly string[] | undefined {
  const { sample } = classifier
  const { comment } = sample.rows[top]
  if (comment === undefined) return undefined
  if (classifier.isData(top, 1)) {
    // If the row below may itself be the names, the comment counts only with the table's delimiter.
    return commentNames(comment, sample, classifier.hasNumbersAsNames(top) ? [] : undefined)
  }
  // In a table of nothing but words, a comment counts as the names only if it is plainly not prose.
  const plain = classifier.columns.length === 0 && sample.width > 1 && sample.delimiter !== BLANKS
  return plain && !comment.includes(', ') ? commentNames(comment, sample, []) : undefined
}

/** The names in a row that is not as wide as the table, if it can be a header all the same. */
function unevenNames(row: SampleRow, { delimiter, width }: Sample): readonly string[] | undefined {
  const { cells } = row
  if (cells.some(isValue)) return undefined
  if (delimiter !== BLANKS) return cells.length > 1 ? cells : undefined
  if (row.quoted && cells.length === width - 1) return cells
  const names = splitKeepingUnits(cells.join(' '))
  return names.length === width ? names : undefined
}

/** Splits at blanks, except before a unit in brackets. */
const splitKeepingUnits = (line: string) => line.replace(/\s+/g, ' ').split(/ (?![([])/)

/** The names in a comment, as NumPy writes them, with any delimiter. */
function commentNames(comment: string, sample: Sample, otherDelimiters = [Ascii.COMMA, BLANKS]) {
  const text = comment.replace(/^#+\s*((columns|fields):\s*)?/i, '')
  const split = (line: string, delimiter: number) => {
    const records = new RecordScanner(new TextEncoder().encode(line), delimiter, sample.width + 1)
    return records.next() ? records.texts() : []
  }
  const candidates = [sample.delimiter, ...otherDelimiters].map((delimiter) =>
    split(text, delimiter),
  )
  if (otherDelimiters.length > 0) candidates.push(splitKeepingUnits(text), text.split(/\s{2,}|\t/))
  // Before a tab, the # may itself be a name.
  if (comment.startsWith('#\t')) candidates.unshift(split(comment, sample.delimiter))
  const isName = (name: string) => !isValue(name) && !/[,:]$/.test(name)
  const prose = sample.width === 1 && /\s/.test(text)
  return candidates.find((names) => names.length === sample.width && names.every(isName) && !prose)
}
