import { describe, expect, test } from 'vitest'
import { errorOf, fieldOf, problemsOf } from './field.test-helper.js'

describe('mistakes and flaws', () => {
  const data = [{ magnitude: 1, name: 'a' }]
  test.each([
    [[{ from: 'magnitued', to: 'x' }], /unknown-column.*Did you mean "magnitude"/],
    [[{ from: 'name', to: 'colour' }], /unknown-channel.*Did you mean "color"/],
    [
      [
        { from: 'name', to: 'x' },
        { from: [[1, 2]], to: 'position', label: 'p' },
      ],
      /channel-conflict.*"name" and "p"/,
    ],
    [[{ from: [1, 2], to: 'x' }], /length-mismatch.*2 values.*1 rows/],
    [[{ from: 'name', to: 'color', scheme: 'virdis' }], /unknown-scheme: Mapping "name".*viridis/],
    [[{ value: 'nope', to: 'color' }], /invalid-color: Mapping "color"/],
    [[{ value: 'big', to: 'size' }], /invalid-mapping.*finite number/],
    [[{ from: 'magnitude', to: 'x', scale: 'log', domain: [0, 1] }], /invalid-domain/],
    [[{ from: 'magnitude', to: 'direction' }], /wrong-column-type.*vectors of 2 or 3/],
  ])('%j is refused', (mappings, message) => {
    expect(errorOf(() => fieldOf({ data, mappings }))).toMatch(message)
  })

  test('a refused update leaves the field as it was', () => {
    const state = fieldOf({ data })
    const { display } = state
    expect(
      errorOf(() => state.update({ data: [{ b: 1 }], mappings: [{ from: 'c', to: 'x' }] })),
    ).toMatch(/unknown/)
    expect(state.display).toBe(display)
  })

  test.each([[[]], [null], [{}], [{ a: [] }]])('%j draws nothing under any mapping', (empty) => {
    for (const channels of [
      ['position', 'color', 'size', 'shape', 'direction', 'time', 'key'],
      ['x', 'tensor'],
    ]) {
      const state = fieldOf({ data: empty, mappings: channels.map((to) => ({ from: 'any', to })) })
      expect(state.report).toEqual({ rows: 0, drawn: 0, filtered: 0, problems: [] })
    }
  })

  test('the report counts each flaw, and each hidden row once', () => {
    const rows = {
      x: [1, null, -1, 10, 100, 5],
      y: [1, null, 1, 1, 'oops', 1],
      c: [1, 1, 1, null, 1, 1],
    }
    const mappings = [
      { from: 'x', to: 'x', scale: 'log' },
      { from: 'y', to: 'y' },
      { from: 'c', to: ['color', 'size'] },
    ]
    const state = fieldOf({ data: rows, mappings, filters: [{ from: 'x', except: [5] }] })
    expect(state.report).toMatchObject({ rows: 6, drawn: 2, filtered: 1 })
    expect(problemsOf(state).sort()).toEqual([
      'invalid 1',
      'missing 1',
      'missing 1',
      'missing 1',
      'not-positive 1',
    ])
  })

  test('categories past the last colour are reported', () => {
    const state = fieldOf({
      data: { v: [...'abcdefghijkl'] },
      mappings: [{ from: 'v', to: 'color' }],
    })
    expect(problemsOf(state)).toEqual(['repeated-color 2'])
  })
})
