import { SRGBColorSpace, type WebGLProgramParametersWithUniforms } from 'three'
import { AMBIENT, DIFFUSE, LIGHT } from '#core'

// A canvas takes sRGB, which the colours already are, so no fragment pays for a conversion.
const TO_LINEAR = 'mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), step(0.04045, c))'

export const outputColor = (linear: boolean) => /* glsl */ `
vec3 outputColor(vec3 c) {
  return ${linear ? TO_LINEAR : 'c'};
}`

export const shade = (linear: boolean) => /* glsl */ `
float dimmed(float shade) {
  return ${linear ? 'pow(shade, 2.2)' : 'shade'};
}
const vec3 HEADLIGHT = vec3(${LIGHT.join()});
float headlight(vec3 normal, vec3 light) {
  float wrapped = 0.5 + 0.5 * dot(normal, light);
  return min(1.0, ${AMBIENT} + ${DIFFUSE} * wrapped * wrapped);
}`

/** `outputColor`, for a material whose `onBeforeCompile` is `defineOutput`. */
export const OUTPUT_COLOR = /* glsl */ `
#ifdef LINEAR_OUTPUT${outputColor(true)}
#else${outputColor(false)}
#endif`

/** Defines `LINEAR_OUTPUT` unless the target takes sRGB. Three compiles a program for each kind. */
export function defineOutput(shaders: WebGLProgramParametersWithUniforms): void {
  if (shaders.outputColorSpace === SRGBColorSpace) return
  shaders.vertexShader = `#define LINEAR_OUTPUT\n${shaders.vertexShader}`
  shaders.fragmentShader = `#define LINEAR_OUTPUT\n${shaders.fragmentShader}`
}
