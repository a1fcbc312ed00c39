import { join } from '../read.test-helper.js'

/** A `.npy` file of version 1. `descr` and `shape` are Python literals. */
export function npy(descr, shape, data, fortran = false) {
  const header = `{'descr': ${descr}, 'fortran_order': ${fortran ? 'True' : 'False'}, 'shape': ${shape}, }\n`
  return join(
    Uint8Array.of(0x93),
    'NUMPY',
    Uint8Array.of(1, 0),
    Uint16Array.of(header.length),
    header,
    data,
  )
}
