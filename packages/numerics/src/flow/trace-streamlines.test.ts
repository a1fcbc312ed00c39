import { groups, max, min, pairs, range, sum } from 'd3-array'
import { describe, expect, test } from 'vitest'
import {
  cellsOf,
  gridNodes,
  gridOf,
  random,
  SHEETS,
  tableAt,
  VOLUMES,
} from './domains.test-helper.js'
import { traceStreamlines } from './trace-streamlines.js'

const apart = (a, b) => Math.hypot(...a.map((value, k) => value - b[k]))
const lengthOf = (points) => sum(pairs(points), ([a, b]) => apart(a, b))
const rowsOf = (table) => range(table.length).map((i) => table.row(i))
const linesOf = (table) =>
  groups(rowsOf(table), ({ line }) => line).map(([, rows]) => rows.map((row) => row.position))
const trace = (data, seed, options = {}) =>
  linesOf(traceStreamlines(data, { vector: 'v', seeds: [seed], ...options }))[0]

const circling = ([x, y]) => [-y, x, 0]
const eastwards = () => [1, 0, 0]

describe.each([...VOLUMES, ...SHEETS])('on %s', (_name, positions, topology) => {
  const flow = (v, more = {}) => tableAt(positions, { v, ...more }, topology)

  test('a circular flow keeps its radius, and closes', () => {
    const seed = [0.6, 0, 0]
    const turn = trace(flow(circling), seed, { maxLength: 1.2 * Math.PI })
    expect(apart(turn.at(-1), seed)).toBeLessThan(1e-4)
    expect(max(turn, (p) => Math.abs(Math.hypot(...p) - 0.6))).toBeLessThan(1e-4)

    const closed = trace(flow(circling), seed, { direction: 'both' })
    expect(closed.at(-1)).toEqual(closed[0])
    expect(lengthOf(closed)).toBeCloseTo(1.2 * Math.PI, 2)
  })

  test('a line ends on the boundary, with linear columns exact along it', () => {
    const data = flow(() => [2, 1, 0], { heat: ([x, y]) => 3 * x - y + 5 })
    const rows = rowsOf(traceStreamlines(data, { vector: 'v', seeds: [[0, 0]], direction: 'both' }))
    expect(apart(rows[0].position, [-1, -0.5, 0])).toBeLessThan(1e-4)
    expect(apart(rows.at(-1).position, [1, 0.5, 0])).toBeLessThan(1e-4)
    const errors = rows.map(({ position: [x, y], heat }) => Math.abs(heat - (3 * x - y + 5)))
    expect(max(errors)).toBeLessThan(1e-5)
  })

  test('a line ends at a sink, straight or spiral', () => {
    for (const swirl of [0, 2]) {
      const sink = ([x, y, z]) => [0.1 - x - swirl * y, swirl * (x - 0.1) - y, -z]
      const line = trace(flow(sink), [0.6, 0, 0], { maxLength: 50 })
      expect(apart(line.at(-1), [0.1, 0, 0])).toBeLessThan(1e-3)
      expect(lengthOf(line)).toBeCloseTo(0.5 * Math.hypot(1, swirl), 2)
    }
  })

  test('a line ends before missing vectors', () => {
    const line = trace(
      flow(([x]) => (x > 0.5 ? [NaN, 0, 0] : [1, 0, 0])),
      [-0.9, 0.1, 0],
    )
    expect(line.at(-1)[0]).toBeGreaterThan(0.1)
    expect(line.at(-1)[0]).toBeLessThan(0.5 + 1e-4)
  })

  test('every node can be a seed', () => {
    const table = traceStreamlines(flow(eastwards), {
      vector: 'v',
      seeds: positions,
      maxLength: 1e-3,
    })
    expect(table.problems).toEqual([])
    expect(max(linesOf(table), ([first], i) => apart(first, positions[i]))).toBeLessThan(1e-6)
  })
})

test.each(VOLUMES)('a helix climbs as it should on %s', (_name, positions, topology) => {
  const data = tableAt(positions, { v: ([x, y]) => [-y, x, 0.2] }, topology)
  const line = trace(data, [0.5, 0, -0.8], { maxLength: 7 * Math.hypot(0.5, 0.2) })
  expect(apart(line.at(-1), [0.5 * Math.cos(7), 0.5 * Math.sin(7), 0.6])).toBeLessThan(1e-4)
})

