import { describe, expect, test } from 'vitest'
import {
  cellsOf,
  expectProblem,
  expectRefusal,
  join,
  read,
  readRows,
  rowsOf,
} from '../read.test-helper.js'

const CLEAN = 'name,x,when\nZoë €,1234.5,2020-03-14\nb c,-0.25,2021-11-02\nd,,2019-01-25\n'
const ROWS = [
  { name: 'Zoë €', x: 1234.5, when: new Date('2020-03-14') },
  { name: 'b c', x: -0.25, when: new Date('2021-11-02') },
  { name: 'd', x: null, when: new Date('2019-01-25') },
]
const swap = (from, to) => CLEAN.replaceAll(from, to)
const utf16 = (text) => Buffer.from(text, 'utf16le')
const SEMICOLONS = swap(',', ';')

test.each(
  Object.entries({
    clean: CLEAN,
    'a byte-order mark': `\ufeff${CLEAN}`,
    'UTF-16': utf16(`\ufeff${swap(',', '\t')}`),
    'big-endian UTF-16': utf16(`\ufeff${CLEAN}`).swap16(),
    'UTF-16 with no mark': utf16(CLEAN),
    'Windows-1252': Buffer.from(swap('€', '\x80'), 'latin1'),
    CRLF: swap('\n', '\r\n'),
    CR: swap('\n', '\r'),
    CRCRLF: swap('\n', '\r\r\n'),
    'mixed line ends, none last': CLEAN.replace('\n', '\r').trimEnd(),
    semicolons: SEMICOLONS,
    bars: swap(',', '|'),
    'a Markdown table': swap(',', ' | ')
      .replace(/^.+$/gm, '| $& |')
      .replace('\n', '\n|---|---|---|\n'),
    blanks:
      'name   x  when\n"Zoë €" 1234.5\t2020-03-14\n  "b c"  -0.25 2021-11-02 \nd NA 2019-01-25\n',
    'a sep= line': `sep=~\n${swap(',', '~')}`,
    'decimal commas': SEMICOLONS.replaceAll('.', ','),
    'thousands commas': swap('1234.5', '"1,234.5"'),
    'thousands points': SEMICOLONS.replace('1234.5', '1.234,5').replace('0.25', '0,25'),
    'thousands spaces': SEMICOLONS.replace('1234.5', '1\u202f234.5'),
    'a Unicode minus': swap('-0.25', '−0.25'),
    "an accountant's minus": swap('-0.25', '(0.25)'),
    Fortran: swap('1234.5', '1.2345D+03'),
    'spaces round cells': swap(',', ' , '),
    'quotes round all': CLEAN.replace(/^.+$/gm, (line) => `"${line.replaceAll(',', '","')}"`),
    'a title': `Report, final\n\n${CLEAN}`,
    'a title right above': `Report\n${CLEAN}`,
    'a padded title': `Report,,\n,,\n${CLEAN},,\n,,\n`,
    'a padded title right above': `Report,,\n${CLEAN}`,
    comments: `# "made, by\n# a, b, c\n\n${CLEAN}# the end\n\n\n`,
    'a code fence': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    'a header in a comment': `# made today\n# ${CLEAN}`,
    units: CLEAN.replace('\n', '\n,(m),[UTC]\n'),
    'a delimiter at each end': swap('\n', ',\n'),
    'a delimiter after the data only': swap(/(?<=\d)\n/g, ',\n'),
    ...Object.fromEntries(
      ['NA', 'nan', '#N/A', 'null', '-'].map((word) => [word, swap(',,', `,${word},`)]),
    ),
  }),
)('%s gives the clean table', async (_, content) => {
  expect(await readRows(content)).toEqual(ROWS)
})

