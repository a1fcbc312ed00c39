import { describe, expect, test } from 'vitest'
import { rowFilter } from '../field/filters.js'
import { fieldOf } from './field.test-helper.js'

describe('work', () => {
  const data = { a: [1, 2, 3], b: [3, 1, 2], c: Float32Array.of(5, 6, 8) }
  const base = {
    x: { from: 'a' },
    size: { from: 'c' },
    color: { from: 'b' },
    opacity: { from: 'a' },
  }
  const changed = (mappings, options = {}) => {
    const specs = (all) => Object.entries(all).map(([to, spec]) => ({ to, ...spec }))
    const state = fieldOf({ data, mappings: specs(base) })
    const before = state.display.to.buffers
    state.update({ data, mappings: specs({ ...base, ...mappings }), ...options }, false)
    return Object.keys(base).filter(
      (lane) => before[lane].values !== state.display.to.buffers[lane].values,
    )
  }

  test('one changed mapping repacks one channel', () => {
    expect(changed({ color: { from: 'c' } })).toEqual(['color'])
    expect(changed({ opacity: { from: 'b' } })).toEqual(['opacity'])
  })

  test('a scheme, a colour domain, a glyph size or a range filter repacks none', () => {
    expect(
      changed({ color: { from: 'b', scheme: 'magma', domain: [0, 9], reverse: true } }),
    ).toEqual([])
    expect(
      changed({}, { glyphSize: 3, filters: [rowFilter({ from: 'a', range: [1, 2] })] }),
    ).toEqual([])
  })

  test('a Float32Array is drawn from its own memory, and left as it was', () => {
    const { buffers } = fieldOf({ data, mappings: [{ from: 'c', to: 'size' }] }).display.to
    expect(buffers.size.values.buffer).toBe(data.c.buffer)
    expect([...data.c]).toEqual([5, 6, 8])
  })
})
