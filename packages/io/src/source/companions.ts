import { GlyphError } from '#core'
import type { DataSource, ReadOptions } from '../options.js'
import type { Reading } from '../reading.js'
import { startReading } from './source.js'
import { folderOf, resolvePath, SuppliedFiles } from './supplied-files.js'

const MOST_REDIRECTS = 5

/** Finds the files that another file names: among those supplied, or else beside its URL. */
export class Companions {
  constructor(readonly parent: Reading) {}

  async open(name: string): Promise<[DataSource, Reading]> {
    const { options, family, folder } = this.parent
    const path = resolvePath(folder, name)
    const own: ReadOptions = { ...options, name: path, columns: undefined, onProgress: undefined }
    const fetch: ReadOptions['fetch'] = (href, init) => this.#fetch(href, init, path)
    const supplied = await this.#supplied(path)
    const source = supplied || this.#beside(resolvePath('', name), path)
    const reading = startReading(source, supplied ? own : { ...own, fetch })
    reading.family = family
    reading.folder = folderOf(path)
    return [source, reading]
  }

  async #supplied(path: string): Promise<DataSource | undefined> {
    const { parent } = this
    const { files } = parent.options
    if (typeof files !== 'function') {
      parent.family.supplied ??= new SuppliedFiles(files, parent.family.first)
      return parent.family.supplied.find(path, parent)
    }
    try {
      return await files(path)
    } catch (error) {
      if (error instanceof GlyphError) throw error
      const call = `the call of the option files for ${JSON.stringify(path)}`
      throw parent.callerFailed('load-failed', call, error)
    }
  }

  /** `name` is relative to the parent, and `path` to the first file. */
  #beside(name: string, path: string): URL {
    const base = this.parent.url
    if (!base || !/^(https?|file):$/.test(base.protocol)) {
      const reason = `it needs ${JSON.stringify(path)}. Pass that in the option files.`
      throw this.parent.error('missing-file', reason)
    }
    const relative = /^[a-z]+:|^\/\//i.test(name)
      ? name
      : name.replace(/[%#?]/g, encodeURIComponent)
    const url = URL.canParse(relative, base) ? new URL(relative, base) : undefined
    // On a disk, the file's own folder is its origin.
    const home = base.protocol === 'file:' ? new URL('.', base).href : `${base.origin}/`
    if (!url?.href.startsWith(home)) throw this.#foreign(path)
    return url
  }

  async #fetch(href: string, init: RequestInit, path: string): Promise<Response> {
    const { fetch = globalThis.fetch } = this.parent.options
    let url = new URL(href)
    const { origin } = url
    if (origin === globalThis.location?.origin) return fetch(href, { ...init, mode: 'same-origin' })
    for (let hops = 0; hops <= MOST_REDIRECTS && url.origin === origin; hops++) {
      const response = await fetch(url.href, { ...init, redirect: 'manual' })
      // A browser hides where this redirect leads.
      if (response.type === 'opaqueredirect') break
      const next =
        response.status >= 300 && response.status < 400 && response.headers.get('location')
      if (!next) return response
      await response.body?.cancel()
      url = new URL(next, url)
    }
    throw this.#foreign(path)
  }

  #foreign(path: string) {
    const place = this.parent.url?.protocol === 'file:' ? 'folder' : 'origin'
    return this.parent.error(
      'cross-origin',
      `it refers to ${JSON.stringify(path)}, which leads outside its own ${place}. ` +
        'If you trust that file, pass it in the option files.',
    )
  }
}
