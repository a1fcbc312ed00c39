/** The `type` of the `<script>` elements that hold a page's data. A browser does not run them. */
export const BLOCK_TYPE = 'application/gzip'

/** A browser limits the length of one string, so the data is cut into blocks of this many bytes. */
const BLOCK_BYTES = 3 * 2 ** 20
/** A function takes only so many arguments. */
const CHARACTERS_AT_ONCE = 8192

/** Compresses bytes into blocks of base64, in which no character means anything to HTML. */
export async function writeBlocks(
  pieces: readonly ArrayBufferView[],
  onProgress: (fraction: number) => void | Promise<void>,
): Promise<string[]> {
  const total = pieces.reduce((sum, piece) => sum + piece.byteLength, 0)
  async function* slices() {
    let [done, told] = [0, 0]
    for (const { buffer, byteOffset, byteLength } of pieces) {
      const piece = new Uint8Array(buffer, byteOffset, byteLength)
      for (let start = 0; start < piece.length; start += BLOCK_BYTES) {
        const slice = piece.slice(start, start + BLOCK_BYTES)
        yield slice
        done += slice.length
        if (done - told >= BLOCK_BYTES) await onProgress((told = done) / total)
      }
    }
  }
  const bytes = new Uint8Array(await transform(slices(), new CompressionStream('gzip')))
  return Array.from({ length: Math.ceil(bytes.length / BLOCK_BYTES) }, (_, index) =>
    toBase64(bytes.subarray(index * BLOCK_BYTES, (index + 1) * BLOCK_BYTES)),
  )
}

/** The bytes that `writeBlocks` was given. The checksum of gzip refuses blocks that are damaged. */
export function readBlocks(blocks: readonly string[]): Promise<ArrayBuffer> {
  async function* decoded() {
    for (const block of blocks) yield fromBase64(block)
  }
  return transform(decoded(), new DecompressionStream('gzip'))
}

async function transform(
  source: AsyncIterator<Uint8Array<ArrayBuffer>>,
  through: CompressionStream | DecompressionStream,
): Promise<ArrayBuffer> {
  const input = new ReadableStream<BufferSource>({
    async pull(controller) {
      const next = await source.next()
      if (next.done) controller.close()
      else controller.enqueue(next.value)
    },
  })
  // A `Response` would read the stream too, but reports any failure as one of the network.
  const reader = input.pipeThrough(through).getReader()
  const chunks: Uint8Array[] = []
  for (let next = await reader.read(); !next.done; next = await reader.read())
    chunks.push(next.value)
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    bytes.set(chunk, offset)
    offset += chunk.length
  }
  return bytes.buffer
}

function toBase64(bytes: Uint8Array): string {
  let binary = ''
  for (let start = 0; start < bytes.length; start += CHARACTERS_AT_ONCE) {
    binary += String.fromCharCode(...bytes.subarray(start, start + CHARACTERS_AT_ONCE))
  }
  return btoa(binary)
}

function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const binary = atob(text)
  const bytes = new Uint8Array(binary.length)
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i)
  return bytes
}
