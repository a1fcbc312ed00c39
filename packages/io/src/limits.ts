/** A file beyond any of these is refused with `too-large`. */
export interface ReadLimits {
  /**
   * Bytes read, and bytes unpacked.
   * @default 2,000,000,000
   */
  readonly bytes?: number
  /** @default 100,000,000 */
  readonly rows?: number
  /** @default 20,000 */
  readonly columns?: number
  /**
   * Rows times columns.
   * @default 500,000,000
   */
  readonly cells?: number
  /**
   * How deep values or elements nest.
   * @default 64
   */
  readonly depth?: number
}

export const DEFAULT_LIMITS: Required<ReadLimits> = {
  bytes: 2_000_000_000,
  rows: 100_000_000,
  columns: 20_000,
  cells: 500_000_000,
  depth: 64,
}
