import path from 'node:path'
import { importsIn } from './source-imports.js'

/**
 * Where a source file is: its package, its folder in `src` (none for an entry), and the mark that
 * it belongs to (none unless it is in a folder under `marks`).
 */
function locate(file) {
  const match = /.*\/packages\/([^/]+)\/src\/(.+)/.exec(file.replaceAll(path.sep, '/'))
  if (!match) return undefined
  const [folder, subfolder] = match[2].split('/').slice(0, -1)
  return { name: match[1], folder, mark: folder === 'marks' ? subfolder : undefined }
}

function faultOf(from, to, order) {
  if (from.mark && to.mark && from.mark !== to.mark) return 'otherMark'
  if (!order || !from.folder) return undefined
  if (!to.folder) return 'entry'
  if (!order.includes(to.folder)) return 'unlistedTarget'
  return order.indexOf(to.folder) > order.indexOf(from.folder) ? 'backward' : undefined
}

/**
 * An ESLint rule. Its option lists the folders of each package, and a folder may import only those
 * before it. In every package, listed or not, one mark may not import another.
 */
export const folderOrder = {
  meta: {
    type: 'problem',
    schema: [
      {
        type: 'object',
        additionalProperties: { type: 'array', items: { type: 'string' }, uniqueItems: true },
      },
    ],
    messages: {
      backward:
        '{{from}}/ may not import {{to}}/, which comes after it. Move what they share to the earlier folder.',
      entry: 'A file directly in src/ is an entry, which no folder may import.',
      otherMark: 'One mark may not import another. Move what they share out of both folders.',
      unlisted: 'Give {{from}}/ a place in FOLDER_ORDER, in eslint.config.js.',
      unlistedTarget: 'Give {{to}}/ a place in FOLDER_ORDER, in eslint.config.js.',
    },
  },
  create: (context) => ({
    Program() {
      const { filename, sourceCode, options } = context
      const from = locate(filename)
      if (!from) return
      const order = options[0]?.[from.name]
      const report = (offset, messageId, to) => {
        const data = { from: from.folder, to: to?.folder }
        context.report({ loc: sourceCode.getLocFromIndex(offset), messageId, data })
      }
      if (order && from.folder && !order.includes(from.folder)) return report(0, 'unlisted')
      for (const { target, offset } of importsIn(filename, sourceCode.text)) {
        const to = locate(target)
        // Imports of other packages are for the rule import-direction.
        const fault = to?.name === from.name && faultOf(from, to, order)
        if (fault) report(offset, fault, to)
      }
    },
  }),
}
