import {
  BufferAttribute,
  DoubleSide,
  InstancedBufferGeometry,
  NoBlending,
  NormalBlending,
  Object3D,
  ShaderMaterial,
  Vector4,
  type Camera,
  type WebGLRenderer,
} from 'three'
import {
  DEFAULT_LINE_WIDTH,
  isTranslucent,
  keyframesOf,
  Memo,
  type LinesOptions,
  type PackedLines,
} from '#core'
import { ArenaMesh } from '../../draw/arena-mesh.js'
import type {
  FrameState,
  MarkData,
  MarkHit,
  MarkHost,
  MarkView,
  PickQuery,
} from '../../draw/mark-view.js'
import { MaterialCache } from '../../draw/material-cache.js'
import { RowUniforms } from '../../draw/row-uniforms.js'
import { readViewport } from '../../gpu/viewport.js'
import { rowShader, type RowShader } from '../../shaders/row-shader.js'
import { defineOutput } from '../../shaders/shading.js'
import { LinePicker } from './line-picker.js'
import {
  lineFragmentShader,
  lineVertexShader,
  SEGMENTS_PER_BATCH,
  SOLID_ALPHA,
  type LinePass,
} from './line-shader.js'
import { segmentStarts } from './segment-starts.js'

/** After the axes' walls, and before translucent glyphs, which write no depth to hide a line by. */
const RENDER_ORDER = { solid: -0.6, single: -0.6, soft: -0.5 }

/** From this many segments up, `detail="auto"` draws opaque lines in a single pass. */
const MANY_SEGMENTS = 100_000

/** Playing time goes to and fro between a few kinds of display, each with a shader for each pass. */
const MOST_MATERIALS = 8

type LinesData = MarkData<LinesOptions, PackedLines>

/** The view of the lines mark. All of its lines take one draw for each pass. */
export class LinesRenderer extends Object3D implements MarkView<LinesOptions, PackedLines> {
  readonly #owner: Object3D
  readonly #rows: RowUniforms
  readonly #geometry = batchGeometry()
  readonly #passes = (['solid', 'soft', 'single'] as const).map((pass) => {
    const mesh = new ArenaMesh(new ShaderMaterial(), this.#geometry)
    mesh.renderOrder = RENDER_ORDER[pass]
    return { pass, mesh }
  })
  readonly #materials = new MaterialCache<ShaderMaterial>(MOST_MATERIALS)
  readonly #memo = new Memo()
  readonly #picker = new LinePicker()
  readonly #viewport = new Vector4()
  #data?: LinesData
  #shader?: RowShader

  constructor({ owner, arena }: MarkHost) {
    super()
    this.#owner = owner
    this.#rows = new RowUniforms(arena)
    this.add(...this.#passes.map(({ mesh }) => mesh))
  }

  show(data: LinesData): void {
    this.#data = data
    this.#shader = undefined
    for (const { mesh } of this.#passes) mesh.setBounds(data.box)
  }

  prepare(_camera: Camera, { mix, style }: FrameState): void {
    const data = this.#data
    for (const { mesh } of this.#passes) mesh.visible = false
    if (!data?.packed.path.length) return this.#rows.release()
    const { display, packed, options } = data
    const shader = (this.#shader ??= rowShader(display))
    const starts = this.#memo.get(this, 'starts', packed.path, () => segmentStarts(packed.path))
    const slots = (starts ?? packed.path).length
    this.#geometry.setDrawRange(0, 6 * Math.min(slots, SEGMENTS_PER_BATCH))
    this.#geometry.instanceCount = Math.ceil(slots / SEGMENTS_PER_BATCH)

    const bind = (renderer: WebGLRenderer, camera: Camera) => {
      const pixelRatio = renderer.getPixelRatio()
      const viewport = readViewport(renderer, camera, this.#viewport)
      this.#picker.noteDraw(camera, viewport.w / pixelRatio, renderer.getRenderTarget() === null)
      this.#rows.bind(renderer, shader, {
        uMix: mix,
        uFadeShare: mix,
        uPath: packed.path,
        uSlotCount: slots,
        uHasStarts: starts !== undefined,
        uStarts: starts ?? 0,
        uWidth: (options.width ?? DEFAULT_LINE_WIDTH) * pixelRatio,
        uViewport: viewport,
        // Between two categories lies no third, so their colours meet halfway.
        uBlendsColors: display.to.buffers.palette.kind === 'rows' || !!display.from?.dataRows,
      })
    }

    const passes = passesFor(data, style.detail === 'auto' && slots >= MANY_SEGMENTS)
    for (const { pass, mesh } of this.#passes) {
      if (!passes.includes(pass)) continue
      mesh.visible = true
      mesh.layers.mask = this.#owner.layers.mask
      mesh.material = this.#materials.get(pass + shader.glsl, () =>
        this.#createMaterial(shader, pass),
      )
      mesh.material.clippingPlanes = style.clippingPlanes
      mesh.onBeforeRender = (renderer, _scene, camera) => {
        bind(renderer, camera)
        // The eyes of a headset draw one after the other, with no other material between them.
        mesh.material.uniformsNeedUpdate = true
      }
    }
  }

  pick(query: PickQuery): MarkHit | undefined {
    return this.#data && this.#picker.pick(this.#data, query, this.matrixWorld)
  }

  release(): void {
    this.#rows.release()
    this.#materials.dispose()
    this.#geometry.dispose()
  }

  #createMaterial({ glsl }: RowShader, pass: LinePass): ShaderMaterial {
    const material = new ShaderMaterial({
      vertexShader: lineVertexShader(glsl, pass),
      fragmentShader: lineFragmentShader(pass),
      uniforms: this.#rows.uniforms,
      precision: 'highp',
      // All passes come after the axes' walls, which are translucent.
      transparent: true,
      depthWrite: pass !== 'soft',
      blending: pass === 'solid' ? NoBlending : NormalBlending,
      // A rectangle is built on screen, so a mirrored parent must not turn it away.
      side: DoubleSide,
      forceSinglePass: true,
      clipping: true,
      toneMapped: false,
    })
    material.onBeforeCompile = defineOutput
    return material
  }
}

function passesFor({ display, packed, options }: LinesData, prefersSpeed: boolean): LinePass[] {
  // A line that is thinner than a pixel is drawn fainter, so it is not opaque.
  const isThin = (options.width ?? DEFAULT_LINE_WIDTH) < 1
  if (prefersSpeed && !isThin && !packed.fades && !isTranslucent(display)) return ['single']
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
  return new InstancedBufferGeometry().setIndex(new BufferAttribute(indices, 1))
}
