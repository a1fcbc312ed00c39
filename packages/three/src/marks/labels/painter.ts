import {
  BufferGeometry,
  DataTexture,
  DoubleSide,
  FloatType,
  Matrix4,
  RGBAFormat,
  Vector3,
  Vector4,
  type Texture,
} from 'three'
import type { Rect } from '#core'
import { ownMaterial } from '../../draw/own-material.js'
import type { RenderCall } from '../../draw/render-proxy.js'
import { drawNow } from '../../gpu/three-internals.js'
import { readViewport } from '../../gpu/viewport.js'
import { OUTPUT_COLOR } from '../../shaders/shading.js'
import { Atlas, type Cell, type Inked } from './atlas.js'
import { MOST_LABELS } from './layout.js'
import type { Picture } from './picture.js'

/** A label as plain data. `x` and `y` are its middle, in CSS pixels from the picture's top left. */
export interface PlacedLabel extends Inked, Rect {
  readonly opacity: number
}

/** A label's texels: its corners in the picture, its corners in the atlas, and its opacity. */
const TEXELS = 3
const LABELS_PER_ROW = 32

/** Keeps a label that lies half way between two pixels from going different ways in two tiles. */
const NUDGE = 1e-3

const vertexShader = /* glsl */ `
uniform highp sampler2D uLabels;
uniform mat4 uToClip;
varying vec2 vPlace;
varying float vOpacity;
const vec2 CORNERS[6] = vec2[](vec2(0, 0), vec2(1, 0), vec2(0, 1), vec2(0, 1), vec2(1, 0), vec2(1, 1));

vec4 fetch(int texel) {
  int label = gl_VertexID / 6;
  ivec2 place = ivec2(${TEXELS} * (label % ${LABELS_PER_ROW}) + texel, label / ${LABELS_PER_ROW});
  return texelFetch(uLabels, place, 0);
}

void main() {
  vec2 corner = CORNERS[gl_VertexID % 6];
  vec4 inPicture = fetch(0), inAtlas = fetch(1);
  vPlace = mix(inAtlas.xy, inAtlas.zw, corner);
  vOpacity = fetch(2).x;
  gl_Position = uToClip * vec4(mix(inPicture.xy, inPicture.zw, corner), 0.5, 1.0);
  gl_Position.z = 0.5 * gl_Position.w;
}`

const fragmentShader = /* glsl */ `
uniform sampler2D uAtlas;
varying vec2 vPlace;
varying float vOpacity;
${OUTPUT_COLOR}

void main() {
  vec4 texel = texture2D(uAtlas, vPlace);
  if (texel.a == 0.0) discard;
  gl_FragColor = vec4(outputColor(texel.rgb / texel.a), texel.a * vOpacity);
}`

/** Draws placed labels over the scene, in one call. */
export class LabelPainter {
  readonly #numbers = new Float32Array(
    4 * TEXELS * LABELS_PER_ROW * Math.ceil(MOST_LABELS / LABELS_PER_ROW),
  )
  readonly #uniforms = {
    uLabels: {
      value: new DataTexture(
        this.#numbers,
        TEXELS * LABELS_PER_ROW,
        Math.ceil(MOST_LABELS / LABELS_PER_ROW),
        RGBAFormat,
        FloatType,
      ),
    },
    uAtlas: { value: null as Texture | null },
    uToClip: { value: new Matrix4() },
  }
  readonly material = ownMaterial({
    vertexShader,
    fragmentShader,
    uniforms: this.#uniforms,
    transparent: true,
    depthTest: false,
    depthWrite: false,
    side: DoubleSide,
    forceSinglePass: true,
  })
  readonly #geometry = new BufferGeometry()
  #atlas?: Atlas

  draw(call: RenderCall, picture: Picture, all: readonly PlacedLabel[]): void {
    const { renderer, camera, proxy } = call
    // This is the identity, unless the camera draws one tile of the picture or is tilted from it.
    const toClip = this.#uniforms.uToClip.value
      .multiplyMatrices(camera.projectionMatrix, camera.matrixWorldInverse)
      .multiply(picture.projection.clone().multiply(picture.view).invert())
    const viewport = readViewport(renderer, camera, new Vector4())
    const [across, down] = [0, 5].map((at, k) =>
      Math.round(
        (viewport.getComponent(2 + k) * camera.projectionMatrix.elements[at]) /
          picture.projection.elements[at],
      ),
    )
    const isTile = !picture.projection.equals(camera.projectionMatrix)
    const labels = isTile ? all.filter((label) => isInTile(label, picture, toClip)) : all
    if (labels.length === 0) return

    const ratio = down / picture.height
    const { atlas, cells } = this.#fillAtlas(labels, ratio, renderer.capabilities.maxTextureSize)
    const { width, height } = atlas.size
    const stretch = ratio / atlas.ratio > 1.5 ? ratio / atlas.ratio : 1
    labels.forEach((label, i) => {
      const cell = cells[i]
      // Starting on a whole pixel, each texel falls on one pixel, which keeps the text sharp.
      const left = Math.round(((label.x - label.width / 2) * across) / picture.width + NUDGE)
      const top = Math.round((label.y - label.height / 2) * ratio + NUDGE)
      const [right, bottom] = [left + stretch * cell.width, top + stretch * cell.height]
      const inPicture = [left / across, 1 - top / down, right / across, 1 - bottom / down]
      const inAtlas = [cell.x, cell.y, cell.x + cell.width, cell.y + cell.height]
      const at = 4 * TEXELS * i
      for (let k = 0; k < 4; k++) {
        this.#numbers[at + k] = 2 * inPicture[k] - 1
        this.#numbers[at + 4 + k] = inAtlas[k] / (k % 2 ? height : width)
      }
      this.#numbers[at + 8] = label.opacity
    })
    this.#uniforms.uLabels.value.needsUpdate = true
    this.#uniforms.uAtlas.value = atlas.texture
    this.material.uniformsNeedUpdate = true
    this.#geometry.setDrawRange(0, 6 * labels.length)
    drawNow(call, this.#geometry, this.material, proxy)
  }

  /** Forgets the painted texts, as when their font has arrived. */
  clear(): void {
    this.#atlas?.texture.dispose()
    this.#atlas = undefined
  }

  release(): void {
    this.clear()
    this.#uniforms.uLabels.value.dispose()
    this.material.dispose()
    this.#geometry.dispose()
  }

  #fillAtlas(labels: readonly PlacedLabel[], ratio: number, longestSide: number) {
    const earlier = this.#atlas
    // Cameras of one canvas differ by a rounding of their sizes, which must not cost a new atlas.
    let atlas = earlier && Math.abs(earlier.ratio / ratio - 1) < 0.01 ? earlier : undefined
    let cells: Cell[] | undefined = atlas?.cellsOf(labels)
    // Text that is too large for any texture is painted smaller, and stretched.
    for (let tried = atlas?.ratio ?? ratio; !atlas || !cells; tried /= 2) {
      atlas = new Atlas(labels, tried, longestSide)
      cells = atlas.cellsOf(labels, earlier)
    }
    if (atlas !== earlier) this.clear()
    this.#atlas = atlas
    return { atlas, cells }
  }
}

function isInTile({ x, y, width, height }: Rect, picture: Picture, toClip: Matrix4): boolean {
  const [low, high] = [-1, 1].map((sign) =>
    new Vector3(
      (2 * x + sign * width) / picture.width - 1,
      1 - (2 * y - sign * height) / picture.height,
      0.5,
    ).applyMatrix4(toClip),
  )
  return low.x < 1 && low.y < 1 && high.x > -1 && high.y > -1
}
