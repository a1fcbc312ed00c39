import { expect, test } from 'vitest'
import { fieldOf } from '../state/field.test-helper.js'
import { joinMissingTogether } from './missing-together.js'

const problemsWith = (data) => {
  const mappings = Object.keys(data).map((name) => ({ from: name, to: name }))
  const { report, model, table } = fieldOf({ data, mappings })
  return joinMissingTogether(report.problems, model, table)
}

test('rows that lack several values are one problem, which names them all', () => {
  const gappy = () => [1, null, 3, null]
  expect(problemsWith({ x: gappy(), y: gappy(), z: [1, 2, 3, 4], color: gappy() })).toEqual([
    {
      code: 'missing',
      label: 'color, x, y',
      count: 2,
      hidden: true,
      message: '"color, x, y": 2 rows with no value, not drawn.',
    },
  ])
})

test('as many missing values in other rows are another problem', () => {
  const problems = problemsWith({ x: [null, 2, 3], y: [1, null, 3], z: [null, 2, 3] })
  expect(problems.map(({ message }) => message)).toEqual([
    '"x, z": 1 row with no value, not drawn.',
    '"y": 1 row with no value, not drawn.',
  ])
})

test('rows that are drawn keep a problem for each guide that shows them as missing', () => {
  const problems = problemsWith({ x: [1, 2, 3], size: [null, 2, 3], color: [null, 2, 3] })
  expect(problems.map(({ label }) => label)).toEqual(['color', 'size'])
})

test('the report itself keeps a problem for each variable, which programs look up by label', () => {
  const mappings = ['x', 'y'].map((name) => ({ from: name, to: name }))
  const { report } = fieldOf({ data: { x: [null, 2, 3], y: [null, 2, 3] }, mappings })
  expect(report.problems.map(({ label }) => label)).toEqual(['x', 'y'])
})

test('a problem of the table itself, which has no label, stays as it is', () => {
  const { report, model, table } = fieldOf({
    data: { x: [null, 2, 3] },
    mappings: [{ from: 'x', to: 'x' }],
  })
  const problems = [
    { code: 'missing', count: 1, hidden: true, message: 'Left out.' },
    ...report.problems,
  ]
  expect(joinMissingTogether(problems, model, table)).toEqual(problems)
})