describe('finds the columns and the header', () => {
  // prettier-ignore
  test.each([
    ['1,2\n3,4\n', [{ c0: 1, c1: 2 }, { c0: 3, c1: 4 }]],
    ['a,1\nb,2\n', [{ c0: 'a', c1: 1 }, { c0: 'b', c1: 2 }]],
    ['1 2 3', [{ c0: 1, c1: 2, c2: 3 }]],
    ['1,5;2,5\n3,5;4,5\n', [{ c0: 1.5, c1: 2.5 }, { c0: 3.5, c1: 4.5 }]],
    ['1,5 2,5\n3,5 4,5\n', [{ c0: 1.5, c1: 2.5 }, { c0: 3.5, c1: 4.5 }]],
    ['1, 2\n3, 4\n', [{ c0: 1, c1: 2 }, { c0: 3, c1: 4 }]],
    ['# x y\n1.0e+00 2.0e+00\n', [{ x: 1, y: 2 }]],
    ['# x y\n1,2\n', [{ x: 1, y: 2 }]],
    ['# just a remark here\n1,2\n', [{ c0: 1, c1: 2 }]],
    ['# x,y\n1,oops\n2,3\n4,5\n', [{ x: 1, y: null }, { x: 2, y: 3 }, { x: 4, y: 5 }]],
    ['#name,city\nAl,Rome\n', [{ name: 'Al', city: 'Rome' }]],
    ['Run 1 of 3\n\n1 2 3 4\n', [{ c0: 1, c1: 2, c2: 3, c3: 4 }]],
    ['My data\nx y\n1 2\n3 4\n', [{ x: 1, y: 2 }, { x: 3, y: 4 }]],
    ['t (s) T (K)\n1 2\n3 4\n', [{ 't (s)': 1, 'T (K)': 2 }, { 't (s)': 3, 'T (K)': 4 }]],
    ['Site,Oslo\nYear,2020\n\nx,y\n1,2\n3,4\n', [{ x: 1, y: 2 }, { x: 3, y: 4 }]],
    ['Staff,\n,\nname,city\nAl,Rome\n', [{ name: 'Al', city: 'Rome' }]],
    ['a,a,,a\n1,2,3,4\n', [{ a: 1, a_2: 2, c2: 3, a_3: 4 }]],
    [',v\n0,5\n1,6\n', [{ c0: 0, v: 5 }, { c0: 1, v: 6 }]],
    ['"v"\t"w"\n"p"\t5\t1\n"q"\t6\t2\n', [{ c0: 'p', v: 5, w: 1 }, { c0: 'q', v: 6, w: 2 }]],
    ['land,2019,2020\nPeru,1,2\n', [{ land: 'Peru', 2019: 1, 2020: 2 }]],
    ['#,colour\n1,#ff0000\n', [{ '#': 1, colour: '#ff0000' }]],
    ['colour,n\n#ff0000,1\n#abc,2\n', [{ colour: '#ff0000', n: 1 }, { colour: '#abc', n: 2 }]],
    ['v\n1\n\n3\n\n', [{ v: 1 }, { v: null }, { v: 3 }]],
    ['v\n1,5\n2,25\n', [{ v: 1.5 }, { v: 2.25 }]],
    ['city\nNew York\nSan Diego\n', [{ city: 'New York' }, { city: 'San Diego' }]],
    ['room\nRoom 1\nRoom 2\n', [{ room: 'Room 1' }, { room: 'Room 2' }]],
    ['full name,age\nAl B,3\n', [{ 'full name': 'Al B', age: 3 }]],
    ['a,b\n1,2\n,\n3,4\n', [{ a: 1, b: 2 }, { a: null, b: null }, { a: 3, b: 4 }]],
    ['a,b\n1,2\n\n3,4\n5,6\n', [{ a: 1, b: 2 }, { a: 3, b: 4 }, { a: 5, b: 6 }]],
    ['a,b\n1,x\n2,3\n\n4,5\n6,7\n', [{ a: 1, b: null }, { a: 2, b: 3 }, { a: 4, b: 5 }, { a: 6, b: 7 }]],
    ['a,b\n1,2\n3,x\n\n4,5\n6,7\n', [{ a: 1, b: 2 }, { a: 3, b: null }, { a: 4, b: 5 }, { a: 6, b: 7 }]],
    ['a,b\n"x ""y"",\r\nz", q \n', [{ a: 'x "y",\r\nz', b: 'q' }]],
    ['a,b,c\n1,2\n3,4\n5,6,7\n', [{ a: 1, b: 2, c: null }, { a: 3, b: 4, c: null }, { a: 5, b: 6, c: 7 }]],
  ])('%j', async (text, rows) => {
    expect(await readRows(text)).toEqual(rows)
  })

  test('a header alone is a table of no rows', async () => {
    expect(await read('a,b\n')).toMatchObject({ length: 0, names: ['a', 'b'] })
  })

  test('options overrule what is detected', async () => {
    expect(await readRows('1,2\n3,4\n', { header: true })).toEqual([{ 1: 3, 2: 4 }])
    expect(await readRows('a,b\n', { header: false })).toEqual([{ c0: 'a', c1: 'b' }])
    expect(await readRows('9,9\na,b\n1,2\n', { skip: 1 })).toEqual([{ a: 1, b: 2 }])
    expect(await readRows('a:b,c\n1:2\n', { delimiter: ':' })).toEqual([{ a: 1, 'b,c': 2 }])
    expect(
      await readRows(join('a\n', Uint8Array.of(0xc4, 0xe0)), { encoding: 'windows-1251' }),
    ).toEqual([{ a: 'Да' }])
    expect((await read(CLEAN, { columns: ['when', 'name'] })).names).toEqual(['when', 'name'])
  })

  test('__proto__ is just a column', async () => {
    const table = await read('__proto__,constructor\n1,x\n')
    expect(Object.entries(rowsOf(table)[0])).toEqual([
      ['__proto__', 1],
      ['constructor', 'x'],
    ])
  })
})

describe('says what it left out or assumed', () => {
  test.each([
    [`Report\n${CLEAN}`, 'skipped-lines', /Line 1, "Report".*skip/],
    [Buffer.from(CLEAN, 'latin1'), 'assumed-encoding', /Line 2.*option encoding/],
    ['a,b\n1,2\n3,4\n5', 'ragged-row', /Line 4 has too few/],
    ['a,b\n1,2\n3,4\n5,6,7\n', 'ragged-row', /Line 4 has too many/],
    ['a,b\n1,5,2,5\n3,5,4,5\n', 'ragged-row', /2 names, but line 2 has 4/],
    ['a,b\n1,2\n3,4\nTotal,6\n', 'total-row', /Line 4/],
    ['land,n\nPE,1\nNA,2\n', 'assumed-missing', /"NA" on line 3.*option missing/],
  ])('%#: %s', async (content, code, message) => {
    expectProblem(await read(content), code, message)
  })

  test('a clean file has no problems', async () => {
    expect((await read(`# remark\n${CLEAN}`)).problems).toEqual([])
  })

  test('a stray quote swallows no rows', async () => {
    const table = await read('a,b\n"x,1\ny,2\n"z",3\n')
    expect(cellsOf(table, 'b')).toEqual([1, 2, 3])
    expectProblem(table, 'stray-quote', /Line 2/)
  })

  test('a quote that never closes is a file cut short', async () => {
    await expectRefusal(
      read('a,b\n1,"x\ny"\n2,"cut', { name: 'q.csv' }),
      'truncated-file',
      /q\.csv.*line 4/,
    )
  })
})
