// What the other packages may import, as "#three": the public names, and some that users do not get.
export * from './index.js'

export { placedLabels } from './marks/labels/labels-view.js'
export type { PlacedLabel } from './marks/labels/painter.js'
export { eyePairs, labelStages, wholeProjections, type Frame } from './marks/labels/stage.js'
export { settingsOf } from './objects/glyph-options.js'
export { isShown } from './objects/is-shown.js'
export { dataMatrixOf, ScaledGroup } from './objects/scaled-group.js'
