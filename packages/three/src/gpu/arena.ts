import {
  DataArrayTexture,
  DataTexture,
  RedIntegerFormat,
  UnsignedIntType,
  Vector3,
  type WebGLRenderer,
} from 'three'
import { contentOf, GlyphError, type Content } from '#core'
import { selectFirstTextureUnit } from './three-internals.js'

/** Words in a row of the texture: the least width that WebGL2 guarantees. */
export const ROW_WORDS = 2048
/** The texture grows by whole layers. Aiming for this many wastes at most a sixteenth of it. */
const USUAL_LAYERS = 32
/** A layer has from 2³ to 2¹¹ rows. */
const MIN_LAYER_SHIFT = 3
const MAX_LAYER_SHIFT = 11
/** A texture of up to this many rows is never replaced by a smaller one. */
const SMALL_CAPACITY = 64
/** A texture that is too small is replaced by one at least this many times as large. */
const GROWTH = 1.12
const SPARE_ROWS = 4

/** The rows of the texture that hold one array. */
interface Block {
  readonly row: number
  readonly rows: number
  /** What is on the GPU. */
  sent?: ArrayBufferView
}

/** The rows that an array needs. For a live table that is its whole buffer, so it can grow in place. */
const rowsOf = (content: Content) => Math.ceil(content.byteLength / 4 / ROW_WORDS)

/**
 * One texture of 32-bit words that holds every array that a field's shaders read. A device binds
 * as few as 16 textures at once, and a field between two time steps may read 60 arrays.
 */
export class Arena {
  texture: DataArrayTexture | null = null
  /** A layer has 2 to this power rows. */
  #layerShift = 0
  /** What each of the field's marks last asked to have held. */
  readonly #held = new Map<object, readonly Content[]>()
  readonly #blocks = new Map<Content, Block>()
  /** In rows. */
  #capacity = 0
  #renderer?: WebGLRenderer
  #listening?: AbortController
  readonly #onRestored: () => void

  /** `onRestored` is called when a lost context is back, and so needs a frame to fill it again. */
  constructor(onRestored: () => void) {
    this.#onRestored = onRestored
  }

  get rowsPerLayer(): number {
    return 2 ** this.#layerShift
  }

  get bytes(): number {
    return this.#capacity * ROW_WORDS * 4
  }

  /** The first row of an array that is held. */
  rowOf(array: ArrayBufferView): number {
    return this.#blocks.get(contentOf(array))?.row ?? 0
  }

  /** Marks an array as changed in place. */
  touch(array: ArrayBufferView): void {
    const block = this.#blocks.get(array)
    if (block) block.sent = undefined
  }

