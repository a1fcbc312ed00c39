import { least } from 'd3-array'
import { Box3, Vector3, type Camera, type Object3D, type Plane, type Raycaster } from 'three'
import type { FieldState, Layer } from '#core'
import type { FrameState, Mark, MarkHit, MarkHost, MarkView } from '../draw/mark-view.js'
import { RenderProxy } from '../draw/render-proxy.js'
import type { StyledSettings } from './glyph-options.js'

/** The part of a frame's state that a view sets, to make the frame cheaper. */
export type Sampling = Omit<FrameState, 'mix'>

interface Entry {
  readonly view: MarkView
  layer?: Layer
  /** Relative to the view's position. */
  box: Box3
}

/** Keeps a view for each mark of a field, in step with the field's state. */
export class MarkViews {
  readonly #state: FieldState
  readonly #parent: Object3D
  readonly #host: MarkHost
  readonly #entries = new Map<string, Entry>()

  constructor(state: FieldState, parent: Object3D, host: MarkHost) {
    this.#state = state
    this.#parent = parent
    this.#host = host
  }

  /** Adds, removes and feeds views, where the state's layers are new. */
  sync(): void {
    const { layers, settings } = this.#state
    const { style } = settings as StyledSettings
    for (const [id, { view }] of this.#entries) {
      if (layers.some((layer) => layer.id === id)) continue
      view.removeFromParent().release()
      this.#entries.delete(id)
    }
    for (const layer of layers) {
      const entry = this.#entries.get(layer.id) ?? this.#add(layer)
      if (entry.layer === layer) continue
      const { display, mark, packed } = layer
      const { min, max } = mark.type.bounds(display, packed)
      entry.layer = layer
      entry.box = new Box3(new Vector3().fromArray(min), new Vector3().fromArray(max))
      if (entry.box.isEmpty()) entry.box.makeEmpty()
      entry.view.position.fromArray(display.origin)
      entry.view.updateMatrixWorld(true)
      entry.view.show({ display, options: mark.options, packed, style, box: entry.box })
    }
    for (const { view, layer } of this.#entries.values()) view.seek?.(this.#state.mixOf(layer))
  }

  prepare(camera: Camera, sampling: Sampling): void {
    for (const { view, layer } of this.#entries.values()) {
      view.prepare(camera, { mix: this.#state.mixOf(layer), ...sampling })
      for (const child of view.children) {
        if (child instanceof RenderProxy) child.followLayers(this.#host.owner.layers.mask)
      }
    }
  }

  /** The nearest row that any mark has along a ray. */
  pick(raycaster: Raycaster, planes: readonly Plane[]): MarkHit | undefined {
    const { near, far, ray } = raycaster
    const point = new Vector3()
    const accepts = (distance: number) =>
      distance >= near &&
      distance <= far &&
      planes.every((plane) => plane.distanceToPoint(ray.at(distance, point)) >= 0)
    const { table } = this.#state
    this.#parent.updateWorldMatrix(false, false)
    const hits = [...this.#entries.values()].flatMap(({ view, layer }) => {
      view.updateWorldMatrix(false, false)
      return view.pick({ raycaster, mix: this.#state.mixOf(layer), table, accepts }) ?? []
    })
    const firm = hits.filter(({ isWeak }) => !isWeak)
    return least(firm.length > 0 ? firm : hits, ({ distance }) => distance)
  }

  /** The box round all marks, in the field's coordinates. */
  getBounds(target: Box3): Box3 {
    target.makeEmpty()
    for (const { view, box } of this.#entries.values()) {
      target.union(box.clone().translate(view.position))
    }
    return target
  }

  release(): void {
    for (const { view } of this.#entries.values()) view.release()
    this.#host.arena.dispose()
  }

  #add({ id, mark }: Layer): Entry {
    // A field of this package is given only marks that have a view.
    const entry = { view: new (mark as Mark).View(this.#host), box: new Box3() }
    this.#entries.set(id, entry)
    this.#parent.add(entry.view)
    return entry
  }
}
