import {
  FAINTEST,
  FILTERED,
  MISSING_SHAPE,
  RECEDED,
  RECEDED_OPACITY,
  type Display,
  type Lane,
  type Side,
} from '#core'
import { BLEND, FETCH } from './reading.js'

/** What a lane gives for a glyph that it hides: more than any real value. */
const HIDDEN = 1e37

/** The shader code that reads a display's glyphs, and what that code reads. */
export interface GlyphSource {
  /** Defines `Glyph` and `bool readGlyph(int item, out Glyph glyph)`. */
  readonly glsl: string
  /** The uniform `uNumbers`. An array stands for its first row in the arena. */
  readonly numbers: readonly (number | ArrayBufferView)[]
  /** The uniform `uWords`. */
  readonly words: readonly number[]
}

/**
 * Writes the code that `GlyphReader` runs on the CPU. The text depends only on which lanes and
 * filters there are, so new data, domains, schemes and ranges compile nothing.
 */
export function glyphSource(display: Display): GlyphSource {
  const uniforms = new Uniforms()
  const { from, to, family } = display
  const parameters = to.frame.parameters.length
  const readers = [
    readSide('readTo', to, uniforms),
    from ? readSide('readFrom', from, uniforms) : '',
  ]
  const sameRamp = from?.frame.palette.colors === to.frame.palette.colors
  const blend = from && uniforms.add(to.frame.palette.colors, +sameRamp, +!!family.categorical)
  const glsl = `
#define PARAMETERS ${parameters}
${to.frame.rotation || from?.frame.rotation ? '#define TURNED' : ''}
${to.frame.rotation?.symmetric ? '#define SYMMETRIC' : ''}
uniform vec4 uNumbers[${uniforms.numbers.length / 4}];
uniform uvec4 uWords[${uniforms.words.length / 4}];
${FETCH}
${[...to.ranges, ...(from?.ranges ?? [])][0]?.glsl ?? ''}
${readers.join('\n')}
${blend ? `#define BLENDING ${blend}\n${BLEND}` : '#define readGlyph readTo'}
`
  return { glsl, numbers: uniforms.numbers, words: uniforms.words }
}

class Uniforms {
  readonly numbers: (number | ArrayBufferView)[] = []
  readonly words: number[] = []

  /** Stores a `vec4`, and gives its name. */
  add(x: number | ArrayBufferView, y = 0, z = 0, w = 0): string {
    return `uNumbers[${this.numbers.push(x, y, z, w) / 4 - 1}]`
  }

  /** Stores a `uvec4`, and gives its name. */
  addWords(words: readonly number[]): string {
    return `uWords[${this.words.push(...words) / 4 - 1}]`
  }

  lane({ values, gain, bias, min, max, missing }: Lane): string {
    if (!values) return bias === 1 ? '1.0' : `${this.add(bias)}.x`
    const read = values instanceof Uint16Array ? 'compactLane' : 'floatLane'
    const place = this.add(values, Number.isNaN(missing) ? HIDDEN : missing)
    return `${read}(${place}, ${this.add(gain, bias, min, max)}, row)`
  }
}

// Nothing returns early: a branch costs more than it saves, and a stray fetch gives zero.
function readSide(name: string, { frame, rows, ranges, flags }: Side, u: Uniforms): string {
  const { palette, rotation, parameters } = frame
  const own = u.add(
    palette.colors,
    palette.kind === 'ramp' ? palette.colors.length - 1 : 0,
    frame.glyphSize,
  )
  const count = u.addWords([frame.count, 0, 0, 0])
  const tests = ranges.map(
    ({ values, words }) => ` && within(${u.add(values)}.x, row, ${u.addWords(words)})`,
  )
  const readParameters = parameters.map((lane, k) => {
    const missing = lane.missing === MISSING_SHAPE ? `if (g.p[${k}] < 0.0) g.shape = -1.0;` : ''
    return `g.p[${k}] = ${u.lane(lane)}; most = max(most, g.p[${k}]); ${missing}`
  })
  return `
bool ${name}(int item, out Glyph g) {
  int row = ${rows ? `int(fetchWord(${u.add(rows)}.x, item))` : 'item'};
  uint flags = ${flags ? `fetchWord(${u.add(flags)}.x, row >> 2) >> uint(8 * (row & 3))` : '0u'};
  g.position = vec3(${[frame.x, frame.y, frame.z].map((lane) => u.lane(lane)).join(', ')});
  vec4 sizes = vec4(${[frame.sizeX, frame.sizeY, frame.sizeZ, frame.size].map((lane) => u.lane(lane)).join(', ')});
  vec3 others = vec3(${[frame.shape, frame.opacity, frame.color].map((lane) => u.lane(lane)).join(', ')});
  vec3 tops = max(max(abs(g.position), sizes.xyz), others);
  float most = max(max(tops.x, tops.y), max(tops.z, sizes.w));
  g.shape = others.x;
  ${readParameters.join('\n  ')}
  g.turn = vec4(0.0, 0.0, 0.0, 1.0);
  ${rotation ? `if (!fetchTurn(${u.add(rotation.quaternions)}.x, row, g.turn)) most = ${HIDDEN};` : ''}
  g.scale = sizes.xyz * (sizes.w * ${own}.z);
  g.ramp = others.z < ${own}.y ? others.z : -1.0;
  g.color = fetchColor(${own}.x, ${palette.kind === 'rows' ? 'row' : 'int(min(others.z, 65537.0))'});
  g.color.a *= others.y;
  bool shows = all(bvec4(most < ${HIDDEN / 10}, g.color.a >= ${FAINTEST}, (flags & ${FILTERED}u) == 0u, uint(row) < ${count}.x));
  g.color.a *= (flags & ${RECEDED}u) == 0u ? 1.0 : ${RECEDED_OPACITY};
  return shows${tests.join('')};
}`
}
