import { Legend, MappingNode } from 'glyphfield'
import { readData } from 'glyphfield/io'
import { expect, test } from 'vitest'
import { mountField, textsOf, until } from '../scene.test-helper.js'

test("the legend states a file's problem, and the report keeps the advice", async () => {
  const table = await readData(new File(['city,x\nAda,1\nNA,2\nBo,3\n'], 'airports.csv'))
  const children = (
    <>
      <MappingNode from="x" to="x" />
      <Legend />
    </>
  )
  const { all, field } = await mountField(table, children)
  await until(() => textsOf(all('.glyphfield-notes > *')).at(-1)).toMatch(
    /^Column "city" is text, but "NA".* was taken for a missing value$/,
  )
  expect(field.report.problems[0].message).toContain('the option missing')
})
