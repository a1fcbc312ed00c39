// The entry point "glyphfield/io/hdf5".
import type { FileFormat } from './file-format.js'
import { HDF5_START } from './hdf5/magic.js'
import type { ReadContext } from './read-context.js'
import { latin1 } from './text/decode.js'

/**
 * NetCDF 4, AnnData's `.h5ad` and plain HDF5, for the option `formats` of `readData`. It needs the
 * package `h5wasm`, which is loaded when the first such file is read.
 */
export const hdf5: FileFormat = {
  name: 'HDF5',
  matches: (head) => HDF5_START.test(latin1(head)),
  read: async (bytes, context: ReadContext) =>
    (await import('./hdf5/read-hdf5.js')).readHdf5(bytes, context),
}