describe('on a globe', () => {
  const size = [49, 25, 1]
  const onGlobe = ([u, v]) => {
    const ring = Math.cos((Math.PI * v) / 2)
    return [ring * Math.cos(Math.PI * u), ring * Math.sin(Math.PI * u), Math.sin((Math.PI * v) / 2)]
  }
  const next = random(3)
  const scattered = range(3000).map(() =>
    onGlobe([2 * next() - 1, (2 * Math.asin(2 * next() - 1)) / Math.PI]),
  )
  test.each([
    ['a grid', gridNodes(size, onGlobe), gridOf(size)],
    ['triangles', gridNodes(size, onGlobe), cellsOf(size, 'triangle')],
    ['loose points', scattered, undefined],
  ])('a line follows the surface of %s all the way round', (_name, positions, topology) => {
    // A turn about the axis (0, 0.6, 0.8), with a part off the surface that must not count.
    const v = ([x, y, z]) => [0.6 * z - 0.8 * y + 0.1 * x, 0.8 * x + 0.1 * y, -0.6 * x + 0.1 * z]
    const line = trace(tableAt(positions, { v }, topology), [1, 0, 0], { maxLength: 2 * Math.PI })
    expect(max(line, (p) => Math.abs(Math.hypot(...p) - 1))).toBeLessThan(0.01)
    expect(apart(line.at(-1), [1, 0, 0])).toBeLessThan(0.02 * 2 * Math.PI)
  })
})

const SQUARE = [11, 11, 1]
const square = (columns) => tableAt(gridNodes(SQUARE), columns, gridOf(SQUARE))

test('a line ends at a hole in the cells, or in the rows of a grid', () => {
  const cells = cellsOf(SQUARE, 'quad', (i, j) => i !== 7 || j !== 5)
  const holed = tableAt(gridNodes(SQUARE), { v: eastwards }, cells)
  expect(trace(holed, [-1, 0.1]).at(-1)[0]).toBeCloseTo(0.4, 4)
  const rows = gridNodes(SQUARE).filter((p) => apart(p, [0.6, 0, 0]) > 0.01)
  expect(trace(tableAt(rows, { v: eastwards }), [-1, 0.1]).at(-1)[0]).toBeCloseTo(0.4, 4)
})

test('a line ends at the edge of loose points, and not at that of their box', () => {
  const next = random(5)
  const disc = range(3000)
    .map(() => [2 * next() - 1, 2 * next() - 1, 0])
    .filter((p) => Math.hypot(...p) < 1)
  const end = trace(tableAt(disc, { v: () => [1, 1, 0] }), [0, 0]).at(-1)
  expect(Math.hypot(...end)).toBeGreaterThan(0.95)
  expect(Math.hypot(...end)).toBeLessThan(1)
})

test.each([1e-200, 1, 1e200])(
  'vectors of size %d give the same line far from the origin',
  (size) => {
    const positions = gridNodes(SQUARE, ([x, y]) => [5e6 + x + 0.1 * y, 4e6 + y, 0])
    const v = ([x, y]) => [size * (4e6 - y), size * (x - 5e6)]
    const line = trace(tableAt(positions, { v }, gridOf(SQUARE)), [5e6 + 0.5, 4e6], {
      maxLength: Math.PI / 2,
    })
    expect(apart(line.at(-1), [5e6 - 0.5, 4e6, 0])).toBeLessThan(1e-4)
  },
)

test('backward goes against the flow, and both goes maxLength each way', () => {
  const ends = (direction) => {
    const line = trace(square({ v: eastwards }), [0, 0], { direction, maxLength: 0.3 })
    return [line[0][0], line.at(-1)[0]].map((x) => Number(x.toFixed(9)) + 0)
  }
  expect(['forward', 'backward', 'both'].map(ends)).toEqual([
    [0, 0.3],
    [0, -0.3],
    [-0.3, 0.3],
  ])
})

test('line is the index of the seed, and a seed outside is reported', () => {
  const seeds = [
    [3, 0],
    [0, 0],
    [0.5, 0],
  ]
  const table = traceStreamlines(square({ v: circling }), { vector: 'v', seeds })
  const counts = groups(rowsOf(table), ({ line }) => line).map(([k, rows]) => [k, rows.length > 1])
  expect(counts).toEqual([
    [1, false],
    [2, true],
  ])
  expect(table.problems).toMatchObject([{ code: 'seed-outside', count: 1 }])
})

