import { readFileSync } from 'node:fs'
import { GlyphObject } from 'glyphfield/three'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { root } from '../../scripts/project.js'

const released = (owner) =>
  readFileSync(new URL(`codes/${owner}.txt`, import.meta.url), 'utf8').match(/\S+/g)

const TESTS = ['**/*.test*', '**/test', '**/testing', '**/fixtures']
const NAMES = Array.from({ length: 30 }, (_, i) => `kind ${i}`)
const SHORT_VECTORS = Array(40).fill([1, 0, 0])

/**
 * A search of the source proves nothing for these codes: they are common words, or are put together
 * from parts. So each has a column and a mapping that must report it.
 */
const PROVOKED = {
  missing: [[1, null], { to: 'size' }],
  invalid: [[1, 2, 'word'], { to: 'size' }],
  unmapped: [[1, 2], { to: 'size', map: () => NaN }],
  transparent: [[0, 1], { to: 'opacity', range: [0, 1] }],
  clamped: [[...SHORT_VECTORS, [100, 0, 0]], { to: 'direction' }],
  asymmetric: [[[1, 2, 0, 0, 1, 0, 0, 0, 1]], { to: 'tensor' }],
  'no-vector': [[...SHORT_VECTORS, [0, 0, 0]], { to: 'direction' }],
  'no-tensor': [[[0, 0, 0, 0, 0, 0]], { to: 'tensor' }],
  'repeated-color': [NAMES, { to: 'color' }],
  'repeated-shape': [NAMES, { to: 'shape' }],
}

/** Every string literal in the files that match. Comments, types and tests do not count. */
function stringsIn(pattern) {
  const strings = new Set()
  const collect = (node) => {
    if (ts.isStringLiteralLike(node)) strings.add(node.text)
    if (!ts.isLiteralTypeNode(node)) ts.forEachChild(node, collect)
  }
  for (const file of ts.sys.readDirectory(root, ['.ts', '.tsx'], TESTS, [pattern])) {
    collect(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest))
  }
  return strings
}

test.each([
  ['library', 'packages/*/src/**/*'],
  ['explorer', 'apps/demo/src/**/*'],
])('every released error and problem code of the %s is still in its source', (owner, pattern) => {
  const strings = stringsIn(pattern)
  expect(released(owner).filter((code) => !(code in PROVOKED) && !strings.has(code))).toEqual([])
})

test.each(Object.keys(PROVOKED))('a field still reports the problem %s', (code) => {
  const [column, mapping] = PROVOKED[code]
  const field = new GlyphObject({ data: { column }, mappings: [{ from: 'column', ...mapping }] })
  expect(field.report.problems.map((problem) => problem.code)).toContain(code)
})
