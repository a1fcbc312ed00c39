import type { RootState } from '@react-three/fiber'
import { sameValue, type SpaceOptions } from '#core'
import type { GlyphObject, GlyphObjectOptions, SpaceObject } from '#three'
import { Contributions } from './contributions.js'
import type { FieldRegistry } from './field-registry.js'
import { Store } from './store.js'

/** New options for some fields. `null` takes a field out of the space. */
export type FieldChanges = ReadonlyMap<GlyphObject, GlyphObjectOptions | null>

/** Makes the changes of one commit as one update, or throws and changes nothing. */
type Apply = (fields: FieldChanges, options: SpaceOptions) => void

/**
 * The fields of one space. All that change in one commit of React must be applied together, since
 * two mappings that are both changed may disagree while only one of them has been.
 */
export class SpaceRegistry {
  /** The `SpaceObject`, or the `GlyphObject` of a field that is its own space. */
  readonly object: GlyphObject | SpaceObject
  readonly contributions = new Contributions()
  /** The fields that have joined, and those of them that are no backdrop. */
  readonly fields = new Store<readonly FieldRegistry[]>([])
  readonly plotted = new Store<readonly FieldRegistry[]>([])
  /** Reads the state of the canvas that the space is mounted in. */
  root?: () => RootState

  /** Why the last changes could not be applied, if no one field is to blame. The space throws it. */
  failure?: { error: unknown }

  readonly #apply: Apply
  readonly #mounted = new Set<FieldRegistry>()
  /** The components that have rendered in this commit, and have yet to hand in their props. */
  readonly #awaited = new Set<object>()
  #props: SpaceOptions = {}
  #applied?: SpaceOptions

  constructor(object: GlyphObject | SpaceObject, apply: Apply) {
    this.object = object
    this.#apply = apply
  }

  /** Says that a component has rendered. It is called before any layout effect of the commit. */
  expect(component: object): void {
    this.#awaited.add(component)
    // A component that Suspense hides runs no layout effect, and must not hold up the others.
    queueMicrotask(() => this.#awaited.delete(component) && this.contributions.touch())
  }

  /** Takes a field's props. The last field of a commit applies them all. */
  stage(field: FieldRegistry, props: GlyphObjectOptions): void {
    field.props = props
    field.failure = undefined
    this.#mounted.add(field)
    const rendered = this.#awaited.delete(field)
    const alone = field.object === this.object
    // React also runs effects again without a render, as in strict mode. The space applies those.
    if (!alone && !rendered) this.contributions.touch()
    else if (this.#awaited.size === 0) this.flush()
  }

  leave(field: FieldRegistry): void {
    this.#mounted.delete(field)
    this.contributions.touch()
  }

  /** Applies all that differs by value from the last time. An error goes to whoever caused it. */
  flush(props = this.#props): void {
    this.#props = props
    this.#awaited.clear()
    this.failure = undefined
    const joined = this.fields.get()
    const changes = new Map<FieldRegistry, GlyphObjectOptions | null>()
    for (const field of joined) if (!this.#mounted.has(field)) changes.set(field, null)
    const filters = this.contributions.all.flatMap((contribution) => contribution.filters ?? [])
    for (const field of this.#mounted) {
      try {
        const options = !field.failure && field.changedOptions(filters)
        if (options) changes.set(field, options)
      } catch (error) {
        blame(field, error)
      }
    }
    if (changes.size === 0 && sameValue(props, this.#applied)) return

    const failure = this.#attempt(changes)
    if (!failure) return
    // The culprit is the field without which the rest can be applied. Of two that clash, the later.
    const culprit = [...changes.keys()].findLast((field) => {
      const others = new Map([...changes].filter(([other]) => other !== field))
      return changes.get(field) && !this.#attempt(others)
    })
    blame(culprit ?? this, failure.error)
  }

  #attempt(changes: ReadonlyMap<FieldRegistry, GlyphObjectOptions | null>) {
    try {
      this.#apply(
        new Map([...changes].map(([{ object }, options]) => [object, options])),
        this.#props,
      )
    } catch (error) {
      return { error }
    }
    this.#applied = this.#props
    for (const [field, options] of changes) field.applied = options ?? undefined
    const fields = [...new Set([...this.fields.get(), ...changes.keys()])].filter(
      (field) => field.applied,
    )
    const plotted = fields.filter(({ applied }) => !applied?.backdrop)
    if (!sameValue(fields, this.fields.get())) this.fields.set(fields)
    if (!sameValue(plotted, this.plotted.get())) this.plotted.set(plotted)
    return undefined
  }
}

function blame(registry: FieldRegistry | SpaceRegistry, error: unknown): void {
  registry.failure = { error }
  registry.contributions.touch()
}
