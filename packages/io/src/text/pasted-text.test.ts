import { describe, expect, test } from 'vitest'
import { expectProblem, expectRefusal, join, read, readRows, rowsOf } from '../read.test-helper.js'

const POINTS = '0 0 0\n1 0 0.5\n'
const POSITIONS = [{ position: [0, 0, 0] }, { position: [1, 0, 0.5] }]
const VTK = `# vtk DataFile Version 3.0\ntwo points\nASCII\nDATASET POLYDATA\nPOINTS 2 float\n${POINTS}`
const FILES = {
  'a.vtk': VTK,
  'a.ply': `ply\nformat ascii 1.0\nelement vertex 2\nproperty float x\nproperty float y\nproperty float z\nend_header\n${POINTS}`,
  'a.xyz': '2\nsome atoms\nO 0 0 0\nH 1 0 0.5\n',
  'a.nrrd': `NRRD0004\ntype: float\ndimension: 2\nsizes: 3 2\nencoding: ascii\n\n${POINTS}`,
  'a.vtp': `<VTKFile type="PolyData">\n<PolyData>\n<Piece NumberOfPoints="2">\n<Points>\n<DataArray type="Float32" NumberOfComponents="3" format="ascii">\n${POINTS}</DataArray>\n</Points>\n</Piece>\n</PolyData>\n</VTKFile>\n`,
  'a.json': '[\n {"x": 0, "y": 0},\n {"x": 1, "y": 0.5}\n]\n',
}
const green = (text) => `\x1b[32m${text}\x1b[0m`

/** The text with one match of a pattern changed, for each match, and then with all changed. */
const changed = (text, pattern, change) => [
  ...[...text.matchAll(pattern)].map(
    ({ 0: found, index }) =>
      text.slice(0, index) + change(found) + text.slice(index + found.length),
  ),
  text.replace(pattern, change),
]

describe.each(Object.entries(FILES))('%s', (fileName, text) => {
  test.each([
    ['non-breaking spaces', / /g, () => '\u00a0', /non-breaking space/],
    ['narrow non-breaking spaces', / /g, () => '\u202f', /non-breaking space/],
    ['non-breaking spaces that end lines', /(?<=.)\n/g, () => '\u00a0\n', /non-breaking space/],
    ['coloured lines', /.+/g, green, /terminal colour code/],
  ])('with %s is read rightly, or refused for them', async (_, pattern, change, cause) => {
    const rows = await readRows(text)
    for (const variant of changed(text, pattern, change)) {
      for (const name of [fileName, undefined]) {
        const outcome = await readRows(variant, { name }).catch((error) => error)
        if (outcome instanceof Error) expect(outcome.message, variant).toMatch(cause)
        else expect(outcome, variant).toEqual(rows)
      }
    }
  })
})

test('colour codes that hide a format are left out, and reported', async () => {
  const table = await read(VTK.replace(/.+/, green))
  expect(rowsOf(table)).toEqual(POSITIONS)
  expect(table.problems).toMatchObject([{ code: 'color-codes', count: 2 }])
})

test("a table loses the codes of grep's and tput's colours", async () => {
  const table = await read('x,y\n1,\x1b[01;31m\x1b[K2.5\x1b[m\x1b[K\n3,\x1b[1m4\x1b(B\x1b[m\n')
  expect(rowsOf(table)).toEqual([
    { x: 1, y: 2.5 },
    { x: 3, y: 4 },
  ])
  expectProblem(table, 'color-codes', /line 2/)
})

test('the refusal names the format and the line', async () => {
  const pasted = VTK.replace(' ', '\u00a0')
  await expectRefusal(
    read(pasted),
    'corrupt-file',
    /it is VTK, but line 1 has a non-breaking space/,
  )
  const inCodePage = Buffer.from(VTK.replace('1 0', '1\u00a00'), 'latin1')
  await expectRefusal(read(inCodePage), 'corrupt-file', /non-breaking space on line 7/)
})

test('columns that non-breaking spaces part are reported', async () => {
  const table = await read('x y name\n1 2.5 a\n3 4.5 b\n'.replaceAll(' ', '\u00a0'))
  expectProblem(table, 'non-breaking-spaces', /between its numbers/)
})

test('the same bytes stay in names, in other letters and in binary data', async () => {
  const table = await read('x,name\n1,Le\u00a0Havre\n2,10\u00a0km\n')
  expect([table.row(0).name, table.problems]).toEqual(['Le\u00a0Havre', []])
  await expectRefusal(read(VTK.replace('two', 'à').replace('0.5', '?')), 'corrupt-file', /copy\.$/)

  const samples = [27, 91, 109, 194, 160]
  const header = 'NRRD0004\ntype: uchar\ndimension: 1\nsizes: 5\nencoding: raw\n\n'
  const raw = await read(join(header, Uint8Array.from(samples)))
  expect([...raw.column(raw.names.at(-1)).values]).toEqual(samples)
})
