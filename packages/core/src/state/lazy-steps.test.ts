import { expect, test, vi } from 'vitest'
import { timeSeries } from '../table/time-series.js'
import { fieldOf, glyphsOf } from './field.test-helper.js'

const STEPS = [['m', 'z'], ['m'], ['b', 'z'], ['z'], ['a', 'm'], ['m']].map((kind) => ({ kind }))
// The first colours of d3's schemeObservable10.
const [BLUE, ORANGE, RED, CYAN] = ['#4269d0', '#efb118', '#ff725c', '#6cc5b0']

test.each([
  ['a name', 'kind'],
  ['an accessor', ({ kind }) => kind],
])('categories keep their colours and shapes as steps load out of order: %s', async (_, from) => {
  const data = timeSeries(STEPS.map((step) => async () => ({ ...step })))
  const state = fieldOf({ data, mappings: [{ from, to: ['color', 'shape'] }] })
  const looks = {}
  for (const step of [0, 4, 2, 0, 4]) {
    state.setTime(step)
    await vi.waitFor(() => expect(state.table).toBe(data.step(step)))
    glyphsOf(state).forEach(({ color, shape }, row) => {
      const kind = STEPS[step].kind[row]
      expect({ color, shape }, kind).toEqual((looks[kind] ??= { color, shape }))
    })
  }
  expect(['m', 'z', 'a', 'b'].map((kind) => looks[kind].color)).toEqual([BLUE, ORANGE, RED, CYAN])
})

test('the categories of steps that are all there from the start stay sorted', () => {
  const state = fieldOf({ data: timeSeries(STEPS), mappings: [{ from: 'kind', to: 'color' }] })
  expect(glyphsOf(state).map(({ color }) => color)).toEqual([RED, CYAN])
})
