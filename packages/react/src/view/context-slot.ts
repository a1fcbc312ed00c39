import type { RootState } from '@react-three/fiber'
import { Color, type WebGLRenderer } from 'three'
import { windowOf } from '../dom/ancestors.js'
import { contextPool, type PoolMember } from './context-pool.js'
import { asLiveFrame } from './refine/live-frames.js'
import { addStillPicture } from './still-picture.js'

/**
 * - `queued`: it has no renderer yet.
 * - `live`: it has a context.
 * - `losing`: it has given that up, and the browser has yet to say so.
 * - `lost`: it has none.
 * - `restoring`: it has asked for it back.
 * - `closed`: the view has unmounted.
 */
type Phase = 'queued' | 'live' | 'losing' | 'lost' | 'restoring' | 'closed'

/** How long a view keeps a context that others wait for, from its first frame. */
const TURN_MS = 300
/** How long it may take over that frame. */
const START_MS = 10_000
/** The fraction of a view that must show. With none, one that only touches the edge would count. */
const ON_SCREEN = 0.001

const slots = new WeakMap<object, ContextSlot>()

/** The slot of a `<GlyphView>`'s canvas. */
export const contextSlotOf = (canvas: object) => slots.get(canvas)

/**
 * One view's claim on a WebGL context. Only the context comes and goes: the renderer, the scene, the
 * camera and React's state all stay, and a still picture stands in for the canvas.
 */
export class ContextSlot implements PoolMember {
  onScreen = false
  stale = true
  frameAt = -Infinity
  turnEnds = -Infinity

  #root?: () => RootState
  #phase: Phase = 'queued'
  #granted?: { resolve(): void; reject(reason: Error): void }
  #requested?: Promise<void>
  #renderer?: WebGLRenderer
  #extension?: WEBGL_lose_context | null
  #clear?: { color: Color; alpha: number }
  #still?: HTMLCanvasElement
  /** The reasons why the view is in use. */
  readonly #uses = new Set<'pointer' | 'focus' | (() => void)>()
  readonly #listening = new AbortController()

  get holding(): boolean {
    return this.#phase === 'live' || this.#phase === 'restoring'
  }

  get ready(): boolean {
    return this.#phase === 'queued' || this.#phase === 'lost'
  }

  get drawing(): boolean {
    return this.#phase === 'live'
  }

  get inUse(): boolean {
    return this.#uses.size > 0
  }

  /** Resolves once it is this view's turn to make its renderer. */
  request(canvas: HTMLCanvasElement): Promise<void> {
    this.#requested ??= new Promise((resolve, reject) => {
      this.#granted = { resolve, reject }
      slots.set(canvas, this)
      this.#watchUse(canvas)
      contextPool.add(this)
    })
    return this.#requested
  }

  /** Takes the renderer that was made once `request` had resolved. */
  adopt(renderer: WebGLRenderer): WebGLRenderer {
    const context = renderer.getContext()
    this.#renderer = renderer
    // A lost context gives out no extensions.
    this.#extension = context.getExtension('WEBGL_lose_context')
    renderer.forceContextLoss = () => {
      if (!context.isContextLost()) this.#extension?.loseContext()
    }
    // Three hears of a loss only in a later task, and would draw until then.
    const render = renderer.render.bind(renderer)
    renderer.render = (scene, camera) => {
      if (!context.isContextLost()) render(scene, camera)
    }
    const { signal } = this.#listening
    const canvas = renderer.domElement
    canvas.addEventListener('webglcontextlost', () => this.#onLost(renderer), { signal })
    canvas.addEventListener('webglcontextrestored', () => this.#onRestored(renderer), { signal })
    return renderer
  }

  /** Takes the function that reads fiber's state, once the scene has mounted. */
  connect(root: () => RootState): void {
    this.#root = root
  }

  close(): void {
    // Fiber frees a canvas only once it has an answer.
    if (this.#phase === 'queued') this.#granted?.reject(new Error('The view has unmounted.'))
    this.#phase = 'closed'
    this.#listening.abort()
    this.#endWaits()
    contextPool.delete(this)
  }

  take(): void {
    this.turnEnds = performance.now() + START_MS
    this.stale = true
    if (this.#phase === 'queued') {
      this.#phase = 'live'
      this.#granted?.resolve()
    } else {
      this.#phase = 'restoring'
      this.#extension?.restoreContext()
    }
  }

  giveUp(): void {
    const state = this.#root?.()
    if (this.drawing && state) {
      this.#showStill(addStillPicture(state))
      this.stale = false
    }
    this.turnEnds = performance.now()
    this.#phase = this.drawing ? 'losing' : 'lost'
    this.#renderer?.forceContextLoss()
  }

  /** Resolves once the view can draw, or has waited too long for that. */
  wake(): Promise<void> {
    return new Promise((resolve) => {
      const end = () => {
        clearTimeout(timer)
        this.#uses.delete(end)
        resolve()
      }
      const timer = setTimeout(end, 2 * START_MS)
      this.#uses.add(end)
      contextPool.review()
    })
  }

  /** Notes that fiber is about to draw a frame, which without a context draws nothing. */
  noteFrame(): void {
    this.frameAt = performance.now()
    if (this.drawing) {
      if (this.stale) queueMicrotask(() => this.#startTurn())
    } else if (!this.stale) {
      this.stale = true
      contextPool.review()
    }
  }

  #startTurn(): void {
    if (!this.drawing) return
    this.stale = false
    this.turnEnds = performance.now() + TURN_MS
    this.#showStill(undefined)
  }

  #endWaits(): void {
    for (const end of this.#uses) if (typeof end === 'function') end()
  }

  #showStill(still: HTMLCanvasElement | undefined): void {
    this.#still?.remove()
    this.#still = still
    // A browser may paint a canvas that has no context white. This one must still get events.
    this.#renderer?.domElement.style.setProperty('opacity', still ? '0' : '')
  }

  #watchUse(canvas: HTMLCanvasElement): void {
    const { signal } = this.#listening
    const follow = (use: 'pointer' | 'focus', begins: string, ends: string) => {
      const note = ({ type }: Event) => {
        if (type === begins) this.#uses.add(use)
        else this.#uses.delete(use)
        contextPool.review()
      }
      for (const type of [begins, ends])
        canvas.parentElement?.addEventListener(type, note, { signal })
    }
    follow('pointer', 'pointerenter', 'pointerleave')
    follow('focus', 'focusin', 'focusout')
    const observer = new (windowOf(canvas).IntersectionObserver)(
      (entries) => {
        this.onScreen = entries[entries.length - 1].intersectionRatio >= ON_SCREEN
        contextPool.review()
      },
      { threshold: ON_SCREEN },
    )
    observer.observe(canvas)
    signal.addEventListener('abort', () => observer.disconnect())
  }

  #onLost(renderer: WebGLRenderer): void {
    const unasked = this.#phase !== 'losing'
    this.#phase = 'lost'
    this.#clear = { color: renderer.getClearColor(new Color()), alpha: renderer.getClearAlpha() }
    if (unasked) {
      this.stale = true
      contextPool.lowerLimit()
    }
    contextPool.review()
  }

  #onRestored(renderer: WebGLRenderer): void {
    this.#phase = 'live'
    this.stale = true
    // Three forgets these with the context.
    if (this.#clear) renderer.setClearColor(this.#clear.color, this.#clear.alpha)
    const state = this.#root?.()
    // The page's own loop may be stopped, and the canvas is blank until it is drawn.
    asLiveFrame(() => state?.advance(state.clock.elapsedTime, false))
    this.#endWaits()
  }
}
