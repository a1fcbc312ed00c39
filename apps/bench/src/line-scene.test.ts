import { expect, test } from 'vitest'
import { makeLineScene } from './line-scene.js'

test.each([
  { layout: 'walks', lines: 3, length: 0.005 },
  { layout: 'pairs', lines: 2500, length: 0.02 },
])('$layout have as many segments as asked, inside the cube', ({ layout, lines, length }) => {
  const { x, y, z, line } = makeLineScene(layout, 2500).columns
  const ends = [...line.keys()].filter((row) => line[row] === line[row - 1])
  expect(ends).toHaveLength(2500)
  expect(new Set(line).size).toBe(lines)
  for (const row of ends) {
    expect(Math.hypot(...[x, y, z].map((axis) => axis[row] - axis[row - 1]))).toBeCloseTo(length, 6)
  }
  expect(Math.max(...[...x, ...y, ...z].map(Math.abs))).toBeLessThanOrEqual(1)
})
