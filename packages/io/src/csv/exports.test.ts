import { describe, expect, test } from 'vitest'
import { writeCsv } from '../index.js'
import {
  cellsOf,
  expectProblem,
  expectRefusal,
  read,
  readRows,
  rowsOf,
} from '../read.test-helper.js'

const BODY = '1.5 2 3\n4.5 5 6\n7.5 8 9\n'
const COMMAS = BODY.replaceAll(' ', ',')
const TABS = BODY.replaceAll(' ', '\t')
const ROWS = [
  { x: 1.5, y: 2, T: 3 },
  { x: 4.5, y: 5, T: 6 },
  { x: 7.5, y: 8, T: 9 },
]
const codesOf = (table) => table.problems.map(({ code }) => code)

// prettier-ignore
test.each([
  ['names above units', `# x y T\n# m m K\n${BODY}`, ['assumed-header']],
  ['names above types', `# x y T\n# float int int\n${BODY}`, ['assumed-header']],
  ['names above a sentence', `# x y T\n# made by hand\n${BODY}`, ['assumed-header']],
  ['names above a longer remark', `# x y T\n# all values are rounded\n${BODY}`, ['assumed-header']],
  ['names below a remark', `# all values are rounded\n# x y T\n${BODY}`, []],
  ['% comments', `% Model: a.mph\n% Length unit: m\n% x  y  T\n${BODY}`, []],
  ['% comments with commas', `% Model,a.mph\n% x,y,T\n${COMMAS}`, []],
  ['one % comment', `% x y T\n${BODY}`, []],
  ['! comments', `! run\n! x y T\n${BODY}`, []],
  ['// before the names', `//x y T\n${BODY}`, []],
  ['// before names and a count', `//x,y,T\n3\n${COMMAS}`, ['skipped-lines']],
  ['a % comment among the rows', `% x y T\n${BODY.replace('\n', '\n% half way\n')}`, ['skipped-lines']],
  ['a note after the first row', `# x y T\n${BODY.replace('\n', ' # say "first\n')}`, ['skipped-lines']],
  ['a note with no blank', `# x y T\n${BODY.replace('\n', ' #first\n')}`, ['skipped-lines']],
  ['a note after each row', `x y T\n${BODY.replaceAll('\n', ' # a note\n')}`, ['skipped-lines']],
  ['a note after commas', `x,y,T\n${COMMAS.replace('\n', ' # one, two\n')}`, ['skipped-lines']],
  ['a note after a tab', `x\ty\tT\n${TABS.replace('\n', '\t# one\n')}`, ['skipped-lines']],
  ['long units', `x y T\ndegrees_north degrees_east degree_C\n${BODY}`, ['skipped-lines']],
  ['unknown units', `x,y,T\nparsec,furlong,Rankine\n${COMMAS}`, ['skipped-lines']],
  ['types', `x y T\n<dbl> <int> <int>\n${BODY}`, ['skipped-lines']],
  ['widths and types', `x\ty\tT\n5s\t15n\t15n\n${TABS}`, ['skipped-lines']],
  ['units and then types', `x,y,T\nm,m,K\nfloat,int,int\n${COMMAS}`, ['skipped-lines']],
  ['dashes', `x,y,T\n-,-,-\n${COMMAS}`, ['skipped-lines']],
  ['a count', `x y T\n3\n${BODY}`, ['skipped-lines']],
  ['Tecplot', `TITLE = "a"\nVARIABLES = "x", "y", "T"\nZONE I=3, F=POINT\n${BODY}`, []],
  ['Tecplot in two zones', `VARIABLES = "x"\n"y"\n"T"\nZONE I=1\n${BODY.replace('\n', '\nZONE T="b" I=2\n')}`, ['skipped-lines']],
])('%s gives the clean table', async (_, text, codes) => {
  const table = await read(text)
  expect([rowsOf(table), codesOf(table)]).toEqual([ROWS, codes])
})

