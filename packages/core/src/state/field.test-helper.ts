import { RowReader } from '../display/row-reader.js'
import { rowFilter } from '../field/filters.js'
import { GLYPHS } from '../marks/glyphs/glyphs.js'
import { markSpec } from '../marks/mark.js'
import { FieldState } from './field-state.js'
import { SpaceState } from './space-state.js'

export const GLYPH_MARK = markSpec(GLYPHS, {})

const SILENT = { changed() {}, moved() {}, failed() {} }

export const settingsOf = (options) => ({
  marks: [GLYPH_MARK],
  ...options,
  filters: options.filters?.map((filter) => (filter.spec ? filter : rowFilter(filter))),
})

/** A field that is its own space, with that space's methods. */
export function fieldOf(options, listener = {}) {
  const state = new FieldState({ ...SILENT, ...listener })
  const space = new SpaceState()
  Object.defineProperty(state, 'time', { get: () => space.time })
  Object.assign(state, {
    update: (next, animate) =>
      space.update({ fields: [[state, settingsOf(next)]] }, animate ? 'all' : 'none'),
    setTime: (time) => space.setTime(time),
    advance: (now) => space.advance(now),
  })
  state.update(options, true)
  return state
}

/** A space with a field for each set of options. */
export function spaceOf(options, ...all) {
  const space = new SpaceState(SILENT)
  const fields = all.map(() => new FieldState(SILENT))
  space.update({ options, fields: fields.map((field, k) => [field, settingsOf(all[k])]) }, 'all')
  const set = (field, next) => space.update({ fields: [[field, next && settingsOf(next)]] }, 'all')
  const add = (next) => {
    const field = new FieldState(SILENT)
    set(field, next)
    return field
  }
  return { space, fields, set, add }
}

/** Each glyph as it is drawn, in the field's coordinates, or null. */
export function glyphsOf(state) {
  const { display, mix } = state
  const reader = new RowReader(display)
  return Array.from({ length: display.count }, (_, item) => {
    if (!reader.read(item, mix)) return null
    const { position, scale, quaternion, color, shape, parameters } = reader.sample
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
