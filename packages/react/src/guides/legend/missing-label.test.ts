import { expect, test } from 'vitest'
import { sharedGroupsOf } from '#core'
import { GlyphObject } from '#three'
import { missingLabel } from './guide.js'

test.each([
  [[0, 99], [0, 10], undefined],
  [['a', 'z'], ['a'], 'Not on the scale (1)'],
])('with %j outside the domain %j, the sample of missing values is %j', (v, domain, label) => {
  const mappings = [{ from: 'v', to: ['y', 'color'], domain, missing: 0 }]
  const field = new GlyphObject({ data: { v }, mappings })
  const [{ group }] = sharedGroupsOf([field.state.model])
  expect(missingLabel(field.report, group)).toBe(label)
})