test('plain rows work, with a column for each component', () => {
  const rows = gridNodes(SQUARE).map(([x, y]) => {
    return { east: x, north: y, u: 1, w: 0, line: 7, name: 'a', day: new Date(1000 * x + 1000) }
  })
  const options = { vector: ['u', 'w'], seeds: [[-1, 0]], maxLength: 0.5 }
  expect(() => traceStreamlines(rows, options)).toThrow(/option position/)
  const table = traceStreamlines(rows, { ...options, position: ['east', 'north'] })
  expect(table.names).toEqual(['line', 'position', 'east', 'north', 'u', 'w', 'line_2', 'day'])
  const last = table.row(table.length - 1)
  expect(last).toMatchObject({ line: 0, line_2: 7, east: expect.closeTo(-0.5, 9) })
  expect(Math.abs(last.day - 500)).toBeLessThanOrEqual(1)
})

test('a count gives that many lines, evenly spread', () => {
  const options = { vector: 'v', seeds: 15, direction: 'both' }
  const lines = linesOf(traceStreamlines(square({ v: eastwards }), options))
  expect(lines.map(lengthOf)).toEqual(Array(15).fill(expect.closeTo(2, 3)))
  const heights = lines.map(([first]) => first[1]).sort((a, b) => a - b)
  const gaps = pairs(heights).map(([a, b]) => b - a)
  expect(min(gaps)).toBeGreaterThan(0.5 * (2 / 15))
  expect(max(gaps)).toBeLessThan(1.6 * (2 / 15))
  expect(max(heights, Math.abs)).toBeGreaterThan(1 - 2 / 15)
})

test('lines of a count stop before they crowd into a sink', () => {
  const data = square({ v: ([x, y]) => [-x, -y] })
  const lines = linesOf(traceStreamlines(data, { vector: 'v', seeds: 30 }))
  expect(lines.filter((line) => Math.hypot(...line.at(-1)) < 0.005)).toHaveLength(1)
})

test('a sphere spreads its seeds through its part of the data', () => {
  const [, positions, topology] = VOLUMES[2]
  const seeds = { center: [1, 0, 0], radius: 0.5, count: 40 }
  const table = traceStreamlines(tableAt(positions, { v: eastwards }, topology), {
    vector: 'v',
    seeds,
  })
  const starts = linesOf(table).map(([first]) => first)
  expect(starts).toHaveLength(40)
  expect(max(starts, (p) => apart(p, seeds.center))).toBeLessThanOrEqual(0.5)
  expect(new Set(starts.map(([, y, z]) => `${y > 0} ${z > 0}`)).size).toBe(4)
})

test('no rows, one row and rows on a line give no streamlines, and say so', () => {
  const onLine = range(30).map((x) => ({ x, y: 0, v: [1, 1] }))
  for (const data of [[], onLine.slice(0, 1), onLine]) {
    const { length, problems } = traceStreamlines(data, { vector: 'v', seeds: 3 })
    expect([length, problems[0].count]).toEqual([0, 3])
  }
})

test.each([
  [{ vector: 'w' }, 'unknown-column', /vector: the data has no column "w"/],
  [{ vector: 'heat' }, 'wrong-column-type', /number values, and needs vectors/],
  [{ vector: undefined }, 'invalid-argument', /vector must be the name/],
  [{ seeds: undefined }, 'invalid-argument', /seeds is undefined/],
  [{ seeds: 2.5 }, 'invalid-argument', /whole number/],
  [{ seeds: [0, 0, 0] }, 'invalid-argument', /seeds\[0\] is 0/],
  [{ seeds: [[0, NaN]] }, 'invalid-argument', /finite numbers/],
  [{ seeds: { center: [0, 0] } }, 'invalid-argument', /radius/],
  [{ direction: 'forwards' }, 'invalid-argument', /"forward"/],
  [{ maxLength: -1 }, 'invalid-argument', /maxLength/],
  [{ length: 1 }, 'invalid-argument', /no option "length"/],
])('%o is refused', (options, code, message) => {
  const data = square({ v: eastwards, heat: () => 1 })
  expect(() => traceStreamlines(data, { vector: 'v', seeds: 1, ...options })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  )
})
