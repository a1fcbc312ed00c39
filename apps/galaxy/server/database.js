import { DuckDBInstance } from '@duckdb/node-api'

/** Opens a database for reading, and gives the function `query` that `sqlSource` takes. */
export async function openDatabase(file) {
  const instance = await DuckDBInstance.create(file, {
    access_mode: 'READ_ONLY',
    enable_external_access: 'false',
  })
  // Each statement has a connection of its own, so that cancelling one stops no other.
  return async function query(sql, { signal }) {
    const connection = await instance.connect()
    const interrupt = () => connection.interrupt()
    signal.addEventListener('abort', interrupt)
    try {
      signal.throwIfAborted()
      return (await connection.runAndReadAll(sql)).getColumnsObject()
    } finally {
      signal.removeEventListener('abort', interrupt)
      connection.closeSync()
    }
  }
}
