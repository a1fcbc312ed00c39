/** A value that components can follow with `useSyncExternalStore`. */
export class Store<Value> {
  #value: Value
  readonly #listeners = new Set<() => void>()

  constructor(value: Value) {
    this.#value = value
  }

  readonly get = (): Value => this.#value

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener)
    return () => this.#listeners.delete(listener)
  }

  set(value: Value): void {
    if (Object.is(value, this.#value)) return
    this.#value = value
    for (const listener of [...this.#listeners]) listener()
  }
}

/** Adds an item to a list, until the returned function is called. */
export function addToList<Item>(list: Store<readonly Item[]>, item: Item): () => void {
  list.set([...list.get(), item])
  return () => list.set(list.get().filter((other) => other !== item))
}
