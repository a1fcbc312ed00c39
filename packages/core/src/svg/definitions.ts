import { element, type Attributes } from './markup.js'

/**
 * An id that follows from some content. Figures that are inlined in one page share their ids, so
 * the same id must never mean two things.
 */
export function idOf(kind: string, content: string): string {
  let [first, second] = [0x811c9dc5, 0x1b873593]
  for (let at = 0; at < content.length; at++) {
    const code = content.charCodeAt(at)
    first = Math.imul(first ^ code, 0x01000193)
    second = Math.imul(second ^ code, 0x5bd1e995) ^ (second >>> 15)
  }
  return `${kind}-${((first >>> 0) * 2 ** 14 + (second >>> 18)).toString(36)}`
}

/** What a document refers to by id: shapes, gradients and clips. Each is written once. */
export class Definitions {
  readonly #byId = new Map<string, string>()
  readonly #counts = new Map<string, number>()

  /** Defines an element, and gives its id, which starts with `kind`. */
  add(kind: string, name: string, attributes: Attributes, content: string): string {
    const id = idOf(kind, element(name, attributes, content))
    this.#byId.set(id, element(name, { id, ...attributes }, content))
    return id
  }

  /** The value of a `clip-path` that keeps what lies inside a shape. */
  clipTo(shape: string): string {
    return `url(#${this.add('clip', 'clipPath', {}, shape)})`
  }

  /** An id for a group, which an editor shows as its name: `axes`, then `axes-2`, and so on. */
  nameGroup(name: string): string {
    const count = (this.#counts.get(name) ?? 0) + 1
    this.#counts.set(name, count)
    return count === 1 ? name : `${name}-${count}`
  }

  get markup(): string {
    return this.#byId.size > 0
      ? element('defs', {}, `\n${[...this.#byId.values()].join('\n')}\n`)
      : ''
  }
}
