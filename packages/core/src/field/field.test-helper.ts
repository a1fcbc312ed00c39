import { GlyphReader } from '../display/glyph-reader.js'
import { FieldState } from './field-state.js'
import { rowFilter } from './filters.js'

export function fieldOf(options, listener = {}) {
  const state = new FieldState({ changed() {}, moved() {}, failed() {}, ...listener })
  state.update({ ...options, filters: options.filters?.map(rowFilter) }, true)
  return state
}

/** Each glyph as it is drawn, in the field's coordinates, or null. */
export function glyphsOf(state) {
  const { display, mix } = state
  const reader = new GlyphReader(display)
  return Array.from({ length: display.count }, (_, item) => {
    if (!reader.read(item, mix)) return null
    const { position, scale, quaternion, color, shape, parameters } = reader.glyph
    const bytes = [...color.slice(0, 3)].map((part) => Math.round(part * 255))
    return {
      row: reader.rowIn(state.table),
      position: [...position].map((at, k) => at + display.origin[k]),
      scale: [...scale],
      quaternion: [...quaternion],
      color: `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`,
      opacity: color[3],
      shape,
      parameters: [...parameters],
    }
  })
}

/** Numbers, at any depth, rounded so that float32 compares with a closed form. */
export const rounded = (value, digits = 4) =>
  Array.isArray(value)
    ? value.map((item) => rounded(item, digits))
    : typeof value === 'number'
      ? Number(value.toFixed(digits)) + 0
      : value

/** One property of each glyph of a single column `v` under one mapping. */
export function show(values, mapping, read, options = {}) {
  const state = fieldOf({
    data: { v: values },
    glyphSize: 1,
    mappings: [{ from: 'v', ...mapping }],
    ...options,
  })
  return rounded(glyphsOf(state).map((glyph) => glyph && read(glyph)))
}

export const problemsOf = (state) =>
  state.report.problems.map(({ code, count }) => `${code} ${count}`)

export function errorOf(work) {
  try {
    work()
  } catch (error) {
    return `${error.code}: ${error.message}`
  }
  return 'no error'
}

/** A vector turned by a quaternion. */
export function turn([x, y, z, w], v) {
  const cross = (a, b) =>
    [0, 1, 2].map((k) => a[(k + 1) % 3] * b[(k + 2) % 3] - a[(k + 2) % 3] * b[(k + 1) % 3])
  const inner = cross([x, y, z], v).map((part, k) => part + w * v[k])
  return cross([x, y, z], inner).map((part, k) => v[k] + 2 * part)
}
