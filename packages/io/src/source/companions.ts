import { GlyphError } from '#core'
import type { DataSource, ReadOptions } from '../options.js'
import type { ReadContext } from '../read-context.js'
import { defaultFetch } from './default-fetch.js'
import { contextFor } from './source.js'
import { folderOf, resolvePath, SuppliedFiles } from './supplied-files.js'

const MAX_REDIRECTS = 5

/** Finds the files that another file names: among those supplied, or else beside its URL. */
export class Companions {
  constructor(readonly parent: ReadContext) {}

  async open(name: string): Promise<{ source: DataSource; context: ReadContext }> {
    const { options, shared, folder } = this.parent
    const path = resolvePath(folder, name)
    const own: ReadOptions = { ...options, name: path, columns: undefined, onProgress: undefined }
    const fetch: ReadOptions['fetch'] = (href, init) => this.#fetchSameOrigin(href, init, path)
    const supplied = await this.#findSupplied(path)
    const source = supplied || this.#urlBesideParent(resolvePath('', name), path)
    const context = contextFor(source, supplied ? own : { ...own, fetch })
    context.shared = shared
    context.folder = folderOf(path)
    return { source, context }
  }

  async #findSupplied(path: string): Promise<DataSource | undefined> {
    const { parent } = this
    const { files } = parent.options
    if (typeof files !== 'function') {
      parent.shared.supplied ??= new SuppliedFiles(files, parent.shared.root)
      return parent.shared.supplied.find(path, (code, reason) => parent.error(code, reason))
    }
    try {
      return await files(path)
    } catch (error) {
      if (error instanceof GlyphError) throw error
      const call = `the call of the option files for ${JSON.stringify(path)}`
      throw parent.callerFailed('load-failed', call, error)
    }
  }

  /**
   * The URL of a file beside the parent. `name` is relative to the parent, and `path` to the root
   * file.
   */
  #urlBesideParent(name: string, path: string): URL {
    const base = this.parent.url
    if (!base || !/^(https?|file):$/.test(base.protocol)) {
      const reason = `it needs ${JSON.stringify(path)}. Pass that in the option files.`
      throw this.parent.error('missing-file', reason)
    }
    const relative = /^[a-z]+:|^\/\//i.test(name)
      ? name
      : name.replace(/[%#?]/g, encodeURIComponent)
    const url = URL.canParse(relative, base) ? new URL(relative, base) : undefined
    // On a disk, the file's own folder plays the part of the origin.
    const home = base.protocol === 'file:' ? new URL('.', base).href : `${base.origin}/`
    if (!url?.href.startsWith(home)) throw this.#crossOriginError(path)
    return url
  }

  /** Fetches a file, and follows redirects only within its origin. */
  async #fetchSameOrigin(href: string, init: RequestInit, path: string): Promise<Response> {
    const { fetch = defaultFetch } = this.parent.options
    let url = new URL(href)
    const { origin } = url
    if (origin === globalThis.location?.origin) return fetch(href, { ...init, mode: 'same-origin' })
    for (let hops = 0; hops <= MAX_REDIRECTS && url.origin === origin; hops++) {
      const response = await fetch(url.href, { ...init, redirect: 'manual' })
      // A browser hides where this redirect leads.
      if (response.type === 'opaqueredirect') break
      const next =
        response.status >= 300 && response.status < 400 && response.headers.get('location')
      if (!next) return response
      await response.body?.cancel()
      url = new URL(next, url)
    }
    throw this.#crossOriginError(path)
  }

  #crossOriginError(path: string) {
    const place = this.parent.url?.protocol === 'file:' ? 'folder' : 'origin'
    return this.parent.error(
      'cross-origin',
      `it refers to ${JSON.stringify(path)}, which leads outside its own ${place}. ` +
        'If you trust that file, pass it in the option files.',
    )
  }
}
