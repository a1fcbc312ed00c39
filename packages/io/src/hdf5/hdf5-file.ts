import type * as H5 from 'h5wasm'
import type { Numbers } from '../columns/binary-numbers.js'
import type { Attributes } from '../netcdf/variable.js'
import { loadPeer } from '../optional-peer.js'
import type { ReadContext } from '../read-context.js'
import { LZF_PLUGIN } from './lzf-plugin.js'

/** What an array holds. `other` is records, references and the like. */
export type ValueKind = 'number' | 'boolean' | 'text' | 'other'

/** A group or an array. */
export interface Hdf5Node {
  readonly name: string
  readonly path: string
  readonly attributes: Attributes
  /** The attributes that are lists of texts. */
  readonly lists: ReadonlyMap<string, readonly string[]>
  /** Set for an array. */
  readonly array?: {
    readonly shape: readonly number[]
    readonly kind: ValueKind
    /** Whether each text is one character. */
    readonly isCharacters: boolean
    /** For each axis, the path of the array that gives its coordinates, if there is one. */
    readonly scales: readonly (string | undefined)[]
  }
}

// HDF5's classes of types.
const [INTEGER, FLOAT, STRING, ENUM] = [0, 1, 3, 8]
/** The filters up to this one are part of HDF5. Later ones, such as Zstandard, are plugins. */
const LAST_BUILT_IN_FILTER = 6
const LZF_FILTER = 32_000
/** The decoder's name for the file. Only one is ever open. */
const FILE_NAME = '/glyphfield.h5'

/** An HDF5 file in memory. It is opened for each call, so there is nothing to close. */
export class Hdf5File {
  private constructor(
    private readonly h5: typeof H5,
    private readonly bytes: Uint8Array,
  ) {}

  static async open(bytes: Uint8Array, context: ReadContext): Promise<Hdf5File> {
    // This build has no access to the disk, even in Node, so a file cannot link to another.
    const load = async () => {
      const h5 = await import('h5wasm')
      installLzf(await h5.ready)
      return h5
    }
    return new Hdf5File(await loadPeer('h5wasm', load, context), bytes)
  }

  root(context: ReadContext): Hdf5Node {
    return this.#withFile(context, (file) => this.#describe(file, ''))
  }

  /** The groups and arrays in a group. Links to other files are passed over. */
  children({ path }: Hdf5Node, context: ReadContext): Hdf5Node[] {
    return this.#withFile(context, (file) => {
      const group = path === '/' ? file : file.get(path)
      if (!(group instanceof this.h5.Group)) return []
      return group.keys().flatMap((name) => {
        const child = group.get(name)
        const isNode = child instanceof this.h5.Group || child instanceof this.h5.Dataset
        return isNode ? [this.#describe(child, name)] : []
      })
    })
  }

  /** Reads an array of numbers or texts, or only one index of its first axis, if it has that. */
  async read(
    { path }: Hdf5Node,
    context: ReadContext,
    index?: number,
  ): Promise<Numbers | readonly string[]> {
    await context.pause()
    return this.#withFile(context, (file) => {
      const dataset = file.get(path) as H5.Dataset
      const { metadata } = dataset
      const shape = (metadata.shape ?? [0]).slice(index === undefined ? 0 : 1)
      const count = shape.reduce((product, size) => product * size, 1)
      context.countUnpacked(count * metadata.size)
      const isUnwritten = index !== undefined && index >= (metadata.shape?.[0] ?? 0)
      if (count === 0 || isUnwritten) return metadata.type === STRING ? [] : new Float64Array(0)
      try {
        const values = index === undefined ? dataset.value : dataset.slice([[index, index + 1]])
        if (typeof values === 'string') return [values]
        if (typeof values === 'object') return values as Numbers | string[]
        return Float64Array.of(Number(values))
      } catch (error) {
        const filter = dataset.filters.find(
          ({ id }) => id > LAST_BUILT_IN_FILTER && id !== LZF_FILTER,
        )
        if (!filter) throw error
        const what = `The HDF5 filter ${filter.name || filter.id}, which ${path} is packed with,`
        throw context.unsupported(what, 'Save it with gzip.')
      }
    })
  }

  #describe(entity: H5.Group | H5.Dataset, name: string): Hdf5Node {
    const attributes = new Map<string, string | number[]>()
    const lists = new Map<string, string[]>()
    for (const [key, attribute] of Object.entries(entity.attrs)) {
      const kind = kindOf(attribute.metadata)
      if (kind === 'other') continue
      const values = [attribute.json_value ?? []].flat()
      if (kind === 'text') lists.set(key, values.map(String))
      attributes.set(key, kind === 'text' ? values.join(' ') : values.map(Number))
    }
    const node = { name, path: entity.path, attributes, lists }
    if (!(entity instanceof this.h5.Dataset)) return node
    const shape = entity.shape ?? [0]
    const hasScales = 'DIMENSION_LIST' in entity.attrs
    const scales = shape.map((_, axis) =>
      hasScales ? entity.get_attached_scales(axis)[0] : undefined,
    )
    const kind = kindOf(entity.metadata)
    const isCharacters = kind === 'text' && entity.metadata.size === 1
    return { ...node, array: { shape, kind, isCharacters, scales } }
  }

  #withFile<Result>(context: ReadContext, work: (file: H5.File) => Result): Result {
    const { Module, File } = this.h5
    // With canOwn the bytes are not copied.
    Module.FS.writeFile(FILE_NAME, this.bytes, { canOwn: true } as object)
    // HDF5 otherwise prints its errors, and carries on with made-up values.
    Module.activate_throwing_error_handler()
    let file: H5.File | undefined
    try {
      file = new File(FILE_NAME, 'r')
      return work(file)
    } catch (error) {
      throw explain(error, context)
    } finally {
      Module.deactivate_throwing_error_handler()
      file?.close()
      Module.FS.unlink(FILE_NAME)
    }
  }
}

/** HDF5 looks for a plugin in this folder when an array first needs it. */
function installLzf(module: typeof H5.Module): void {
  const [folder] = module.get_plugin_search_paths()
  const plugin = Uint8Array.from(atob(LZF_PLUGIN), (character) => character.charCodeAt(0))
  module.FS.mkdirTree(folder)
  module.FS.writeFile(`${folder}/libH5Zlzf.so`, plugin)
}

function kindOf({ type, size, enum_type }: H5.Metadata): ValueKind {
  if (type === STRING) return 'text'
  if (type === ENUM) return enum_type && 'TRUE' in enum_type.members ? 'boolean' : 'number'
  if (type === INTEGER) return [1, 2, 4, 8].includes(size) ? 'number' : 'other'
  return type === FLOAT && [4, 8].includes(size) ? 'number' : 'other'
}

/** HDF5's messages are long traces, whose last step has the cause. */
function explain(error: unknown, context: ReadContext) {
  const trace = error instanceof Error ? error.message : ''
  if (/truncated file/.test(trace)) return context.truncated('it is shorter than its header says')
  const cause = [...trace.matchAll(/#\d+: .* in \w+\(\): (.*)/g)].at(-1)?.[1]
  if (cause) return context.corrupt(`its HDF5 data is invalid (${cause})`, error)
  return context.wrapError(error, 'its HDF5 data is invalid')
}
