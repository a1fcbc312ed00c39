import { useSyncExternalStore } from 'react'

const query = () => matchMedia('(prefers-reduced-motion: reduce)')

function subscribe(listener: () => void): () => void {
  const preference = query()
  preference.addEventListener('change', listener)
  return () => preference.removeEventListener('change', listener)
}

export const useReducedMotion = () => useSyncExternalStore(subscribe, () => query().matches)
