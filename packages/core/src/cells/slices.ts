/** Calls `work` for consecutive ranges of `count` items, and yields after each. */
export function* inSlices(
  count: number,
  sliceSize: number,
  work: (start: number, end: number) => void,
): Generator<void, void> {
  for (let start = 0; start < count; start += sliceSize) {
    work(start, Math.min(start + sliceSize, count))
    yield
  }
}
