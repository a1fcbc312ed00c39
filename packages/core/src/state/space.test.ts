import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { sharedGroupsOf } from '../guides/shared-groups.js'
import { numberColumn } from '../table/column.js'
import { tableOf } from '../table/table.js'
import { timeSeries } from '../table/time-series.js'
import {
  errorOf,
  fieldOf,
  glyphsOf,
  problemsOf,
  rounded,
  settingsOf,
  spaceOf,
} from './field.test-helper.js'

/** A field of one column `v`, under one mapping. */
const on = (to, v, mapping = {}, options = {}) => ({
  data: { v },
  glyphSize: 1,
  mappings: [{ from: 'v', to, ...mapping }],
  ...options,
})
const placesOf = (field, axis = 0) => rounded(glyphsOf(field).map((g) => g?.position[axis] ?? null))
const colorsOf = (field) => glyphsOf(field).map(({ color }) => color)

describe('axes', () => {
  test('a domain spans all fields', () => {
    const { fields } = spaceOf({}, on('x', [0, 10]), on('x', [20, 40]))
    expect(fields.map((field) => placesOf(field))).toEqual([
      [-1, -0.5],
      [0, 1],
    ])
  })

  test('fields in a space lie where the rows of one joined table would', () => {
    const values = fc.array(fc.integer({ min: 1, max: 1e6 }), { minLength: 1, maxLength: 5 })
    const mapping = fc.record({
      scale: fc.constantFrom(undefined, 'log', 'sqrt', 'symlog', 'quantile', 'ordinal'),
      reverse: fc.constantFrom(undefined, true),
    })
    fc.assert(
      fc.property(fc.array(values, { minLength: 2, maxLength: 4 }), mapping, (parts, options) => {
        const fields = parts.map((part, k) => on('x', part, k === 1 ? options : {}))
        const found = spaceOf({}, ...fields).fields.flatMap((field) => glyphsOf(field))
        glyphsOf(fieldOf(on('x', parts.flat(), options))).forEach(({ position }, row) => {
          expect(found[row].position[0]).toBeCloseTo(position[0], 4)
        })
      }),
    )
  })

  test('categories are pooled', () => {
    const { fields } = spaceOf({}, on('x', ['a', 'c']), on('x', ['c', 'b']))
    const [[a, c], [otherC, b]] = fields.map((field) => placesOf(field))
    expect(otherC).toBe(c)
    expect(a < b && b < c).toBe(true)
  })

  test('position counts as x, y and z', () => {
    const cloud = on('position', [
      [0, 0, 0],
      [4, 4, 4],
    ])
    const { fields } = spaceOf({ fit: 'stretch' }, cloud, on('y', [8]))
    expect([placesOf(fields[0], 0), placesOf(fields[0], 1)]).toEqual([
      [-1, 1],
      [-1, 0],
    ])
    expect(rounded(glyphsOf(fields[1])[0].position)).toEqual([0, 1, 0])
  })

  test('a domain and a label on one mapping hold for all', () => {
    const given = { domain: [0, 100], label: 'Depth' }
    const { fields, space } = spaceOf({}, on('x', [25]), on('x', [50], given))
    expect(placesOf(fields[0])).toEqual([-0.5])
    expect([space.layout.axes[0].label, fields[0].model.scales.x.label]).toEqual(['Depth', 'Depth'])
  })

  test.each([
    [{ scale: 'log' }, { scale: 'linear' }, 'scale'],
    [{ domain: [0, 1] }, { domain: [0, 2] }, 'domain'],
    [{ reverse: true }, { reverse: false }, 'reverse'],
  ])('%j and %j conflict, and the error names both', (first, second, option) => {
    const a = on('x', [1], { ...first, label: 'Alpha' })
    const b = on('x', [2], { ...second, label: 'Beta' })
    const error = errorOf(() => spaceOf({}, a, b))
    expect(error).toMatch(
      new RegExp(
        `^scale-conflict: .*"Alpha".* of field 1 and "Beta".* of field 2.*disagree on ${option}`,
      ),
    )
  })

  test('dates conflict with categories, and the space stays as it was', () => {
    const { fields, add, space } = spaceOf({}, on('x', [new Date(0), new Date(10)]))
    const { layout } = space
    expect(errorOf(() => add(on('x', ['a'])))).toMatch(/^scale-conflict: .*dates.*categories/)
    expect(space.layout).toBe(layout)
    expect(placesOf(fields[0])).toEqual([-1, 1])
  })

  test('two mappings that change together never conflict on the way', () => {
    const both = (scale) => [on('x', [1], { scale }), on('x', [10, 100], { scale })]
    const { fields, space } = spaceOf({}, ...both('linear'))
    space.update({ fields: both('log').map((next, k) => [fields[k], settingsOf(next)]) }, 'none')
    expect(placesOf(fields[1])).toEqual([0, 1])
  })

  test('a field without rows constrains nothing', () => {
    const { fields } = spaceOf(
      {},
      on('x', []),
      { ...on('x', []), data: undefined },
      on('x', [3, 5]),
    )
    expect(placesOf(fields[2])).toEqual([-1, 1])
  })
})

