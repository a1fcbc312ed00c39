import type { RootState } from '@react-three/fiber'
import type { Camera, Object3D } from 'three'
import { GpuClock, isShown, type GlyphObject, type Sampling } from '#three'
import { Store } from '../../hooks/store.js'
import { isFullDetail, strideUpTo } from '../strides.js'
import type { ViewSpaces } from '../view-context.js'
import { isLiveFrame } from './live-frames.js'
import { Refinement, type LargeRender } from './refinement.js'
import { takeSnapshot } from './snapshot.js'

/** A view whose marks have fewer items than this in all is never built in parts. */
const LARGE = 100_000
/** The sample of a field is never smaller than this, so a small field beside a large one is whole. */
const LEAST_SAMPLE_SIZE = 2000

/** Stands between a view and its renderer, and spreads slow pictures over several frames. */
export class Refiner {
  /** How much has been drawn, in whole percent, or `undefined` while the picture is complete. */
  readonly progress = new Store<number | undefined>(undefined)
  enabled = true
  readonly #view: ViewSpaces
  readonly #get: () => RootState
  readonly #clock: GpuClock
  /** One for each render of a frame. */
  readonly #refinements: Refinement[] = []
  /** How many of those the present frame has used, and whether the GPU was idle at its start. */
  #used = 0
  #mayWork = true
  #isRendering = false

  constructor(view: ViewSpaces, get: () => RootState) {
    this.#view = view
    this.#get = get
    this.#clock = new GpuClock(get().gl, () => {
      if (this.#refinements.some(({ needsFrame }) => needsFrame)) get().invalidate()
    })
  }

  /** Takes over the renderer's `render`, until the returned function is called. */
  attach(): () => void {
    const { gl } = this.#get()
    const { render } = gl
    gl.render = (scene, camera) => {
      const draw = () => render.call(gl, scene, camera)
      if (this.#isRendering || scene !== this.#get().scene) return draw()
      this.#isRendering = true
      try {
        this.#render(scene, camera, draw)
      } finally {
        this.#isRendering = false
      }
    }
    // A view that has given up its context shows a whole still picture, and must not ask for frames.
    const stop = () => this.#stop()
    gl.domElement.addEventListener('webglcontextlost', stop)
    return () => {
      gl.render = render
      gl.domElement.removeEventListener('webglcontextlost', stop)
      stop()
    }
  }

  startFrame(): void {
    this.#used = 0
    this.#mayWork = !this.#clock.isBusy
  }

  /** Lets go of the pictures that the last frame had no use for, as when stereo has ended. */
  endFrame(): void {
    for (const unused of this.#refinements.splice(this.#used)) unused.release()
    const unfinished = this.#refinements.flatMap(({ progress }) => progress ?? [])
    const percent = Math.floor(100 * Math.min(...unfinished))
    this.progress.set(unfinished.length > 0 ? percent : undefined)
  }

  #stop(): void {
    this.#clock.stop()
    this.#used = 0
    this.endFrame()
  }

  #render(scene: Object3D, camera: Camera, render: () => void): void {
    const state = this.#get()
    const renderer = state.gl
    const fields = this.#view.fields.filter(isShown)
    if (!isLiveFrame()) return withSampling(fields, { stride: 1, moving: false }, render)

    const layers = fields.flatMap(({ state }) => state.layers)
    const items = layers.reduce((sum, { display }) => sum + display.count, 0)
    if (items < LARGE || !this.enabled || !allowsParts(state)) return render()
    const { moving } = this.#view
    if (moving && fields.some(isFullDetail)) return render()

    const sampled = (sampling: Sampling) => ({
      renderer,
      scene,
      render: () => withSampling(fields, sampling, render),
    })
    const call: LargeRender = { renderer, scene, render, items, sampled }
    const refinement = (this.#refinements[this.#used++] ??= new Refinement(this.#clock))
    if (moving) refinement.drawMoving(call)
    else refinement.draw(call, takeSnapshot(renderer, state.scene, camera, fields), this.#mayWork)
  }
}

/** Parts need frames to follow and a canvas that each render starts afresh. A shadow map has no parts. */
const allowsParts = ({ gl, frameloop }: RootState) =>
  frameloop !== 'never' &&
  gl.autoClear &&
  gl.getRenderTarget() === null &&
  !gl.shadowMap.enabled &&
  !gl.getContext().isContextLost()

/** Runs `work` while some of the fields' sampling is other than the view has set it. */
function withSampling(fields: GlyphObject[], sampling: Sampling, work: () => void): void {
  const before = fields.map((field) => field.sampling)
  for (const field of fields) {
    const most = strideUpTo(field.state.display.count / LEAST_SAMPLE_SIZE)
    field.sampling = { ...field.sampling, ...sampling, stride: Math.min(sampling.stride, most) }
  }
  try {
    work()
  } finally {
    fields.forEach((field, i) => (field.sampling = before[i]))
  }
}
