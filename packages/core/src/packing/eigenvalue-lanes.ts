import { tensorsOf } from '../mappings/tensor-column.js'
import type { Column } from '../table/column.js'
import { derive } from '../table/derive.js'
import { resume } from '../table/feed.js'
import { liveLane, type Lane } from './lane.js'

/** The thinnest side of a solid, as a share of its longest, so that a flat tensor stays visible. */
const MIN_SIDE = 0.06

/** The eigenvalues as shares of the largest magnitude: signed, or as the sides of a solid. */
export function eigenvalueLanes(column: Column, label: string, signed: boolean): Lane[] {
  const { eigenvalues } = tensorsOf(column, label)
  const lane = (k: number) => {
    const feed = column.feed?.branch(['eigenvalue', k, signed])
    const { values, start } = resume(feed, 'cells', null, Float32Array, column.length)
    for (let i = start; i < values.length; i++) {
      const share = eigenvalues[3 * i + k] / Math.abs(eigenvalues[3 * i]) || 0
      values[i] = signed ? share : Math.max(MIN_SIDE, Math.abs(share))
    }
    return liveLane(values, feed)
  }
  return derive(column, `eigenvalue lanes ${signed}`, () => [0, 1, 2].map(lane))
}
