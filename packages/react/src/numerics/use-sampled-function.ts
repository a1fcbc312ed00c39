import { useMemo } from 'react'
import type { Table } from '#core'
import {
  sampleFunction,
  type GridAxes,
  type SampleOptions,
  type SampleRow,
  type ScalarFunction,
  type VectorField,
} from '#numerics'
import { useStable } from '../hooks/use-stable.js'
import { sameInput } from './same-input.js'

/**
 * `sampleFunction`, memoized. It samples again when `fn` is a new object, or when `points` or
 * `options` differ in content, so those two may be written inline.
 */
export function useSampledFunction(
  fn: ScalarFunction,
  points: VectorField | GridAxes,
  options: SampleOptions = {},
): Table<SampleRow> {
  const stablePoints = useStable(points, sameInput)
  const stableOptions = useStable(options, sameInput)
  return useMemo(
    () => sampleFunction(fn, stablePoints, stableOptions),
    [fn, stablePoints, stableOptions],
  )
}
