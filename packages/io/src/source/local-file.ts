import type { ReadContext } from '../read-context.js'

interface Builtins {
  fs: {
    openAsBlob(path: URL): Promise<Blob>
    promises: {
      stat(path: URL): Promise<{ isFile(): boolean; isDirectory(): boolean }>
      readdir(path: URL): Promise<string[]>
    }
  }
  url: { pathToFileURL(path: string): URL }
}

/** Node's own modules, reached with no import that a bundler would try to resolve. */
function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const host = globalThis as { process?: { getBuiltinModule?(name: Name): Builtins[Name] } }
  return host.process?.getBuiltinModule?.(name)
}

export function pathToUrl(path: string): URL | undefined {
  return builtin('url')?.pathToFileURL(path)
}

export async function openLocalFile(url: URL, context: ReadContext): Promise<Blob> {
  const fs = builtin('fs')
  if (!fs) {
    const reason = 'a page cannot open a file: URL. Serve the file, or let the user choose it.'
    throw context.error('load-failed', reason)
  }
  try {
    if (!(await fs.promises.stat(url)).isFile()) throw new Error('it is not a regular file')
    return await fs.openAsBlob(url)
  } catch (error) {
    const { code, message } = error as Error & { code?: string }
    const reason = `${message}. Check the path.`
    throw context.error(code === 'ENOENT' ? 'missing-file' : 'load-failed', reason, error)
  }
}

/** Whether a URL is that of a folder on this machine. Any failure is left for opening it to report. */
export async function isLocalFolder(url: URL): Promise<boolean> {
  try {
    return (await builtin('fs')?.promises.stat(url))?.isDirectory() ?? false
  } catch {
    return false
  }
}

/** The names and URLs of what a folder on this machine holds. */
export async function listLocalFolder(folder: URL): Promise<[name: string, url: URL][]> {
  const names = (await builtin('fs')?.promises.readdir(folder)) ?? []
  const base = folder.href.endsWith('/') ? folder.href : `${folder.href}/`
  return names.map((name) => [name, new URL(encodeURIComponent(name), base)])
}
