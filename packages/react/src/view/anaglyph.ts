import {
  FramebufferTexture,
  Mesh,
  NoBlending,
  OrthographicCamera,
  PlaneGeometry,
  RawShaderMaterial,
  Vector2,
  Vector3,
  type Camera,
  type Scene,
  type WebGLRenderer,
} from 'three'
import type { Color } from '#core'

const vertexShader = `
attribute vec3 position;
varying vec2 place;
void main() {
  place = 0.5 + 0.5 * position.xy;
  gl_Position = vec4(position.xy, 0.0, 1.0);
}`

// A pixel has one alpha for both eyes, so the eye that sees less there is given the page's colour.
const fragmentShader = `
precision highp float;
uniform sampler2D left, right;
uniform vec3 page;
varying vec2 place;
void main() {
  vec4 l = texture2D(left, place), r = texture2D(right, place);
  float alpha = max(l.a, r.a);
  gl_FragColor = vec4(l.r + (alpha - l.a) * page.r, r.gb + (alpha - r.a) * page.gb, alpha);
}`

/**
 * Draws the left eye in red and the right in cyan. Each is drawn to the canvas and copied, which
 * keeps the antialiasing, tone mapping and exact colours that a render target would lose.
 */
export class Anaglyph {
  readonly #uniforms = {
    left: { value: new FramebufferTexture(0, 0) },
    right: { value: new FramebufferTexture(0, 0) },
    page: { value: new Vector3() },
  }
  readonly #camera = new OrthographicCamera()
  readonly #screen = new Mesh(
    new PlaneGeometry(2, 2),
    new RawShaderMaterial({
      vertexShader,
      fragmentShader,
      uniforms: this.#uniforms,
      blending: NoBlending,
      depthTest: false,
    }),
  )

  /** `page` is the colour behind the canvas. */
  render(renderer: WebGLRenderer, scene: Scene, eyes: readonly Camera[], page: Color): void {
    const { width, height } = renderer.getDrawingBufferSize(new Vector2())
    for (const [index, copy] of [this.#uniforms.left, this.#uniforms.right].entries()) {
      if (copy.value.image.width !== width || copy.value.image.height !== height) {
        copy.value.dispose()
        copy.value = new FramebufferTexture(width, height)
      }
      renderer.render(scene, eyes[index])
      renderer.copyFramebufferToTexture(copy.value)
    }
    this.#uniforms.page.value.set(page.r, page.g, page.b)
    this.#screen.frustumCulled = false
    renderer.render(this.#screen, this.#camera)
  }

  dispose(): void {
    const { left, right } = this.#uniforms
    const { geometry, material } = this.#screen
    for (const resource of [left.value, right.value, geometry, material]) resource.dispose()
  }
}
