import { describe } from '#core'
import type { ReadContext } from '../../read-context.js'
import type { ListedFile } from './list-files.js'

/** Spark's rule for what is no data: `_SUCCESS`, `_temporary`, checksums and the like. */
const HIDDEN = /^\.|^_[^=]*$|\.crc$|\._COPYING_$|^Thumbs\.db$/
const DOCUMENT = /^(read_?me|licen[cs]e|citation)(\.txt)?$|\.(md|pdf)$/i
/** macOS keeps a file's attributes under its name with `._` before it. */
const PARQUET_NAME = /^(?!\._).*\.(parquet|pq)$/i

/** These keep replaced and deleted rows among their parts, and only their log tells which. */
const TABLE_LOGS = new Map([
  ['_delta_log', 'A Delta Lake table'],
  ['.hoodie', 'A Hudi table'],
])

/** Leaves out the files that hold no rows of the table, and reports those that a user may miss. */
export function chooseParts(files: readonly ListedFile[], context: ReadContext): ListedFile[] {
  for (const [log, kind] of TABLE_LOGS) {
    if (!files.some(({ path }) => path.includes(log))) continue
    throw context.unsupported(kind, 'Its parts may hold deleted rows. Export it as plain Parquet.')
  }
  const parts: ListedFile[] = []
  const unread: string[] = []
  for (const file of files) {
    const name = file.path[file.path.length - 1]
    const isHidden = file.path.some((step) => HIDDEN.test(step))
    if (!isHidden && !DOCUMENT.test(name)) parts.push(file)
    else if (!isHidden || PARQUET_NAME.test(name)) unread.push(file.path.join('/'))
  }
  if (unread.length > 0) {
    const found = `The files ${describe(unread)} were not taken for parts`
    context.report('unread-files', unread.length, `${found}, since they are hidden or documents.`)
  }
  return parts
}
