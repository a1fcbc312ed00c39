/** The colours of a table's rows, as packed sRGB words. */
export interface Palette {
  /**
   * A row's colour is an index into a `ramp`, whose neighbours blend, or into unrelated `steps`;
   * both end with the colour of missing values. With `rows`, each row has an entry of its own.
   */
  readonly kind: 'ramp' | 'steps' | 'rows'
  readonly colors: Uint32Array
  /** Whether any colour is partly transparent. */
  readonly translucent: boolean
  /** Whether any colour is wholly transparent. */
  readonly clear: boolean
}

export function paletteOf(kind: Palette['kind'], colors: Uint32Array): Palette {
  const clear = colors.some((word) => word >>> 24 === 0)
  const translucent = colors.some((word) => (word >>> 24) % 255 > 0)
  return { kind, colors, translucent, clear }
}
