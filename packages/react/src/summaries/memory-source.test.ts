import { afterEach, expect, test, vi } from 'vitest'
import { memorySource } from './memory-source.js'

afterEach(() => vi.restoreAllMocks())

test('lets other tasks run while it works, and stops when one of them cancels it', async () => {
  // Each block of rows seems to take 5 ms, so that a slice is a few blocks on any machine.
  let blocks = 0
  const controller = new AbortController()
  vi.spyOn(performance, 'now').mockImplementation(() => {
    if (++blocks === 2) queueMicrotask(() => controller.abort())
    return 5 * blocks
  })
  const x = new Float32Array(400_000)
  const answer = memorySource({ x, y: x }).summarize({ by: ['x', 'y'], signal: controller.signal })
  await expect(answer).rejects.toMatchObject({ name: 'AbortError' })
  expect(blocks).toBeLessThan(10)
})
