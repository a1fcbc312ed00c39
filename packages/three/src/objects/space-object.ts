import { Box3, type Object3D } from 'three'
import { SpaceState, type FieldSettings, type SpaceOptions } from '#core'
import { GlyphObject } from './glyph-object.js'
import { copyChildren, RenderHook } from './render-hook.js'
import { allowedTransitions, ScaledGroup } from './scaled-group.js'

/** What a space takes. */
export type SpaceObjectOptions = SpaceOptions

/**
 * Fields on shared axes and one clock, as a three.js object. It is also the `ref` of a
 * `<GlyphSpace>`. A `GlyphObject` joins when it is added, at any depth, and leaves when it is removed.
 */
export class SpaceObject extends ScaledGroup {
  readonly #space = new SpaceState(this.listenerFor())
  #fields: readonly GlyphObject[] = []
  #adopts = true
  #options: SpaceObjectOptions = {}

  constructor(options: SpaceObjectOptions = {}) {
    super()
    // As the first child, it moves the clock before any field is drawn.
    this.add(new RenderHook(() => this.#space.advance(performance.now()) && this.emit('frame')))
    this.#watch(this)
    this.update(options)
  }

  /** @internal A space whose fields join by `change` alone, as React has them do. */
  static withoutAdoption(): SpaceObject {
    const space = new SpaceObject()
    space.#adopts = false
    return space
  }

  /** @internal */
  get space(): SpaceState {
    return this.#space
  }

  /** The fields of the space, in the order that they joined. */
  get fields(): readonly GlyphObject[] {
    return this.#fields
  }

  /** Replaces all options. A `GlyphError` leaves the space as it was. */
  update(options: SpaceObjectOptions): void {
    this.change(new Map(), options)
  }

  /** The box round all marks but those of backdrops, in this object's own coordinates. */
  getBounds(target = new Box3()): Box3 {
    target.makeEmpty()
    for (const field of this.#fields)
      if (!field.state.model.backdrop) target.union(field.getBounds())
    return target
  }

  /** Takes another space's options and moment, and copies of its fields. */
  override copy(source: SpaceObject, recursive = true): this {
    super.copy(source, false)
    // Without a transition, so that the copies do not glide to their places as they join.
    this.update({ ...source.#options, transition: 0 })
    if (recursive) copyChildren(source, this)
    this.setTime(source.time)
    this.update(source.#options)
    return this
  }

  /** Frees the GPU's memory of all fields. If they are drawn again, they fill it again. */
  override dispose(): void {
    for (const field of this.#fields) field.dispose()
    // Older versions of three have none.
    super.dispose?.()
  }

  /**
   * @internal Changes some fields and the space's options at once, or throws and changes nothing. An
   * unknown field joins. One with `null` leaves, and gets a space of its own at its next update.
   */
  change(
    fields: ReadonlyMap<GlyphObject, FieldSettings | null>,
    options?: SpaceObjectOptions,
  ): void {
    const before = this.#fields
    const joining = [...fields.keys()].filter(
      (field) => fields.get(field) && !before.includes(field),
    )
    const leaving = before.filter((field) => fields.get(field) === null)
    const spaces = joining.map((field) => field.space)
    // Listeners are called within the update, and must find the fields in their new places.
    this.#fields = [...before.filter((field) => !leaving.includes(field)), ...joining]
    for (const field of joining) field.space = this.#space
    try {
      const changes = [...fields].map(([field, settings]) => [field.state, settings] as const)
      this.#space.update({ options, fields: changes }, allowedTransitions())
    } catch (error) {
      this.#fields = before
      joining.forEach((field, k) => (field.space = spaces[k]))
      throw error
    }
    this.#options = options ?? this.#options
    for (const field of leaving) field.space = new SpaceState()
    for (const object of [this, ...fields.keys()]) object.error = undefined
  }

  readonly #onAdded = ({ child }: { child: Object3D }) => {
    if (!this.#adopts) return
    const objects = this.#membersFrom(child)
    const joining = fieldsAmong(objects)
    try {
      if (joining.length > 0)
        this.change(new Map(joining.map((field) => [field, field.state.settings])))
    } catch (error) {
      child.removeFromParent()
      throw error
    }
    for (const object of objects) this.#watch(object)
  }

  readonly #onRemoved = ({ child }: { child: Object3D }) => {
    if (!this.#adopts) return
    const objects = this.#membersFrom(child)
    for (const object of objects) {
      object.removeEventListener('childadded', this.#onAdded)
      object.removeEventListener('childremoved', this.#onRemoved)
    }
    const leaving = fieldsAmong(objects).filter((field) => this.#fields.includes(field))
    if (leaving.length === 0) return
    this.change(new Map(leaving.map((field) => [field, null])))
    for (const { space, state } of leaving)
      space.update({ fields: [[state, state.settings]] }, 'none')
  }

  #watch(object: Object3D): void {
    object.addEventListener('childadded', this.#onAdded)
    object.addEventListener('childremoved', this.#onRemoved)
  }

  /** An object and those below it, except for what belongs to another space or to a field's marks. */
  #membersFrom(object: Object3D): Object3D[] {
    if (object instanceof SpaceObject || object instanceof RenderHook) return []
    return [object, ...object.children.flatMap((child) => this.#membersFrom(child))]
  }
}

const fieldsAmong = (objects: readonly Object3D[]) =>
  objects.filter((object): object is GlyphObject => object instanceof GlyphObject)
