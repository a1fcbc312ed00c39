import { expect, test } from 'vitest'
import { fixture } from '../fixtures/fixture.js'
import { hdf5 } from '../hdf5.js'
import { expectProblem, expectRefusal, read } from '../read.test-helper.js'

const formats = [hdf5]

test('AnnData gives its observations, whether packed with gzip or LZF', async () => {
  const table = await read(fixture('cells.h5ad'), { formats })
  expect(table.names).toEqual(['kind', 'genes', 'kept', 'age', 'index', 'X_umap'])
  expect(table.row(299)).toEqual({
    kind: 'B',
    genes: 7,
    kept: false,
    age: 299,
    index: 'c299',
    X_umap: [299, -299],
  })
  expect([table.row(0).kind, table.row(1).age]).toEqual([null, null])
  expect(table.column('kind').categories).toEqual(['T', 'B'])
  expectProblem(table, 'unread-arrays', /sparse/)
})

test('plain HDF5 gives a column for each array, named by its path', async () => {
  const table = await read(fixture('plain.h5'), { formats })
  expect(table.row(1)).toEqual({ dim_0: 1, 'stars/place': [4, 5, 6], 'stars/mass': 8 })
  expectProblem(table, 'unread-arrays', /records/)
})

test('files can be read at the same time', async () => {
  const reads = ['cells.h5ad', 'grid4.nc'].map((name) => read(fixture(name), { formats }))
  expect((await Promise.all(reads)).map(({ length }) => length)).toEqual([300, 6])
})

test('without its decoder, HDF5 names the import', async () => {
  await expectRefusal(read(fixture('grid4.nc')), 'unknown-format', /glyphfield\/io\/hdf5/)
})