// prettier-ignore
test.each([
  ['% change,n\n1,2\n', [{ '% change': 1, n: 2 }]],
  ['%CPU %MEM\n1 2\n', [{ '%CPU': 1, '%MEM': 2 }]],
  ['//a/b,1\n//a/c,2\n', [{ c0: '//a/b', c1: 1 }, { c0: '//a/c', c1: 2 }]],
  ['n,room\n1,Room # 3\n', [{ n: 1, room: 'Room # 3' }]],
  ['who,flat\nAl,12 # 3\n', [{ who: 'Al', flat: '12 # 3' }]],
  ['x y tag\n1 2 #a\n3 4 #b\n', [{ x: 1, y: 2, tag: '#a' }, { x: 3, y: 4, tag: '#b' }]],
  ['id sign n\n1 # 7\n2 a 8\n', [{ id: 1, sign: '#', n: 7 }, { id: 2, sign: 'a', n: 8 }]],
  ['x,y\n-,-\n1,-\n2,3\n', [{ x: null, y: null }, { x: 1, y: null }, { x: 2, y: 3 }]],
  ['x,y\n?,?\n2,3\n', [{ x: null, y: null }, { x: 2, y: 3 }]],
  ['x,y\n7\n1,2\n3,4\n', [{ x: 7, y: null }, { x: 1, y: 2 }, { x: 3, y: 4 }]],
  ['0,1,2\n3,4,5\n', [{ c0: 0, c1: 1, c2: 2 }, { c0: 3, c1: 4, c2: 5 }]],
  ['My data\n1 2 3\n4 5 6\n', [{ c0: 1, c1: 2, c2: 3 }, { c0: 4, c1: 5, c2: 6 }]],
  ['a\tb\tc\n1\t"x\ny"\t2\n', [{ a: 1, b: 'x\ny', c: 2 }]],
  ['variables=2\nx,y\n1,2\n', [{ x: 1, y: 2 }]],
  ['range\n1.5-100\n', [{ range: '1.5-100' }]],
])('%j only resembles such an export', async (text, rows) => {
  expect(await readRows(text)).toEqual(rows)
})

test('with the options skip and header, a row of unknown words is data', async () => {
  const table = await read(`x,y,T\nlost,late,wet\n${COMMAS}`, { skip: 0, header: true })
  expect(cellsOf(table, 'y')).toEqual([null, 2, 5, 8])
})

describe('names', () => {
  test('from a comment that may be prose are reported, until the option header settles it', async () => {
    const text = `# Lorenz attractor trajectory\n${BODY}`
    expectProblem(await read(text), 'assumed-header', /line 1.*"Lorenz".*option header/)
    expect((await read(text, { header: true })).problems).toEqual([])
    expect((await read(text, { header: false })).names).toEqual(['c0', 'c1', 'c2'])
  })

  test.each(['\t', ',', ' '])('that are one short leave the row labels unnamed: %j', async (at) => {
    const table = await read('a b\np 1 2\nq 3 4\n'.replaceAll(' ', at))
    expect(table.row(1)).toEqual({ c0: 'q', a: 3, b: 4 })
    expectProblem(table, 'assumed-header', /Line 1 is one name short/)
  })

  test('in two rows are joined', async () => {
    const table = await read(',x,x,y\n,mean,std,mean\ng,,,\na,1,2,3\nb,4,5,6\n')
    expect(table).toMatchObject({ length: 2, problems: [] })
    expect(table.row(0)).toEqual({ g: 'a', 'x.mean': 1, 'x.std': 2, 'y.mean': 3 })
  })

  test('may be 0, 1, 2 above fractions', async () => {
    const table = await read('0,1,2\n0.5,1.5,2.5\n')
    expect(rowsOf(table)).toEqual([{ 0: 0.5, 1: 1.5, 2: 2.5 }])
    expectProblem(table, 'assumed-header', /Line 1/)
  })

  test.each(['% a', '//a', '!a', 'variables=a'])('such as %s survive writeCsv', async (name) => {
    const data = { [name]: [`${name}1`, 'b'], n: [1, 2] }
    expect(cellsOf(await read(writeCsv(data)), name)).toEqual(data[name])
  })
})

