import type { IUniform, WebGLRenderer } from 'three'
import type { Arena } from '../gpu/arena.js'
import type { RowShader } from '../shaders/row-shader.js'

/** Feeds a mark's row shader: it keeps the display's arrays in the arena, and sets the uniforms. */
export class RowUniforms {
  /** For the mark's materials. A mark may add uniforms of its own. */
  readonly uniforms: Record<string, IUniform> = {}
  readonly #arena: Arena

  constructor(arena: Arena) {
    this.#arena = arena
  }

  /**
   * Uploads what is new, and sets the uniforms for the next draw. `own` are the mark's uniforms, and
   * `kept` are arrays that this draw does not read but a later one will.
   */
  bind(
    renderer: WebGLRenderer,
    shader: RowShader,
    own: Readonly<Record<string, unknown>>,
    kept: Iterable<ArrayBufferView> = [],
  ): void {
    const arena = this.#arena
    const entries = Object.entries({ ...shader.uniforms, ...own })
    const arrays = entries.flatMap(([, value]) => (ArrayBuffer.isView(value) ? [value] : []))
    arena.hold(renderer, this, [...arrays, ...kept])
    entries.push(
      ['uArena', arena.texture],
      ['uRowsPerLayer', arena.rowsPerLayer],
      ['uLayersPerRow', 1 / arena.rowsPerLayer],
    )
    for (const [name, value] of entries) {
      const uniform = (this.uniforms[name] ??= { value: null })
      uniform.value = ArrayBuffer.isView(value) ? arena.rowOf(value) : value
    }
  }

  /** Says that an array has been changed in place. */
  touch(array: ArrayBufferView): void {
    this.#arena.touch(array)
  }

  /** Gives up the mark's part of the arena. The next `bind` takes it again. */
  release(): void {
    this.#arena.release(this)
  }
}