describe('aspect', () => {
  const corners = {
    data: { a: [0, 1] },
    mappings: [...'xyz'].map((to) => ({ from: 'a', to })),
  }

  test.each([
    ['y', [1, 0.5, 0.25]],
    ['z', [1, 0.25, -0.5]],
  ])('is along the axes of the data, with %s up', (up, corner) => {
    const options = { aspect: [4, 2, 1], up }
    for (const field of [
      fieldOf({ ...corners, ...options }),
      spaceOf(options, corners).fields[0],
    ]) {
      expect(rounded(glyphsOf(field)[1].position)).toEqual(corner)
    }
  })

  test.each([[[1, 1]], [[1, 0, 1]], [[1, NaN, 1]], ['wide']])('%j is refused', (aspect) => {
    expect(errorOf(() => fieldOf({ ...corners, aspect }))).toMatch(/^invalid-argument: .*aspect/)
  })

  test('is refused beside a fit that sets the proportions too', () => {
    expect(errorOf(() => spaceOf({ aspect: [2, 1, 1], fit: 'contain' }))).toMatch(/aspect and fit/)
  })

  test('a field may repeat an option of its space, but not contradict it', () => {
    expect(errorOf(() => spaceOf({ up: 'z' }, { ...corners, up: 'z' }))).toBe('no error')
    expect(errorOf(() => spaceOf({ up: 'z' }, { ...corners, up: 'y' }))).toMatch(/up is both/)
  })
})

describe('other channels', () => {
  const gray = { range: ['black', 'white'] }

  test('are shared by mappings with the same label, and then have one guide', () => {
    const { fields } = spaceOf({}, on('color', [0, 5], gray), on('color', [5, 10]))
    const alone = colorsOf(fieldOf(on('color', [0, 5, 5, 10], gray)))
    expect(fields.flatMap(colorsOf)).toEqual(alone)
    expect(sharedGroupsOf(fields.map(({ model }) => model))).toHaveLength(1)
  })

  test('stay apart under different labels', () => {
    const other = on('color', [5, 10], { ...gray, label: 'w' })
    const { fields } = spaceOf({}, on('color', [0, 5], gray), other)
    expect(fields.flatMap(colorsOf)).toEqual(['#000000', '#ffffff', '#000000', '#ffffff'])
    expect(sharedGroupsOf(fields.map(({ model }) => model))).toHaveLength(2)
  })

  test('a category has one colour in all fields', () => {
    const { fields } = spaceOf({}, on('color', ['pear', 'plum']), on('color', ['apple', 'plum']))
    const [[pear, plum], [apple, otherPlum]] = fields.map(colorsOf)
    expect(otherPlum).toBe(plum)
    expect(new Set([pear, plum, apple]).size).toBe(3)
  })

  test('equal values on a shared size are equally large, however dense each field is', () => {
    const sized = (rows) => ({
      data: { x: Array.from({ length: rows }, (_, i) => i / (rows - 1)) },
      mappings: [
        { from: 'x', to: 'x' },
        { from: 'x', to: 'size' },
      ],
    })
    const { fields } = spaceOf({}, sized(2), sized(500))
    const [few, many] = fields.map((field) => rounded(glyphsOf(field).at(-1).scale))
    expect(few).toEqual(many)
  })
})

describe('a backdrop', () => {
  const map = on('x', [-100, 5, 100], {}, { backdrop: true })

  test('widens no domain, and reports the rows outside the box', () => {
    const { fields } = spaceOf({}, on('x', [0, 10]), map)
    expect(placesOf(fields[0])).toEqual([-1, 1])
    expect(placesOf(fields[1])[1]).toBe(0)
    expect([fields[1].report.drawn, problemsOf(fields[1])]).toEqual([1, ['outside-box 2']])
  })

  test('shows whole until another field has rows', () => {
    const { fields } = spaceOf({}, on('x', []), map)
    expect(placesOf(fields[1])).toEqual([-1, 0.05, 1])
  })

  test('at one height gives a flat plot no third axis', () => {
    const { space } = spaceOf({}, on('x', [0, 10]), on('z', [0, 0], {}, { backdrop: true }))
    expect(space.layout.axes.map(Boolean)).toEqual([true, false, false])
  })
})

describe('time', () => {
  const moving = (times, xs) => ({
    data: timeSeries(
      xs.map((x) => ({ v: [x] })),
      { times },
    ),
    mappings: [{ from: 'v', to: 'x', domain: [-1, 1] }],
  })

  test('one clock moves all fields, and each rests outside its own times', () => {
    const { space, fields } = spaceOf({}, moving([0, 10], [0, 1]), moving([4, 6], [0, -1]))
    expect(space.schedule.times).toEqual([0, 4, 6, 10])
    const at = (time) => (space.setTime(time), fields.flatMap((field) => placesOf(field)))
    expect([at(2), at(5), at(8)]).toEqual([
      [0.2, 0],
      [0.5, -0.5],
      [0.8, -1],
    ])
  })

  test('a field that joins shows the moment that the space is at', () => {
    const { space, add } = spaceOf({}, moving([0, 10], [0, 1]))
    space.setTime(5)
    expect(placesOf(add(moving([0, 10], [0, -1])))).toEqual([-0.5])
  })

  test('with a transition, the others glide to a wider domain', () => {
    const { space, fields, add } = spaceOf({ transition: 100 }, on('x', [0, 10]))
    add(on('x', [20]))
    const at = (now) => (space.advance(now), placesOf(fields[0])[1])
    expect([at(1000), at(1050), at(1100)]).toEqual([1, 0.5, 0])
  })
})

test('ignoreFileMappings leaves the mappings of a file unused', () => {
  const columns = [['v', numberColumn(Float64Array.of(0, 1))]]
  const data = tableOf(columns, { mappings: [{ from: 'v', to: 'x' }] })
  expect(placesOf(fieldOf({ data }))).toEqual([-1, 1])
  expect(placesOf(fieldOf({ data, ignoreFileMappings: true }))).toEqual([0, 0])
})
