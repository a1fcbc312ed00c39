// All that this package needs of three beyond ordinary scene objects and materials. The range of
// three's versions has no upper end, so each is checked for, and one that has gone is named.
import {
  REVISION,
  ShaderChunk,
  type BufferGeometry,
  type Camera,
  type Material,
  type Object3D,
  type Scene,
  type WebGLRenderer,
} from 'three'
import { GlyphError } from '#core'

/** The parts of three's shaders that ours include or replace. */
const CHUNKS = [
  'common',
  'color_fragment',
  'normal_fragment_begin',
  'logdepthbuf_pars_vertex',
  'logdepthbuf_vertex',
  'logdepthbuf_pars_fragment',
  'logdepthbuf_fragment',
  'clipping_planes_pars_vertex',
  'clipping_planes_vertex',
  'clipping_planes_pars_fragment',
  'clipping_planes_fragment',
] as const

const METHODS = ['renderBufferDirect', 'copyTextureToTexture', 'getCurrentViewport'] as const

const checked = new WeakSet<WebGLRenderer>()

/** Throws unless a renderer is a `WebGLRenderer` that has all that this package leans on. */
export function checkRenderer(renderer: WebGLRenderer): void {
  if (checked.has(renderer)) return
  if (!('isWebGLRenderer' in renderer)) {
    const name = 'isWebGPURenderer' in renderer ? 'a WebGPURenderer' : 'another renderer'
    const message = `A field is drawn by ${name}, but its shaders are GLSL. Use three's WebGLRenderer.`
    throw new GlyphError('unsupported-renderer', message)
  }
  const missing = [
    ...METHODS.filter((name) => typeof renderer[name] !== 'function').map(
      (name) => `WebGLRenderer.${name}`,
    ),
    ...CHUNKS.filter((name) => !(name in ShaderChunk)).map((name) => `ShaderChunk.${name}`),
  ]
  if (missing.length > 0) throw lacking(missing.join(' and '))
  checked.add(renderer)
}

function lacking(what: string): GlyphError {
  const remedy = 'Update glyphfield, or use an older three.'
  return new GlyphError(
    'unsupported-three',
    `three r${REVISION} lacks ${what}, which glyphfield needs. ${remedy}`,
  )
}

/** The geometry group that limits nothing, so that the draw range alone decides. */
const NO_GROUP = { start: 0, count: Infinity }

/** Draws at once, in the middle of a render. `object` gives the matrices and the kind of primitive. */
export function drawNow(
  { renderer, scene, camera }: { renderer: WebGLRenderer; scene: Scene; camera: Camera },
  geometry: BufferGeometry,
  material: Material,
  object: Object3D,
): void {
  renderer.renderBufferDirect(camera, scene, geometry, material, object, NO_GROUP)
}

/** Adds code after a chunk in one of three's shaders. It throws if the chunk is `needed` but absent. */
export function afterChunk(
  shader: string,
  chunk: (typeof CHUNKS)[number],
  code: string,
  needed: boolean,
): string {
  const include = `#include <${chunk}>`
  if (needed && !shader.includes(include)) throw lacking(`the chunk ${chunk} in a material`)
  return shader.replace(include, () => `${include}\n${code}`)
}

export function withoutChunks(shader: string, ...chunks: (typeof CHUNKS)[number][]): string {
  return chunks.reduce((rest, chunk) => rest.replace(`#include <${chunk}>`, ''), shader)
}

/** Three 0.180 copies to whichever texture unit is active, if the texture is bound to unit 0 already. */
export function selectFirstTextureUnit(renderer: WebGLRenderer): void {
  renderer.state?.activeTexture?.(renderer.getContext().TEXTURE0)
}

/** The eyes of a headset's camera. Any other camera has none. */
export const eyesOf = (camera: Camera): readonly Camera[] =>
  (camera as { cameras?: Camera[] }).cameras ?? []
