// What the other packages may import, as "#numerics": the public names, and some that users do not get.
export * from './index.js'

export { checkOptions, checkPositive, isList } from './arguments/checks.js'
export { Field } from './fields/field.js'
export { Search } from './particles/search.js'
export { statesOf } from './particles/solve.js'
export { toState } from './particles/state.js'
