import { expect, test } from 'vitest'
import { CASES } from '../cases.js'
import { judge } from './verdict.js'

const spec = CASES.find(({ id }) => id === 'cubes')!
const took = (...frame) => ({ status: 'done', figures: { frame } })
const outcomes = {
  glyphfield: took(90, 100, 900),
  instanced: took(500),
  vtk: took(300),
  points: took(40),
  deck: { status: 'timed out' },
}
const result = { spec, rows: spec.rows, outcomes }
const fourTimes = { figure: 'frame', faster: 4, than: 'fastest' }

test('the fastest peer is the fastest that was measured, and bare points are no peer', () => {
  expect(judge(fourTimes, result, [])).toEqual({
    status: 'MISSED',
    text: 'frame: 3× as fast as vtk.js Glyph3DMapper (fastest of 2 measured, of 6 peers); target 4×',
  })
})

test('nobody wins with another picture', () => {
  expect(judge(fourTimes, result, ['vtk']).status).toBe('holds')
  expect(judge(fourTimes, result, ['vtk', 'glyphfield']).status).toBe('MISSED')
})

test('an upper bound holds up to its value', () => {
  expect(judge({ figure: 'frame', within: 2.5, of: 'points' }, result, []).status).toBe('holds')
  expect(judge({ figure: 'frame', within: 2, of: 'points' }, result, []).status).toBe('MISSED')
  expect(judge({ figure: 'frame', atMost: 99 }, result, []).status).toBe('MISSED')
})

test('a target is not judged at another size, or against a peer that timed out', () => {
  expect(judge(fourTimes, { ...result, rows: 10 }, []).status).toBe('not judged')
  expect(judge({ ...fourTimes, than: 'deck' }, result, []).status).toBe('not judged')
})
