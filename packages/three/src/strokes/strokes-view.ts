import {
  BufferAttribute,
  DoubleSide,
  InstancedBufferGeometry,
  Object3D,
  Vector4,
  type Camera,
  type Material,
  type ShaderMaterial,
} from 'three'
import { isTranslucent, keyframesOf, Memo } from '#core'
import { adaptMaterial, followSource } from '../draw/adapt-material.js'
import type {
  DrawStyle,
  FrameState,
  MarkData,
  MarkHit,
  MarkHost,
  MarkView,
  PickQuery,
} from '../draw/mark-view.js'
import { MaterialCache } from '../draw/material-cache.js'
import { MaterialStubs } from '../draw/material-stubs.js'
import { ownMaterial } from '../draw/own-material.js'
import { RenderProxy, type RenderCall } from '../draw/render-proxy.js'
import { RowUniforms } from '../draw/row-uniforms.js'
import { drawNow } from '../gpu/three-internals.js'
import { readViewport } from '../gpu/viewport.js'
import type { RowShader } from '../shaders/row-shader.js'
import { itemPoints } from './item-points.js'
import { LinePicker } from './line-picker.js'
import { lineFragmentShader } from './line-fragment.js'
import { SOLID_ALPHA, type LinePass } from './line-passes.js'
import { lineAdaptation, lineVertexShader, SEGMENTS_PER_BATCH } from './line-vertex.js'
import { pointShader } from './point-shader.js'
import { segmentStarts } from './segment-starts.js'
import { blendsColors, type StrokePoints, type Strokes } from './strokes.js'
import { tipReach } from './tips.js'

/** After the axes' walls, and before translucent glyphs, which write no depth to hide a line by. */
const RENDER_ORDER = { opaque: -0.6, soft: -0.5 }

/** From this many segments up, `detail="auto"` draws opaque lines in a single pass. */
const MANY_SEGMENTS = 100_000

/** Playing time goes to and fro between a few kinds of display, each with a shader for each pass. */
const MOST_MATERIALS = 16

type ToStrokes<Options, Packed> = (data: MarkData<Options, Packed>) => Strokes

/** Makes the view of a mark that draws strokes. `toStrokes` runs whenever the mark has new data. */
export function strokesView<Options, Packed>(
  toStrokes: ToStrokes<Options, Packed>,
): new (host: MarkHost) => MarkView<Options, Packed> {
  return class extends StrokesView<Options, Packed> {
    constructor(host: MarkHost) {
      super(host, toStrokes)
    }
  }
}

/** What the view shows. */
interface Shown extends Strokes {
  readonly points: StrokePoints
  readonly style: DrawStyle
  readonly shader: RowShader
  readonly starts?: Uint32Array
  /** How many rectangles a pass draws. */
  readonly slots: number
  readonly passes: readonly LinePass[]
}

/** What a view of strokes draws now, for an export to vectors. */
export interface DrawnStrokes {
  readonly kind: 'strokes'
  readonly strokes?: Strokes & { readonly points: StrokePoints }
  readonly mix: number
}

/** Draws and picks strokes. All of them take one draw for each pass. */
class StrokesView<Options, Packed> extends Object3D implements MarkView<Options, Packed> {
  readonly #toStrokes: ToStrokes<Options, Packed>
  readonly #rows: RowUniforms
  readonly #geometry = batchGeometry()
  readonly #opaqueProxy: RenderProxy
  readonly #softProxy: RenderProxy
  readonly #stubs = new MaterialStubs()
  readonly #materials = new MaterialCache<Material>(MOST_MATERIALS)
  readonly #memo = new Memo()
  readonly #picker = new LinePicker()
  readonly #viewport = new Vector4()
  #shown?: Shown
  #mix = 0

