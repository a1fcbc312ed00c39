import { numberColumn, tableOf, toColumn, type Box, type Column, type Table } from '#core'
import { finiteOrNull, isWithin, selectList } from './expressions.js'
import type { Run } from './run-query.js'
import type { Schema, SqlColumn } from './schema.js'
import { columnOfNumbers, columnOfTexts } from './to-column.js'

export interface RowsPlan {
  readonly schema: Schema
  /** The SQL of each coordinate. */
  readonly axes: readonly string[]
  readonly box: Box
  /** The columns of the result. The first is one that places the rows. */
  readonly columns: readonly SqlColumn[]
  readonly limit: number
}

/** Large integers travel as text, since JSON and some drivers would round them. */
const isSentAsText = ({ kind }: SqlColumn) => kind === 'category' || kind === 'bigint'

/** Fetches some of the rows in a box. */
export async function queryRows(plan: RowsPlan, run: Run): Promise<Table> {
  const { schema, axes, box, columns, limit } = plan
  const aliasOf = (index: number, component = 0) => schema.alias(`value${index}_${component}`)
  const values = columns.flatMap((column, index) => {
    const parts = isSentAsText(column) ? [column.text] : column.numbers.map(finiteOrNull)
    return parts.map((part, k) => [aliasOf(index, k), part] as const)
  })
  const result = await run(
    `SELECT ${selectList(values)}\nFROM ${schema.table}\nWHERE ${isWithin(axes, box)}\nLIMIT ${limit}`,
    values.map(([alias]) => alias),
  )
  const read = ({ kind, numbers }: SqlColumn, index: number) => {
    if (kind === 'category') return columnOfTexts(result.texts(aliasOf(index)))
    if (kind === 'bigint') return columnOfIntegers(result.texts(aliasOf(index)))
    const components = numbers.map((_, k) => result.numbers(aliasOf(index, k)))
    return columnOfNumbers(kind, components)
  }
  return tableOf(columns.map((column, index) => [column.name, read(column, index)]))
}

/** Ordinary numbers if that loses nothing, and otherwise bigints, as in a file. */
function columnOfIntegers(texts: readonly (string | null)[]): Column {
  const numbers = Float64Array.from(texts, (text) => Number(text ?? NaN))
  if (!numbers.some((value) => Math.abs(value) > Number.MAX_SAFE_INTEGER)) {
    return numberColumn(numbers)
  }
  return toColumn(texts.map((text) => (text === null ? null : BigInt(text))))
}
