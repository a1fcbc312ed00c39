import { describe, uniqueNames } from '#core'
import type { ReadContext } from '../read-context.js'
import { latin1 } from '../text/decode.js'
import { isGuarded } from './cell-kind.js'
import { findHeading, isHorizontalRule, type Heading } from './header.js'
import { RecordScanner, WHOLE_LINE } from './record-scanner.js'
import { bestSample, takeSample, type Sample } from './sample.js'

/** How a file is laid out. */
export interface Layout {
  readonly delimiter: number
  readonly names: readonly string[]
  /** Whether the file itself names each column. */
  readonly named: readonly boolean[]
  /** Whether the first row is all in quotes, so that quotes say nothing about a cell. */
  readonly allQuoted: boolean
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

  const from = (delimiter: number) =>
    new RecordScanner(bytes, delimiter, maxCells, top.at, top.nextLine)
  const known = given ?? sepLine?.[1]
  const sample = known ? takeSample(from(known.charCodeAt(0))) : bestSample(from, context.name)
  const { rows, delimiter } = sample
  context.checkLimit('columns', sample.width)
  const heading: Heading =
    rows.length > 0 ? findHeading(sample, header, skip !== undefined) : { body: 0 }
  reportSkipped(sample, heading.header, heading.body, context)
  if (heading.mayBeData) {
    const found = `Line ${rows[heading.header ?? 0].line} has years, but was taken for the names.`
    context.report('assumed-header', 1, `${found} If it is data, set the option header to false.`)
  }

  const names = fitNames(heading.names, sample, heading.body, context)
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
  const allQuoted = rows[heading.header ?? heading.body]?.quoted ?? false
  return { delimiter, names: uniqueNames(names), named: names.map(Boolean), allQuoted, open }
}

/** One name for each column, with an empty one where the header has none. */
function fitNames(
  given: readonly string[] | undefined,
  sample: Sample,
  body: number,
  context: ReadContext,
) {
  const rows = sample.rows.slice(body)
  const widest = Math.max(0, ...rows.map(({ cells }) => cells.length))
  if (!given) return new Array<string>(widest).fill('')
  const names = given.map((name) => (isGuarded(name) ? name.slice(1) : name))
  const longer = rows.length > 1 && rows.every(({ cells }) => cells.length > names.length)
  if (!longer || rows.every(({ cells }) => !cells.slice(names.length).some(Boolean))) return names
  // R leaves the column of row names out of the header, and quotes the rest.
  if (sample.rows[body - 1].quoted && widest === names.length + 1) return ['', ...names]
  context.report(
    'ragged-row',
    rows.length,
    `The header has ${names.length} names, but line ${rows[0].line} has ${rows[0].cells.length} cells. ` +
      'The names were given to the first columns. Check the option delimiter, and quote cells that hold it.',
  )
  return [...names, ...new Array<string>(widest - names.length).fill('')]
}

function reportSkipped(
  { rows }: Sample,
  header: number | undefined,
  body: number,
  context: ReadContext,
) {
  const skipped = rows.slice(0, body).filter((row, i) => i !== header && !isHorizontalRule(row))
  if (skipped.length === 0) return
  const [{ line, cells }] = skipped
  context.report(
    'skipped-lines',
    skipped.length,
    `Line ${line}, ${describe(cells.join(' ').trim())}, was taken for a title or units and left out` +
      `${skipped.length > 1 ? `, with ${skipped.length - 1} more` : ''}. ` +
      'If that is wrong, set the options skip and header.',
  )
}
