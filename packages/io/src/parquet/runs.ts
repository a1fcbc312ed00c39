/**
 * Decodes Parquet's hybrid of repeated and bit-packed runs. Unlike hyparquet's decoder it never
 * writes past `count`, which on a damaged run would take all memory.
 */
export function readRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  const output = new Int32Array(count)
  if (width === 0) return output
  if (!(width <= 32)) throw new Error(`a run has values of ${width} bits`)
  const mask = width === 32 ? -1 : (1 << width) - 1
  for (let at = 0, to = 0; to < count;) {
    // The header is a varint. Its lowest bit is set for a bit-packed run, and the rest is a length.
    let header = 0
    for (let scale = 1, more = true; more; scale *= 128) {
      if (at >= bytes.length) throw new Error('a page has too few values')
      header += (bytes[at] & 127) * scale
      more = bytes[at++] > 127
    }
    const length = Math.floor(header / 2)
    if (header % 2 === 0) {
      let value = 0
      for (let shift = 0; shift < width; shift += 8) value |= bytes[at++] << shift
      output.fill(value, to, (to += length))
      continue
    }
    const end = Math.min(to + length * 8, count)
    if (!(at + ((end - to) * width) / 8 <= bytes.length))
      throw new Error('a page has too few values')
    for (let from = at, shift = 0; to < end; to++) {
      let value = bytes[from] >> shift
      for (let bitsRead = 8 - shift, k = 1; bitsRead < width; bitsRead += 8)
        value |= bytes[from + k++] << bitsRead
      output[to] = value & mask
      from += (shift + width) >> 3
      shift = (shift + width) & 7
    }
    at += length * width
  }
  return output
}
