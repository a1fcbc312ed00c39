import { useInsertionEffect, useRef } from 'react'

/** Returns the last committed value while new ones equal it, so that it can be a stable dependency. */
export function useStable<Value>(value: Value, same: (a: Value, b: Value) => boolean): Value {
  const committed = useRef(value)
  const stable = same(committed.current, value) ? committed.current : value
  useInsertionEffect(() => {
    committed.current = stable
  })
  return stable
}
