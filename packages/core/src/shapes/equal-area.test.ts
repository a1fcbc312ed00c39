import { expect, test } from 'vitest'
import { meanCoverage } from './coverage.js'
import { withEqualArea } from './equal-area.js'
import { blobFamily, circleFamily, superquadricFamily, turbFamily, warpFamily } from './index.js'
import { box } from './polyhedra.js'
import { rasterize, turnedBy } from './rasterize.test-helper.js'
import { solidFamily } from './solids.js'

/** The mean area of a shape's outline, from pictures of it that are taken from 40 sides. */
function outlineOf({ positions, indices }) {
  const [views, side, width] = [40, 80, 3]
  let covered = 0
  for (let view = 0; view < views; view++) {
    const turned = turnedBy(positions, 1 + 3.883 * view, Math.asin((2 * view + 1) / views - 1))
    const image = rasterize({ positions: turned, indices }, side, width)
    covered += image.filter((sample) => sample === 1).length
  }
  return (covered / views) * (width / side) ** 2
}

test('the mean outline of a convex solid is a quarter of its surface', () => {
  expect(meanCoverage(box()) / (6 / 4)).toBeCloseTo(1, 1)
})

test.each([
  ['superquadric', superquadricFamily],
  ['warp', warpFamily],
  ['turbulence', turbFamily],
  ['circle', circleFamily],
  ['blob', blobFamily],
])('every level of the %s family covers as much as a sphere', (_, make) => {
  const family = make({ equalArea: true, levels: 5 })
  const areas = [0, 1, 2, 3, 4].flatMap((level) =>
    [0, 2].map((coarseness) => outlineOf(family.geometry(level, coarseness)) / (Math.PI / 4)),
  )
  expect(Math.max(...areas) / Math.min(...areas)).toBeLessThan(1.1)
  for (const area of areas) expect(area).toBeCloseTo(1, 1)
  expect(make({ equalArea: true, levels: 5 })).toBe(family)
})

test('without equalArea the levels keep their sizes', () => {
  const [star, cube] = [0, 21].map((level) => outlineOf(superquadricFamily().geometry(level, 0)))
  expect(cube / star).toBeGreaterThan(7)
})

test('a shape stays on its anchor', () => {
  const family = withEqualArea({ ...solidFamily('cube'), anchor: -0.5 }, { equalArea: true })
  const heights = family.geometry(0, 0).positions.filter((_, i) => i % 3 === 1)
  expect(Math.min(...heights)).toBe(-0.5)
  expect(Math.max(...heights)).toBeCloseTo(Math.sqrt(Math.PI / 6) - 0.5, 1)
})
