import { describe, expect, test } from 'vitest'
import { rowFilter, timeSeries } from '#core'
import { surfaceMark } from '../index.js'
import { expectColor, openStudio, XYZ } from './studio.test-helper.js'
import {
  BLUE,
  evenly,
  fieldOf,
  gridOf,
  hitAt,
  LIME,
  middleOf,
  NOTHING,
  RED,
} from './surface.test-helper.js'

const SIZE = 64
const studio = openStudio(SIZE, { antialias: false })
const ENDS = [-1, 1]
const THREE = ['red', 'lime', 'blue']
/** One cell, along which `v` runs from one value to another. */
const cell = (left, right) => gridOf([ENDS, ENDS], { v: (x) => (x < 0 ? left : right) })
const add = (data, options, color, more) =>
  studio.add(fieldOf(data, [surfaceMark(options)], color, more))
const along = (...xs) => {
  const shot = studio.shoot()
  return xs.map((x) => shot.at(x, 0.3))
}

describe('colour between nodes', () => {
  test("is the scheme's, and not a mix of the nodes' colours", () => {
    add(gridOf([[-1 + 1 / 32, 1 + 1 / 32], ENDS], { v: (x) => x }), {}, { scheme: 'viridis' })
    // Matplotlib's viridis is #21918c in the middle.
    expectColor(along(0.01)[0], [0x21, 0x91, 0x8c, 255])
  })

  // Each scale has its steps at x = −0.5 and x = 0.5, or else only at x = 0.5.
  test.each([
    [
      'a domain within the values',
      cell(0, 8),
      { domain: [-2, 10], levels: 3 },
      [RED, LIME, LIME, BLUE],
    ],
    [
      'a reversed scale',
      cell(0, 8),
      { domain: [-2, 10], levels: 3, reverse: true },
      [BLUE, LIME, LIME, RED],
    ],
    ['a clamped end', cell(0, 8), { domain: [-2, 4], levels: 3 }, [LIME, BLUE, BLUE, BLUE]],
    [
      'a log scale',
      cell(1, 1e8),
      { scale: 'log', domain: [1e-2, 1e10], levels: 3 },
      [RED, LIME, LIME, BLUE],
    ],
    [
      'quantiles',
      cell(0, 8),
      { scale: 'quantile', domain: [0, 2, 6, 100], levels: 3 },
      [RED, LIME, LIME, BLUE],
    ],
    ['uneven stops', cell(0, 8), { domain: [-100, 2, 6, 7], levels: 3 }, [RED, LIME, LIME, BLUE]],
    ['a map', cell(0, 8), { map: (v) => (v < 2 ? 0 : v < 6 ? 0.5 : 1) }, [RED, LIME, LIME, BLUE]],
  ])('follows %s', (_, data, color, expected) => {
    add(data, {}, { range: THREE, ...color })
    along(-0.55, -0.45, 0.45, 0.55).forEach((found, k) => expectColor(found, expected[k], 4))
  })

  test('is that of the nearest node for categories', () => {
    const data = gridOf([ENDS, ENDS], { v: (x, y) => (x < 0 ? 0 : y < 0 ? 2 : 1) })
    add(data, {}, { scale: 'ordinal', domain: [0, 1, 2], range: THREE })
    const shot = studio.shoot()
    for (const [near, far] of [
      [0.05, 0.05],
      [0.05, 0.9],
      [0.9, 0.05],
    ]) {
      const found = [
        [-near, far],
        [-near, -far],
        [near, far],
        [near, -far],
      ].map((at) => shot.at(...at))
      expect(found).toEqual([RED, RED, LIME, BLUE])
    }
  })
})

describe('holes', () => {
  const holed = (name) =>
    gridOf([evenly(5), evenly(5)], { v: () => 1, [name]: (x, y) => (x || y ? 0 : NaN) })
  const SCALE = { domain: [0, 1], range: ['red', 'red'] }

  test.each(['z', 'v'])('are left round a row with no %s, and cannot be picked', (name) => {
    const field = add(holed(name), {}, SCALE)
    expect(along(0.1, 0.7)).toEqual([NOTHING, RED])
    // Six of the 32 triangles touch the middle.
    expect(studio.shoot().covered / (SIZE / 2) ** 2).toBeCloseTo(26 / 32, 1)
    expect([hitAt(field, 0.1, 0.1), hitAt(field, 0.9, 0.9).instanceId]).toEqual([undefined, 24])
    const holes = field.report.problems.filter(({ code }) => code === 'surface-holes')
    expect(holes.map(({ count }) => count)).toEqual(name === 'v' ? [1] : [])
  })

  test('are filled by a colour for missing values', () => {
    add(holed('v'), {}, { ...SCALE, missing: 'blue' })
    const shot = studio.shoot()
    expect([shot.at(0.1, 0.1), shot.at(0.4, 0.01)]).toEqual([BLUE, RED])
  })

  test('are left by a filter', () => {
    const filters = [rowFilter({ from: 'x', range: [0, 1] })]
    add(gridOf([evenly(3), ENDS]), {}, undefined, { filters })
    expect(along(-0.1, 0.1)).toEqual([NOTHING, RED])
  })
})

