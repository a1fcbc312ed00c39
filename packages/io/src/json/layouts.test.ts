import { describe, expect, test, vi } from 'vitest'
import { expectProblem, expectRefusal, read, readRows, rowsOf } from '../read.test-helper.js'

const json = JSON.stringify

// prettier-ignore
test.each([
  ['{"v":{"7":1,"3":2}}', [{ index: 7, v: 1 }, { index: 3, v: 2 }]],
  ['{"v":{"-0.5":1,"1.0":2}}', [{ index: -0.5, v: 1 }, { index: 1, v: 2 }]],
  ['{"v":{"007":1,"12":2}}', [{ index: '007', v: 1 }, { index: '12', v: 2 }]],
  ['{"v":{"2020-03-14T00:00:00.000":1}}', [{ index: new Date('2020-03-14'), v: 1 }]],
  ['{"0":{"0":1,"1":2}}', [{ 0: 1 }, { 0: 2 }]],
  ['{"v":{"1":1},"w":{"0":2,"1":3}}', [{ index: 1, v: 1, w: 3 }, { index: 0, v: null, w: 2 }]],
  ['{"n":{"p":1,"q":2},"s":{"p":"x","q":"y"}}', [{ index: 'p', n: 1, s: 'x' }, { index: 'q', n: 2, s: 'y' }]],
  ['{"p":{"n":1,"s":"x"},"q":{"n":2,"s":"y"}}', [{ key: 'p', n: 1, s: 'x' }, { key: 'q', n: 2, s: 'y' }]],
  ['{"p":{"n":1},"q":{"m":2}}', [{ key: 'p', n: 1, m: null }, { key: 'q', n: null, m: 2 }]],
  ['{"9":{"key":1},"4":{"key":2}}', [{ key: '9', key_2: 1 }, { key: '4', key_2: 2 }]],
  ['{"columns":["v"],"index":["p","q"],"data":[[1],[2]]}', [{ index: 'p', v: 1 }, { index: 'q', v: 2 }]],
  ['{"columns":["v","v"],"index":[0],"data":[[1,2]]}', [{ v: 1, v_2: 2 }]],
  ['{"columns":["c1"],"data":[[1,2]]}', [{ c1: 1, c1_2: 2 }]],
  ['{"columns":["v"],"index":[],"data":[]}', []],
  ['[["NAME","POP"],["Alabama","5024279"]]', [{ NAME: 'Alabama', POP: '5024279' }]],
  ['[["land","2020"],["Peru",5]]', [{ land: 'Peru', 2020: 5 }]],
  ['[["Al","5"],["Bo",null]]', [{ c0: 'Al', c1: '5' }, { c0: 'Bo', c1: null }]],
  ['[["Al","1990"],["Bo","1985"]]', [{ c0: 'Al', c1: '1990' }, { c0: 'Bo', c1: '1985' }]],
  ['[["a","b"],["a","c"]]', [{ c0: 'a', c1: 'b' }, { c0: 'a', c1: 'c' }]],
])('%s is plain', async (text, rows) => {
  const table = await read(text)
  expect([rowsOf(table), table.problems]).toEqual([rows, []])
})

test.each(['[["name","city"],["Al","Rome"]]', '[["land","2020"],["Peru","5"]]'])(
  '%s is taken to have a header, and says so',
  async (text) => {
    const table = await read(text)
    expect(table.names).toEqual(JSON.parse(text)[0])
    expectProblem(table, 'assumed-header', /option header/)
    expect(await read(text, { header: false })).toMatchObject({ length: 2, problems: [] })
  },
)

test('the option header makes names of numbers', async () => {
  expect(await readRows('[[1,2],[3,4]]', { header: true })).toEqual([{ 1: 3, 2: 4 }])
})

test('an index of another length is refused', async () => {
  const text = '{"columns":["v"],"index":[5],"data":[[1],[2]]}'
  await expectRefusal(read(text), 'length-mismatch', /"index" has 1/)
})

describe('objects of one type throughout', () => {
  const text = json({ x: { p: 1, q: 2, r: 3 }, y: { p: 4, q: 5, r: 6 } })

  test('have their longer side as rows, and say so', async () => {
    const table = await read(text)
    expect(table.row(2)).toEqual({ index: 'r', x: 3, y: 6 })
    expectProblem(table, 'ambiguous-layout', /"x".*column.*orient.*"index"/)
  })

  test('are not turned by a stray', async () => {
    const table = await read(text.replace('2', '"oops"'))
    expect(table.names).toEqual(['index', 'x', 'y'])
  })

  test('follow the option orient', async () => {
    const table = await read(text, { orient: 'index' })
    expect([table.row(1), table.problems]).toEqual([{ key: 'y', p: 4, q: 5, r: 6 }, []])
  })
})

describe('large objects', () => {
  const keyed = (key, cell) =>
    Object.fromEntries(Array.from({ length: 30_000 }, (_, i) => [key(i), cell(i)]))

  test('may have more keys than a table has columns', async () => {
    const text = json(
      keyed(
        (i) => `id${i}`,
        (i) => ({ i }),
      ),
    )
    const table = await read(text)
    expect([table.row(29_999), table.problems]).toEqual([{ key: 'id29999', i: 29_999 }, []])
    await expectRefusal(read(text, { limits: { rows: 25_000 } }), 'too-large', /limits\.rows/)
  })

  test('are parsed in batches', async () => {
    const text = json({ v: keyed(String, (i) => i / 7) })
    const parse = vi.spyOn(JSON, 'parse')
    const table = await read(text)
    const longest = parse.mock.calls.reduce((most, [part]) => Math.max(most, part.length), 0)
    parse.mockRestore()
    expect(table.row(29_999)).toEqual({ v: 29_999 / 7 })
    expect(longest).toBeLessThan(text.length / 4)
  })
})
