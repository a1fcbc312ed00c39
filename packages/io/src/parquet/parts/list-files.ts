import { GlyphError } from '#core'
import type { DataSource } from '../../options.js'
import type { ReadContext } from '../../read-context.js'
import { isLocalFolder, listLocalFolder } from '../../source/local-file.js'
import { contextFor } from '../../source/source.js'

/** A list of files, a folder that the user chose, or the URL of a folder on this machine. */
export type PartsSource = DataSource[] | FileSystemDirectoryHandle | URL

export interface ListedFile {
  readonly source: DataSource
  /** Its folders and its name, below the folder that all the files share. */
  readonly path: readonly string[]
  /** All the folders that it is known to lie in, which may be more than those of `path`. */
  readonly folders: readonly string[]
}

type Entry = { readonly name: string } & (
  { readonly file: DataSource } | { readonly open: () => Promise<Entry[]> }
)

/** Puts `part-2` before `part-10`, whatever the user's language. */
const { compare } = new Intl.Collator('en', { numeric: true })
const byPath = (a: ListedFile, b: ListedFile) => compare(a.path.join('/'), b.path.join('/'))

/** The files of a list in its order, or those of a folder and its subfolders by name. */
export async function listFiles(parts: PartsSource, context: ReadContext): Promise<ListedFile[]> {
  if (Array.isArray(parts)) return describeList(parts)
  const files: ListedFile[] = []
  const visit = async (entries: Entry[], folders: string[]) => {
    // A link to a folder can make a loop.
    context.checkLimit('depth', folders.length)
    await context.pause()
    for (const entry of entries) {
      const path = [...folders, entry.name]
      if ('file' in entry) files.push({ source: entry.file, path, folders })
      else await visit(await entry.open(), path)
    }
  }
  try {
    await visit(await (parts instanceof URL ? localEntries(parts) : handleEntries(parts)), [])
  } catch (error) {
    if (error instanceof GlyphError) throw error
    const reason = `its files could not be listed (${String(error)}). Check that you may read them.`
    throw context.error('load-failed', reason, error)
  }
  return files.sort(byPath)
}

async function localEntries(folder: URL): Promise<Entry[]> {
  const entries = (await listLocalFolder(folder)).map(async ([name, url]) =>
    (await isLocalFolder(url)) ? { name, open: () => localEntries(url) } : { name, file: url },
  )
  return Promise.all(entries)
}

async function handleEntries(folder: FileSystemDirectoryHandle): Promise<Entry[]> {
  const entries: Entry[] = []
  for await (const handle of folder.values()) {
    const { name } = handle
    if (handle.kind === 'file') entries.push({ name, file: await handle.getFile() })
    else entries.push({ name, open: () => handleEntries(handle) })
  }
  return entries
}

function describeList(sources: readonly DataSource[]): ListedFile[] {
  const paths = sources.map(pathOf)
  const isShared = (depth: number) =>
    paths.every((path) => depth < path.length - 1 && path[depth] === paths[0][depth])
  let shared = 0
  while (paths.length > 0 && isShared(shared)) shared++
  const files = sources.map((source, index) => ({
    source,
    path: paths[index].slice(shared),
    folders: paths[index].slice(0, -1),
  }))
  // A browser lists a chosen folder in no particular order.
  return sources.every(pathInChosenFolder) ? files.sort(byPath) : files
}

const pathInChosenFolder = (source: DataSource) => (source as Partial<File>).webkitRelativePath

function pathOf(source: DataSource, index: number): string[] {
  const { name, url } = contextFor(source, {})
  if (name === '') return [`part ${index + 1}`]
  if (url) return url.pathname.split('/').map(unescapePercents)
  return (pathInChosenFolder(source) || name).split('/')
}

/** Decodes escapes such as `%3A`, and leaves any other percent sign as it is. */
export function unescapePercents(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes)
    } catch {
      return escapes
    }
  })
}
