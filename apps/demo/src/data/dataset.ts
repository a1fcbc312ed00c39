import { GlyphError, type Table } from 'glyphfield/core'
import { readData, type ReadOptions } from 'glyphfield/io'
import { hdf5 } from 'glyphfield/io/hdf5'
import { laz } from 'glyphfield/io/laz'
import type { Example } from '../gallery/example.js'
import { EXAMPLES } from '../gallery/examples.js'
import type { FileOptions, View } from '../view/view.js'

/** A table that is open, and where it came from. */
export interface Dataset {
  readonly title: string
  readonly table: Table
  readonly origin: View['data']
  readonly example?: Example
  /** Kept so that they can be read again with other options. */
  readonly files?: readonly File[]
}

export type Loading = Pick<ReadOptions, 'signal' | 'onProgress'>

/** The kinds of file that name others. */
const INDEX = /\.(set|pvd|series|nhdr|vtm|pvt[irspu])(\.gz)?$/i

export function findExample(id: string): Example {
  const example = EXAMPLES.find((entry) => entry.id === id)
  if (example) return example
  const message = `The gallery has no example “${id}”. Choose one from the gallery.`
  throw new GlyphError('unknown-example', message)
}

/** Loads an example's main table, or the further one of this name. */
export async function loadExample(
  example: Example,
  loading: Loading,
  name?: string,
): Promise<Dataset> {
  const { id, title, tables = {} } = example
  if (name === undefined)
    return { title, table: await example.load(loading), origin: { example: id }, example }
  if (!Object.hasOwn(tables, name))
    throw new GlyphError('unknown-example', `The example “${id}” has no table “${name}”.`)
  const table = await tables[name](loading)
  return { title: name, table, origin: { example: id, table: name }, example }
}

/** Reads `main`, which may name others of the `files`. */
export async function loadFiles(
  files: readonly File[],
  options: FileOptions | undefined,
  loading: Loading,
  main = mainFile(files),
): Promise<Dataset> {
  // Each format loads its decoder only when it meets a file of its own.
  const reading = { ...options, ...loading, files, formats: [hdf5, laz] }
  const table = await readData(main, reading).catch(inOwnWords)
  if (table.length === 0) {
    throw new GlyphError('no-rows', `“${main.name}” has no rows, so there is nothing to draw.`)
  }
  return { title: main.name, table, origin: { file: main.name, options }, files }
}

/** The library tells a programmer to pass an option, where a user has to add files. */
function inOwnWords(error: unknown): never {
  if (!(error instanceof GlyphError) || error.code !== 'missing-file') throw error
  const remedy = 'Drop or choose it together with all the files that it names.'
  throw new GlyphError(error.code, `${error.message.replace(/ Pass that in .*$/, '')} ${remedy}`)
}

export function mainFile(files: readonly File[]): File {
  if (files.length === 1) return files[0]
  const indexes = files.filter(({ name }) => INDEX.test(name))
  // A collection may name other files that name files in turn.
  const collections = indexes.filter(({ name }) => /\.(pvd|series)/i.test(name))
  const found = collections.length > 0 ? collections : indexes
  if (found.length === 1) return found[0]
  throw new GlyphError(
    'several-files',
    `These ${files.length} files are not one data set. ` +
      'Open one file, or one .set or .pvd together with the files that it names. ' +
      'To draw several, add each as a layer.',
  )
}