  /** Holds exactly these arrays for an owner, and uploads those that are new or changed. */
  hold(renderer: WebGLRenderer, owner: object, views: readonly ArrayBufferView[]): void {
    this.#held.set(owner, views.map(contentOf))
    const arrays = new Set([...this.#held.values()].flat())
    this.#moveTo(renderer)
    let needed = 0
    for (const array of arrays) needed += rowsOf(array)
    for (const array of this.#blocks.keys()) if (!arrays.has(array)) this.#blocks.delete(array)

    const oversized = this.#capacity > SMALL_CAPACITY && needed < this.#capacity / 4
    if (!this.texture || oversized || !this.#place(arrays)) {
      // A field that has outgrown its texture once is likely to do so again.
      const grown = this.texture && !oversized ? Math.ceil(this.#capacity * GROWTH) : 0
      this.#allocate(renderer, Math.max(needed + SPARE_ROWS, grown))
      this.#place(arrays)
    }
    for (const view of views) {
      const block = this.#blocks.get(contentOf(view))
      if (block && block.sent !== view) this.#upload(renderer, view, block)
    }
  }

  /** Lets go of what an owner had held, and of the texture if nobody else holds anything. */
  release(owner: object): void {
    this.#held.delete(owner)
    if (this.#held.size === 0) this.dispose()
  }

  dispose(): void {
    this.#held.clear()
    this.#moveTo(undefined)
  }

  #moveTo(renderer: WebGLRenderer | undefined): void {
    if (renderer === this.#renderer) return
    this.#clear()
    this.#renderer = renderer
    this.#listening?.abort()
    this.#listening = renderer && new AbortController()
    const options = { signal: this.#listening?.signal }
    // Others may draw as soon as the context is back, so the arrays are forgotten when it goes.
    renderer?.domElement.addEventListener('webglcontextlost', () => this.#clear(), options)
    renderer?.domElement.addEventListener('webglcontextrestored', this.#onRestored, options)
  }

  #clear(): void {
    this.texture?.dispose()
    this.texture = null
    this.#blocks.clear()
    this.#capacity = 0
  }

  /** Puts each new array in the first gap that it fits, and says whether all did. */
  #place(arrays: ReadonlySet<Content>): boolean {
    for (const array of arrays) {
      if (this.#blocks.has(array)) continue
      const rows = rowsOf(array)
      let row = 0
      for (const block of [...this.#blocks.values()].sort((a, b) => a.row - b.row)) {
        if (block.row - row >= rows) break
        row = Math.max(row, block.row + block.rows)
      }
      if (row + rows > this.#capacity) return false
      this.#blocks.set(array, { row, rows })
    }
    return true
  }

  #allocate(renderer: WebGLRenderer, rows: number): void {
    this.#clear()
    const shift = Math.ceil(Math.log2(rows / USUAL_LAYERS))
    this.#layerShift = Math.max(MIN_LAYER_SHIFT, Math.min(MAX_LAYER_SHIFT, shift))
    const layers = Math.ceil(rows / 2 ** this.#layerShift)
    const texture = new DataArrayTexture(null, ROW_WORDS, 2 ** this.#layerShift, layers)
    texture.format = RedIntegerFormat
    texture.type = UnsignedIntType
    // Three then allocates the texture but uploads nothing, so no copy of the whole is kept on the CPU.
    texture.source.dataReady = false
    texture.needsUpdate = true
    if (!tryToAllocate(renderer, texture)) {
      texture.dispose()
      const size = Math.ceil(((layers << this.#layerShift) * ROW_WORDS * 4) / 2 ** 20)
      const found = `The GPU refused a texture of ${size} MiB for a field's rows.`
      throw new GlyphError('gpu-memory', `${found} Draw fewer rows, or map fewer channels.`)
    }
    this.texture = texture
    this.#capacity = layers << this.#layerShift
  }

  #upload(renderer: WebGLRenderer, array: ArrayBufferView, block: Block): void {
    const words = new Uint32Array(array.buffer, array.byteOffset, array.byteLength >> 2)
    const layerRows = 1 << this.#layerShift
    // This texture is never bound. It only carries the words to `texSubImage3D`.
    const source = new DataTexture()
    const corner = new Vector3()
    // The last word that was sent may have been half full.
    const sent = Math.min(words.length, (block.sent?.byteLength ?? 0) >> 2)
    block.sent = array
    selectFirstTextureUnit(renderer)
    let done = Math.max(0, Math.floor((sent - 1) / ROW_WORDS)) * ROW_WORDS
    while (done < words.length && this.texture) {
      const row = block.row + done / ROW_WORDS
      corner.set(0, row % layerRows, row >> this.#layerShift)
      const width = Math.min(ROW_WORDS, words.length - done)
      const height = Math.min(layerRows - corner.y, Math.floor((words.length - done) / width))
      source.image = { data: words.subarray(done, (done += width * height)), width, height }
      renderer.copyTextureToTexture(source, this.texture, null, corner)
    }
  }
}

/** WebGL tells of a failure only by an error flag, which earlier calls may have set too. */
function tryToAllocate(renderer: WebGLRenderer, texture: DataArrayTexture): boolean {
  const gl = renderer.getContext()
  // There is one flag for each kind of error, and fewer than eight kinds.
  for (let flag = 0; flag < 8 && gl.getError() !== gl.NO_ERROR; flag++);
  renderer.initTexture(texture)
  const error = gl.getError()
  return error === gl.NO_ERROR || error === gl.CONTEXT_LOST_WEBGL
}
