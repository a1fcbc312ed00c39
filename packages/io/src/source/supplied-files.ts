import { describe } from '#core'
import type { DataSource, ReadOptions } from '../options.js'
import type { Reading } from '../reading.js'

type Entry = readonly [path: string, source: DataSource]

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1).toLowerCase()
const endsWith = (path: string, end: string) => `/${path}`.endsWith(`/${end}`)
const lower = (path: string) => path.toLowerCase()

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1)

/** The path of a name that is relative to a folder, with forward slashes and no detours. */
export function resolvePath(folder: string, name: string): string {
  const path = name.replaceAll('\\', '/')
  if (/^([a-z]+:|\/)/i.test(path)) return path
  const parts: string[] = []
  for (const part of (folder + path).split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop()
    else if (part !== '.') parts.push(part)
  }
  return parts.join('/')
}

/** How a given path may fit a wanted one, best first. Dropped files have lost their folders. */
const FITS: readonly ((given: string, wanted: string) => boolean)[] = [
  (given, wanted) => given === wanted,
  (given, wanted) => lower(given) === lower(wanted),
  (given, wanted) => endsWith(given, wanted),
  (given, wanted) => endsWith(lower(given), lower(wanted)),
  (given, wanted) => endsWith(lower(wanted), lower(given)),
]

/** The list in the option `files`, for one read. */
export class SuppliedFiles {
  readonly #byName = new Map<string, Entry[]>()
  /** The path that each file has been taken for. */
  readonly #taken = new Map<Entry, string>()
  /** The folder of the first file, where the list or the file itself shows it. */
  readonly #home: string

  constructor(files: ReadOptions['files'], first: DataSource | undefined) {
    let home = (first as File | undefined)?.webkitRelativePath ?? ''
    for (const [name, source] of listed(files)) {
      if (!source) continue
      const path = resolvePath('', name)
      if (source === first) home = path
      const alike = this.#byName.get(baseName(path)) ?? []
      this.#byName.set(baseName(path), alike)
      alike.push([path, source])
    }
    this.#home = folderOf(home)
  }

  /** `path` is relative to the first file. Throws unless it and a file fit only each other. */
  find(path: string, asker: Reading): DataSource | undefined {
    const wanted = resolvePath(this.#home, path)
    const alike = this.#byName.get(baseName(wanted)) ?? []
    const fit = FITS.find((fits) => alike.some(([given]) => fits(given, wanted)))
    if (!fit) return undefined
    const found = alike.filter(([given]) => fit(given, wanted))
    const [entry] = found
    const ambiguous = (reason: string) =>
      asker.error(
        'ambiguous-file',
        `it needs ${JSON.stringify(path)}, ${reason}. Pass the option files as an object, by path.`,
      )
    if (found.some(([, source]) => source !== entry[1])) {
      throw ambiguous(`which may be any of ${describe(found.map(([given]) => given))}`)
    }
    const earlier = this.#taken.get(entry) ?? path
    if (lower(earlier) !== lower(path)) {
      throw ambiguous(`but the only file that fits was taken for ${JSON.stringify(earlier)}`)
    }
    this.#taken.set(entry, path)
    return entry[1]
  }
}

function listed(files: ReadOptions['files']): Entry[] {
  if (!files || typeof files === 'function') return []
  if (!(Symbol.iterator in files)) return Object.entries(files)
  return Array.from(files as Iterable<File | [string, DataSource]>, (file) =>
    Array.isArray(file) ? file : [file.webkitRelativePath || file.name || '', file],
  )
}
