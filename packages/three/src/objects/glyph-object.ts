import { Box3, Vector3, type Intersection, type Plane, type Raycaster } from 'three'
import {
  FieldState,
  GlyphError,
  type FieldSettings,
  isInside,
  rowOfItem,
  RowReader,
  SpaceState,
  userRow,
  type AnyRow,
  type Keyframe,
  type Report,
  type Table,
} from '#core'
import type { DrawStyle } from '../draw/mark-view.js'
import { Arena } from '../gpu/arena.js'
import { settingsOf, type GlyphObjectOptions, type StyledSettings } from './glyph-options.js'
import { isShown } from './is-shown.js'
import { MarkViews, type Sampling } from './mark-views.js'
import { copyChildren, RenderHook } from './render-hook.js'
import { allowedTransitions, ScaledGroup } from './scaled-group.js'
/**
 * A field as a three.js object. It is also the `ref` of a `<GlyphField>`. It is its own space,
 * unless it is added to a `SpaceObject`.
 */
export class GlyphObject<Row = AnyRow> extends ScaledGroup {
  /** @internal */
  readonly state: FieldState
  /** @internal Set by the view that the field is in. */
  sampling: Sampling = { stride: 1 }
  readonly #arena = new Arena(() => this.emit('frame'))
  readonly #views: MarkViews
  #space = new SpaceState()
  /** The settings with which drawing failed. Nothing is drawn until there are others. */
  #failedWith?: FieldSettings

  constructor(options: GlyphObjectOptions<Row> = {}) {
    super()
    this.castShadow = this.receiveShadow = true
    const hook = new RenderHook((camera) => {
      // A shared space runs its transitions itself, once for all of its fields.
      if (!this.#space.shared && this.#space.advance(performance.now())) this.emit('frame')
      this.#views.prepare(camera, this.sampling)
    })
    this.add(hook)
    this.state = new FieldState(this.listenerFor(() => this.#views.sync()))
    this.#views = new MarkViews(this.state, hook, {
      owner: this,
      arena: this.#arena,
      guard: (work) => this.#guard(work),
      redraw: () => this.emit('frame'),
    })
    this.update(options)
  }

  /** @internal */
  get space(): SpaceState {
    return this.#space
  }

  /** @internal Whoever sets it has also put the field's state into that space. */
  set space(space: SpaceState) {
    this.#space = space
  }

  /** How many rows are drawn, and what was left out and why. */
  get report(): Report {
    return this.state.report
  }

  /** The data as a table: for a time series, the nearest step. */
  get table(): Table<Row> {
    return this.state.table as Table<Row>
  }

  /** The selection as rows of `table`. With a `key` it follows the same things through time. */
  get selected(): readonly number[] {
    return this.state.selected
  }

  /** @internal */
  get clippingPlanes(): readonly Plane[] {
    return this.#style.clippingPlanes ?? []
  }

  /** The bytes that the rows take on the GPU, the shapes' meshes aside. */
  get gpuBytes(): number {
    return this.#arena.bytes
  }

  get #style(): DrawStyle {
    return (this.state.settings as StyledSettings).style
  }

  /**
   * Replaces all options. Only what has changed is packed again, and data is read again when it is
   * another object. A `GlyphError` leaves the field, and its space, as they were.
   */
  update(options: GlyphObjectOptions<Row>): void {
    const settings = settingsOf(options as GlyphObjectOptions)
    this.#space.update({ fields: [[this.state, settings]] }, allowedTransitions())
    this.error = undefined
  }

  /** A row of `table`: your own object, if the data is an array of them. */
  row(index: number): Row {
    return userRow(this.table, index)
  }

  /** The box round all marks, in this object's own coordinates. It is empty if there are none. */
  getBounds(target = new Box3()): Box3 {
    return this.#views.getBounds(target)
  }

  /** Where a row is drawn, in this object's own coordinates, or null if it is not. */
  getGlyphPosition(index: number, target = new Vector3()): Vector3 | null {
    const { display, mix, table } = this.state
    const reader = new RowReader(display)
    const { position } = reader.sample
    const holds = (keyframe: Keyframe | undefined, item: number) => {
      const row = keyframe ? rowOfItem(keyframe, item) : -1
      return (keyframe?.dataRows?.[row] ?? row) === index
    }
    const itemsAreRows = !display.from && !display.to.rows
    const end = itemsAreRows ? Math.min(index + 1, display.count) : display.count
    for (let item = itemsAreRows ? index : 0; item < end; item++) {
      if (!holds(display.to, item) && !holds(display.from, item)) continue
      if (!reader.read(item, mix) || reader.rowIn(table) !== index) continue
      if (display.cut && !isInside(display.cut, position)) return null
      return target.fromArray(position).add(new Vector3(...display.origin))
    }
    return null
  }

  /** Adds the nearest row that the ray meets, on any mark. The hit's `instanceId` is its index. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    if (!isShown(this) || this.state.model.backdrop) return
    const hit = this.#views.pick(raycaster, this.clippingPlanes)
    if (!hit) return
    const point = raycaster.ray.at(hit.distance, new Vector3())
    intersects.push({ distance: hit.distance, point, object: this, instanceId: hit.index })
  }

  /** Takes another field's options and moment. The copy is its own space, until it joins one. */
  override copy(source: GlyphObject<Row>, recursive = true): this {
    super.copy(source, false)
    this.#space.update({ fields: [[this.state, source.state.settings]] }, 'none')
    this.setTime(source.time)
    if (recursive) copyChildren(source, this)
    return this
  }

  /** Frees the GPU's memory. If the field is drawn again, it fills it again. */
  override dispose(): void {
    this.#views.release()
    // Older versions of three have none.
    super.dispose?.()
  }

  #guard(work: () => void): void {
    if (this.#failedWith === this.state.settings) return
    try {
      work()
    } catch (error) {
      if (!(error instanceof GlyphError)) throw error
      this.#failedWith = this.state.settings
      this.error = error
      // With nobody to tell, the canvas would be blank for no reason that the user could find.
      if (!this.emit('error')) throw error
    }
  }
}
