import { MARKED } from '#core'
import type { Adaptation } from '../../draw/adapt-material.js'
import { afterChunk, withoutChunks } from '../../gpu/three-internals.js'
import { HEADLIGHT, LINEAR_OUTPUT, OUTPUT_COLOR } from '../../shaders/shading.js'
import { TILE } from './impostors.js'
import type { Program } from './mesh-shader.js'
import { readSlot } from './slot-shader.js'
import { PLACE_SPRITE } from './sprite-vertex.js'

// A point of a picture is its two coordinates and its height, each from −1 to 1. vCentres holds the
// glyph's centre in pixels and the picture's in texels, and vAxes takes pixels from the first to those
// coordinates. vDepth and vClip are linear functions of such a point: the depth, and how far each
// clipping plane is from cutting it. vLight and vTensor are in the picture's frame too.
const shared = ({ sprite }: Program, turnsNormals = sprite?.stretched) => /* glsl */ `
#define PARTS ${sprite?.parts}
#define TAPS ${sprite?.smoothEdges ? 4 : 1}
${sprite?.stretched ? '#define STRETCHED' : ''}
${sprite?.isMirrored ? '#define MIRRORED' : ''}
${turnsNormals ? '#define TURNS_NORMALS\nflat varying mat3 vNormalToView;' : 'flat varying vec3 vLight;'}
${sprite?.markedBy ? `#define MARKED_BY ${sprite.markedBy}\nflat varying mat3 vTensor;` : ''}
uniform highp sampler2DArray uImpostors;
flat varying vec4 vAxes, vCentres, vDepth, vGlyphColor;
flat varying float vShapes[PARTS], vSmoothness;
#if NUM_CLIPPING_PLANES > 0
flat varying vec4 vClip[NUM_CLIPPING_PLANES];
#endif
${OUTPUT_COLOR}
${HEADLIGHT}`

const vertex = (program: Program, turnsNormals?: boolean) => /* glsl */ `
${program.rows}
${readSlot(program.listed)}
${shared(program, turnsNormals)}
${program.sprite?.glsl ?? ''}
${PLACE_SPRITE}`

// `readSprite` gives the share of the pixel that the glyph covers, its normal, and how dark its mark is.
// With four taps, they lie where four samples of antialiasing do. Of several parts, the nearest shows.
const READ_SPRITE = /* glsl */ `
float readSprite(out vec3 normal, out float shade) {
  vec2 pixel = gl_FragCoord.xy - vCentres.xy;
  vec2 tap = vec2(0.375, -0.125) * (TAPS > 1 ? vSmoothness : 0.0);
  vec4 sum = vec4(0.0);
  for (int i = 0; i < TAPS; i++) {
    vec2 spot = (pixel + tap) * mat2(vAxes);
    vec4 nearest = vec4(0.0);
    for (int k = 0; k < PARTS; k++) {
      vec4 texel = texelFetch(uImpostors, ivec3(vCentres.zw + spot * ${TILE / 2}.0, vShapes[k]), 0);
      nearest = texel.r > nearest.r ? texel : nearest;
    }
    sum += max(abs(spot.x), abs(spot.y)) < nearest.a ? nearest : vec4(0.0);
    tap = vec2(-tap.y, tap.x);
  }
  vec3 stored = sum.rgb * (31.0 / 15.0 / max(sum.a, 1.0)) - vec3(16.0 / 15.0, 1.0, 1.0);
  vec3 point = vec3(pixel * mat2(vAxes), stored.x);
  normal = vec3(stored.yz, sqrt(max(0.0, 1.0 - dot(stored.yz, stored.yz))));
  gl_FragDepth = dot(vDepth, vec4(point, 1.0));
#if NUM_CLIPPING_PLANES > 0
  for (int k = 0; k < NUM_CLIPPING_PLANES; k++) if (dot(vClip[k], vec4(point, 1.0)) < 0.0) sum.a = 0.0;
#endif
  shade = 1.0;
#ifdef MARKED_BY
  if (dot(MARKED_BY, vTensor * MARKED_BY) < -0.002) shade = ${MARKED};
#endif
#ifdef TURNS_NORMALS
  normal = normalize(vNormalToView * normal);
#endif
  return sum.a / float(TAPS);
}`

const opacityOf = ({ blended }: Program) => (blended ? 'vGlyphColor.a * covered' : 'covered')

/** Shaders that draw a glyph as one point, and need no lights. */
export function spriteShaders(program: Program, lit: boolean) {
  const vertexShader = /* glsl */ `
${vertex(program)}
void main() {
  vec3 point, facing;
  bool shows = placeVertex(point, facing);
  gl_Position = shows ? spritePosition : vec4(2.0, 2.0, 2.0, 1.0);
}`
  const light = program.sprite?.stretched ? 'HEADLIGHT' : 'vLight'
  const fragmentShader = /* glsl */ `
${shared(program)}
${READ_SPRITE}
void main() {
  vec3 normal;
  float shade, covered = readSprite(normal, shade);
  ${lit ? `shade *= headlight(normal, ${light});` : ''}
  gl_FragColor = vec4(vGlyphColor.rgb * outputShade(shade), ${opacityOf(program)});
  if (covered == 0.0) discard;
}`
  return { vertexShader, fragmentShader }
}

/** Makes a lit material draw sprites. They find their own depth, and are clipped pixel by pixel. */
export function spriteAdaptation(program: Program): Adaptation {
  const color = /* glsl */ `
  vec3 spriteNormal;
  float spriteShade, covered = readSprite(spriteNormal, spriteShade);
  if (covered == 0.0) discard;
  diffuseColor *= vec4(vGlyphColor.rgb * outputShade(spriteShade), ${opacityOf(program)});`
  const normal = 'nonPerturbedNormal = normal = spriteNormal;'
  return {
    vertex: LINEAR_OUTPUT + vertex(program, true),
    clipPosition: 'spritePosition',
    patchFragment(given) {
      const shader = withoutChunks(given, 'clipping_planes_fragment', 'logdepthbuf_fragment')
      const lit = afterChunk(shader, 'normal_fragment_begin', normal, true)
      const colored = afterChunk(lit, 'color_fragment', color, true)
      return `${LINEAR_OUTPUT}${shared(program, true)}${READ_SPRITE}\n${colored}`
    },
  }
}
