import { describe, type GlyphError } from '#core'
import type { DataSource, ReadOptions } from '../options.js'

interface Entry {
  readonly path: string
  readonly source: DataSource
}

const baseName = (path: string) => path.slice(path.lastIndexOf('/') + 1).toLowerCase()
const endsWith = (path: string, end: string) => `/${path}`.endsWith(`/${end}`)
const lower = (path: string) => path.toLowerCase()

export const folderOf = (path: string) => path.slice(0, path.lastIndexOf('/') + 1)

/**
 * Resolves a name against a folder. The result has forward slashes, and `.` and `..` are folded in.
 */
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

/**
 * The ways in which a supplied path may match a wanted one, best first. The loose ones are there
 * because files dropped on a page have lost their folders.
 */
const MATCHERS: readonly ((given: string, wanted: string) => boolean)[] = [
  (given, wanted) => given === wanted,
  (given, wanted) => lower(given) === lower(wanted),
  (given, wanted) => endsWith(given, wanted),
  (given, wanted) => endsWith(lower(given), lower(wanted)),
  (given, wanted) => endsWith(lower(wanted), lower(given)),
]

/** Looks up the files in the option `files`, for one call of `readData`. */
export class SuppliedFiles {
  readonly #byName = new Map<string, Entry[]>()
  /** The wanted path that each file has been matched to so far. */
  readonly #matchedPaths = new Map<Entry, string>()
  /** The folder of the root file, if the list or the file itself shows it. */
  readonly #rootFolder: string

  constructor(files: ReadOptions['files'], root: DataSource | undefined) {
    let rootPath = (root as File | undefined)?.webkitRelativePath ?? ''
    for (const [name, source] of listed(files)) {
      if (!source) continue
      const path = resolvePath('', name)
      if (source === root) rootPath = path
      const namesakes = this.#byName.get(baseName(path)) ?? []
      this.#byName.set(baseName(path), namesakes)
      namesakes.push({ path, source })
    }
    this.#rootFolder = folderOf(rootPath)
  }

  /**
   * Finds the file for a path, which is relative to the root file. Throws if several files match
   * the path, or if its file has already matched another path.
   */
  find(
    path: string,
    makeError: (code: string, reason: string) => GlyphError,
  ): DataSource | undefined {
    const wanted = resolvePath(this.#rootFolder, path)
    const namesakes = this.#byName.get(baseName(wanted)) ?? []
    const matcher = MATCHERS.find((matches) =>
      namesakes.some(({ path: given }) => matches(given, wanted)),
    )
    if (!matcher) return undefined
    const found = namesakes.filter(({ path: given }) => matcher(given, wanted))
    const [entry] = found
    const ambiguous = (reason: string) =>
      makeError(
        'ambiguous-file',
        `it needs ${JSON.stringify(path)}, ${reason}. Pass the option files as an object, by path.`,
      )
    if (found.some(({ source }) => source !== entry.source)) {
      throw ambiguous(`which may be any of ${describe(found.map(({ path: given }) => given))}`)
    }
    const earlier = this.#matchedPaths.get(entry) ?? path
    if (lower(earlier) !== lower(path)) {
      throw ambiguous(`but the only file that fits was taken for ${JSON.stringify(earlier)}`)
    }
    this.#matchedPaths.set(entry, path)
    return entry.source
  }
}

function listed(files: ReadOptions['files']): (readonly [name: string, source: DataSource])[] {
  if (!files || typeof files === 'function') return []
  if (!(Symbol.iterator in files)) return Object.entries(files)
  return Array.from(files as Iterable<File | [string, DataSource]>, (file) =>
    Array.isArray(file) ? file : [file.webkitRelativePath || file.name || '', file],
  )
}
