import { Material, ShaderMaterial, type IUniform } from 'three'
import { withInstanceRange } from './instance-range.js'

/** How a mark places its vertices in a material that was written for ordinary meshes. */
export interface Adaptation {
  /** Defines `bool placeVertex(out vec3 point, out vec3 facing)`, which says whether it is drawn. */
  readonly vertex: string
  /** The name of a vec4 that `placeVertex` sets, to be used in place of the material's `gl_Position`. */
  readonly clipPosition?: string
  /** Changes the fragment shader. It must be the same for the same `vertex`. */
  readonly patchFragment?: (shader: string) => string
}

// The material's own code reads `position` and `normal` as ever, but those now name what the mark gives.
const wrap = (shader: string, { vertex, clipPosition = 'gl_Position' }: Adaptation) => /* glsl */ `
${withInstanceRange(vertex)}
vec3 markPosition, markNormal;
#define position markPosition
#define normal markNormal
#define main materialMain
${shader}
#undef main
void main() {
  bool shows = placeVertex(markPosition, markNormal);
  materialMain();
  gl_Position = shows ? ${clipPosition} : vec4(2.0, 2.0, 2.0, 1.0);
}`

/** A copy of a material that draws a mark. `uniforms` are the mark's. */
export function adaptMaterial(
  source: Material,
  adaptation: Adaptation,
  uniforms: Record<string, IUniform>,
): Material {
  const { vertex, patchFragment } = adaptation
  const adapted = source instanceof ShaderMaterial ? new ShaderMaterial() : source.clone()
  adapted.onBeforeCompile = (shaders, renderer) => {
    source.onBeforeCompile(shaders, renderer)
    shaders.vertexShader = wrap(shaders.vertexShader, adaptation)
    if (patchFragment) shaders.fragmentShader = patchFragment(shaders.fragmentShader)
    shaders.uniforms = { ...shaders.uniforms }
    // A shader may be compiled before its first draw has given these their values.
    for (const [, name] of vertex.matchAll(/^uniform .* (u[A-Z]\w*);/gm)) {
      shaders.uniforms[name] = uniforms[name] ??= { value: null }
    }
  }
  adapted.customProgramCacheKey = () => source.customProgramCacheKey() + vertex
  return followSource(adapted, source)
}

const versions = new WeakMap<Material, number>()

/** Brings an adapted material up to date with the one that it was made from. */
export function followSource(adapted: Material, source: Material): Material {
  if (source instanceof ShaderMaterial) {
    // A ShaderMaterial's own `copy` would clone the uniforms, which a pass goes on setting.
    Material.prototype.copy.call(adapted, source)
    const { vertexShader, fragmentShader, uniforms, defines, glslVersion, clipping, lights, fog } =
      source
    Object.assign(adapted, {
      vertexShader,
      fragmentShader,
      uniforms,
      defines,
      glslVersion,
      clipping,
      lights,
      fog,
    })
  } else adapted.copy(source)
  adapted.precision = 'highp'
  adapted.needsUpdate = versions.get(adapted) !== source.version
  versions.set(adapted, source.version)
  return adapted
}

/** A raw material declares its own attributes, so a mark cannot stand in for them. */
export const isAdaptable = (material: Material) => !('isRawShaderMaterial' in material)
