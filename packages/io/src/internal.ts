// What the other packages may import, as "#io": the public names, and some that users do not get.
export * from './index.js'