describe('contours', () => {
  const WHITE = { range: ['white', 'white'] }
  /** The x of each line across the middle row, from how dark its pixels are. */
  function lines() {
    const shot = studio.shoot()
    const found = []
    for (let column = SIZE / 4, run; column < (3 * SIZE) / 4; column++) {
      const ink = 255 - shot.pixel(column, SIZE / 2)[0]
      if (ink && !run) found.push((run = { ink: 0, moment: 0 }))
      if (!ink) run = undefined
      else
        Object.assign(run, {
          ink: run.ink + ink,
          moment: run.moment + ink * middleOf(column, SIZE),
        })
    }
    return found.map(({ ink, moment }) => moment / ink)
  }
  const near = (...xs) => xs.map((x) => expect.closeTo(x, 2))

  test.each([
    ['listed values', cell(0, 10), [7.1, 2, 99], WHITE, [-0.6, 0.42]],
    ['a count', cell(0, 10), 3, WHITE, [-0.5, 0, 0.5]],
    ['the edges of steps', cell(0, 10), true, { ...WHITE, levels: 5 }, [-0.6, -0.2, 0.2, 0.6]],
    [
      'round values',
      cell(0.5, 4.5),
      true,
      { ...WHITE, domain: [0, 14] },
      [-0.75, -0.25, 0.25, 0.75],
    ],
    ['a log scale', cell(1, 1e4), [10], { ...WHITE, scale: 'log' }, [-0.5]],
    ['a value past the domain', cell(0, 10), [8], { ...WHITE, domain: [0, 1] }, [0.6]],
  ])('lie, to a fraction of a pixel, at %s', (_, data, contours, color, expected) => {
    add(data, { contours }, color)
    expect(lines()).toEqual(near(...expected))
  })

  test("follow the field's variable on a surface with its own colour", () => {
    add(cell(0, 10), { contours: [5], color: 'white' }, {})
    expect(lines()).toEqual(near(0))
  })

  test('do not flood a plateau at their value', () => {
    add(cell(3, 3), { contours: [3] }, { ...WHITE, domain: [0, 10] })
    expect(lines()).toEqual([])
  })
})

test('a wireframe has the edges of cells, but no faces and no diagonals', () => {
  const field = add(gridOf([evenly(3), evenly(3)]), { wireframe: true })
  const shot = studio.shoot()
  const alphas = [
    [0.5, 0.5],
    [0.47, 0.53],
    [0.01, 0.5],
    [0.5, 0.99],
  ].map((at) => shot.at(...at)[3] > 100)
  expect(alphas).toEqual([false, false, true, true])
  expect([hitAt(field, 0.5, 0.5), hitAt(field, 0.02, 0.7).instanceId]).toEqual([undefined, 7])
})

test('the rows outside a selection recede', () => {
  add(gridOf([evenly(5), ENDS]), {}, undefined, { selected: [0, 1, 5, 6] })
  expect(along(-0.8, 0.5).map(([, , , alpha]) => alpha)).toEqual([255, Math.round(0.16 * 255)])
})

