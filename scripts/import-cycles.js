import path from 'node:path'
import { importsIn, importsOf } from './source-imports.js'

/** The shortest chain of imports from one file to another, with both ends, if there is one. */
function findChain(start, goal) {
  // A Map's iterator also visits entries added on the way, which makes this a breadth-first search.
  const chains = new Map([[start, [start]]])
  for (const [file, chain] of chains) {
    if (file === goal) return chain
    for (const next of importsOf(file)) {
      if (!chains.has(next)) chains.set(next, [...chain, next])
    }
  }
  return undefined
}

/**
 * An ESLint rule that refuses each import that is part of a cycle. Unlike `no-cycle` of
 * eslint-plugin-import, it counts imports of types.
 */
export const importCycles = {
  meta: {
    type: 'problem',
    schema: [],
    messages: {
      cycle: 'Import cycle: {{chain}}. Move what these files share to a file of its own.',
    },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode } = context
      const shorten = (file) => path.relative(path.dirname(filename), file)
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const chain = findChain(target, filename)
        if (!chain) continue
        context.report({
          loc: sourceCode.getLocFromIndex(offset),
          messageId: 'cycle',
          data: { chain: [filename, ...chain].map(shorten).join(' → ') },
        })
      }
    },
  }),
}
