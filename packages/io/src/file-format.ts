import type { TableData } from '#core'
import type { ReadLimits } from './limits.js'

/** What the reader of a format is given, besides the bytes. */
export interface FormatContext {
  /** The file's name, or `""` if it has none. */
  readonly name: string
  /** The limits of this read, with their defaults filled in. */
  readonly limits: Required<ReadLimits>
  /** Throws `too-large` if such a table is beyond the limits. Call it before you allocate. */
  checkTableSize(rows: number, columns: number): void
  /** Adds to the table's `problems`. `count` is how many rows or cells have the flaw. */
  report(code: string, count: number, message: string): void
  /**
   * Lets the page run if it is due to, and throws if the read was cancelled. `fraction` is how much
   * is done, from 0 to 1.
   */
  pause(fraction?: number): Promise<void>
}

/** A file format, for the option `formats` of `readData`. */
export interface FileFormat {
  /** The format's name, for messages. */
  readonly name: string
  /**
   * Whether a file is of this format. `head` is its first 4,096 bytes after unpacking, and `name`
   * its name without `.gz` or `.zst`.
   */
  matches(head: Uint8Array, name: string): boolean
  /**
   * Parses the whole file, as any data that `toTable` takes. A `GlyphError` that it throws is passed
   * on, and any other error becomes the `cause` of a `corrupt-file`.
   */
  read(bytes: Uint8Array, context: FormatContext): TableData | Promise<TableData>
}
