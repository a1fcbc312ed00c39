import { fileURLToPath } from 'node:url'

const packages = fileURLToPath(new URL('./packages', import.meta.url))
const datasets = fileURLToPath(new URL('./node_modules/vega-datasets/data', import.meta.url))

/** Points the library's import paths at its source, so that nothing in development waits for a build. */
export const sourceAliases = [
  { find: /^#(core|numerics|io|three)$/, replacement: `${packages}/$1/src/internal.ts` },
  { find: /^glyphfield\/(core|numerics|io|three)$/, replacement: `${packages}/$1/src/index.ts` },
  { find: /^glyphfield\/io\/(hdf5|laz)$/, replacement: `${packages}/io/src/$1.ts` },
  { find: /^glyphfield$/, replacement: `${packages}/react/src/index.ts` },
  // The package does not export its files: import url from 'vega-datasets/data/cars.json?url'
  { find: /^vega-datasets\/data(?=\/)/, replacement: datasets },
]
