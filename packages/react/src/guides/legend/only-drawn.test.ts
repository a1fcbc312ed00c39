import { triangulate } from 'glyphfield/numerics'
import { GlyphObject, labelsMark, linesMark, surfaceMark } from 'glyphfield/three'
import { expect, test } from 'vitest'
import { sharedGroupsOf } from '#core'
import { missingLabel, problemsInPicture } from './guide.js'

const data = { x: [0, 1, 2], a: [1, null, 3], b: [4, 5, 6], name: ['p', 'q', 'r'] }
const labels = labelsMark({ from: 'name' })
const guidesOf = ({ state }) => sharedGroupsOf([state.model]).map(({ group }) => group)

test.each([
  ['lines', [linesMark()]],
  ['labels', [labels]],
])('with %s and no glyphs, size and shape have no guide and hide no row', (_, marks) => {
  const mappings = [
    { from: 'x', to: 'x' },
    { from: 'a', to: 'size', missing: 'hide' },
    { from: 'b', to: 'shape' },
    { from: ['x', 'b'], to: 'direction' },
  ]
  const [alone, withGlyphs] = [false, true].map(
    (glyphs) => new GlyphObject({ data, mappings, marks, glyphs }),
  )
  expect([guidesOf(alone), alone.report.drawn, alone.report.problems]).toEqual([[], 3, []])
  expect(alone.state.model.shown.has('direction')).toBe(false)
  expect(guidesOf(withGlyphs).map(({ label }) => label)).toEqual(['a', 'b'])
  expect(withGlyphs.report.drawn).toBe(2)
})

test.each([
  ['a surface', {}, {}, undefined],
  ['a surface on a log scale', {}, { scale: 'log' }, undefined],
  ['a surface and labels', { marks: [labelsMark({ from: 'v' })] }, {}, undefined],
  ['a surface and black lines', { marks: [linesMark({ color: 'black' })] }, {}, undefined],
  ['a surface and lines', { marks: [linesMark()] }, {}, 'No value (1)'],
  ['a surface and glyphs', { glyphs: true }, {}, 'No value (1)'],
  ['a surface with its holes filled', {}, { missing: 'pink' }, 'No value (1)'],
])('%s has the sample of missing values only if it is drawn', (_, options, color, label) => {
  const field = new GlyphObject({
    data: triangulate({ x: [0, 1, 0, 1], y: [0, 0, 1, 1], v: [0, 2, 3, null] }, { x: 'x', y: 'y' }),
    mappings: [
      { from: ['x', 'y'], to: 'position' },
      { from: 'v', to: 'color', ...color },
    ],
    glyphs: false,
    ...options,
    marks: [surfaceMark(), ...(options.marks ?? [])],
  })
  const problems = problemsInPicture(field.state)
  expect(missingLabel({ problems }, guidesOf(field)[0])).toBe(label)
  expect(problems.some(({ code }) => code === 'surface-holes')).toBe(!color.missing)
})
