import { toTable, vectorColumn } from 'glyphfield/core'
import { expect, test } from 'vitest'
import { proposeLook } from './propose.js'

const [a, b, c] = [1.5, 2.5, 3.5].map((step) => [step, 2 * step, 4 * step, 7 * step])

test("a model's levels are its height", () => {
  const { channels } = proposeLook(toTable({ level: a, lat: b, lon: c }))
  expect(channels.z.from).toBe('level')
})

test('cells are placed by their embedding, whatever else was measured', () => {
  const X_umap = vectorColumn([...a, ...b], 2)
  expect(proposeLook(toTable({ a, b, c, X_umap })).channels.position.from).toBe('X_umap')
})
