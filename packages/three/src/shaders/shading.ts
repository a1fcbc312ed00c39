import { SRGBColorSpace, type WebGLProgramParametersWithUniforms } from 'three'
import { AMBIENT, DIFFUSE, LIGHT } from '#core'

/**
 * Takes sRGB colours, and shades of them, to what the target holds. A canvas takes sRGB, so there no
 * fragment pays for a conversion. The material's `onBeforeCompile` must be `defineOutput`.
 */
export const OUTPUT_COLOR = /* glsl */ `
#ifdef LINEAR_OUTPUT
vec3 outputColor(vec3 c) {
  return mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c));
}
#define outputShade(shade) pow(shade, 2.2)
#else
#define outputColor(c) (c)
#define outputShade(shade) (shade)
#endif`

export const LINEAR_OUTPUT = '#define LINEAR_OUTPUT\n'

/** Defines `LINEAR_OUTPUT` unless the target takes sRGB. Three compiles a program for each kind. */
export function defineOutput(shaders: WebGLProgramParametersWithUniforms): void {
  if (shaders.outputColorSpace === SRGBColorSpace) return
  shaders.vertexShader = LINEAR_OUTPUT + shaders.vertexShader
  shaders.fragmentShader = LINEAR_OUTPUT + shaders.fragmentShader
}

export const HEADLIGHT = /* glsl */ `
const vec3 HEADLIGHT = vec3(${LIGHT.join()});
float headlight(vec3 normal, vec3 light) {
  float wrapped = 0.5 + 0.5 * dot(normal, light);
  return min(1.0, ${AMBIENT} + ${DIFFUSE} * wrapped * wrapped);
}`
