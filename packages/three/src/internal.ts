// What the other packages may import, as "#three": the public names, and some that users do not get.
export * from './index.js'

export { settingsOf } from './objects/glyph-options.js'
export { isShown } from './objects/is-shown.js'
export { dataMatrixOf, ScaledGroup } from './objects/scaled-group.js'
