import { useFrame, useThree, type RootState } from '@react-three/fiber'
import { useLayoutEffect, useSyncExternalStore } from 'react'
import type { Matrix3 } from 'three'
import { sameValue, type Rect } from '#core'
import { Store } from '../hooks/store.js'
import { windowOf } from './ancestors.js'
import { addCorners, mapPoint, middleWithin, toWindowMatrix, type Point } from './corners.js'

interface Size {
  readonly width: number
  readonly height: number
}

/** The part of the page that a scene is drawn in: a whole canvas, or one of drei's `<View>`s. */
export class ViewArea {
  readonly canvas: HTMLCanvasElement
  /** The canvas, or the element that the `<View>` tracks. */
  readonly element: HTMLElement
  /** Lies over the area and holds its guides. It is in the page while the area is retained. */
  readonly layer: HTMLElement
  /** The size of a `<View>`. Fiber's own `size` there lags behind the page. */
  readonly trackedSize = new Store<Size | undefined>(undefined)

  readonly #corners: readonly HTMLElement[]
  #users = 0
  #observer?: ResizeObserver

  constructor(canvas: HTMLCanvasElement, element: HTMLElement) {
    this.canvas = canvas
    this.element = element
    this.layer = canvas.ownerDocument.createElement('div')
    this.layer.style.cssText = 'position:absolute;pointer-events:none;print-color-adjust:exact'
    // The tracked element may lie above the canvas, and would take the guides' clicks.
    if (this.tracked) this.layer.style.cssText += 'z-index:1;overflow:clip'
    this.#corners = addCorners(this.layer)
  }

  /** Whether this is a `<View>`. */
  get tracked(): boolean {
    return this.element !== this.canvas
  }

  /** Keeps the layer in the page, until the returned function is called. */
  retain(): () => void {
    if (this.#users++ === 0) {
      this.canvas.parentElement?.append(this.layer)
      this.#observer = new (windowOf(this.canvas).ResizeObserver)(() => this.placeLayer())
      this.#observer.observe(this.element)
    }
    this.placeLayer()
    return () => {
      if (--this.#users > 0) return
      this.#observer?.disconnect()
      this.layer.remove()
    }
  }

  placeLayer(): void {
    const { offsetLeft, offsetTop, offsetWidth, offsetHeight } = this.canvas
    let box = { left: offsetLeft, top: offsetTop, width: offsetWidth, height: offsetHeight }
    if (this.tracked) {
      const whole = this.canvas.getBoundingClientRect()
      const part = this.element.getBoundingClientRect()
      const [across, down] = [offsetWidth / whole.width || 1, offsetHeight / whole.height || 1]
      const size = { width: part.width * across, height: part.height * down }
      const left = offsetLeft + (part.left - whole.left) * across
      box = { left, top: offsetTop + (part.top - whole.top) * down, ...size }
      const rounded = { width: Math.round(size.width), height: Math.round(size.height) }
      if (!sameValue(rounded, this.trackedSize.get())) this.trackedSize.set(rounded)
    }
    for (const [side, pixels] of Object.entries(box))
      this.layer.style.setProperty(side, `${pixels}px`)
  }

  /** A place in the window, as fractions of the area's size from its top left. */
  pointOf({ clientX, clientY }: { clientX: number; clientY: number }): Point {
    return mapPoint(this.#toWindow().invert(), { x: clientX, y: clientY })
  }

  /** The way back from `pointOf`. */
  inWindow(point: Point): { clientX: number; clientY: number } {
    const { x, y } = mapPoint(this.#toWindow(), point)
    return { clientX: x, clientY: y }
  }

  /** The middle and the size of an element, in the area's own CSS pixels. */
  rectOf(element: HTMLElement): Rect {
    const toWindow = this.#toWindow()
    const [across, down] = [this.layer.style.width, this.layer.style.height].map(parseFloat)
    const { offsetWidth: width, offsetHeight: height } = element
    const { x, y } = middleWithin(toWindow, element, { x: width / across, y: height / down })
    return { x: x * across, y: y * down, width, height }
  }

  #toWindow(): Matrix3 {
    const release = this.retain()
    const matrix = toWindowMatrix(this.#corners)
    release()
    return matrix
  }
}

const areas = new WeakMap<HTMLElement, ViewArea>()

export function areaOf(state: RootState): ViewArea {
  const canvas = state.gl.domElement
  const element = trackedElementOf(state) ?? canvas
  let area = areas.get(element)
  if (area?.canvas !== canvas) areas.set(element, (area = new ViewArea(canvas, element)))
  return area
}

/** A `<View>` is a portal that takes its events from the element that it tracks. */
function trackedElementOf({ previousRoot, events, gl }: RootState): HTMLElement | undefined {
  const outer = previousRoot?.getState()
  if (!outer) return undefined
  const source = events.connected as HTMLElement | false | undefined
  const own = source && source !== outer.events.connected && !source.contains?.(gl.domElement)
  return trackedElementOf(outer) ?? (own ? source : undefined)
}

/** The size of a scene's area, in its own CSS pixels. */
export const viewSizeOf = (state: RootState): RootState['size'] => ({
  ...state.size,
  ...areaOf(state).trackedSize.get(),
})

/** The area of the enclosing scene, with its layer kept in place. */
export function useViewArea(): ViewArea {
  const area = useThree(areaOf)
  const size = useThree((state) => state.size)
  useLayoutEffect(() => area.retain(), [area])
  useLayoutEffect(() => area.placeLayer(), [area, size])
  // A `<View>` follows its element on each frame, and no event says that an element has moved.
  useFrame(() => area.tracked && area.placeLayer())
  return area
}

/** `viewSizeOf`, for a component that renders again when it changes. */
export function useViewSize(): Size {
  const { trackedSize } = useViewArea()
  const size = useThree((state) => state.size)
  return useSyncExternalStore(trackedSize.subscribe, trackedSize.get) ?? size
}
