import type { Material } from 'three'

/** Keeps the materials that were used last, so that going back to one compiles nothing. */
export class MaterialCache<Kept extends Material> {
  readonly #limit: number
  readonly #materials = new Map<string, Kept>()

  constructor(limit: number) {
    this.#limit = limit
  }

  get(key: string, create: () => Kept): Kept {
    const material = this.#materials.get(key) ?? create()
    // A Map iterates in order of insertion, so its first entry is the least recently used.
    this.#materials.delete(key)
    this.#materials.set(key, material)
    this.#trimTo(this.#limit)
    return material
  }

  dispose(): void {
    this.#trimTo(0)
  }

  #trimTo(size: number): void {
    for (const [key, material] of this.#materials) {
      if (this.#materials.size <= size) return
      material.dispose()
      this.#materials.delete(key)
    }
  }
}
