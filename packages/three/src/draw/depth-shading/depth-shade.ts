import {
  CustomBlending,
  GreaterDepth,
  OneFactor,
  SrcColorFactor,
  Vector2,
  Vector4,
  ZeroFactor,
  type Camera,
  type PerspectiveCamera,
  type WebGLRenderer,
} from 'three'
import { readViewport } from '../../gpu/viewport.js'
import { FramebufferSlot, type Framebuffer } from '../offscreen/framebuffer.js'
import { drawInto, redirectOf } from '../offscreen/redirect.js'
import { ScreenPass } from '../offscreen/screen-pass.js'
import { CLOSE_GRID, REACH, SHADE, WIDE_CELL, WIDE_GRID } from './shaders.js'

/** The options of depth shading, with their defaults filled in. `radius` is in CSS pixels. */
export interface ShadeSettings {
  readonly occlusion: number
  readonly edges: number
  readonly radius: number
}

/** After opaque objects and lines, and before translucent glyphs, which must not be darkened. */
const RENDER_ORDER = -0.25

/** The side of a cell of the close grid, for a radius. Both are in device pixels. */
const closeCellFor = (radius: number) => Math.max(1, Math.round(radius / REACH))

/** Tiles of a picture meet with no seam if they lie a multiple of this many device pixels apart. */
export const shadingPeriodFor = (radius: number) => WIDE_CELL * closeCellFor(radius)

const createUniforms = () => ({
  uDepths: { value: null as unknown },
  uClose: { value: null as unknown },
  uWide: { value: null as unknown },
  uViewport: { value: new Vector4() },
  uUnproject: { value: new Vector4() },
  uLogFar: { value: 0 },
  uPixelSize: { value: new Vector2() },
  uCell: { value: 1 },
  uEdgeWidth: { value: 1 },
  uOcclusion: { value: 0 },
  uEdges: { value: 0 },
  uClipDepth: { value: 1 },
})

/**
 * An object that darkens what has been drawn before it, by the depths that are there. WebGL cannot
 * read a canvas's depths, so it draws only while the canvas is redirected to a framebuffer.
 */
export class DepthShade extends ScreenPass {
  settings: ShadeSettings
  readonly #uniforms: ReturnType<typeof createUniforms>
  readonly #depths = new FramebufferSlot({ depth: true })
  readonly #grids

  constructor(settings: ShadeSettings) {
    const uniforms = createUniforms()
    super(SHADE, uniforms)
    this.settings = settings
    this.#uniforms = uniforms
    this.#grids = [
      { shader: CLOSE_GRID, cells: 1, result: uniforms.uClose },
      { shader: WIDE_GRID, cells: WIDE_CELL, result: uniforms.uWide },
    ].map(({ shader, ...grid }) => ({
      ...grid,
      pass: new ScreenPass(shader, uniforms),
      slot: new FramebufferSlot({ color: 'words' }),
    }))
    this.renderOrder = RENDER_ORDER
    this.layers.enableAll()
    // Red, green and blue are multiplied alike, which keeps hues, and alpha stays.
    this.material.setValues({
      transparent: true,
      allowOverride: false,
      blending: CustomBlending,
      blendSrc: ZeroFactor,
      blendDst: SrcColorFactor,
      blendSrcAlpha: ZeroFactor,
      blendDstAlpha: OneFactor,
      // It lies on the far plane, so this spares the background, even in a part of a pixel.
      depthTest: true,
      depthFunc: GreaterDepth,
    })
  }

  override onBeforeRender(renderer: WebGLRenderer, _scene: unknown, camera: Camera): void {
    const isToCanvas = renderer.getRenderTarget() === null
    const picture = isToCanvas ? redirectOf(renderer) : undefined
    this.geometry.setDrawRange(0, picture ? 3 : 0)
    if (!picture) return
    this.#setView(renderer, camera)
    this.#fillGrids(renderer, picture)
  }

  override release(): void {
    super.release()
    this.#depths.release()
    for (const { pass, slot } of this.#grids) {
      pass.release()
      slot.release()
    }
  }

  #setView(renderer: WebGLRenderer, camera: Camera): void {
    const uniforms = this.#uniforms
    const { occlusion, edges, radius } = this.settings
    const pixelRatio = renderer.getPixelRatio()
    uniforms.uOcclusion.value = occlusion
    uniforms.uEdges.value = edges
    uniforms.uCell.value = closeCellFor(radius * pixelRatio)
    uniforms.uEdgeWidth.value = Math.max(1, Math.round(pixelRatio))

    const viewport = readViewport(renderer, camera, uniforms.uViewport.value)
    const p = camera.projectionMatrix.elements
    const isParallel = p[11] === 0
    const pixelSize = 2 / Math.abs(p[5] * viewport.w)
    uniforms.uPixelSize.value.set(isParallel ? pixelSize : 0, isParallel ? 0 : pixelSize)

    const { reversedDepth } = camera
    const isLogarithmic = renderer.capabilities.logarithmicDepthBuffer && !isParallel
    uniforms.uLogFar.value = isLogarithmic ? Math.log2((camera as PerspectiveCamera).far + 1) : 0
    uniforms.uClipDepth.value = reversedDepth ? 0 : 1
    // A stored depth times `gain`, plus `bias`, is the depth in clip space.
    const [gain, bias] = reversedDepth ? [1, 0] : [2, -1]
    const [zz, zw, wz, ww] = [p[10], p[14], p[11], p[15]]
    uniforms.uUnproject.value.set(gain * ww, bias * ww - zw, gain * wz, bias * wz - zz)
  }

  #fillGrids(renderer: WebGLRenderer, picture: Framebuffer): void {
    const { uDepths, uCell } = this.#uniforms
    const depths = this.#depths.get(renderer)
    picture.copyTo(depths, 'depth')
    uDepths.value = depths.depth
    renderer.state.setScissorTest(false)
    for (const { pass, slot, cells, result } of this.#grids) {
      // As large as the canvas needs, so that views of several sizes can share it.
      const across = (pixels: number) => Math.ceil(pixels / (cells * uCell.value)) + 1
      const { z: width, w: height } = this.#uniforms.uViewport.value
      const grid = slot.get(
        renderer,
        across(Math.max(width, picture.width)),
        across(Math.max(height, picture.height)),
      )
      drawInto(renderer, grid, () => pass.draw(renderer, grid))
      result.value = grid.color
    }
    renderer.state.setScissorTest(renderer.getScissorTest())
  }
}
