import {
  BufferAttribute,
  DoubleSide,
  InstancedBufferGeometry,
  Object3D,
  ShaderMaterial,
  Vector4,
  type Camera,
} from 'three'
import { DEFAULT_LINE_WIDTH, isTranslucent, type LinesOptions, type PackedLines } from '#core'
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
import { needsLinearColor, readViewport } from '../../gpu/viewport.js'
import { rowShader, type RowShader } from '../../shaders/row-shader.js'
import { LinePicker } from './line-picker.js'
import { lineFragmentShader, lineVertexShader, SEGMENTS_PER_BATCH } from './line-shader.js'

/** After the axes' walls, and before translucent glyphs, which write no depth to hide a line by. */
const RENDER_ORDER = -0.5

/** Playing time goes to and fro between a few kinds of display, and each has a shader of its own. */
const MOST_MATERIALS = 4

/** The view of the lines mark: one mesh, and so one draw, for all lines. */
export class LinesRenderer extends Object3D implements MarkView<LinesOptions, PackedLines> {
  readonly #owner: Object3D
  readonly #rows: RowUniforms
  readonly #geometry = batchGeometry()
  readonly #mesh = new ArenaMesh(new ShaderMaterial(), this.#geometry)
  readonly #materials = new MaterialCache<ShaderMaterial>(MOST_MATERIALS)
  readonly #picker = new LinePicker()
  readonly #viewport = new Vector4()
  #data?: MarkData<LinesOptions, PackedLines>
  #shader?: RowShader

  constructor({ owner, arena }: MarkHost) {
    super()
    this.#owner = owner
    this.#rows = new RowUniforms(arena)
    this.#mesh.renderOrder = RENDER_ORDER
    this.add(this.#mesh)
  }

  show(data: MarkData<LinesOptions, PackedLines>): void {
    this.#data = data
    this.#shader = undefined
    this.#mesh.setBounds(data.box)
  }

  prepare(_camera: Camera, { mix, style }: FrameState): void {
    const [data, mesh] = [this.#data, this.#mesh]
    mesh.visible = data !== undefined && data.packed.path.length > 0
    if (!data || !mesh.visible) return this.#rows.release()
    const { display, packed, options } = data
    const shader = (this.#shader ??= rowShader(display))

    mesh.layers.mask = this.#owner.layers.mask
    mesh.material = this.#materials.get(shader.glsl, () => this.#createMaterial(shader))
    mesh.material.depthWrite = !packed.fades && !isTranslucent(display)
    mesh.material.clippingPlanes = style.clippingPlanes
    this.#geometry.setDrawRange(0, 6 * Math.min(packed.path.length, SEGMENTS_PER_BATCH))
    this.#geometry.instanceCount = Math.ceil(packed.path.length / SEGMENTS_PER_BATCH)

    mesh.onBeforeRender = (renderer, _scene, camera) => {
      const pixelRatio = renderer.getPixelRatio()
      const viewport = readViewport(renderer, camera, this.#viewport)
      this.#picker.noteDraw(camera, viewport.w / pixelRatio, renderer.getRenderTarget() === null)
      this.#rows.bind(renderer, shader, {
        uMix: mix,
        uFade: mix,
        uPath: packed.path,
        uPathLength: packed.path.length,
        uWidth: (options.width ?? DEFAULT_LINE_WIDTH) * pixelRatio,
        uViewport: viewport,
        // Between two categories lies no third, so their colours meet halfway.
        uBlendsColors: display.to.buffers.palette.kind === 'rows' || !!display.from?.dataRows,
        uLinearOutput: needsLinearColor(renderer),
      })
      // The eyes of a headset draw one after the other, with no other material between them.
      mesh.material.uniformsNeedUpdate = true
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

  #createMaterial({ glsl }: RowShader): ShaderMaterial {
    return new ShaderMaterial({
      vertexShader: lineVertexShader(glsl),
      fragmentShader: lineFragmentShader(),
      uniforms: this.#rows.uniforms,
      precision: 'highp',
      // Even an opaque line blends its edges.
      transparent: true,
      // A rectangle is built on screen, so a mirrored parent must not turn it away.
      side: DoubleSide,
      forceSinglePass: true,
      clipping: true,
      toneMapped: false,
    })
  }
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
