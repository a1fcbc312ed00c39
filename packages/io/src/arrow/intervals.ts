import { IntervalUnit, Type } from '@uwdata/flechette'
import { viewOf } from '../columns/binary-numbers.js'

/** The parts of flechette's batches that are used here. */
export interface IntervalBatch {
  readonly type: { readonly typeId: number; readonly unit?: number }
  readonly values: Uint8Array
  readonly children?: readonly IntervalBatch[]
  value(index: number): unknown
}

const INTERVAL_BYTES = 16

/**
 * Lets a batch, and those in it, give intervals of over 104 days in nanoseconds. flechette throws
 * on them, because a double rounds them.
 */
export function allowLongIntervals(batch: IntervalBatch): void {
  batch.children?.forEach(allowLongIntervals)
  const { typeId, unit } = batch.type
  if (typeId !== Type.Interval || unit !== IntervalUnit.MONTH_DAY_NANO) return
  const view = viewOf(batch.values)
  batch.value = (index) => {
    const at = index * INTERVAL_BYTES
    const [months, days] = [view.getInt32(at, true), view.getInt32(at + 4, true)]
    return Float64Array.of(months, days, Number(view.getBigInt64(at + 8, true)))
  }
}
