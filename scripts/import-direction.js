import path from 'node:path'
import { manifest, root } from './project.js'

const PEERS = Object.keys(manifest.peerDependencies)
const INSTALLED_BY_USERS = [...PEERS, ...Object.keys(manifest.dependencies)]

/** Data flows from file to table to mappings to GPU, and imports point the other way. */
const MAY_IMPORT = {
  core: { packages: [], peers: [] },
  numerics: { packages: ['core'], peers: [] },
  io: { packages: ['core'], peers: ['h5wasm', 'laz-perf'] },
  three: { packages: ['core'], peers: ['three'] },
  react: { packages: ['core', 'numerics', 'io', 'three'], peers: PEERS },
}

const packageOf = (file) => /^packages\/([^/]+)/.exec(file)?.[1]

/** Which of the library's packages a specifier reaches, and by what route. */
function targetOf(specifier, file) {
  if (specifier.startsWith('.')) {
    return { route: 'relative', name: packageOf(path.posix.join(file, '..', specifier)) }
  }
  const entry = /^glyphfield(?:\/(core|numerics|io|io\/hdf5|io\/laz|three))?$/.exec(specifier)
  if (entry) return { route: 'entry', name: entry[1]?.split('/')[0] ?? 'react' }
  const internal = /^#([^/]+)$/.exec(specifier)
  if (internal) return { route: 'internal', name: internal[1] }
  const deep = /^(?:#|@?glyphfield\/)([^/]+)/.exec(specifier)
  if (deep) return { route: 'deep', name: deep[1] }
  return { route: 'dependency', dependency: /^(@[^/]+\/)?[^/]*/.exec(specifier)[0] }
}

function faultOf(specifier, file, shipped) {
  const { route, name, dependency } = targetOf(specifier, file)
  const own = packageOf(file)
  if (!own) return name && route !== 'entry' ? 'private' : undefined
  const allowed = MAY_IMPORT[own] ?? MAY_IMPORT.core
  if (dependency) {
    if (PEERS.includes(dependency) && !allowed.peers.includes(dependency)) return 'direction'
    return shipped && !INSTALLED_BY_USERS.includes(dependency) ? 'undeclared' : undefined
  }
  if (!name) return shipped ? 'undeclared' : undefined
  if (name !== own && !allowed.packages.includes(name)) return 'direction'
  if (route === 'deep') return 'route'
  return shipped && route !== (name === own ? 'relative' : 'internal') ? 'route' : undefined
}

/** An ESLint rule. The option `{ shipped: true }` marks code that ends up in the package. */
export const importDirection = {
  meta: {
    type: 'problem',
    schema: [{ type: 'object', properties: { shipped: { type: 'boolean' } } }],
    messages: {
      direction:
        'packages/{{own}} may not import "{{specifier}}". Move the code to a later package.',
      private: '"{{specifier}}" is private. Import "glyphfield", "glyphfield/core" and so on.',
      route:
        'Import from this package by a relative path, and from another by its entry, as "#core".',
      undeclared: 'Users do not get "{{specifier}}": it is not among the dependencies or peers.',
    },
  },
  create(context) {
    const file = path.relative(root, context.filename).replaceAll(path.sep, '/')
    const check = ({ source }) => {
      const specifier = source?.value ?? source?.quasis?.[0].value.cooked
      if (typeof specifier !== 'string') return
      const messageId = faultOf(specifier, file, context.options[0]?.shipped)
      const data = { specifier, own: packageOf(file) }
      if (messageId) context.report({ node: source, messageId, data })
    }
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
      TSImportType: check,
    }
  },
}
