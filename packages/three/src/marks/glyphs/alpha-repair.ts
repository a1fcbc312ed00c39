import {
  AddEquation,
  BufferGeometry,
  CustomBlending,
  DoubleSide,
  DstAlphaFactor,
  GreaterDepth,
  MinEquation,
  OneFactor,
  ShaderMaterial,
  ZeroFactor,
  type BlendingEquation,
} from 'three'
import type { RenderCall } from '../../draw/render-proxy.js'
import { drawNow } from '../../gpu/three-internals.js'

// Every three vertices make one triangle that covers the view, at the far plane.
const COVER_VIEW = /* glsl */ `
void main() {
  gl_Position = vec4(vec2(equal(ivec2(gl_VertexID % 3), ivec2(1, 2))) * 4.0 - 1.0, 1.0, 1.0);
#ifdef USE_REVERSED_DEPTH_BUFFER
  gl_Position.z = 0.0;
#endif
}`

/** Changes only the alpha, and only of samples on which something has left its depth. */
const alphaMaterial = (blendEquationAlpha: BlendingEquation) =>
  new ShaderMaterial({
    vertexShader: COVER_VIEW,
    fragmentShader: 'void main() { gl_FragColor = vec4(1.0); }',
    side: DoubleSide,
    depthFunc: GreaterDepth,
    depthWrite: false,
    blending: CustomBlending,
    blendSrc: ZeroFactor,
    blendDst: OneFactor,
    blendEquationAlpha,
    blendSrcAlpha: DstAlphaFactor,
    blendDstAlpha: OneFactor,
  })

/**
 * The smooth edge of an opaque sprite turns its alpha into a share of the pixel's samples. WebGL then
 * also writes that alpha to them, so the page would show through. It is at least a quarter, so
 * doubling it twice makes it 1 again, while a mask that wrote only depth keeps its 0.
 */
export class AlphaRepair {
  readonly #geometry = new BufferGeometry()
  readonly #double = alphaMaterial(AddEquation)
  readonly #limit = alphaMaterial(MinEquation)

  draw(call: RenderCall): void {
    this.#geometry.setDrawRange(0, 6)
    drawNow(call, this.#geometry, this.#double, call.proxy)
    // Unlike a canvas, a target of floats can hold more than 1.
    this.#geometry.setDrawRange(0, 3)
    if (call.renderer.getRenderTarget()) drawNow(call, this.#geometry, this.#limit, call.proxy)
  }

  dispose(): void {
    for (const part of [this.#geometry, this.#double, this.#limit]) part.dispose()
  }
}
