// The entry point "glyphfield/io/laz".
import type { FileFormat } from './file-format.js'
import { isLaz } from './las/magic.js'
import type { ReadContext } from './read-context.js'

/**
 * LAZ, which is compressed LAS, for the option `formats` of `readData`. It needs the package
 * `laz-perf`, which is loaded when the first such file is read.
 */
export const laz: FileFormat = {
  name: 'LAZ',
  matches: isLaz,
  read: async (bytes, context: ReadContext) =>
    (await import('./las/read-laz.js')).readLaz(bytes, context),
}
