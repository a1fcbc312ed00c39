import type { RootState } from '@react-three/fiber'
import { sameValue, type SpaceOptions } from '#core'
import type { GlyphObject, GlyphObjectOptions, SpaceObject } from '#three'
import { Store } from '../hooks/store.js'
import { Contributions } from './contributions.js'
import type { FieldRegistry } from './field-registry.js'

/** New options for some fields. `null` takes a field out of the space. */
type Changes<Field> = ReadonlyMap<Field, GlyphObjectOptions | null>

/** Makes the changes of one commit as one update, or throws and changes nothing. */
type Apply = (fields: Changes<GlyphObject>, options: SpaceOptions) => void

/**
 * The fields of one space. All that change in one commit of React must be applied together, since
 * two mappings that are both changed may disagree while only one of them has been.
 */
export class SpaceRegistry {
  /** The `SpaceObject`, or the `GlyphObject` of a field that is its own space. */
  readonly object: GlyphObject | SpaceObject
  readonly contributions = new Contributions()
  /** The fields that have joined. */
  readonly fields = new Store<readonly FieldRegistry[]>([])
  /** The fields that have joined and are not backdrops. */
  readonly plotted = new Store<readonly FieldRegistry[]>([])
  /** Reads the state of the canvas that the space is mounted in. */
  root?: () => RootState

  readonly #apply: Apply
  readonly #mounted = new Set<FieldRegistry>()
  /** The components that have rendered in this commit, and have yet to hand in their props. */
  readonly #awaited = new Set<object>()
  #props: SpaceOptions = {}
  #appliedProps?: SpaceOptions

  constructor(object: GlyphObject | SpaceObject, apply: Apply) {
    this.object = object
    this.#apply = apply
  }

  /** Notes that a component has rendered. It is called before any layout effect of the commit. */
  awaitProps(component: object): void {
    this.#awaited.add(component)
    // A component that Suspense hides runs no layout effect, and must not hold up the others.
    queueMicrotask(() => this.#awaited.delete(component) && this.contributions.requestRender())
  }

  /** Takes a field's props. The last field of a commit applies them all. */
  setFieldProps(field: FieldRegistry, props: GlyphObjectOptions): void {
    field.props = props
    this.#mounted.add(field)
    const rendered = this.#awaited.delete(field)
    if (field.object === this.object) return this.flush()
    // React also runs effects again without a render, as in strict mode. The space applies those.
    if (!rendered) return this.contributions.requestRender()
    if (this.#awaited.size > 0) return
    try {
      this.#update(this.#changes(rethrow))
    } catch {
      // A mapping later in this commit may yet resolve the conflict, so the space tries again.
      this.contributions.requestRender()
    }
  }

  removeField(field: FieldRegistry): void {
    this.#mounted.delete(field)
    this.contributions.requestRender()
  }

  /**
   * Applies all that differs by value from the last time. An error that a field caused is left for
   * that field to throw, and any other is thrown here.
   */
  flush(props = this.#props): void {
    this.#props = props
    this.#awaited.clear()
    const changes = this.#changes((field, error) => field.fail(error))
    try {
      this.#update(changes)
    } catch (error) {
      this.#updateAroundFault(changes, error)
    }
  }

  #changes(onError: (field: FieldRegistry, error: unknown) => void): Changes<FieldRegistry> {
    const changes = new Map<FieldRegistry, GlyphObjectOptions | null>()
    for (const field of this.fields.get()) if (!this.#mounted.has(field)) changes.set(field, null)
    const filters = this.contributions.all.flatMap((contribution) => contribution.filters ?? [])
    for (const field of this.#mounted) {
      try {
        const options = !field.failure && field.changedOptions(filters)
        if (options) changes.set(field, options)
      } catch (error) {
        onError(field, error)
      }
    }
    return changes
  }

  /** Applies what it can of changes that failed together, and fails the fields that are at fault. */
  #updateAroundFault(changes: Changes<FieldRegistry>, error: unknown): void {
    const updates = [...changes].filter(([, options]) => options)
    // Usually one field is at fault, and the rest can be applied without it. Of two that clash, the
    // later one fails.
    for (const [field] of updates.toReversed()) {
      const others = new Map([...changes].filter(([other]) => other !== field))
      if (!this.#tryUpdate(others)) return field.fail(error)
    }
    // If this throws, the fault is in the space's own props.
    this.#update(new Map([...changes].filter(([, options]) => !options)))
    for (const [field, options] of updates) {
      const failure = this.#tryUpdate(new Map([[field, options]]))
      if (failure) field.fail(failure.error)
    }
  }

  #tryUpdate(changes: Changes<FieldRegistry>): { error: unknown } | undefined {
    try {
      this.#update(changes)
      return undefined
    } catch (error) {
      return { error }
    }
  }

  #update(changes: Changes<FieldRegistry>): void {
    if (changes.size === 0 && sameValue(this.#props, this.#appliedProps)) return
    const byObject = new Map([...changes].map(([{ object }, options]) => [object, options]))
    this.#apply(byObject, this.#props)
    this.#appliedProps = this.#props
    for (const [field, options] of changes) field.applied = options ?? undefined

    const known = new Set([...this.fields.get(), ...changes.keys()])
    const fields = [...known].filter(({ applied }) => applied)
    const plotted = fields.filter(({ applied }) => !applied?.backdrop)
    if (!sameValue(fields, this.fields.get())) this.fields.set(fields)
    if (!sameValue(plotted, this.plotted.get())) this.plotted.set(plotted)
  }
}

function rethrow(_: FieldRegistry, error: unknown): never {
  throw error
}
