import {
  closeBox,
  describe,
  GlyphError,
  readBins,
  readBounds,
  SUMMARY_NAMES,
  toTable,
  type Box,
  type CellGrid,
  type CellOptions,
  type SummarySource,
  type Table,
  type ZoomedGrid,
} from '#core'

/** A source, and what is asked of it wherever the view is. */
export interface Subject extends CellOptions {
  readonly source: SummarySource
  readonly maxRows: number
}

/** The cells of the whole, which set the axes. */
export interface Whole extends CellGrid {
  readonly dated: readonly boolean[]
}

/** The cells to ask for. `seen` covers all that the camera sees, and `near` what it looks at. */
export interface Grids {
  readonly near?: ZoomedGrid
  readonly seen?: ZoomedGrid
}

/** A source's cells or rows for one grid. */
export interface Answer {
  readonly unit: 'cell' | 'row'
  readonly table: Table
  readonly grid: ZoomedGrid
  /** How many of the source's rows it holds. */
  readonly count: number
  readonly problems: Table['problems']
}

/** The default number of cells along each axis, for two axes and for three. */
const defaultBins = (axes: number) => (axes === 2 ? 48 : 24)

const badAnswer = (method: string, flaw: string) =>
  new GlyphError('invalid-data', `useSummary: the source's ${method}() gave ${flaw}.`)

export async function askWhole(subject: Subject, signal: AbortSignal): Promise<Whole> {
  const { source, by, bounds, bins } = subject
  const extent = await source.extent({ by, signal })
  const lengths = typeof by === 'string' ? [2, 3] : [by.length]
  const axes = extent?.min?.length
  const isCorner = (corner: unknown) =>
    Array.isArray(corner) && corner.length === axes && corner.every(Number.isFinite)
  if (!lengths.includes(axes) || !isCorner(extent.min) || !isCorner(extent.max)) {
    const found = `the min ${describe(extent?.min)} and the max ${describe(extent?.max)}`
    throw badAnswer('extent', `${found}. Each needs a finite number for each axis`)
  }
  return {
    ...closeBox(readBounds('useSummary', bounds, axes), extent),
    bins: readBins('useSummary', bins ?? defaultBins(axes), axes),
    dated: extent.dated ?? [],
  }
}

/**
 * The rows in view if they are few enough. Otherwise what is near, as rows or cells, or if nothing
 * is near, the cells in view. There is no answer if no grid is in view.
 */
export async function askView(
  subject: Subject,
  { near, seen }: Grids,
  signal: AbortSignal,
): Promise<Answer | undefined> {
  const { maxRows } = subject
  let cells = near && (await askCells(subject, near, signal))
  if (seen && seen !== near && (!cells || cells.count <= maxRows)) {
    const all = await askCells(subject, seen, signal)
    if (!cells?.count || all.count <= maxRows) cells = all
  }
  return cells?.count && cells.count <= maxRows ? askRows(subject, cells, signal) : cells
}

const boundsOf = ({ min, max }: Box) => ({ min, max })

async function askCells(subject: Subject, grid: ZoomedGrid, signal: AbortSignal): Promise<Answer> {
  const { source, by, columns } = subject
  signal.throwIfAborted()
  const request = { by, bins: grid.bins, bounds: boundsOf(grid), columns, signal }
  const table = tableFrom('summarize', await source.summarize(request), SUMMARY_NAMES)
  let count = 0
  if (table.length > 0) for (const each of table.column('count').values) count += each
  return { unit: 'cell', table, grid, count, problems: table.problems }
}

async function askRows(subject: Subject, cells: Answer, signal: AbortSignal): Promise<Answer> {
  const { source, by, columns, maxRows } = subject
  signal.throwIfAborted()
  const request = { by, bounds: boundsOf(cells.grid), columns, limit: maxRows, signal }
  const table = tableFrom('rows', await source.rows(request), [by].flat())
  // A server may have a lower limit of its own. Some of the rows must not pass for all of them.
  if (table.length < cells.count) return cells
  return { ...cells, unit: 'row', table, count: table.length }
}

function tableFrom(method: string, answer: object, names: readonly string[]): Table {
  if (answer === undefined || answer === null) throw badAnswer(method, 'no table')
  const table = toTable(answer) as Table
  const lacking = table.length > 0 ? names.find((name) => !table.has(name)) : undefined
  if (lacking === undefined) return table
  throw badAnswer(method, `a table with no column ${describe(lacking)}`)
}