describe('time', () => {
  const STEPS = { domain: [0, 3], levels: 3, range: THREE }
  const sheet = (shift, v, nodes = 2) =>
    gridOf([evenly(nodes), ENDS], { x: (x) => x / 4 + shift, v: () => v })

  test('moves the nodes, and their values through the scale', () => {
    const field = add(timeSeries([sheet(-1, 0), sheet(1, 3)]), {}, STEPS)
    field.setTime(0.5)
    expect(along(-1, 0, 1)).toEqual([NOTHING, LIME, NOTHING])
    expect(hitAt(field, 0.2, 0.9).instanceId).toBe(3)
  })

  test('jumps halfway between steps that are joined differently', () => {
    const field = add(timeSeries([sheet(-1, 0), sheet(1, 3, 4)]), {}, STEPS)
    field.setTime(0.4)
    expect(along(-1, 0, 1)).toEqual([RED, NOTHING, NOTHING])
    field.setTime(0.6)
    expect(along(-1, 0, 1)).toEqual([NOTHING, NOTHING, BLUE])
  })

  test('along one axis of a 3D grid shows a layer at a time', () => {
    const data = gridOf([ENDS, ENDS, [0, 1, 2]], { v: (_, __, z) => [0, 0, 3][z] })
    const mappings = [
      ...XYZ.slice(0, 2),
      { from: 'z', to: 'time' },
      { from: 'v', to: 'color', ...STEPS },
    ]
    const field = add(data, {}, undefined, { mappings })
    const seen = [1, 1.5, 2].map((time) => (field.setTime(time), along(0)[0]))
    expect(seen).toEqual([RED, LIME, BLUE])
    expect(hitAt(field, -0.9, -0.9).instanceId).toBe(8)
  })

  test('a transition moves the nodes, and their values through the scale', () => {
    const optionsAt = (...state) =>
      fieldOf(sheet(...state), [surfaceMark()], STEPS, { transition: 1e9 })
    const field = studio.add(optionsAt(-1, 0))
    field.update(optionsAt(1, 3))
    field.space.advance(performance.now() - 0.5e9)
    expect(along(-1, 0, 1)).toEqual([NOTHING, LIME, NOTHING])
  })

  test('a transition to no rows fades the surface', () => {
    const optionsOf = (data) => fieldOf(data, [surfaceMark()], STEPS, { transition: 1e9 })
    const field = studio.add(optionsOf(sheet(0, 0)))
    field.update(optionsOf([]))
    field.space.advance(performance.now() - 0.5e9)
    expectColor(along(0)[0], [128, 0, 0, 128], 3)
  })
})

test('a pick gives the nearest row of the nearest face', () => {
  const height = (x, y) => 0.25 * x - 0.5 * y
  const field = add(
    gridOf([evenly(41), evenly(21), [-1, 0]], { z: (x, y, z) => z + height(x, y) / 100 }),
  )
  for (let k = 0; k < 50; k++) {
    const [x, y] = [Math.sin(7 * k + 1), Math.cos(3 * k + 1)].map((at) => 0.99 * at)
    const { instanceId, point } = hitAt(field, x, y)
    expect(instanceId).toBe(41 * 21 + 41 * Math.round(10 * (y + 1)) + Math.round(20 * (x + 1)))
    expect(point.z).toBeCloseTo(height(x, y) / 100, 5)
  }
  expect(hitAt(field, 1.01, 0)).toBeUndefined()
})

test.each([1, 0.5])('at opacity %s, draw calls do not grow with the rows', (opacity) => {
  const [few, many] = [5, 100].map((nodes) => {
    studio.clear()
    add(gridOf([evenly(nodes), evenly(nodes)]), { opacity })
    return [studio.shoot().covered, studio.renderer.info.render.calls]
  })
  expect([many, few[0]]).toEqual([few, (SIZE / 2) ** 2])
})

test.each([
  ['loose points', { x: [0], y: [0], z: [0] }, {}, undefined, /loose points.*triangulate/],
  ['contours with no colours', cell(0, 1), { contours: true }, undefined, /there is none.*Map/],
  ['contours of categories', cell(0, 1), { contours: 2 }, { scale: 'ordinal' }, /categories/],
  ['a fractional count', cell(0, 1), { contours: 2.5 }, {}, /contours is 2.5/],
  ['a level that is no number', cell(0, 1), { contours: [1, NaN] }, {}, /finite numbers/],
])('refuses %s', (_, data, options, color, message) => {
  expect(() => add(data, options, color)).toThrow(message)
})

test('draws nothing, and refuses nothing, until there is data', () => {
  add(null, { contours: true }, {})
  expect(studio.shoot().covered).toBe(0)
})

test.each([
  [1, 0],
  [0.3, 1],
])('at opacity %s, a pick through the front face gives the layer %d', (opacity, layer) => {
  // Only the far layer has glyphs, which are wide enough to lie under the ray.
  const data = gridOf([ENDS, ENDS, [1, -1]], { size: (x, y, z) => (z < 0 ? 1 : 0) })
  const mappings = [...XYZ, { from: 'size', to: 'size', scale: 'identity' }]
  const field = add(data, { opacity }, undefined, { glyphs: true, glyphSize: 1, mappings })
  expect(hitAt(field, -0.8, -0.8).instanceId).toBe(4 * layer)
  expect(hitAt(field, -0.3, -0.3).instanceId).toBe(0)
})
