import { describe, uniqueNames } from '#core'
import type { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { isGuarded } from './cell-kind.js'
import { findHeading, type Heading } from './header.js'
import { RecordScanner, WHOLE_LINE } from './record-scanner.js'
import { hasRowLabels, isHorizontalRule, RowKinds } from './row-kinds.js'
import { bestSample, takeSample, type Sample } from './sample.js'
import { readTecplotHeader, TECPLOT_ZONE } from './tecplot.js'

/** How a file is laid out. */
export interface Layout {
  readonly delimiter: number
  readonly names: readonly string[]
  /** Whether the file itself names each column. */
  readonly named: readonly boolean[]
  /** Whether the first row is all in quotes, so that quotes say nothing about a cell. */
  readonly allQuoted: boolean
  /** What starts a comment in this file, besides #. */
  readonly commentMark: string
  /** Whether rows near the top have notes after them. */
  readonly hasNotes: boolean
  /** Whether any column holds values, and not words, near the top. */
  readonly hasValues: boolean
  /** Steps through the rows of data. */
  open(): RecordScanner
}

/** Finds the delimiter, the column names and the first row of data, from a sample of the file. */
export function findLayout(bytes: Uint8Array, context: ReadContext): Layout {
  const { skip, header, delimiter: given } = context.options
  const maxCells = context.limits.columns + 1
  const top = new RecordScanner(bytes, WHOLE_LINE, 1)
  for (let line = 0; line < (skip ?? 0) && top.next(); line++) top.asLine()
  // Excel may name the delimiter on a first line such as `sep=;`.
  const sepLine = /^"?sep=([^\r\n"])"?[,;\t]*(\r|\n|$)/i.exec(
    latin1(bytes.subarray(top.at, top.at + 256)),
  )
  if (sepLine && top.next()) top.asLine()

  const tecplot = skip === undefined ? readTecplotHeader(bytes, context) : undefined
  const { at, nextLine } = tecplot ?? top
  const from = (delimiter: number) => new RecordScanner(bytes, delimiter, maxCells, at, nextLine)
  const known = given ?? sepLine?.[1]
  const mark = tecplot && TECPLOT_ZONE
  const sample = known
    ? takeSample(from(known.charCodeAt(0)), mark)
    : bestSample(from, context.name, mark)
  const { rows, delimiter, commentMark, hasNotes } = sample
  context.checkLimit('columns', sample.width)
  if (tecplot && tecplot.names.length !== sample.width) {
    throw context.unsupported(
      `Tecplot data with ${tecplot.names.length} variables but ${sample.width} values on a line`,
      'Save it with one point on each line.',
    )
  }
  const kinds = new RowKinds(sample)
  const heading: Heading =
    tecplot || rows.length === 0
      ? { body: 0, names: header === false ? undefined : tecplot?.names }
      : findHeading(kinds, header, skip !== undefined)
  reportSkipped(sample, heading, context)
  if (heading.guess) context.report('assumed-header', 1, heading.guess)

  const names = fitNames(heading, sample, context)
  context.checkLimit('columns', names.length)
  const open = () => {
    const above = rows[heading.body - 1]
    const start = heading.header === undefined ? rows[heading.body] : above
    const records = new RecordScanner(
      bytes,
      delimiter,
      maxCells,
      start?.start ?? bytes.length,
      start?.line,
    )
    if (start && start === above) records.next()
    return records
  }
  const allQuoted = rows[heading.header?.start ?? heading.body]?.quoted ?? false
  return {
    delimiter,
    names: uniqueNames(names),
    named: names.map(Boolean),
    allQuoted,
    commentMark,
    hasNotes,
    hasValues: kinds.valueColumns.length > 0,
    open,
  }
}

/** One name for each column, with an empty one where the header has none. */
function fitNames({ names: given, header, body }: Heading, sample: Sample, context: ReadContext) {
  const rows = sample.rows.slice(body)
  const widest = Math.max(0, ...rows.map(({ cells }) => cells.length))
  if (!given) return new Array<string>(widest).fill('')
  const names = given.map((name) => (isGuarded(name) ? name.slice(1) : name))
  const longer = rows.length > 1 && rows.every(({ cells }) => cells.length > names.length)
  if (!longer || rows.every(({ cells }) => !cells.slice(names.length).some(Boolean))) return names
  // R leaves the column of row labels out of the header. Its quotes make that certain.
  if (header && widest === names.length + 1) {
    const { quoted, line } = sample.rows[header.start]
    if (quoted) return ['', ...names]
    if (hasRowLabels(rows)) {
      const found = `Line ${line} is one name short, so the first column was taken for row labels.`
      context.report('assumed-header', 1, `${found} If that is wrong, add the missing name.`)
      return ['', ...names]
    }
  }
  context.report(
    'ragged-row',
    rows.length,
    `The header has ${names.length} names, but line ${rows[0].line} has ${rows[0].cells.length} cells. ` +
      'The names were given to the first columns. Check the option delimiter, and quote cells that hold it.',
  )
  return [...names, ...new Array<string>(widest - names.length).fill('')]
}

function reportSkipped({ rows }: Sample, { header, body }: Heading, context: ReadContext) {
  const others = [...rows.slice(0, header?.start ?? body), ...rows.slice(header?.end ?? body, body)]
  const skipped = others.filter((row) => !isHorizontalRule(row))
  if (skipped.length === 0) return
  const [{ line, cells }] = skipped
  context.report(
    'skipped-lines',
    skipped.length,
    `Line ${line}, ${describe(cells.join(' ').trim())}, was taken for a title, units or types and left out` +
      `${skipped.length > 1 ? `, with ${skipped.length - 1} more` : ''}. ` +
      'If that is wrong, set the options skip and header.',
  )
}
