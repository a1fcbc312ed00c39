import { SPREAD_AXES, type CellGrid, type Column, type SummaryFigures } from '#core'
import { cellIndex, finiteOrNull, isWithin, literal, selectList } from './expressions.js'
import type { Result, Run } from './run-query.js'
import type { Schema, SqlColumn } from './schema.js'
import { columnOfNumbers, columnOfTexts, interleave } from './to-column.js'

/** What to summarise. */
export interface CellsPlan {
  readonly schema: Schema
  /** The SQL of each coordinate. */
  readonly axes: readonly string[]
  readonly grid: CellGrid
  readonly columns: readonly SqlColumn[]
}

/** Matches text that is not blank, as JavaScript's `trim` judges. */
const NOT_BLANK = String.raw`[^\t-\r\p{Z}\x{FEFF}]`

/** Summarises the rows of each cell: in one statement, and one more for each column of text. */
export async function queryCells(
  plan: CellsPlan,
  run: Run,
): Promise<Pick<SummaryFigures, 'count' | 'position' | 'spread' | 'columns'>> {
  const { schema, axes, grid } = plan
  // Coordinates are measured from the box's point nearest to zero, which only ever gains digits.
  const origin = grid.min.map((min, k) => Math.min(Math.max(0, min), grid.max[k]))
  const result = await queryMeans(plan, origin, run)
  const cells = result.numbers(schema.alias('cell'))
  const order = [...cells.keys()].sort((a, b) => cells[a] - cells[b])
  const read = (label: string) => {
    const values = result.numbers(schema.alias(label))
    return Float64Array.from(order, (row) => values[row])
  }

  const columns: [string, Column][] = []
  for (const [index, column] of plan.columns.entries()) {
    const { name, kind, numbers } = column
    if (kind === 'category') {
      const commonest = order.length > 0 ? await queryCommonest(plan, column, run) : undefined
      columns.push([name, columnOfTexts(order.map((row) => commonest?.get(cells[row]) ?? null))])
    } else {
      const means = numbers.map((_, k) => read(`mean${index}_${k}`))
      columns.push([name, columnOfNumbers(kind, kind === 'boolean' ? means.map(majority) : means)])
    }
  }
  const zeros = new Float64Array(order.length)
  const meanAlong = (k: number) => read(`position${k}`).map((offset) => origin[k] + offset)
  return {
    count: read('count'),
    position: interleave([0, 1, 2].map((k) => (k < axes.length ? meanAlong(k) : zeros))),
    spread: interleave(
      SPREAD_AXES.map(([i, j]) => (j < axes.length ? read(`spread${i}${j}`) : zeros)),
    ),
    columns,
  }
}

/** The commoner of two booleans, from the share that is true. A tie goes to false. */
const majority = (shares: Float64Array) =>
  shares.map((share) => (Number.isNaN(share) ? NaN : Number(share > 0.5)))

/** A subquery of the rows in the grid, with the index of each one's cell and some other values. */
function rowsInCells({ schema, axes, grid }: CellsPlan, values: Map<string, string>): string {
  const index = [schema.alias('index'), cellIndex(axes, grid, schema.dialect)] as const
  const select = `SELECT ${selectList([index, ...values])}`
  return `(${select}\nFROM ${schema.table}\nWHERE ${isWithin(axes, grid)}) AS ${schema.alias('rows')}`
}

function queryMeans(plan: CellsPlan, origin: readonly number[], run: Run): Promise<Result> {
  const { schema, axes, columns } = plan
  const { double, covariance } = schema.dialect
  const alias = (label: string) => schema.alias(label)
  const values = new Map<string, string>()
  const figures = new Map([
    [alias('cell'), double(alias('index'))],
    [alias('count'), double('count(*)')],
  ])
  for (const [k, axis] of axes.entries()) {
    values.set(alias(`axis${k}`), `${axis} - ${literal(origin[k])}`)
    figures.set(alias(`position${k}`), `avg(${alias(`axis${k}`)})`)
  }
  for (const [i, j] of SPREAD_AXES.filter(([, last]) => last < axes.length)) {
    const [first, second] = [alias(`axis${i}`), alias(`axis${j}`)]
    figures.set(alias(`spread${i}${j}`), `${covariance}(${first}, ${second})`)
  }
  for (const [index, { numbers }] of columns.entries()) {
    for (const [k, number] of numbers.entries()) {
      values.set(alias(`value${index}_${k}`), finiteOrNull(number))
      figures.set(alias(`mean${index}_${k}`), `avg(${alias(`value${index}_${k}`)})`)
    }
  }
  const from = rowsInCells(plan, values)
  return run(`SELECT ${selectList(figures)}\nFROM ${from}\nGROUP BY ${alias('index')}`, [
    ...figures.keys(),
  ])
}

/** The commonest text in each cell, by the cell's index. The engines' own `mode` breaks ties freely. */
async function queryCommonest(plan: CellsPlan, column: SqlColumn, run: Run) {
  const { schema } = plan
  const { double, matches } = schema.dialect
  const [index, cell, text, count, rank] = ['index', 'cell', 'text', 'count', 'rank'].map((label) =>
    schema.alias(label),
  )
  const counted =
    `SELECT ${index}, ${text}, count(*) AS ${count}\n` +
    `FROM ${rowsInCells(plan, new Map([[text, column.text]]))}\nGROUP BY ${index}, ${text}`
  const ranked =
    `SELECT ${index}, ${text},\n` +
    `  row_number() OVER (PARTITION BY ${index} ORDER BY ${count} DESC, ${text}) AS ${rank}\n` +
    `FROM (${counted}) AS ${schema.alias('counted')}\nWHERE ${matches(text, NOT_BLANK)}`
  const result = await run(
    `SELECT ${double(index)} AS ${cell}, ${text}\n` +
      `FROM (${ranked}) AS ${schema.alias('ranked')}\nWHERE ${rank} = 1`,
    [cell, text],
  )
  const texts = result.texts(text)
  return new Map(Array.from(result.numbers(cell), (key, row) => [key, texts[row]]))
}
