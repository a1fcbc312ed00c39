import type { Numbers, NumbersType } from './binary-numbers.js'
import type { ReadContext } from '../read-context.js'

/** An axis of a grid, as it runs through an array. With a stride of 0, values repeat along it. */
export interface GridAxis {
  readonly size: number
  readonly stride: number
}

/** Lists an array's value at each node of a grid, the last axis fastest. Copies only if it must. */
export async function gatherGrid<Values extends Numbers>(
  source: Values,
  axes: readonly GridAxis[],
  context: ReadContext,
): Promise<Values> {
  let count = 1
  let isInOrder = true
  for (const { size, stride } of axes.toReversed()) {
    isInOrder &&= size === 1 || stride === count
    count *= size
  }
  if (isInOrder) return source.subarray(0, count) as Values

  const gathered = new (source.constructor as NumbersType)(count)
  const indices = axes.map(() => 0)
  let from = 0
  await context.inSlices(count, (start, end) => {
    for (let node = start; node < end; node++) {
      gathered[node] = source[from]
      // The indices count up as the digits of a number do.
      for (let axis = axes.length - 1; axis >= 0; axis--) {
        const { size, stride } = axes[axis]
        from += stride
        if (++indices[axis] < size) break
        indices[axis] = 0
        from -= size * stride
      }
    }
  })
  return gathered as Values
}
