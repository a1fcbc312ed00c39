import { NO_SEGMENT, SEGMENT_MASK, UNDRAWN, type Path } from '#core'

/** A list of starts pays for its memory if it spares the shader this share of a path's entries. */
const LEAST_SAVING = 0.1

/**
 * The entries of a path at which something is drawn: all but the last of each line, and the copies
 * that shape a closed line's join. It is `undefined` if that would be nearly all of them.
 */
export function segmentStarts(path: Path): Uint32Array | undefined {
  const starts = new Uint32Array(path.length)
  let [count, previous] = [0, NO_SEGMENT]
  for (let at = 0; at < path.length; at++) {
    const segment = path[at] & SEGMENT_MASK
    const endsLine = segment === NO_SEGMENT && previous !== NO_SEGMENT
    if (segment !== UNDRAWN && !endsLine) starts[count++] = at
    previous = segment
  }
  return count > (1 - LEAST_SAVING) * path.length ? undefined : starts.slice(0, count)
}
