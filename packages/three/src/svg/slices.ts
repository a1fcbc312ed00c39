import { nextTask } from '#core'

/** How long work may hold the main thread before the page gets a turn. */
const SLICE_MILLISECONDS = 50

/** Does some work for each item, and lets the page respond in between. */
export async function eachInSlices<Item>(items: Iterable<Item>, work: (item: Item) => void) {
  let end = performance.now() + SLICE_MILLISECONDS
  for (const item of items) {
    work(item)
    if (performance.now() < end) continue
    await nextTask()
    end = performance.now() + SLICE_MILLISECONDS
  }
}
