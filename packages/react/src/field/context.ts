import { createContext, useContext, useLayoutEffect, useState } from 'react'
import { GlyphError } from '#core'
import type { Contribution, Registry } from './registry.js'

export const FieldContext = /* @__PURE__ */ createContext<Registry | null>(null)

/** The enclosing field. `component` names the caller in the error if there is none. */
export function useRegistry(component: string): Registry {
  const registry = useContext(FieldContext)
  if (registry) return registry
  throw new GlyphError('no-field', `<${component}> is not inside a <GlyphField>. Move it into one.`)
}

/** Adds something to a field while the caller is mounted. */
export function useContribution(registry: Registry | null | undefined, contribution: Contribution) {
  const [child] = useState(() => ({}))
  useLayoutEffect(() => registry?.contribute(child, contribution))
  useLayoutEffect(() => () => registry?.contribute(child, undefined), [registry, child])
}
