import {
  BufferGeometry,
  GLSL3,
  Mesh,
  NoBlending,
  NormalBlending,
  OrthographicCamera,
  RawShaderMaterial,
  Vector4,
  type IUniform,
  type WebGLRenderer,
} from 'three'
import type { Framebuffer } from './framebuffer.js'

/** One triangle that covers the viewport. It lies at `uClipDepth`, which is 0 unless it is set. */
const vertexShader = /* glsl */ `
uniform float uClipDepth;
void main() {
  gl_Position = vec4(gl_VertexID == 1 ? 3.0 : -1.0, gl_VertexID == 2 ? 3.0 : -1.0, uClipDepth, 1.0);
}`

const PRECISION = /* glsl */ `
precision highp float;
precision highp int;
precision highp sampler2D;
precision highp usampler2D;`

const CAMERA = new OrthographicCamera()

/** A mesh that runs a fragment shader for each pixel of the viewport. */
export class ScreenPass extends Mesh<BufferGeometry, RawShaderMaterial> {
  constructor(fragmentShader: string, uniforms: Record<string, IUniform>) {
    const material = new RawShaderMaterial({
      glslVersion: GLSL3,
      vertexShader,
      fragmentShader: PRECISION + fragmentShader,
      uniforms,
      blending: NoBlending,
      depthTest: false,
      depthWrite: false,
    })
    super(new BufferGeometry(), material)
    this.geometry.setDrawRange(0, 3)
    this.frustumCulled = false
  }

  /** Draws at once, in a render of its own, over a width and a height from the bottom left. */
  draw(renderer: WebGLRenderer, { width, height }: Framebuffer): void {
    const { autoClear, info, state } = renderer
    const { autoReset } = info
    const viewport = renderer.getCurrentViewport(new Vector4())
    renderer.autoClear = info.autoReset = false
    state.viewport(new Vector4(0, 0, width, height))
    renderer.render(this, CAMERA)
    // Three's record is empty until `setSize` is called.
    const { drawingBufferWidth, drawingBufferHeight } = renderer.getContext()
    state.viewport(
      viewport.z > 0 ? viewport : viewport.set(0, 0, drawingBufferWidth, drawingBufferHeight),
    )
    renderer.autoClear = autoClear
    info.autoReset = autoReset
  }

  override raycast(): void {
    // It has no place in the scene.
  }

  /** Frees the GPU's memory. It may still be drawn again. */
  release(): void {
    this.geometry.dispose()
    this.material.dispose()
  }
}

const COPY = /* glsl */ `
uniform sampler2D uPicture;
out vec4 color;
void main() {
  color = texelFetch(uPicture, ivec2(gl_FragCoord.xy), 0);
}`

/** Puts a framebuffer's picture on the canvas, within the scissor. */
export class CopyPass extends ScreenPass {
  constructor() {
    super(COPY, { uPicture: { value: null } })
    this.material.transparent = this.material.premultipliedAlpha = true
  }

  /** With `"over"`, what the canvas holds shows through the picture's clear parts. */
  show(renderer: WebGLRenderer, picture: Framebuffer, how: 'replace' | 'over' = 'replace'): void {
    this.material.uniforms.uPicture.value = picture.color
    this.material.blending = how === 'over' ? NormalBlending : NoBlending
    this.draw(renderer, picture)
  }
}
