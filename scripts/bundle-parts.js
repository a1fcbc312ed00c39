import path from 'node:path'
import { root } from './project.js'

/** The libraries that a field itself needs. Any other belongs to a reader, a mark or numerics. */
const FIELD_DEPENDENCIES = [
  'd3-array',
  'd3-color',
  'd3-format',
  'd3-interpolate',
  'd3-scale',
  'd3-scale-chromatic',
  'd3-time',
  'd3-time-format',
  'internmap',
]

const OPTIONAL_FOLDERS = [
  /^packages\/(io|numerics)(?=\/)/,
  /^packages\/react\/src\/(marks|summaries)(?=\/)/,
  /^packages\/core\/src\/(cells|flow|summaries)(?=\/)/,
  /^packages\/three\/src\/strokes(?=\/)/,
  /^packages\/(core|three)\/src\/svg(?=\/)/,

  /^packages\/[^/]+\/src\/marks\/(?!glyphs\/)[^/]+(?=\/)/,
]

const relative = (id) => path.relative(root, id).replaceAll(path.sep, '/')
const dependencyOf = (id) => /.*node_modules\/((@[^/]+\/)?[^/]+)/.exec(relative(id))?.[1]

/** A module's npm package, or its path in the repository. */
export function moduleName(id) {
  return dependencyOf(id) ?? relative(id)
}

/** The folder or npm package of a module that a field must not need. Otherwise `undefined`. */
export function optionalPartOf(id) {
  const dependency = dependencyOf(id)
  if (dependency) return FIELD_DEPENDENCIES.includes(dependency) ? undefined : dependency
  return OPTIONAL_FOLDERS.map((pattern) => pattern.exec(relative(id))?.[0]).find(Boolean)
}
