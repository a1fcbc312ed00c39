import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { fitGrid, functionGrid, geometricGrid, uniformGrid } from '../index.js'
import { toTable } from '#core'
import { expectNear, expectRefusal } from '../expectations.test-helper.js'

test('a uniform grid counts nodes, and gives intervals, ratios and unit factors', () => {
  const { nodes, intervals, ratios, factors } = uniformGrid(2, 10, 5)
  expect([...nodes]).toEqual([2, 4, 6, 8, 10])
  expect([...intervals]).toEqual([2, 2, 2, 2])
  expect([...ratios]).toEqual([1, 1, 1])
  expect([...factors]).toEqual([0, 0.25, 0.5, 0.75, 1])
})

describe('a geometric grid', () => {
  test.each([
    ['grows from the first node', 0, 7, { growth: 2 }, [0, 1, 3, 7]],
    ['shrinks', 0, 7, { growth: 0.5 }, [0, 4, 6, 7]],
    ['descends', 7, 0, { growth: 2 }, [7, 6, 4, 0]],
    ['is centred on a node', -4, 4, { growth: 3, centered: true }, [-4, -1, 0, 1, 4]],
    ['is centred on an interval', 0, 13, { growth: 2, centered: true }, [0, 4, 6, 7, 9, 13]],
    ['is scaled about its first node', 1, 8, { growth: 2, scale: 2 }, [1, 3, 7, 15]],
    [
      'is scaled about its middle',
      0,
      5,
      { growth: 2, centered: true, scale: 2 },
      [-2.5, 1.5, 3.5, 7.5],
    ],
    ['has two nodes', 1, 2, { growth: 9, centered: true }, [1, 2]],
  ])('%s', (_, from, to, options, nodes) => {
    expectNear(geometricGrid(from, to, nodes.length, options).nodes, nodes)
  })

  test('has positive intervals when it descends, and ratios equal to its growth', () => {
    const { intervals, ratios } = geometricGrid(7, 0, 4, { growth: 2 })
    expect([[...intervals], [...ratios]]).toEqual([
      [1, 2, 4],
      [2, 2],
    ])
  })

  test.each([1e-15, 1e-12, -1e-9, 1e-6])('loses no accuracy at a growth of 1 + %d', (excess) => {
    const growth = 1 + excess
    const power = (i: number) => Math.expm1(i * Math.log1p(growth - 1))
    const { nodes } = geometricGrid(0, 1, 1001, { growth })
    expectNear(
      nodes,
      nodes.map((_, i) => power(i) / power(1000)),
      1e-15,
    )
  })

  test('keeps the digits of its finest nodes at either end', () => {
    expect(geometricGrid(0, 1, 201, { growth: 2 }).nodes[1] * 2 ** 200).toBeCloseTo(1, 14)
    expect(geometricGrid(1, 0, 201, { growth: 0.5 }).nodes[199] * 2 ** 200).toBeCloseTo(1, 14)
  })

  test('has exact ends and strictly ordered nodes', () => {
    const end = fc.integer({ min: -9999, max: 9999 }).map((whole) => whole / 70)
    const options = fc.record({
      growth: fc.double({ min: 0.7, max: 1.4, noNaN: true }),
      centered: fc.boolean(),
    })
    fc.assert(
      fc.property(end, end, fc.integer({ min: 2, max: 40 }), options, (from, to, n, how) => {
        fc.pre(from !== to)
        const { nodes, intervals } = geometricGrid(from, to, n, how)
        expect([nodes[0], nodes[n - 1]]).toEqual([from, to])
        expectNear(
          intervals,
          intervals.map((_, i) => Math.sign(to - from) * (nodes[i + 1] - nodes[i])),
        )
        expect(Math.min(...intervals)).toBeGreaterThan(0)
      }),
    )
  })
})

test('a function grid fits a rising or a falling function to its ends', () => {
  expectNear(functionGrid(10, 25, 4, (t) => t * t, [1, 4]).nodes, [10, 13, 18, 25])
  expectNear(functionGrid(0, 1, 4, Math.cos, [0, Math.PI]).nodes, [0, 0.25, 0.75, 1])
  expectNear(functionGrid(4, 0, 3, (t) => t * t).nodes, [4, 3, 0])
})

test('nodes are fitted from their own span, or from a given interval', () => {
  expectNear(fitGrid(10, 0, [1, 2, 6]).nodes, [10, 8, 0])
  expectNear(fitGrid(0, 100, [1, 2, 6], [0, 10]).nodes, [10, 20, 60])
  expectNear(fitGrid(0, 100, [6, 2, 1], [0, 10]).nodes, [60, 20, 10])
})

test('a grid is data', () => {
  const table = toTable(geometricGrid(0, 7, 4, { growth: 2 }))
  expect(table.row(2)).toEqual({ position: [3, 0, 0], node: 3, spacing: 3 })
})

test.each([
  ['uniformGrid: n', 'invalid-argument', () => uniformGrid(0, 1, 1)],
  ['uniformGrid: n', 'invalid-argument', () => uniformGrid(0, 1, 2.5)],
  ['uniformGrid: from', 'invalid-argument', () => uniformGrid(NaN, 1, 3)],
  ['different from', 'invalid-argument', () => uniformGrid(1, 1, 3)],
  ['limit is 16,777,216', 'too-large', () => uniformGrid(0, 1, 1e12)],
  ['growth', 'invalid-argument', () => geometricGrid(0, 1, 3, { growth: 0 })],
  ['scale', 'invalid-argument', () => geometricGrid(0, 1, 3, { scale: Infinity })],
  ['"centered"', 'invalid-argument', () => geometricGrid(0, 1, 3, { centred: true })],
  ['milder growth', 'out-of-range', () => geometricGrid(1, 2, 200, { growth: 2 })],
  ['monotonic', 'not-monotonic', () => functionGrid(0, 1, 9, Math.sin, [0, 3])],
  ['stands still', 'not-monotonic', () => functionGrid(0, 1, 3, () => 1)],
  ['fn(0)', 'invalid-argument', () => functionGrid(0, 1, 3, Math.log)],
  ['nodes[2] = 1', 'not-monotonic', () => fitGrid(0, 1, [0, 2, 1])],
])('a refusal names %s', expectRefusal)
