import { XY } from './lines.test-helper.js'

export const TIMED = [...XY, { from: 't', to: 'time' }, { from: 'id', to: 'key' }]

/** The options of a field that shows one mark and no glyphs, in data units. */
export const markAlone = (data, mark, more = {}) => ({
  fit: 'none',
  data,
  mappings: XY,
  glyphs: false,
  marks: [mark],
  ...more,
})

/** Whether anything is drawn at each of some places. */
export const drawnAt = (shot, ...places) => places.map(([x, y]) => shot.at(x, y)[3] > 0)

/** Leaves a field halfway through a transition to new options, which is too slow to move on. */
export function goHalfway(field, options) {
  field.update({ ...options, transition: 1e9 })
  field.space.advance(performance.now() - 0.5e9)
}
