// What the other packages may import, as "#three": the public names, and some that users do not get.
export * from './index.js'

export { isShown } from './is-shown.js'
