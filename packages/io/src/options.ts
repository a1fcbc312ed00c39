import { isObject, ofType, oneOf, STRING_ARRAY, type Rule } from './check-options.js'
import type { FileFormat } from './file-format.js'
import { DEFAULT_LIMITS, type ReadLimits } from './limits.js'

/** A URL, a `File` or `Blob`, or bytes. In Node a string may also be a path. */
export type DataSource = string | URL | Blob | ArrayBuffer | ArrayBufferView

/**
 * The Parquet files that together hold one table: a list, the files of a folder that the user chose,
 * or the folder's handle. In Node a folder's path is a `DataSource`.
 */
export type DataFiles = Iterable<DataSource> | FileSystemDirectoryHandle

/** How far a read has come. */
export interface ReadProgress {
  /** The bytes are loaded, unpacked if they are compressed, and then parsed. */
  readonly phase: 'load' | 'unpack' | 'parse'
  /** The share of this phase that is done, from 0 to 1, or `undefined` if its size is unknown. */
  readonly fraction: number | undefined
}

export interface ReadOptions {
  /**
   * The file's name, for messages and as a hint to its format.
   * @default that of the URL or file
   */
  readonly name?: string
  /**
   * Keeps only these columns, in this order. Of a Parquet file no others are loaded.
   * @default all
   */
  readonly columns?: readonly string[]
  /**
   * The files that a `.pvd` or `.set` refers to: a list of `File`s, sources by name, or a function
   * of the path from this file.
   * @default they are fetched beside the URL
   */
  readonly files?:
    | Iterable<File>
    | ReadonlyMap<string, DataSource>
    | Readonly<Record<string, DataSource>>
    | ((name: string) => DataSource | undefined | Promise<DataSource | undefined>)
  /** Cancels the read, which then rejects with the signal's reason. */
  readonly signal?: AbortSignal
  /** Called at the start of each phase, and between slices of work. */
  readonly onProgress?: (progress: ReadProgress) => void
  /**
   * Makes the requests, for example to add credentials.
   * @default the global `fetch`
   */
  readonly fetch?: (url: string, init: RequestInit) => Promise<Response>
  /** Raises or lowers the limits on size. */
  readonly limits?: ReadLimits
  /**
   * Further formats, which are tried in order before those built in: `hdf5` from
   * `glyphfield/io/hdf5`, `laz` from `glyphfield/io/laz`, or your own.
   * @default none
   */
  readonly formats?: readonly FileFormat[]
  /**
   * Excel: the name of the sheet to read.
   * @default the first that is not hidden
   */
  readonly sheet?: string
  /**
   * VTK: gives a row per cell, at its centre, in place of a row per point.
   * @default false
   */
  readonly cells?: boolean
  /**
   * JSON and `.npz`: the one of several arrays that holds the table. NetCDF: the variable whose
   * grid gives the rows. Excel: the same as `sheet`.
   */
  readonly array?: string
  /**
   * JSON: whether the objects in an object are `columns`, or rows by `index`.
   * @default detected
   */
  readonly orient?: 'columns' | 'index'
  /**
   * Text: an encoding such as `windows-1251`.
   * @default UTF-8 or UTF-16, else Windows-1252
   */
  readonly encoding?: string
  /**
   * Text: the character between cells; a space stands for runs of blanks.
   * @default detected
   */
  readonly delimiter?: string
  /**
   * Text and JSON arrays: whether the first row names the columns.
   * @default detected
   */
  readonly header?: boolean
  /**
   * Text: how many lines stand above the table.
   * @default detected
   */
  readonly skip?: number
  /**
   * Text: the decimal mark.
   * @default detected
   */
  readonly decimal?: '.' | ','
  /**
   * Text and JSON: whether `03/04/2020` has its day or its month first.
   * @default detected
   */
  readonly dateOrder?: 'dmy' | 'mdy'
  /**
   * Text: the cells, besides empty ones, that are missing.
   * @default `NA`, `nan`, `#N/A` and such
   */
  readonly missing?: readonly string[]
  /**
   * Text, JSON strings and partition folders: the types of some columns, by name.
   * @default detected
   */
  readonly types?: Readonly<Record<string, 'number' | 'date' | 'text'>>
}

const isLimit = ([name, limit]: [string, unknown]) =>
  Object.hasOwn(DEFAULT_LIMITS, name) && typeof limit === 'number' && limit >= 0

function isFormat(value: unknown): boolean {
  const { name, matches, read } = (value ?? {}) as Partial<FileFormat>
  return typeof name === 'string' && typeof matches === 'function' && typeof read === 'function'
}

export const READ_RULES: Record<keyof ReadOptions, Rule> = {
  name: ofType('string'),
  columns: STRING_ARRAY,
  files: {
    wanted: 'a list, an object or a function',
    accepts: (value) => isObject(value) || typeof value === 'function',
  },
  signal: { wanted: 'an AbortSignal', accepts: (value) => isObject(value) && 'aborted' in value },
  onProgress: ofType('function'),
  fetch: ofType('function'),
  limits: {
    wanted: `an object of numbers named ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
    accepts: (value) => isObject(value) && Object.entries(value).every(isLimit),
  },
  formats: {
    wanted: 'an array of formats, each with a name and the functions matches and read',
    accepts: (value) => Array.isArray(value) && value.every(isFormat),
  },
  sheet: ofType('string'),
  cells: ofType('boolean'),
  array: ofType('string'),
  orient: oneOf('columns', 'index'),
  encoding: ofType('string'),
  delimiter: {
    wanted: 'one ASCII character',
    accepts: (value) => typeof value === 'string' && /^[^"\r\n\x80-\uffff]$/.test(value),
  },
  header: ofType('boolean'),
  skip: {
    wanted: 'a whole number of lines',
    accepts: (value) => Number.isInteger(value) && Number(value) >= 0,
  },
  decimal: oneOf('.', ','),
  dateOrder: oneOf('dmy', 'mdy'),
  missing: STRING_ARRAY,
  types: {
    wanted: 'an object whose values are "number", "date" or "text"',
    accepts: (value) =>
      isObject(value) && Object.values(value).every(oneOf('number', 'date', 'text').accepts),
  },
}
