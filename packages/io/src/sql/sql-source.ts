import {
  checkNumber,
  checkSummaryOptions,
  closeBox,
  describe,
  GlyphError,
  isOpen,
  readBins,
  readBounds,
  refusal,
  summaryTable,
  type CellGrid,
  type SummarizeRequest,
  type ExtentRequest,
  type Problem,
  type RowsRequest,
  type SummaryExtent,
  type SummarySource,
  type Table,
} from '#core'
import { checkOptions, ofType, oneOf, type Rule } from '../check-options.js'
import { READ_RULES } from '../options.js'
import { formatCount } from '../read-context.js'
import { clickhouse } from './clickhouse.js'
import { duckdb } from './duckdb.js'
import { queryCells } from './query-cells.js'
import { queryExtent } from './query-extent.js'
import { queryRows } from './query-rows.js'
import { runnerOf, type Run, type SqlQuery } from './run-query.js'
import { Schema, type SqlColumn } from './schema.js'
import { spark } from './spark.js'

export interface SqlSourceOptions {
  /**
   * The name of a table or view. It is quoted as one name, dots and all, so give a qualified one in
   * parts: `['sales', 'orders']`.
   */
  readonly table: string | readonly string[]
  readonly dialect: 'duckdb' | 'clickhouse' | 'spark'
  /** Runs one statement, and gives its rows as objects, an Arrow table, or Arrow or Parquet bytes. */
  readonly query: SqlQuery
}

const DIALECTS = { duckdb, clickhouse, spark }

/** Spark takes no larger limit. */
const MAX_LIMIT = 2 ** 31 - 1

/** A NUL would end the statement early in an engine's C interface. */
const isName = (name: unknown) => typeof name === 'string' && name !== '' && !name.includes('\0')

const RULES: Record<keyof SqlSourceOptions, Rule> = {
  table: {
    wanted: 'a name, or its parts such as ["sales", "orders"]',
    accepts: (table) =>
      Array.isArray(table) ? table.length > 0 && table.every(isName) : isName(table),
  },
  dialect: oneOf(...Object.keys(DIALECTS)),
  query: ofType('function'),
}

/**
 * A table in DuckDB, ClickHouse or Spark, summarised there, so that only cells or a bounded number
 * of rows leave the engine. Give it to `useSummary`, or call its `summarize`.
 *
 * It reads the types of the columns once, so make a new source if they change. A request rejects
 * with `query-failed` or `query-cancelled`, whose `cause` is the engine's error or the signal's reason.
 */
export function sqlSource(options: SqlSourceOptions): SummarySource<Table> {
  checkOptions('sqlSource', options, RULES)
  for (const [name, { wanted }] of Object.entries(RULES)) {
    const value = options[name as keyof SqlSourceOptions]
    if (value === undefined) throw refusal(`The option ${name}`, value, wanted)
  }
  const { query } = options
  const dialect = DIALECTS[options.dialect]
  const path = [options.table].flat()
  // These keep answers and not promises, so that one request's failure never reaches another.
  let knownSchema: Schema | undefined
  const unplacedBy = new Map<string, number>()

  async function begin(caller: string, request: ExtentRequest, otherOptions: string[]) {
    checkSummaryOptions(caller, request, ['signal', ...otherOptions])
    checkOptions(caller, { signal: request.signal }, READ_RULES)
    const run = runnerOf(query, path.join('.'), request.signal)
    const schema = (knownSchema ??= await Schema.load(dialect, dialect.quote(...path), run))
    const positions = await schema.positions(request.by, run)
    return { run, schema, positions, axes: positions.flatMap(({ numbers }) => numbers) }
  }

  async function measure(schema: Schema, positions: SqlColumn[], run: Run) {
    const { extent, unplaced } = await queryExtent(schema, positions, run)
    unplacedBy.set(keyOf(positions), unplaced)
    return extent
  }

  return {
    async extent(request: ExtentRequest): Promise<SummaryExtent> {
      const { schema, positions, run } = await begin('extent', request, [])
      return measure(schema, positions, run)
    },

    async summarize(request: SummarizeRequest): Promise<Table> {
      const { schema, positions, axes, run } = await begin('summarize', request, ['bins'])
      const bins = readBins('summarize', request.bins, axes.length)
      let box = readBounds('summarize', request.bounds, axes.length)
      const columns = await schema.others(request, run)
      // A zoom must not pay for a pass over the whole table, so it reuses the last count.
      if (isOpen(box) || !unplacedBy.has(keyOf(positions))) {
        box = closeBox(box, await measure(schema, positions, run))
      }
      const grid = checkWidth({ ...box, bins })
      return summaryTable({
        ...(await queryCells({ schema, axes, grid, columns }, run)),
        by: request.by,
        unplaced: unplacedBy.get(keyOf(positions)) ?? 0,
        problems: columns.flatMap(unevenLists),
      })
    },

    async rows(request: RowsRequest): Promise<Table> {
      const { schema, positions, axes, run } = await begin('rows', request, ['limit'])
      const { limit } = request
      checkNumber('rows: limit', limit, 0, MAX_LIMIT, 'whole number')
      const box = readBounds('rows', request.bounds, axes.length)
      const columns = [...new Set(positions), ...(await schema.others(request, run))]
      return queryRows({ schema, axes, box, columns, limit }, run)
    },
  }
}

const keyOf = (positions: readonly SqlColumn[]) => JSON.stringify(positions.map(({ name }) => name))

function checkWidth(grid: CellGrid): CellGrid {
  const { min, max, bins } = grid
  const axis = bins.findIndex((count, k) => (max[k] - min[k]) * count === Infinity)
  if (axis < 0) return grid
  const found = `The positions span ${describe([min[axis], max[axis]])}, which is too wide for cells.`
  throw new GlyphError('out-of-range', `${found} Pass narrower bounds.`)
}

function unevenLists({ name, numbers, invalid }: SqlColumn): Problem[] {
  const found = `${describe(name)}: lists that do not hold ${numbers.length} numbers are left out`
  const message = `${found} of the summary. The table has ${formatCount(invalid)}.`
  return invalid > 0 ? [{ code: 'invalid', message, count: invalid, label: name }] : []
}
