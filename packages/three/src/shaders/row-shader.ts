import {
  DIMMED,
  DIMMED_OPACITY,
  FAINTEST,
  FILTERED,
  isSymmetric,
  keyframesOf,
  MISSING_SHAPE,
  numberRulesOf,
  SCALAR_CHANNELS,
  type Display,
  type Keyframe,
  type Lane,
} from '#core'
import { blendRows } from './blend-rows.js'
import { FETCH, READ_LANES, READ_TURNS } from './fetch.js'
import { sortableEnds, WITHIN_RANGE } from './range-test.js'
/** What a lane gives for a row that it hides: more than any real value. */
const HIDDEN = 1e37

/** The value of a uniform. An array buffer stands for the row where the arena holds it. */
export type UniformValue = number | boolean | readonly number[] | ArrayBufferView

/** The shader code that reads a display's items, and the uniforms that the code needs. */
export interface RowShader {
  /**
   * Defines the struct `Item`, `bool readItem(int index, out Item item)`, which says whether the
   * item is drawn, and `positionOf`. For a backdrop it also defines `CUT`, `uCutMin` and `uCutMax`.
   */
  readonly glsl: string
  readonly uniforms: Readonly<Record<string, UniformValue>>
}

/**
 * Writes as GLSL what `RowReader` does on the CPU. The text depends only on which lanes and filters
 * there are, so new data, domains, schemes and ranges compile nothing.
 */
export function rowShader(display: Display): RowShader {
  const { from, to, family, cut } = display
  const uniforms = new UniformList()
  const readers = [keyframeReader('To', to, uniforms)]
  if (from) {
    uniforms.add('bool', 'uSameRamp', from.buffers.palette.colors === to.buffers.palette.colors)
    uniforms.add('bool', 'uCategoricalShapes', !!family.categorical)
    readers.push(keyframeReader('From', from, uniforms), blendRows())
  }
  if (cut) {
    uniforms.add('vec3', 'uCutMin', cut.min)
    uniforms.add('vec3', 'uCutMax', cut.max)
  }
  const glsl = /* glsl */ `
#define PARAMETERS ${to.buffers.parameters.length}
${keyframesOf(display).some(({ buffers }) => buffers.rotation) ? '#define TURNED' : ''}
${isSymmetric(to.buffers.rotation) ? '#define SYMMETRIC' : ''}
${cut ? '#define CUT' : ''}
${from ? '' : '#define readItem readTo'}
${uniforms.declarations.join('\n')}

struct Item {
  float ${SCALAR_CHANNELS.join(', ')};
  vec4 turn;
  // sRGB, and the opacity that is drawn.
  vec4 color;
  // The place on the colour ramp, or -1.
  float ramp;
#if PARAMETERS > 0
  float parameters[PARAMETERS];
#endif
};

// Passes a lane's value on, and keeps the largest so far, which tells whether a lane hides the row.
float watch(inout float largest, float value) {
  largest = max(largest, abs(value));
  return value;
}

vec3 positionOf(Item item) {
  return vec3(item.x, item.y, item.z);
}
${[FETCH, READ_LANES, READ_TURNS, WITHIN_RANGE, ...readers].join('\n')}`
  return { glsl, uniforms: uniforms.values }
}

class UniformList {
  readonly declarations: string[] = []
  readonly values: Record<string, UniformValue> = {}

  /** Declares a uniform, and gives its name. */
  add(type: string, name: string, value: UniformValue): string {
    this.declarations.push(`uniform ${type} ${name};`)
    this.values[name] = value
    return name
  }