  constructor(host: MarkHost, toStrokes: ToStrokes<Options, Packed>) {
    super()
    this.#toStrokes = toStrokes
    this.#rows = new RowUniforms(host.arena)
    this.#opaqueProxy = new RenderProxy(host, false, (call) => this.#render(call))
    this.#softProxy = new RenderProxy(host, true, (call) => this.#render(call))
    // Opaque lines are listed as transparent too, or a flat plot's grid would be drawn over them.
    this.#opaqueProxy.idle.transparent = true
    this.#opaqueProxy.renderOrder = RENDER_ORDER.opaque
    this.#softProxy.renderOrder = RENDER_ORDER.soft
    this.#opaqueProxy.geometry = this.#softProxy.geometry = this.#geometry
    this.add(this.#stubs)
  }

  show(data: MarkData<Options, Packed>): void {
    const { style } = data
    const strokes = this.#toStrokes(data)
    const { path, points = itemPoints(strokes.display) } = strokes
    const starts = this.#memo.get(this, 'starts', path, () => segmentStarts(path))
    const slots = (starts ?? path).length
    const passes = passesFor(strokes, style, slots)
    const shader = pointShader(strokes, points)
    const shown = (this.#shown = { ...strokes, points, style, shader, starts, slots, passes })
    this.#opaqueProxy.setParent(passes.some((pass) => pass !== 'soft') ? this : null)
    this.#softProxy.setParent(passes.includes('soft') ? this : null)
    for (const proxy of [this.#opaqueProxy, this.#softProxy]) proxy.setBounds(data.box)
    this.#stubs.set(passes.map((pass) => () => this.#materialFor(shown, pass)))
  }

  prepare(_camera: Camera, { mix }: FrameState): void {
    this.#mix = mix
    if (!this.#shown?.slots) this.#rows.release()
  }

  pick(query: PickQuery): MarkHit | undefined {
    return (
      this.#shown && this.#picker.pick(this.#shown, this.#shown.points, query, this.matrixWorld)
    )
  }

  drawn(): DrawnStrokes {
    return { kind: 'strokes', strokes: this.#shown, mix: this.#mix }
  }

  release(): void {
    this.#rows.release()
    this.#materials.dispose()
    this.#geometry.dispose()
    for (const proxy of [this.#opaqueProxy, this.#softProxy]) proxy.idle.dispose()
  }

  #render(call: RenderCall): void {
    const { renderer, camera, proxy, replacement } = call
    const shown = this.#shown
    const pass = shown?.passes.find((each) => (each === 'soft') === (proxy === this.#softProxy))
    // Another material knows nothing of soft edges, so it is drawn with once.
    if (!shown || !pass || (replacement && pass !== shown.passes[0])) return
    const { display, path, width, shader, starts, slots } = shown

    const pixelRatio = renderer.getPixelRatio()
    const viewport = readViewport(renderer, camera, this.#viewport)
    this.#picker.noteDraw(camera, viewport.w / pixelRatio, renderer.getRenderTarget() === null)
    this.#rows.bind(renderer, shader, {
      uMix: this.#mix,
      uPath: path,
      uSlotCount: slots,
      uHasStarts: starts !== undefined,
      uStarts: starts ?? 0,
      uWidth: width * pixelRatio,
      uTipReach: tipReach(shown).map((pixels) => pixels * pixelRatio),
      uViewport: viewport,
      uBlendsColors: blendsColors(display),
    })

    const geometry = this.#geometry
    geometry.setDrawRange(0, 6 * Math.min(slots, SEGMENTS_PER_BATCH))
    geometry.instanceCount = Math.ceil(slots / SEGMENTS_PER_BATCH)
    drawNow(call, geometry, this.#materialFor(shown, replacement ?? pass), proxy)
    geometry.instanceCount = 0
  }

  #materialFor(shown: Shown, purpose: LinePass | Material): Material {
    const { glsl } = shown.shader
    const { uniforms } = this.#rows
    let material: Material
    if (typeof purpose === 'string') {
      material = this.#materials.get(purpose + glsl, () => createMaterial(shown, purpose, uniforms))
    } else {
      const adapt = () => adaptMaterial(purpose, lineAdaptation(glsl), uniforms)
      material = followSource(this.#materials.get(purpose.uuid + glsl, adapt), purpose)
    }
    // A rectangle is built on screen, so a mirrored parent must not turn it away.
    material.side = DoubleSide
    material.forceSinglePass = true
    material.clippingPlanes = shown.style.clippingPlanes
    return material
  }
}

function createMaterial(
  { shader, tips }: Shown,
  pass: LinePass,
  uniforms: ShaderMaterial['uniforms'],
) {
  return ownMaterial({
    vertexShader: lineVertexShader(shader.glsl, pass),
    fragmentShader: lineFragmentShader(pass, tips !== undefined),
    uniforms,
    transparent: pass !== 'solid',
    depthWrite: pass !== 'soft',
  })
}

function passesFor(
  { display, width, fades }: Strokes,
  style: DrawStyle,
  slots: number,
): LinePass[] {
  if (slots === 0) return []
  // A line that is thinner than a pixel is drawn fainter, so it is not opaque.
  const isOpaque = width >= 1 && !fades && !isTranslucent(display)
  if (isOpaque && style.detail === 'auto' && slots >= MANY_SEGMENTS) return ['single']
  const mayBeSolid = keyframesOf(display).some(({ buffers }) => buffers.opacity.high >= SOLID_ALPHA)
  return mayBeSolid ? ['solid', 'soft'] : ['soft']
}

/** Two triangles for each segment of a batch. An index holds the segment and one of its four corners. */
function batchGeometry(): InstancedBufferGeometry {
  const corners = [0, 2, 1, 1, 2, 3]
  const indices = Uint16Array.from(
    { length: 6 * SEGMENTS_PER_BATCH },
    (_, i) => 4 * Math.floor(i / 6) + corners[i % 6],
  )
  const geometry = new InstancedBufferGeometry().setIndex(new BufferAttribute(indices, 1))
  // Three draws a proxy's geometry too, which must come to nothing.
  geometry.instanceCount = 0
  return geometry
}
