import type { RootState, ThreeEvent } from '@react-three/fiber'
import type { Object3D } from 'three'
import { sameValue } from '#core'
import { eyeAt, toDeviceCoordinates, type CanvasPoint } from '../view/canvas-point.js'
import { eyesOf } from '../view/eyes.js'
import type { FieldRegistry, PointedRow } from './field-registry.js'
import { isFromController, nearestRow, rowAt } from './pointer-event.js'

/** Where the mouse or a finger last was. */
interface RestingPointer {
  readonly point: CanvasPoint
  readonly clientX: number
  readonly clientY: number
  /** The field that fiber last sent a move to, and so will tell when the pointer leaves. */
  readonly field: FieldRegistry
  /** What the last pick depended on. */
  inputs: readonly unknown[]
}

const hovers = new WeakMap<() => RootState, Hover>()

/** The hover that the fields of a canvas, or of a portal, share. */
export function hoverOf(get: () => RootState): Hover {
  let hover = hovers.get(get)
  if (!hover) hovers.set(get, (hover = new Hover(get)))
  return hover
}

/**
 * Keeps one row of some fields `pointed`: the one under the pointer. Fiber picks only when the
 * pointer moves, so this picks again when the scene has changed under it. Replaying fiber's last
 * event would do that too, but would call the user's own handlers for a move that never was.
 */
export class Hover {
  readonly #get: () => RootState
  /** The fields that a moving pointer meets. One that does not hover only hides those behind it. */
  readonly #members = new Map<Object3D, { field: FieldRegistry; hovers: boolean }>()
  /** The field and row that each controller of a headset is on, by its pointer id. */
  readonly #controllers = new Map<number, readonly [FieldRegistry, number]>()
  #shown?: { field: FieldRegistry; row: PointedRow; controller?: number }
  #resting?: RestingPointer

  constructor(get: () => RootState) {
    this.#get = get
  }

  /** Adds a field, until the returned function is called. */
  add(field: FieldRegistry, hovers: boolean): () => void {
    this.#members.set(field.object, { field, hovers })
    return () => {
      this.#members.delete(field.object)
      if (field === this.#shown?.field || field === this.#resting?.field) this.end()
    }
  }

  /** Takes a move or a click that a field got. */
  point(field: FieldRegistry, event: ThreeEvent<MouseEvent>): void {
    if (isFromController(event)) return this.#pointController(field, event)
    const { clientX, clientY } = event.nativeEvent
    const index = rowAt(event)
    if (index !== undefined) this.#show(field, { index, clientX, clientY })
    else if (nearestRow(event)?.object !== this.#shown?.field.object) this.#hide()
    const point = pointOf(event)
    this.#resting = { point, clientX, clientY, field, inputs: this.#inputs() }
  }

  /** Takes the event of a pointer that has left a glyph. */
  leave(event: ThreeEvent<PointerEvent>): void {
    if (isFromController(event)) return this.#dropController(event.pointerId)
    // Between two glyphs, the next move updates the row. A finger leaves after every tap.
    const stays = event.intersections.some(({ object }) => this.#members.get(object)?.hovers)
    if (!stays && !event.pointerType.endsWith('touch')) this.end()
  }

  /** Takes a click or a tap that missed a field. */
  miss(field: FieldRegistry): void {
    if (field === this.#resting?.field) this.end()
  }

  /** Points at nothing until the pointer next moves. */
  end(): void {
    this.#resting = undefined
    this.#hide()
  }

  /** Picks again under a resting pointer, if the rows or the view have changed. */
  refresh(): void {
    // Escape, scrolling or the keyboard's cursor has closed or replaced the row.
    if (this.#shown && this.#shown.field.pointed.get() !== this.#shown.row) this.end()
    const resting = this.#resting
    if (!resting) return
    const state = this.#get()
    if (state.gl.xr?.isPresenting) return this.end()
    const inputs = this.#inputs()
    const same = (input: unknown, i: number) => Object.is(input, resting.inputs[i])
    if (inputs.length === resting.inputs.length && inputs.every(same)) return
    resting.inputs = inputs

    const { point, clientX, clientY } = resting
    const eye = eyeAt(eyesOf(state), point)
    state.raycaster.setFromCamera(toDeviceCoordinates(eye, point), eye.camera)
    const hit = state.raycaster.intersectObjects([...this.#members.keys()], false).at(0)
    const member = hit && this.#members.get(hit.object)
    const index = hit?.instanceId
    if (!member?.hovers || index === undefined) this.#hide()
    else if (!this.#shows(member.field, index))
      this.#show(member.field, { index, clientX, clientY })
  }

  #inputs(): unknown[] {
    const { camera } = this.#get()
    const placeOf = (object: Object3D) => {
      object.updateWorldMatrix(true, false)
      return object.matrixWorld.elements
    }
    const fields = [...this.#members.values()].flatMap(({ field: { object } }) => [
      object.state.target,
      object.state.motion,
      object.state.mix,
      object.visible,
      ...placeOf(object),
    ])
    return [...placeOf(camera), ...camera.projectionMatrix.elements, ...fields]
  }

  /** Every controller sends a move on every frame. The last to come to a new row keeps the hover. */
  #pointController(field: FieldRegistry, event: ThreeEvent<MouseEvent>): void {
    const { pointerId } = event as ThreeEvent<PointerEvent>
    const index = rowAt(event)
    if (index === undefined) return this.#dropController(pointerId)
    if (this.#shown && sameValue(this.#controllers.get(pointerId), [field, index])) return
    this.#controllers.set(pointerId, [field, index])
    // A page that is seen beside the headset shows the tooltip at the glyph.
    const { left, top, width, height } = this.#get().gl.domElement.getBoundingClientRect()
    const { x, y } = pointOf(event)
    this.#show(field, { index, clientX: left + x * width, clientY: top + y * height }, pointerId)
  }

  #dropController(id: number): void {
    this.#controllers.delete(id)
    if (this.#shown?.controller === id) this.#hide()
  }

  #shows(field: FieldRegistry, index: number): boolean {
    return this.#shown?.field === field && this.#shown.row.index === index
  }

  #show(field: FieldRegistry, row: PointedRow, controller?: number): void {
    if (this.#shown?.field !== field) this.#hide()
    this.#shown = { field, row, controller }
    field.pointed.set(row)
  }

  #hide(): void {
    const shown = this.#shown
    this.#shown = undefined
    if (shown && shown.field.pointed.get() === shown.row) shown.field.pointed.set(null)
  }
}

const pointOf = ({ pointer }: ThreeEvent<MouseEvent>): CanvasPoint => ({
  x: (1 + pointer.x) / 2,
  y: (1 - pointer.y) / 2,
})
