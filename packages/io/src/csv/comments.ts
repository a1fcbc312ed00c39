import { isMissingWord, isValue } from './cell-kind.js'
import { BLANKS, RecordScanner, WHOLE_LINE } from './record-scanner.js'

/** Spreadsheet errors and colours also start with #. */
const HASH_COMMENT = /^#(?!n\/?a\b|[A-Z/0]+[!?]|[\da-f]{6}\b)/i
export const CODE_FENCE = '```'
/** How many lines show which comment mark a file uses. */
const LINES_TO_LOOK_AT = 200

/** Whether text starts a comment: with #, a code fence, or the file's own `mark`. */
export const isComment = (text: string, mark: string) =>
  HASH_COMMENT.test(text) || text.startsWith(CODE_FENCE) || (mark !== '#' && text.startsWith(mark))

/** Whether a cell starts a comment so plainly that it does even where data could stand. */
export const isPlainComment = (cell: string, mark: string) =>
  /^(#+(\s|$)|```)/.test(cell) || (mark !== '#' && cell.startsWith(mark))

/** The comment mark of the text that `records` is about to read: `%`, `!`, `//`, or else `#`. */
export function findCommentMark({ bytes, at, delimiter }: RecordScanner): string {
  const scanner = new RecordScanner(bytes, WHOLE_LINE, 1, at)
  const lines: string[] = []
  while (lines.length < LINES_TO_LOOK_AT && scanner.next()) {
    const line = scanner.asLine()
    if (line) lines.push(line)
    if (line && !/^(%|!|\/\/)/.test(line)) break
  }
  const mark = /^(%|!|\/\/)/.exec(lines[0] ?? '')?.[0]
  if (!mark || areRows(lines, mark, delimiter)) return '#'
  // If every line starts so, they are data, such as paths.
  if (mark === '//') return lines.every((line) => line.startsWith(mark)) ? '#' : mark
  if (lines[1]?.startsWith(mark)) return mark
  // One such line alone may be names, as in `% change,value` or `%CPU %MEM`.
  return delimiter === BLANKS && /^.\s/.test(lines[0]) ? mark : '#'
}

/** Whether the last line with a mark is a row like the next, whose label only starts with the mark. */
function areRows(lines: readonly string[], mark: string, delimiter: number): boolean {
  if (lines.length < 2 || lines[lines.length - 1].startsWith(mark)) return false
  const [marked, next] = lines.slice(-2).map((line) => {
    const records = new RecordScanner(new TextEncoder().encode(line), delimiter, line.length + 1)
    return records.next() ? records.texts() : []
  })
  if (marked.length !== next.length || /\s/.test(lines[lines.length - 2].charAt(mark.length)))
    return false
  return !isValue(next[0] ?? '') && marked.some((cell, i) => isValue(cell) && isValue(next[i]))
}

/**
 * Cuts a note such as `# first run` off the end of the current record, and says whether it had one.
 * Once the `width` of the table is known, only what follows a whole row is a note.
 */
export function cutNote(records: RecordScanner, mark: string, width?: number): boolean {
  const count = Math.min(records.count, records.maxCells)
  const keep = (cells: number) => {
    // A quote in a note means nothing.
    if (cells < count && records.quoted.slice(0, cells).every((quoted) => !quoted)) {
      records.asLine()
      records.quoteFlaw = undefined
    }
    records.count = cells
    return true
  }
  const bareText = (cell: number) => (records.quoted[cell] ? '' : records.text(cell))
  if (width !== undefined && count > width && isComment(bareText(width), mark)) return keep(width)

  const last = Math.min(width ?? count, count) - 1
  for (let cell = width === undefined ? 0 : width - 1; cell <= last; cell++) {
    const text = bareText(cell)
    if (records.delimiter === BLANKS) {
      const startsNote = (text === '#' || text === mark) && cell > 0 && isValue(bareText(cell - 1))
      if (width === undefined && cell < last && startsNote) return keep(cell)
      continue
    }
    const value = /^(\S+)\s+(#|%|!|\/\/)\s/.exec(text)
    if (!value || (value[2] !== '#' && value[2] !== mark)) continue
    // In text, such as an address, # is only a character.
    const before = [...records.texts().slice(0, cell), value[1]]
    if (!before.every((other) => isValue(other) || isMissingWord(other))) return false
    records.ends[cell] = records.starts[cell] + new TextEncoder().encode(value[1]).length
    return keep(cell + 1)
  }
  return false
}
