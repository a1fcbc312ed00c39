/** The colours of a table's rows, as packed sRGB words. */
export interface Palette {
  /**
   * In a `ramp`, neighbouring colours blend into each other. In `steps` they are unrelated. With
   * either, a row holds an index into `colors`, whose last entry is the colour of missing values.
   * With `rows`, `colors` has one entry for each row.
   */
  readonly kind: 'ramp' | 'steps' | 'rows'
  readonly colors: Uint32Array
  /** Whether any colour is partly transparent. */
  readonly translucent: boolean
  /** Whether any colour is wholly transparent. */
  readonly clear: boolean
}

const alphaOf = (word: number) => word >>> 24

export function paletteOf(kind: Palette['kind'], colors: Uint32Array): Palette {
  const clear = colors.some((word) => alphaOf(word) === 0)
  const translucent = colors.some((word) => alphaOf(word) > 0 && alphaOf(word) < 255)
  return { kind, colors, translucent, clear }
}
