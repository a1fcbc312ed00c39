import type { SummaryExtent } from '#core'
import { isWithin, nullUnless, selectList } from './expressions.js'
import type { Run } from './run-query.js'
import type { Schema, SqlColumn } from './schema.js'

export interface Measures {
  readonly extent: SummaryExtent
  /** How many rows lack a finite coordinate. */
  readonly unplaced: number
}

/** Finds how far the rows reach, in one pass over the whole table. */
export async function queryExtent(
  schema: Schema,
  positions: readonly SqlColumn[],
  run: Run,
): Promise<Measures> {
  const axes = positions.flatMap(({ numbers }) => numbers)
  const placed = (value: string) => nullUnless(isWithin(axes), value)
  const unplaced = schema.alias('unplaced')
  const values = new Map([[unplaced, schema.dialect.double(`count(*) - count(${placed('1')})`)]])
  for (const [k, axis] of axes.entries()) {
    values.set(schema.alias(`min${k}`), `min(${placed(axis)})`)
    values.set(schema.alias(`max${k}`), `max(${placed(axis)})`)
  }
  const result = await run(`SELECT ${selectList(values)}\nFROM ${schema.table}`, [...values.keys()])
  result.expectRows()
  const ends = (end: string) => axes.map((_, k) => result.numbers(schema.alias(end + k))[0] || 0)
  const dated = axes.map((_, k) => positions[k]?.kind === 'date')
  return {
    extent: { min: ends('min'), max: ends('max'), dated },
    unplaced: result.numbers(unplaced)[0],
  }
}
