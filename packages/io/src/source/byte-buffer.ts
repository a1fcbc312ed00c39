import type { ReadContext } from '../read-context.js'

/** The most bytes that are allocated up front because a header claims that size. */
const MAX_PREALLOCATION = 2 ** 26

/** Gathers chunks into one array, within the limit on bytes. */
export class ByteBuffer {
  #bytes: Uint8Array
  length = 0

  constructor(
    readonly context: ReadContext,
    readonly expected = 0,
  ) {
    this.#bytes = new Uint8Array(Math.min(expected, MAX_PREALLOCATION))
  }

  add(chunk: Uint8Array): void {
    const length = this.length + chunk.length
    this.context.checkLimit('bytes', length)
    if (length > this.#bytes.length) {
      const size = length <= this.expected ? this.expected : 2 * length
      const larger = new Uint8Array(Math.min(size, this.context.limits.bytes))
      larger.set(this.bytes)
      this.#bytes = larger
    }
    this.#bytes.set(chunk, this.length)
    this.length = length
  }

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.length)
  }
}

/**
 * Reads a stream whose size is `expected`, or 0 if unknown. Reading one range of a file does not
 * advance the progress.
 */
export async function readStream(
  stream: ReadableStream<Uint8Array>,
  expected: number,
  context: ReadContext,
  isRange = false,
): Promise<Uint8Array> {
  const reader = stream.getReader()
  try {
    context.checkLimit('bytes', expected)
    const buffer = new ByteBuffer(context, expected)
    for (let next = await reader.read(); !next.done; next = await reader.read()) {
      buffer.add(next.value)
      await context.pause(expected && !isRange ? Math.min(buffer.length / expected, 1) : undefined)
    }
    return buffer.bytes
  } catch (error) {
    reader.cancel().catch(() => undefined)
    throw error
  }
}