  /** Declares the uniforms of a lane, and gives the expression that reads it at `row`. */
  addLane(name: string, { values, lookup, gain, bias, min, max, missing }: Lane): string {
    if (!values) return bias === 1 ? '1.0' : this.add('float', name, bias)
    const array = this.add('float', `${name}Values`, values)
    const line = this.add('vec4', `${name}Line`, [gain, bias, min, max])
    const gap = this.add('float', `${name}Missing`, Number.isNaN(missing) ? HIDDEN : missing)
    if (lookup) {
      const table = this.add('float', `${name}Lookup`, lookup)
      return `floatLane(${table}, ${line}, ${gap}, int(fetchWord(${array}, row)))`
    }
    return `${values instanceof Uint16Array ? 'compactLane' : 'floatLane'}(${array}, ${line}, ${gap}, row)`
  }
}

/** Defines `readTo` or `readFrom`. It never returns early: a branch costs more than it saves. */
function keyframeReader(name: 'To' | 'From', keyframe: Keyframe, list: UniformList): string {
  const { buffers, rows, ranges, flags } = keyframe
  const { palette, rotation, parameters } = buffers
  const add = (type: string, part: string, value: UniformValue) =>
    list.add(type, `u${name}${part}`, value)
  const lane = (part: string, values: Lane) =>
    list.addLane(`u${name}${part[0].toUpperCase()}${part.slice(1)}`, values)

  const glyphSize = add('float', 'GlyphSize', buffers.glyphSize)
  const readChannels = SCALAR_CHANNELS.map((channel) => {
    const { relativeTo } = numberRulesOf(channel)
    const base = relativeTo === 'glyphSize' ? glyphSize : relativeTo && `item.${relativeTo}`
    const read = `item.${channel} = watch(largest, ${lane(channel, buffers[channel])})`
    return base ? `${read} * ${base};` : `${read};`
  })
  const readParameters = parameters.map((values, k) => {
    const read = `item.parameters[${k}] = watch(largest, ${lane(`parameter${k}`, values)});`
    const marksMissing = values.missing === MISSING_SHAPE
    return marksMissing ? `${read} if (item.parameters[${k}] < 0.0) item.shape = -1.0;` : read
  })
  const turns = rotation && add('float', 'Turns', rotation.values)
  const readTurn =
    rotation?.kind === 'directions'
      ? `fetchDirection(${turns}, ${add('vec3', 'Stretch', rotation.stretch)}, row, item.turn)`
      : rotation && `fetchQuaternion(${turns}, row, item.turn)`
  const rangeTests = ranges.map((range, k) => {
    const values = add('float', `Range${k}Values`, range.values)
    return ` && withinRange(${values}, ${add('uvec4', `Range${k}Ends`, sortableEnds(range))}, row)`
  })
  const rampSize = add('float', 'RampSize', palette.kind === 'ramp' ? palette.colors.length - 1 : 0)

  return /* glsl */ `
bool read${name}(int index, out Item item) {
  int row = ${rows ? `int(fetchWord(${add('float', 'Rows', rows)}, index))` : 'index'};
  uint flags = ${flags ? `fetchWord(${add('float', 'Flags', flags)}, row >> 2) >> uint(8 * (row & 3))` : '0u'};
  float largest = 0.0;
  ${[...readChannels, ...readParameters].join('\n  ')}
  item.turn = vec4(0.0, 0.0, 0.0, 1.0);
  bool hasTurn = ${readTurn ?? 'true'};

  float colorIndex = watch(largest, ${lane('color', buffers.color)});
  item.ramp = colorIndex < ${rampSize} ? colorIndex : -1.0;
  int paletteEntry = ${palette.kind === 'rows' ? 'row' : 'int(min(colorIndex, 65537.0))'};
  item.color = fetchColor(${add('float', 'Palette', palette.colors)}, paletteEntry);
  item.color.a *= item.opacity;

  bool shows = all(bvec4(
    hasTurn && largest < ${HIDDEN / 10},
    item.color.a >= ${FAINTEST},
    (flags & ${keyframe.hiddenBy ?? FILTERED}u) == 0u,
    uint(row) < ${add('uint', 'RowCount', buffers.count)}
  ));
  item.color.a *= (flags & ${DIMMED}u) == 0u ? 1.0 : ${DIMMED_OPACITY};
  return shows${rangeTests.join('')};
}`
}
