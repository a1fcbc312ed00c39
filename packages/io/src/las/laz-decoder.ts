/** The part of laz-perf that is used here. Its own types need those of Emscripten. */
export interface LazDecoder {
  /** The decoder's memory. This is another array whenever the memory has grown. */
  readonly HEAPU8: Uint8Array
  _malloc(bytes: number): number
  readonly LASZip: new () => {
    open(file: number, length: number): void
    getPoint(target: number): void
  }
}

type Listener = (...input: unknown[]) => void

interface NodeProcess {
  readonly versions?: { readonly node?: string }
  listeners(event: string): Listener[]
  off(event: string, listener: Listener): void
}

/** In Node, laz-perf adds a handler for each of these, which would end the user's process. */
const PROCESS_EVENTS = ['uncaughtException', 'unhandledRejection']

/** Where a page finds the decoder's WebAssembly. */
function wasmAddress(): string {
  // Bundlers know this form: they copy the file beside the scripts, and put in its address.
  const { href } = new URL('laz-perf/lib/web/laz-perf.wasm', import.meta.url)
  // Vite's development server takes it for a path in this folder, though the package is beside ours.
  return href.replace('/glyphfield/packages/io/dist/las/laz-perf/', '/laz-perf/')
}

/** Starts a decoder. Each file gets its own, since a damaged file leaves one unfit for use. */
export async function startLazDecoder(): Promise<LazDecoder> {
  const loaded = await import('laz-perf')
  // The package is CommonJS, whose names some bundlers give only under `default`.
  const { createLazPerf } = loaded.default ?? loaded
  const create = createLazPerf as unknown as (settings: object) => Promise<LazDecoder>
  // Whatever goes wrong is thrown too.
  const quiet = { printErr: () => undefined }

  const { process } = globalThis as { process?: NodeProcess }
  if (!process?.versions?.node) return create({ ...quiet, locateFile: wasmAddress })
  const before = PROCESS_EVENTS.flatMap((event) => process.listeners(event))
  const starting = create(quiet)
  for (const event of PROCESS_EVENTS) {
    const added = process.listeners(event).filter((listener) => !before.includes(listener))
    for (const listener of added) process.off(event, listener)
  }
  return starting
}
