import { expect, test } from 'vitest'
import { APPEARANCE_CHANNELS } from '../mappings/channels.js'
import { fieldOf } from '../state/field.test-helper.js'
import { groupsOf } from './legend-groups.js'
import { entriesOf } from './row-entries.js'

test.each(APPEARANCE_CHANNELS)('a variable on %s has a tooltip entry and a guide', (to) => {
  const { model, table } = fieldOf({ data: { mass: [3, 7] }, mappings: [{ from: 'mass', to }] })
  expect(entriesOf(model, table, 1)).toEqual([{ label: 'mass', text: '7', channels: [to] }])
  expect(groupsOf(model)).toMatchObject([{ label: 'mass', channels: [to] }])
})
