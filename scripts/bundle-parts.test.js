import path from 'node:path'
import { expect, test } from 'vitest'
import { optionalPartOf } from './bundle-parts.js'
import { root } from './project.js'

test.each([
  ['packages/io/src/csv/parse.ts', 'packages/io'],
  ['packages/numerics/src/random.ts', 'packages/numerics'],
  ['packages/core/src/marks/lines/pack.ts', 'packages/core/src/marks/lines'],
  ['packages/three/src/marks/glyphs-2d/deep/draw.ts', 'packages/three/src/marks/glyphs-2d'],
  ['packages/react/src/marks/lines.tsx', 'packages/react/src/marks'],
  ['node_modules/@uwdata/flechette/src/index.js', '@uwdata/flechette'],
  ['node_modules/d3-scale/node_modules/fflate/index.js', 'fflate'],
])('a field must not need %s', (file, part) => {
  expect(optionalPartOf(path.join(root, file))).toBe(part)
})

test.each([
  'packages/core/src/table/table.ts',
  'packages/core/src/marks/mark.ts',
  'packages/three/src/marks/glyphs/draw.ts',
  'node_modules/d3-scale/src/linear.js',
])('a field may need %s', (file) => {
  expect(optionalPartOf(path.join(root, file))).toBeUndefined()
})
