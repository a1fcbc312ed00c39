import { describe, GlyphError, toTable, type Table, type TableData } from '#core'
import { readData } from '../read-data.js'

/** What a query may give: rows as objects, an Arrow table, or the bytes of Arrow or Parquet. */
export type SqlResult = TableData | ArrayBuffer | Uint8Array | Blob

/** Runs one statement in your engine. `signal` is aborted when its result is no longer wanted. */
export type SqlQuery = (
  sql: string,
  options: { readonly signal: AbortSignal },
) => SqlResult | Promise<SqlResult>

/** Runs a statement whose result should have the given columns. */
export type Run = (sql: string, names: readonly string[]) => Promise<Result>

const reasonOf = (error: unknown) =>
  String((error as Partial<Error> | null | undefined)?.message ?? error)

/** Runs the statements of one request. `table` is the table's name, for messages. */
export function runnerOf(
  query: SqlQuery,
  table: string,
  signal = new AbortController().signal,
): Run {
  const subject = `The query of ${JSON.stringify(table)}`
  return async (sql, names) => {
    try {
      signal.throwIfAborted()
      const answer = await untilAborted(query(sql, { signal }), signal)
      return new Result(await readAnswer(answer, names, signal), subject)
    } catch (error) {
      if (!signal.aborted) {
        const message = `${subject} failed: ${reasonOf(error)}`
        throw new GlyphError('query-failed', message, { cause: error })
      }
      const message = `${subject} was cancelled: ${reasonOf(signal.reason)}`
      throw new GlyphError('query-cancelled', message, { cause: signal.reason })
    }
  }
}

/** Rejects as soon as the signal is aborted, even if the engine goes on. */
function untilAborted<Value>(work: Value | Promise<Value>, signal: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const stop = () => reject(signal.reason)
    if (signal.aborted) stop()
    signal.addEventListener('abort', stop)
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', stop))
  })
}

const isBytes = (answer: unknown): answer is ArrayBuffer | Uint8Array | Blob =>
  /(ArrayBuffer|Uint8Array|Blob|File)\]$/.test(Object.prototype.toString.call(answer))

async function readAnswer(answer: SqlResult, names: readonly string[], signal: AbortSignal) {
  const remedy = 'Return rows as objects, an Arrow table, or Arrow or Parquet bytes.'
  if (typeof answer !== 'object' || answer === null) {
    throw new Error(`the function query gave ${describe(answer)}. ${remedy}`)
  }
  const table = isBytes(answer)
    ? await readData(answer, { name: 'its result', signal })
    : (toTable(answer) as Table)
  // JSON may leave out a null, and so a column of nothing else. The first column is never null.
  if (table.has(names[0]) || table.names.length + table.length === 0) return table
  const found = `its result has the columns ${describe(table.names)}, not ${describe(names)}`
  throw new Error(`${found}. ${remedy}`)
}

/** The result of a statement. Its columns hold only doubles and text, which every driver keeps. */
export class Result {
  readonly length: number

  constructor(
    readonly table: Table,
    readonly subject: string,
  ) {
    this.length = table.length
  }

  /** Throws if there are no rows, for a statement that always has some. */
  expectRows(): void {
    if (this.length > 0) return
    const message = `${this.subject} gave no rows. Have the function query return its result.`
    throw new GlyphError('query-failed', message)
  }

  /** A column of doubles, with NaN for null. Some drivers spell them as text. */
  numbers(name: string): Float64Array {
    return Float64Array.from(this.#cells(name), (cell) => {
      if (cell === null || typeof cell === 'number') return cell ?? NaN
      const value = typeof cell === 'object' || cell === '' ? NaN : Number(cell)
      if (Number.isNaN(value)) throw this.#misfit(cell, 'a number')
      return value
    })
  }

  texts(name: string): (string | null)[] {
    return this.#cells(name).map((cell) => {
      if (cell === null || typeof cell === 'string') return cell
      throw this.#misfit(cell, 'text')
    })
  }

  #cells(name: string): unknown[] {
    const column = this.table.has(name) ? this.table.column(name) : undefined
    return Array.from({ length: this.length }, (_, row) => column?.get(row) ?? null)
  }

  #misfit(cell: unknown, wanted: string): GlyphError {
    const found = `${this.subject} gave ${describe(cell)} where ${wanted} was selected.`
    return new GlyphError('query-failed', `${found} Have the function query keep the types.`)
  }
}
