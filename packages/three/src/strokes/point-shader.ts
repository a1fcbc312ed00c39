import { rowShader, type RowShader } from '../shaders/row-shader.js'
import type { StrokePoints, Strokes } from './strokes.js'

/** The shader code that defines `readPoint` for some strokes, and the uniforms that it needs. */
export function pointShader({ display, dots, tips }: Strokes, points: StrokePoints): RowShader {
  const rows = rowShader(display)
  const glsl = /* glsl */ `
${dots ? '#define DOTS' : ''}
${tips ? '#define TIPS' : ''}
${tips === 'caps' ? '#define TIPS_AT_STARTS' : ''}
${rows.glsl}
${display.from ? '' : 'uniform float uMix;'}

struct StrokePoint {
  vec3 place;
  // As in Item.
  vec4 color;
  float ramp;
  // The size of the cap or arrowhead here, from 0 for none to 1.
  float tip;
};

StrokePoint pointOf(Item item) {
  return StrokePoint(positionOf(item), item.color, item.ramp, 0.0);
}
${points.glsl}`
  return { glsl, uniforms: { ...rows.uniforms, ...points.uniforms } }
}
