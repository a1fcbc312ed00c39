import { sameValue } from '#core'
import type { FieldRegistry } from './field-registry.js'

/**
 * Clears a field's `pointed` once its index means another row, or the glyph has moved or gone. It
 * watches until the returned function is called.
 */
export function clearStalePointed({ object, pointed }: FieldRegistry): () => void {
  const snapshotOf = (index: number) => {
    const position = object.getGlyphPosition(index)
    return position && [index, object.row(index), position.toArray()]
  }
  let seen: ReturnType<typeof snapshotOf> = null
  const remember = () => {
    const index = pointed.get()?.index
    if (index !== seen?.[0]) seen = index === undefined ? null : snapshotOf(index)
  }
  const check = () => {
    const { index, follows } = pointed.get() ?? {}
    // Compared by value, so that a render with new inline data that is equal keeps its hover.
    if (index !== undefined && !follows && !sameValue(seen, snapshotOf(index))) pointed.set(null)
  }
  const unsubscribes = [pointed.subscribe(remember), object.subscribe('time', check)]
  return () => unsubscribes.forEach((unsubscribe) => unsubscribe())
}
