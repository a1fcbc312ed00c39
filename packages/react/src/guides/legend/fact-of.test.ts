import { readData } from 'glyphfield/io'
import { expect, test } from 'vitest'
import { factOf } from './fact-of.js'

const factsOf = async (csv) =>
  (await readData(new File([csv], 'table.csv'))).problems.map((problem) => factOf(problem).fact)

test("a file's problems lose their advice, and keep a full stop in the user's text", async () => {
  expect(await factsOf('St. Name,n\nAda,1\nNA,2\nBo,3\n')).toEqual([
    expect.stringMatching(/^Column "St\. Name" is text, but "NA".* was taken for a missing value$/),
  ])
  expect(await factsOf('a,b\n1,2\n3,4\n5,6,7\n8,9\n')).toEqual([
    'Line 4 has too many cells, so the last were left out',
  ])
})

test.each([
  [
    { label: 'a. b', message: '"a. b": 2 rows below 0.5. Set a domain.' },
    'a. b',
    '2 rows below 0.5',
  ],
  [
    { message: '3 rows outside the box. Set a domain to widen it.' },
    undefined,
    '3 rows outside the box',
  ],
  [{ message: 'No advice' }, undefined, 'No advice'],
  [
    { message: `Line 1, "${'Dr. No '.repeat(8)}…, was left out. Set the option "header".` },
    undefined,
    `Line 1, "${'Dr. No '.repeat(8)}…, was left out`,
  ],
  [
    { code: 'step-failed', message: 'Time step 2 could not be loaded: 404' },
    undefined,
    'Time step 2 could not be loaded',
  ],
])('gives the fact of %j', (problem, label, fact) => {
  expect(factOf({ code: 'any', count: 1, ...problem })).toEqual({ label, fact })
})
