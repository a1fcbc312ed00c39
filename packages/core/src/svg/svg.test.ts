import fc from 'fast-check'
import { expect, test } from 'vitest'
import { escapeXml } from './markup.js'
import { facesOnScreen, fragmentsOf, HIDDEN, Occluders } from './occlusion.js'
import { regionOf } from './outline.js'
import { areaOfPolygon, cutIntoBands } from './polygon.js'

const square = (x, y, side, depthAt = () => 1) =>
  [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
  ].map(([u, v]) => [u, v, depthAt(u, v), 1])

test('text keeps whole pairs and line breaks, and loses only what XML cannot hold', () => {
  expect(escapeXml('<a b="c">&]]>')).toBe('&#60;a b=&#34;c&#34;&#62;&#38;]]&#62;')
  expect(escapeXml('🐧\n\0\x1b\udc00\ud800\ufffe')).toBe('🐧\n�����')
})

test('squares round a hole merge into an outer loop and an inner one', () => {
  const places = [0, 1, 2, 3, 5, 6, 7, 8]
  const data = regionOf(
    places.map((at) => square(10 * (at % 3), 10 * Math.floor(at / 3), 10)),
    0.01,
  )
  const areas = data.match(/M[^z]*z/g).map((loop) => {
    const [x, y, ...steps] = loop.match(/-?[\d.]+/g).map(Number)
    const points = [[x, y]]
    while (steps.length > 0) points.push(points.at(-1).map((value) => value + steps.shift()))
    return areaOfPolygon(points)
  })
  expect(areas.sort((a, b) => a - b)).toEqual([-100, 900])
})

test('bands are cut in perspective, where the near end takes more of the screen', () => {
  // The value runs from 0 to 1 while the distance triples, so it is a half at 3/4 of the way on screen.
  const strip = square(0, 0, 100).map(([x, y]) => (x ? [x, y, 0, 1 / 3, 1 / 3] : [x, y, 0, 1, 0]))
  const areas = []
  cutIntoBands(
    strip,
    [4, 3],
    [0.5],
    (part, band) => (areas[band] = Math.round(areaOfPolygon(part))),
  )
  expect(areas).toEqual([7500, 2500])
})

test('each fragment has the cover that a search of all triangles finds at its points', () => {
  /** The depth of a triangle at a point, by barycentric weights, or NaN outside it. */
  const depthIn = ([a, b, c], [x, y]) => {
    const weights = [
      [b, c],
      [c, a],
      [a, b],
    ].map(([p, q]) => areaOfPolygon([[x, y], p, q]) / areaOfPolygon([a, b, c]))
    return Math.min(...weights) > 0
      ? weights[0] * a[2] + weights[1] * b[2] + weights[2] * c[2]
      : NaN
  }
  const seen = new Set()
  const numbers = fc.noBias(
    fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 72, maxLength: 72 }),
  )
  const holds = (values) => {
    const corner = () => [...values.splice(0, 3).map((value) => value / 1e4), 1]
    const triangles = Array.from({ length: 8 }, () => [corner(), corner(), corner()])
    const faces = triangles.flatMap((triangle, at) => facesOnScreen([triangle], 0, () => at < 2))
    const occluders = [new Occluders(faces)]
    for (const face of faces) {
      const fragments = fragmentsOf(face, occluders)
      const total = fragments.reduce((sum, { corners }) => sum + areaOfPolygon(corners), 0)
      expect(total).toBeCloseTo(areaOfPolygon(face.corners), 6)
      for (const { corners, cover } of fragments.filter(
        (each) => areaOfPolygon(each.corners) > 0.1,
      )) {
        const middle = [0, 1, 2].map(
          (k) => corners.reduce((sum, each) => sum + each[k], 0) / corners.length,
        )
        const covers = corners.map((each) => {
          const point = middle.map((value, k) => 0.05 * value + 0.95 * each[k])
          const inFront = faces.filter(
            (other) => other !== face && depthIn(other.corners, point) < point[2],
          )
          return inFront.some(({ isOpaque }) => isOpaque) ? HIDDEN : inFront.length
        })
        expect(covers).toEqual(corners.map(() => cover))
        seen.add(cover)
      }
    }
  }
  fc.assert(
    fc.property(numbers, (values) => holds([...values])),
    { seed: 1, numRuns: 10 },
  )
  expect([...seen]).toEqual(expect.arrayContaining([0, 1, 2, HIDDEN]))
})
