import { Box3, Group, Vector3, type Intersection, type Plane, type Raycaster } from 'three'
import {
  checkChoice,
  FieldState,
  frameRow,
  GlyphReader,
  Memo,
  userRow,
  type AnyRow,
  type FieldOptions,
  type Report,
  type Side,
  type Table,
} from '#core'
import type { Shading } from './draw/materials.js'
import { Picture } from './draw/picture.js'
import { Stage, type Look } from './draw/stage.js'
import { isShown } from './is-shown.js'
import { pick } from './picking/pick.js'

/** What a field shows, and how it is drawn. */
export interface GlyphObjectOptions<Row = AnyRow> extends FieldOptions<Row> {
  /**
   * `"headlight"` (default) needs no lights. `"none"` gives exactly the legend's colours. `"scene"`
   * takes the scene's lights, fog and shadows.
   */
  readonly shading?: Shading
  /** `"auto"` (default) draws small glyphs more cheaply. `"full"` draws each as its exact mesh. */
  readonly detail?: 'auto' | 'full'
  /** Planes that cut this field alone. The renderer's `localClippingEnabled` must be on. */
  readonly clippingPlanes?: readonly Plane[]
}

/**
 * What `subscribe` tells of. `change`: the scales, filters, selection or nearest time step are new.
 * `time`: the moment shown has moved. `frame`: the picture needs drawing again. `error`: a time
 * step that was loaded or reached later does not suit the mappings or filters; see `error`.
 */
export type GlyphObjectEvent = 'change' | 'time' | 'frame' | 'error'

/** A field of glyphs as a three.js object. It is also the `ref` of a `<GlyphField>`. */
export class GlyphObject<Row = AnyRow> extends Group {
  /** @internal */
  readonly state: FieldState
  /** Why a time step could not be shown, until the next `update`. */
  error: unknown
  readonly #stage: Stage
  readonly #memo = new Memo()
  readonly #listeners = new Set<{ event: GlyphObjectEvent; call: () => void }>()
  #look: Look = { shading: 'headlight', detail: 'auto', clippingPlanes: null }
  #picture?: Picture

  constructor(options?: GlyphObjectOptions<Row>) {
    super()
    this.castShadow = this.receiveShadow = true
    this.#stage = new Stage({
      owner: this,
      requestFrame: () => this.#emit('frame'),
      cue: () => {
        if (this.state.advance(performance.now())) this.#emit('frame')
        return { picture: this.#current(), mix: this.state.mix, look: this.#look }
      },
    })
    this.add(this.#stage)
    this.state = new FieldState({
      changed: () => this.#emit('change'),
      moved: () => {
        this.#current()
        this.#emit('time')
        this.#emit('frame')
      },
      failed: (error) => {
        this.error = error
        this.#emit('error')
      },
    })
    if (options) this.update(options)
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

  /** The moment shown, with a date as milliseconds. */
  get time(): number {
    return this.state.time
  }

  /** The moment of each time step. */
  get times(): readonly number[] {
    return this.state.model.timeline.times
  }

  /** @internal */
  get clippingPlanes(): readonly Plane[] {
    return this.#look.clippingPlanes ?? []
  }

  /** The bytes that the glyphs take on the GPU, the shapes' meshes aside. */
  get gpuBytes(): number {
    return this.#stage.painter.arena.bytes
  }

  /**
   * Replaces all options. Only what has changed is packed again, and data is read again when it is
   * another object. A `GlyphError` leaves the field as it was.
   */
  update(options: GlyphObjectOptions<Row>): void {
    const { shading = 'headlight', detail = 'auto', clippingPlanes } = options
    checkChoice('shading', shading, ['headlight', 'none', 'scene'])
    checkChoice('detail', detail, ['auto', 'full'])
    const last = this.#look
    // Listeners may draw before the state's update returns.
    this.#look = { shading, detail, clippingPlanes: clippingPlanes ? [...clippingPlanes] : null }
    try {
      this.state.update(options as FieldOptions, !!options.transition && !prefersReducedMotion())
    } catch (error) {
      this.#look = last
      throw error
    }
    this.error = undefined
  }

  /** Shows another moment at once. Between the same two steps this does no work for each row. */
  setTime(time: number | Date): void {
    this.state.setTime(time)
  }

  /** @internal Draws only every n-th glyph, unless the detail is full. */
  setStride(stride: number): void {
    this.#stage.painter.stride = this.#look.detail === 'full' ? 1 : stride
  }

  /** Calls `listener` on each event of a kind, until the returned function is called. */
  subscribe(event: GlyphObjectEvent, listener: () => void): () => void {
    const entry = { event, call: listener }
    this.#listeners.add(entry)
    return () => this.#listeners.delete(entry)
  }

  /** A row of `table`: your own object, if the data is an array of them. */
  row(index: number): Row {
    return userRow(this.table, index)
  }

  /** The box round all glyphs, in this object's own coordinates. It is empty if there are none. */
  getBounds(target = new Box3()): Box3 {
    return this.#current().bounds(target).translate(this.#stage.position)
  }

  /** Where a row's glyph is, in this object's own coordinates, or null if it is not drawn. */
  getGlyphPosition(index: number, target = new Vector3()): Vector3 | null {
    const { display, mix } = this.state
    const reader = new GlyphReader(display)
    const direct = !display.from && !display.to.rows
    const holds = (side: Side | undefined, item: number) => {
      const row = side ? frameRow(side, item) : -1
      return (side?.dataRows?.[row] ?? row) === index
    }
    for (let item = direct ? index : 0; item < (direct ? index + 1 : display.count); item++) {
      if (!holds(display.to, item) && !holds(display.from, item)) continue
      if (!reader.read(item, mix) || reader.rowIn(this.state.table) !== index) continue
      return target.fromArray(reader.glyph.position).add(new Vector3(...display.origin))
    }
    return null
  }

  /** Adds the nearest glyph that the ray meets. The hit's `instanceId` is its row in the data. */
  override raycast(raycaster: Raycaster, intersects: Intersection[]): void {
    if (!isShown(this)) return
    const picture = this.#current()
    this.#stage.updateWorldMatrix(false, false)
    const hit = pick(
      picture,
      this.state.mix,
      raycaster,
      this.#stage.matrixWorld,
      this.clippingPlanes,
      this.state.table,
    )
    if (!hit) return
    const point = raycaster.ray.at(hit.distance, new Vector3())
    intersects.push({ distance: hit.distance, point, object: this, instanceId: hit.index })
  }

  /** Frees the GPU's memory. If the field is drawn again, it fills it again. */
  override dispose(): void {
    this.#stage.release()
    // Older versions of three have none.
    super.dispose?.()
  }

  #current(): Picture {
    const { display } = this.state
    if (this.#picture?.display !== display) {
      this.#picture = new Picture(display, this.#memo)
      this.#stage.place(this.#picture)
    }
    return this.#picture
  }

  #emit(event: GlyphObjectEvent): void {
    for (const listener of [...this.#listeners]) if (listener.event === event) listener.call()
  }
}

function prefersReducedMotion(): boolean {
  return typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)').matches
}
