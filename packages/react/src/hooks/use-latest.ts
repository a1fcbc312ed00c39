import { useCallback, useInsertionEffect, useRef } from 'react'

/** A function that never changes and calls the one from the latest render. */
export function useLatest<Args extends unknown[], Result>(callback: (...args: Args) => Result) {
  const latest = useRef(callback)
  useInsertionEffect(() => {
    latest.current = callback
  })
  return useCallback((...args: Args) => latest.current(...args), [])
}
