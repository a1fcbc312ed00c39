import { Group, Matrix4, Vector3, type Vector3Like } from 'three'
import {
  axisLines,
  project,
  unproject,
  upright,
  type DataPoint,
  type DomainValue,
  type Layout,
  type SpaceState,
  type StateListener,
  type TransitionScope,
} from '#core'
/**
 * What `subscribe` tells of. `change`: the scales, filters, selection or nearest time step are new.
 * `time`: the moment shown has moved. `frame`: the picture needs drawing again. `error`: a time
 * step that was loaded or reached later does not suit the mappings or filters, or the renderer
 * cannot draw the field; see `error`.
 */
export type GlyphObjectEvent = 'change' | 'time' | 'frame' | 'error'

/** What a field and a space have in common: the position scales and the clock of a space. */
export abstract class ScaledGroup extends Group {
  /** Why a time step could not be shown, or the field not drawn, until the next `update`. */
  error: unknown
  readonly #listeners = new Set<{ event: GlyphObjectEvent; call: () => void }>()

  /** @internal */
  abstract get space(): SpaceState

  /** The moment shown, with a date as milliseconds. */
  get time(): number {
    return this.space.time
  }

  /** The moment of each time step, over all fields of the space. */
  get times(): readonly number[] {
    return this.space.schedule.times
  }

  /**
   * Shows another moment at once, in all fields of the space. Between the same two steps this does
   * no work for each row.
   */
  setTime(time: number | Date): void {
    this.space.setTime(time)
  }

  /**
   * Where values, as the data has them, lie in this object's own coordinates. A value that its scale
   * cannot show, such as an unknown category, gives NaN.
   */
  project(point: DataPoint, target = new Vector3()): Vector3 {
    return target.fromArray(project(this.space.layout, point))
  }

  /**
   * The values that lie at a place in this object's own coordinates: a number, a `Date` or the
   * nearest category for each axis.
   */
  unproject(place: Vector3Like): [x: DomainValue, y: DomainValue, z: DomainValue] {
    return unproject(this.space.layout, place)
  }

  /**
   * The matrix that takes data units to this object's own coordinates, for drawing a model of your
   * own. It throws `nonlinear-scale` unless every axis is linear.
   */
  getDataMatrix(target = new Matrix4()): Matrix4 {
    return dataMatrixOf(this.space.layout, target)
  }

  /** Calls `listener` on each event of a kind, until the returned function is called. */
  subscribe(event: GlyphObjectEvent, listener: () => void): () => void {
    const entry = { event, call: listener }
    this.#listeners.add(entry)
    return () => this.#listeners.delete(entry)
  }

  /** @internal Says whether anyone was listening. */
  emit(event: GlyphObjectEvent): boolean {
    const listeners = [...this.#listeners].filter((listener) => listener.event === event)
    for (const { call } of listeners) call()
    return listeners.length > 0
  }

  /** @internal Passes on what a state tells as events. `sync` runs before the listeners do. */
  listenerFor(sync?: () => void): StateListener {
    return {
      changed: () => {
        sync?.()
        this.emit('change')
      },
      moved: () => {
        sync?.()
        this.emit('time')
        this.emit('frame')
      },
      failed: (error) => {
        this.error = error
        this.emit('error')
      },
    }
  }
}

export function dataMatrixOf(layout: Layout, target: Matrix4): Matrix4 {
  const lines = axisLines(layout)
  const inScene = (point: number[]) => new Vector3(...upright(point, layout.zUp))
  const [x, y, z] = lines.map(({ slope }, k) =>
    inScene([0, 1, 2].map((i) => (i === k ? slope : 0))),
  )
  return target.makeBasis(x, y, z).setPosition(inScene(lines.map(({ offset }) => offset)))
}

/** Whether changes may take their `transition`. They do not if the user prefers reduced motion. */
export function allowedTransitions(): TransitionScope {
  const reduced =
    typeof matchMedia === 'function' && matchMedia('(prefers-reduced-motion: reduce)').matches
  return reduced ? 'none' : 'all'
}