describe('a bare quote', () => {
  test.each([
    ['the', '"', 'of', '#', '"', 'to'],
    ['the', '"so', 'of', 'said"', 'to'],
    ['the', '"', 'of'],
    ['the', 'of', '"'],
  ])('among tabs is text: %#', async (...words) => {
    const table = await read(`word\tn\n${words.map((word, i) => `${word}\t${i}\n`).join('')}`)
    expect(rowsOf(table)).toEqual(words.map((word, n) => ({ word, n })))
    expectProblem(table, 'stray-quote', /Line/)
  })

  test('in a list of words is a word', async () => {
    const words = ['the', '"', '#', 'of']
    expect(cellsOf(await read(words.join('\n'), { header: false }), 'c0')).toEqual(words)
  })

  test('that pairs with another in a list of words is reported', async () => {
    expectProblem(await read('word\n"\nof\n"\nto\n'), 'stray-quote', /Line 2 is a lone quote/)
  })

  test('in a file of tabs that is cut short is still an error', async () => {
    await expectRefusal(read('a\tb\n1\t"x\ny'), 'truncated-file', /line 2/)
  })
})

test('Fortran leaves out the E of a long exponent', async () => {
  expect(await readRows('0.1234567-100 -0.5000+101\n')).toEqual([{ c0: 1.234567e-101, c1: -5e100 }])
})

test.each([
  'VARIABLES = x, y\nZONE I=2, DATAPACKING=BLOCK\n1 2\n3 4\n',
  'VARIABLES = x, y\nZONE N=3, E=1, F=FEPOINT\n1 2\n3 4\n5 6\n1 2 3\n',
  'VARIABLES = x, y\nZONE I=2\n1 2 3 4\n',
])('Tecplot that is not a point to a line is refused: %#', async (text) => {
  await expectRefusal(read(text), 'unsupported-format', /Tecplot/)
})

test.each([
  ['group', ['X', 'Y']],
  ['chr', ['X']],
])('whole numbers and letters in %s are labels', async (name, letters) => {
  const labels = [...Array.from({ length: 22 }, (_, i) => String(i + 1)), ...letters]
  const table = await read(`${name},n\n${labels.map((label) => `${label},1\n`).join('')}`)
  expect(cellsOf(table, name)).toEqual(labels)
  expectProblem(table, 'mixed-column', /"X" on line 24/)
})

describe('a type that the author probably did not mean', () => {
  test.each([
    ['id,wait\n1,5.0 min\n2,7 min\n', 'numbers-as-text', /"wait".*"5.0 min"/],
    ['id,share\n1,5%\n2,7%\n', 'numbers-as-text', /"share".*"5%"/],
    ['[{"x":"35"},{"x":"35.5"}]', 'numbers-as-text', /"x".*"35.5".*option types/],
    ['id,start_date\n1,43904\n2,43905.5\n', 'dates-as-numbers', /"start_date".*43904/],
  ])('is reported: %j', async (text, code, message) => {
    expectProblem(await read(text), code, message)
  })

  test.each([
    'id,seat\n1,12C\n2,14F\n',
    'id,decade\n1,1980s\n2,1990s\n',
    'id,updates\n1,43904\n',
    'id,date\n1,2020\n',
    '[{"zip":"10001"}]',
  ])('is not seen in %j', async (text) => {
    expect((await read(text)).problems).toEqual([])
  })
})

test.each([
  ['site,a,b\nA,<0.1,<0.05\nB,1,2\nC,3,4\nD,5,6\n', 'site', ['A', 'B', 'C', 'D']],
  ['a,b\n<0.1,<0.05\n1,2\n3,4\n5,6\n', 'a', [null, 1, 3, 5]],
  ['who,a,b\nAl,absent,ill\nBo,1,2\nCy,3,4\nDi,5,6\n', 'who', ['Al', 'Bo', 'Cy', 'Di']],
  ['who,a,a\nAl,absent,ill\nBo,1,2\nCy,3,4\nDi,5,6\n', 'who', ['Al', 'Bo', 'Cy', 'Di']],
  ['who,a,b\nUnit,parsec,furlong\nBo,1,2\nCy,3,4\n', 'who', ['Bo', 'Cy']],
  ['!,1\n!=,2\n==,3\n', 'c0', ['!', '!=', '==']],
  ['//a/x,1\n//a/y,2\nhttp://b,3\n', 'c0', ['//a/x', '//a/y', 'http://b']],
  ['%a,b\n%c,2\nd,3\n', '%a', ['%c', 'd']],
  ['x,y\n0.1,2,3\n0.4,5,6\n', 'x', [0.1, 0.4]],
])('the first rows of %j keep their place', async (text, name, cells) => {
  expect(cellsOf(await read(text), name)).toEqual(cells)
})
