import { expect, test } from 'vitest'
import { expectRefusal, join, read } from './read.test-helper.js'

const PROSE = `The survey began in the spring, when the river was high.
Nobody had been there before.
We took a boat, two nets, a lamp and far too little food for the week.
It rained on each day but the last one.
`

test.each([
  ['STL', 'solid a\n facet normal 0 0 1\n  outer loop\n'],
  ['STL', join('solid'.padEnd(80), Uint32Array.of(1), new Uint8Array(50))],
  ['OBJ', '# made by hand\no a\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n'],
  ['OFF', 'OFF\n3 1 0\n0 0 0\n'],
  ['FITS', 'SIMPLE  =                    T / conforms'],
  ['LAMMPS dump', 'ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n1\n'],
  ['LAMMPS data', 'title\n\n2 atoms\n1 atom types\n0 1 xlo xhi\n'],
  [
    'tar',
    join('a.csv'.padEnd(257, '\0'), 'ustar\x0000'.padEnd(255, '\0'), 'x,y\n1,2\n'.repeat(999)),
  ],
  ['VOTable', '<?xml version="1.0"?>\n<!-- <p> -->\n<VOTABLE version="1.4"><TABLE >'],
  ['PDB', 'ATOM      1  N   MET A   1      27.340  24.430   2.614  1.00  9.67\n'],
  ['CIF', 'data_a\n_cell_length_a 5\n'],
  ['Matrix Market', '%%MatrixMarket matrix coordinate real general\n2 2 1\n1 1 5\n'],
  ['PCD', '# .PCD v0.7\nVERSION 0.7\nFIELDS x y z\nSIZE 4 4 4\n'],
  ['Esri', 'ncols 2\nnrows 1\n1 2\n'],
  ['text, but no table', PROSE],
  [
    'text, but no table',
    'import os\n\ndef size(path):\n    if not os.path.exists(path) or x: return 0\n    return sum(a for a in b)\n',
  ],
])('%s is refused by name', async (title, content) => {
  await expectRefusal(read(content), 'unknown-format', new RegExp(title))
})

test.each([
  ['v x y z\nv 1 2 3\nv 4 5 6\n', 2],
  ['solid,liquid\n1,2\n', 1],
  ['OFF,ON\n1,2\n', 1],
  ['LASF,PLY\n1,2\n', 1],
  ['city\nOslo\nNew York\nRio de Janeiro\n', 3],
  ['who,said\nAda,it is a fine day for it\nBo,"yes, and so was the last"\n', 2],
])('%j is still a table', async (text, rows) => {
  expect((await read(text)).length).toBe(rows)
})

test('sentences are a table if the name or an option says so', async () => {
  const sentences = PROSE.replaceAll(',', '')
  expect((await read(sentences, { name: 'notes.tsv' })).length).toBeGreaterThan(0)
  expect((await read(sentences, { delimiter: '\t', header: false })).length).toBe(4)
})

test('the option skip reads the columns of a format that is otherwise refused', async () => {
  const table = await read('ITEM: TIMESTEP\n0\nITEM: ATOMS x y\n1 2\n3 4\n', { skip: 3 })
  expect([table.length, table.column(1).get(1)]).toEqual([2, 4])
})

test.each([
  ['PARENT,city\nAnn,Zürich\n', ['PARENT', 'city'], 1],
  ['CDFé,x\n1,2\n', ['CDFé', 'x'], 1],
  ['LASF,abcdefghijklmnopqrsé\n1,2\n', ['LASF', 'abcdefghijklmnopqrsé'], 1],
  ['name,n\ndata_1,2\n_total,3\n', ['name', 'n'], 2],
  ['key\ndata_x\n_id\n', ['key'], 2],
  ['who,note\nAnn Lee of the hill,\nBob Ray of the sea,\nCy,x\nDi,\n', ['who', 'note'], 4],
  [
    'who,said,to\nAl,it was a very good day\nBo,it was not so bad,Al\nCy\n',
    ['who', 'said', 'to'],
    3,
  ],
  [`who,said\nAl,"${PROSE.repeat(30)}"\nBo,no\n`, ['who', 'said'], 2],
  ['title\nOf Mice and Men\nThe Old Man and the Sea\nA Tale of Two Cities\n', ['title'], 3],
])('a table that resembles another kind of file is read: %#', async (text, names, length) => {
  expect(await read(text)).toMatchObject({ names, length })
})

test('prose below a title of one word is refused', async () => {
  await expectRefusal(read(`Survey\n\n${PROSE}`), 'unknown-format', /no table/)
})

test('text that is named as a table is one, although it could be OBJ', async () => {
  const table = await read('v\t1\t2\t3\nv\t4\t5\t6\n', { name: 'a.tsv' })
  expect(table.row(1)).toEqual({ c0: 'v', c1: 4, c2: 5, c3: 6 })
  await expectRefusal(read('%PDF-1.4\n', { name: 'a.csv' }), 'unknown-format', /PDF/)
})
