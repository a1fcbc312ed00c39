import { expect, test } from 'vitest'
import { readData } from '../index.js'
import { expectRefusal, read } from '../read.test-helper.js'
import { mesh, xml } from '../vtk/vtk.test-helper.js'

const series = (...files) =>
  xml(
    'Collection',
    () =>
      `<Collection>${files.map((file, i) => `<DataSet timestep="${i}" file="${file}"/>`).join('')}</Collection>`,
  )
const parallel = (file) =>
  xml('PUnstructuredGrid', () => `<PUnstructuredGrid><Piece Source="${file}"/></PUnstructuredGrid>`)
const piece = (value) => mesh({}, [value, 0, 0, 0])
const valueOf = (table) => table.row(0)['a & b']

const PVD = series('s0/all.pvtu', 's1/all.pvtu')
const FILES = {
  's0/all.pvtu': parallel('p.vtu'),
  's1/all.pvtu': parallel('./p.vtu'),
  's0/p.vtu': piece(10),
  's1/p.vtu': piece(11),
}

test.each(
  Object.entries({
    'an object': FILES,
    'a function': (path) => FILES[path],
    'a folder': new Map(Object.entries(FILES).map(([path, file]) => [`run/${path}`, file])),
    'a folder above': { ...FILES, 's1/all.pvtu': parallel('..\\q.vtu'), 'q.vtu': piece(11) },
  }),
)('a name is relative to the file that holds it, in %s', async (_, files) => {
  const table = await read(PVD, { files })
  expect([table, await table.series.load(1)].map(valueOf)).toEqual([10, 11])
})

test("the first file's own folder settles which is meant", async () => {
  const main = parallel('p.vtu')
  const files = { 'old/p.vtu': piece(1), 'new/p.vtu': piece(2), 'new/all.pvtu': main }
  expect(valueOf(await readData(main, { files }))).toBe(2)
})

test.each([[FILES], [[1, 2].map((value) => new File([piece(value)], 'p.vtu'))]])(
  'a name that fits two files is refused: %#',
  async (files) => {
    await expectRefusal(read(parallel('p.vtu'), { files }), 'ambiguous-file', /"p\.vtu"/)
  },
)

test('one file never stands for two', async () => {
  const table = await read(series('s0/p.vtu', 's1/p.vtu'), { files: { 'p.vtu': piece(1) } })
  await expectRefusal(table.series.load(1), 'ambiguous-file', /s1\/p\.vtu.*s0\/p\.vtu/)
})

test('a function that fails is not blamed on the file', async () => {
  const cause = new Error('no access')
  await expect(read(PVD, { files: () => Promise.reject(cause) })).rejects.toMatchObject({
    code: 'load-failed',
    message: expect.stringMatching(/option files.*s0\/all\.pvtu.*no access/),
    cause,
  })
})
