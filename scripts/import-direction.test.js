import { ESLint } from 'eslint'
import { expect, test } from 'vitest'

const eslint = new ESLint()

async function faults(filePath, code) {
  const [{ messages }] = await eslint.lintText(code, { filePath })
  return messages.map(({ ruleId, messageId }) =>
    ruleId === 'glyphfield/import-direction' ? messageId : ruleId,
  )
}

test.each([
  ['packages/core/src/a.ts', 'react', 'direction'],
  ['packages/core/src/a.ts', 'three/addons/x.js', 'direction'],
  ['packages/core/src/a.ts', '#io', 'direction'],
  ['packages/core/src/a.ts', '../../three/src/a.js', 'direction'],
  ['packages/core/src/a.test.ts', 'glyphfield', 'direction'],
  ['packages/numerics/src/a.ts', '#io', 'direction'],
  ['packages/io/src/a.ts', '#numerics', 'direction'],
  ['packages/three/src/a.ts', '@react-three/fiber', 'direction'],
  ['packages/io/src/a.ts', 'node:fs', 'undeclared'],
  ['packages/io/src/a.ts', 'apache-arrow', 'undeclared'],
  ['packages/io/src/a.ts', '../../core/src/a.js', 'route'],
  ['packages/react/src/a.tsx', 'glyphfield/core', 'route'],
  ['packages/react/src/a.tsx', '#core/table/table.js', 'route'],
  ['packages/react/src/a.test.tsx', '#core/table/table.js', 'route'],
  ['apps/demo/src/a.tsx', '#core', 'private'],
  ['apps/bench/src/a.ts', '../../../packages/three/src/a.js', 'private'],
  ['apps/demo/src/a.test.ts', '@glyphfield/core/a.js', 'private'],
  ['stories/a.stories.tsx', 'glyphfield/packages/core/dist/a.js', 'private'],
])('%s may not import %s', async (file, specifier, fault) => {
  expect(await faults(file, `import '${specifier}'`)).toEqual([fault])
})

test.each([
  ['packages/core/src/a.ts', 'd3-scale'],
  ['packages/core/src/a.test.ts', 'node:fs'],
  ['packages/three/src/a.ts', 'three'],
  ['packages/react/src/a.tsx', '#three'],
  ['apps/bench/src/a.ts', '@deck.gl/core'],
  ['stories/a.stories.tsx', 'glyphfield/io'],
])('%s may import %s', async (file, specifier) => {
  expect(await faults(file, `import '${specifier}'`)).toEqual([])
})

test.each([
  ["export * from 'three'", 'direction'],
  ["export type { Mesh } from 'three'", 'direction'],
  ["export type Mesh = import('three').Mesh", 'direction'],
  ["await import('three')", 'direction'],
  ['document.title = ""', 'no-restricted-globals'],
  ['globalThis.document.title = ""', 'no-restricted-globals'],
  ['export type Loose = any', '@typescript-eslint/no-explicit-any'],
  ['export const useA = (a) => a && useA()', 'react-hooks/rules-of-hooks'],
])('core may not say %s', async (code, fault) => {
  expect(await faults('packages/core/src/a.ts', code)).toEqual([fault])
})
