import type { FieldRegistry } from './field-registry.js'
import type { SpaceRegistry } from './space-registry.js'

/** Hears that a field shows some data. It returns what to call when the field no longer does. */
export type DataWatcher = (field: FieldRegistry, space: SpaceRegistry) => () => void

/** Lets a hook that made some data find the field that shows it, even from outside the canvas. */
export const dataWatchers = new WeakMap<object, DataWatcher>()
