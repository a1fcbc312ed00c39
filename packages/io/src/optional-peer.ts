import type { ReadContext } from './read-context.js'

/** Loads a decoder that users install themselves. Its failure to load is no fault of the file. */
export async function loadPeer<Decoder>(
  name: string,
  load: () => Promise<Decoder>,
  context: ReadContext,
): Promise<Decoder> {
  try {
    return await load()
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error)
    const remedy = `Check that it is installed: npm install ${name}`
    throw context.error('load-failed', `its decoder did not load (${reason}). ${remedy}`, error)
  }
}
