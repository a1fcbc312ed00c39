import { mean } from 'd3-array'
import { readData, type ReadOptions } from 'glyphfield/io'

/** The rows of a file that is built into the app, and whose columns are therefore known. */
export async function readRows<Row>(url: string, options: ReadOptions): Promise<Row[]> {
  const table = await readData(url, options)
  return Array.from({ length: table.length }, (_, row) => table.row(row) as Row)
}

export const meanOf = (values: readonly number[]) => mean(values) ?? NaN
