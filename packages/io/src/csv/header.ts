import { isMissingWord, isValue } from './cell-kind.js'
import { numberedHeader, ROWS_BELOW } from './numbered-header.js'
import { BLANKS, Records } from './record-scanner.js'
import type { Sample, SampleRow } from './sample.js'

/** Indices into the rows of a sample. */
export interface Heading {
  /** The row of names, if there is one. */
  readonly header?: number
  /** The first row of data. */
  readonly body: number
  readonly names?: readonly string[]
  /** Whether the row of names could as well be data. */
  readonly doubtful?: boolean
}

const UNIT =
  /^([([].*[)\]]|[-%°]|°?[CFK]|[kcmµn]?(m|g|s|l|Pa|Hz|V|W|J|N)([/^\d²³].*)?|deg|rad|min|h|units?)$/
const RULE = /^:?[-=]{3,}:?$/

const filled = ({ cells }: SampleRow) => cells.filter(Boolean)
const isWord = (cell = '') => !isMissingWord(cell) && !isValue(cell)
export const isRule = (row: SampleRow) => filled(row).every((cell) => RULE.test(cell))

function isUnits(row: SampleRow): boolean {
  const units = filled(row).filter((cell) => UNIT.test(cell))
  return units.some((cell) => !isMissingWord(cell)) && units.length * 2 > filled(row).length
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

/** Judges the rows of a sample by what they hold in the columns that hold values further down. */
class Judge {
  readonly columns: readonly number[]

  constructor(readonly sample: Sample) {
    this.columns = valueColumns(sample)
  }

  fits(index: number): boolean {
    return this.sample.rows[index].cells.length === this.sample.width
  }

  hasWords(index: number): boolean {
    return this.columns.some((column) => isWord(this.sample.rows[index].cells[column]))
  }

  /** With `strays`, that many of its cells may be words, though not the first. */
  isData(index: number, strays = 0): boolean {
    const { cells } = this.sample.rows[index]
    const words = this.columns.filter((column) => isWord(cells[column]))
    if (words.length > strays || words[0] === 0) return false
    const valued = this.columns.some((column) => isValue(cells[column] ?? ''))
    return valued && this.numbered(index) !== 'sure'
  }

  /** Whether its numbers are names. */
  numbered(index: number) {
    const { rows } = this.sample
    const below = rows.slice(index + 1, index + 1 + ROWS_BELOW).map(({ cells }) => cells)
    return numberedHeader(rows[index].cells, below)
  }

  isNames(index: number): boolean {
    const row = this.sample.rows[index]
    const reaches = this.columns.some((column) => row.cells[column])
    return this.fits(index) && reaches && !row.cells.some(isValue) && !isRule(row)
  }

  /** Spreadsheets pad a title to the full width of the table. */
  isPadded(index: number): boolean {
    const { rows, width } = this.sample
    const [row, next] = [rows[index], rows.at(index + 1)]
    if (width < 2 || !next || row.cells[0] === '' || filled(row).length > 1) return false
    return next.afterGap || (width > 2 && !next.cells.some(isValue))
  }
}

/** Tells titles, names and units from data. With `exact`, no title is looked for. */
export function findHeading(sample: Sample, wanted: boolean | undefined, exact: boolean): Heading {
  const { rows } = sample
  const judge = new Judge(sample)
  const top = exact ? 0 : findTop(judge)
  const inComment = wanted === false ? undefined : namesAbove(top, judge)
  const data = judge.isData(top, 1)
  const doubtful = wanted === undefined && data && judge.numbered(top) === 'likely'
  if (inComment || !(wanted ?? (!data || doubtful))) return { body: top, names: inComment }

  let body = top + 1
  const next = rows.at(body)
  if (next && !next.cells.some(isValue) && judge.hasWords(body) && isUnits(next)) body++
  if (rows[body] && sample.width > 1 && isRule(rows[body])) body++
  const names = judge.fits(top) ? undefined : unevenNames(rows[top], sample)
  return { header: top, body, names: names ?? rows[top].cells, doubtful }
}

/** The row of names, or the first row of data if there is none. */
function findTop(judge: Judge): number {
  const { rows, delimiter } = judge.sample
  const indices = [...rows.keys()]
  const data = indices.find(
    (i) => judge.fits(i) && judge.isData(i) && (i === rows.length - 1 || judge.isData(i + 1)),
  )
  const above = indices.slice(0, data)
  let top: number | undefined
  for (const next of above.filter((i) => judge.isNames(i))) {
    if (top === undefined) top = next
    else if (data !== undefined && judge.hasWords(next) && !isUnits(rows[next])) {
      const apart = rows.slice(top + 1, next + 1).some((row) => row.afterGap)
      const fuller = filled(rows[next]).length > filled(rows[top]).length
      // Between blanks, a title may have as many words as the table has columns.
      if (apart || fuller || delimiter === BLANKS) top = next
    }
  }
  if (top !== undefined) return top

  top = indices.find((i) => judge.fits(i) && !judge.isPadded(i) && !isRule(rows[i])) ?? 0
  const { cells } = rows[top]
  const title =
    data === top + 1 && rows[data].afterGap && cells.some(isValue) && judge.numbered(top) !== 'sure'
  if (!judge.isData(top, 1)) return title ? data : top
  // Short rows of data, and names of another width, may stand above the first full row.
  const isShort = (i: number) => delimiter !== BLANKS && rows[i].cells.length > 1 && judge.isData(i)
  while (top > 0 && !rows[top].afterGap && isShort(top - 1)) top--
  const header = top > 1 && isRule(rows[top - 1]) ? top - 2 : top - 1
  const named = header >= 0 && !judge.isPadded(header) && unevenNames(rows[header], judge.sample)
  return named ? header : top
}

/** The names in a comment above the first row, if that row is not itself the names. */
function namesAbove(top: number, judge: Judge): readonly string[] | undefined {
  const { sample } = judge
  const { comment } = sample.rows[top]
  if (comment === undefined) return undefined
  if (judge.isData(top, 1)) {
    // Above what may be the names, a comment has to be split as the table is.
    return commentNames(comment, sample, judge.numbered(top) ? [] : undefined)
  }
  // Among words alone, only a comment that is plainly not prose can be told for the names.
  const plain = judge.columns.length === 0 && sample.width > 1 && sample.delimiter !== BLANKS
  return plain && !comment.includes(', ') ? commentNames(comment, sample, []) : undefined
}

function unevenNames(row: SampleRow, { delimiter, width }: Sample): readonly string[] | undefined {
  const { cells } = row
  if (cells.some(isValue)) return undefined
  if (delimiter !== BLANKS) return cells.length > 1 ? cells : undefined
  if (row.quoted && cells.length === width - 1) return cells
  const names = withUnits(cells.join(' '))
  return names.length === width ? names : undefined
}

/** Splits at blanks, except before a unit in brackets. */
const withUnits = (line: string) => line.replace(/\s+/g, ' ').split(/ (?![([])/)

/** The names in a comment, as NumPy writes them, with any delimiter. */
function commentNames(comment: string, sample: Sample, others = [44, BLANKS]) {
  const text = comment.replace(/^#+\s*((columns|fields):\s*)?/i, '')
  const split = (line: string, delimiter: number) => {
    const records = new Records(new TextEncoder().encode(line), delimiter, sample.width + 1)
    return records.next() ? records.texts() : []
  }
  const ways = [sample.delimiter, ...others].map((delimiter) => split(text, delimiter))
  if (others.length > 0) ways.push(withUnits(text), text.split(/\s{2,}|\t/))
  // Before a tab, the # may itself be a name.
  if (comment.startsWith('#\t')) ways.unshift(split(comment, sample.delimiter))
  const isName = (name: string) => !isValue(name) && !/[,:]$/.test(name)
  const prose = sample.width === 1 && /\s/.test(text)
  return ways.find((names) => names.length === sample.width && names.every(isName) && !prose)
}
