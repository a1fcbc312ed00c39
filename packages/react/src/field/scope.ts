import { createContext, useContext, useMemo, useSyncExternalStore } from 'react'
import { GlyphError } from '#core'
import type { ScaledGroup } from '#three'
import type { FieldRegistry } from './field-registry.js'
import type { SpaceRegistry } from './space-registry.js'

/** What a component applies to: the nearest field round it, or with no `field`, a whole space. */
export interface Scope {
  readonly space: SpaceRegistry
  readonly field?: FieldRegistry
}

export const ScopeContext = createContext<Scope | null>(null)

/** The object whose scales `useScales` follows. Unlike the scope, it reaches into `<At>`. */
export const ScalesContext = createContext<ScaledGroup | null>(null)

const scopes = new WeakMap<object, Scope>()

/** Makes a scope, which `scopeOf` then finds from the `ref` of its field or space. */
export function createScope(space: SpaceRegistry, field?: FieldRegistry): Scope {
  const scope = { space, field }
  scopes.set((field ?? space).object, scope)
  return scope
}

export const scopeOf = (object: object): Scope | undefined => scopes.get(object)

/** The field of a scope, or else its space. */
export const ownerOf = ({ field, space }: Scope) => field ?? space

/** The enclosing field. `component` names the caller in the error if there is none. */
export function useField(component: string): FieldRegistry {
  const field = useContext(ScopeContext)?.field
  if (field) return field
  throw new GlyphError('no-field', `<${component}> is not inside a <GlyphField>. Move it into one.`)
}

/** The enclosing field or space. */
export function useScope(component: string): Scope {
  const scope = useContext(ScopeContext)
  if (scope) return scope
  const found = `<${component}> is not inside a <GlyphField> or a <GlyphSpace>.`
  throw new GlyphError('no-field', `${found} Move it into one.`)
}

/** The fields that a scope serves. A space's backdrops are not among them. */
export function useServedFields({ space, field }: Scope): readonly FieldRegistry[] {
  const plotted = useSyncExternalStore(space.plotted.subscribe, space.plotted.get)
  return useMemo(() => (field ? [field] : plotted), [field, plotted])
}
