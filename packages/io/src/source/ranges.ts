/** A file of which any range of bytes can be loaded without the rest. */
export interface Ranges {
  readonly size: number
  read(start: number, end: number): Promise<Uint8Array>
}

export function rangesOf(bytes: Uint8Array): Ranges {
  return { size: bytes.length, read: async (start, end) => bytes.subarray(start, end) }
}
