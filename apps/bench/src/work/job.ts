import type { ContenderId } from '../contenders/index.js'
import type { Look } from '../scene.js'
import type { Work } from './index.js'

/** One renderer's part in one case. It runs in a page of its own. */
export interface Job {
  readonly work: Work
  readonly contender: ContenderId
  readonly look: Look
  readonly rows: number
  /** The seconds to spend on the samples of one figure. */
  readonly seconds: number
  /**
   * The fewest samples of a figure, however long they take.
   * @default 1
   */
  readonly least?: number
  /** The seconds after which the job is given up. */
  readonly timeout: number
}

/** What a job found. */
export interface Outcome {
  readonly status: 'done' | 'timed out' | 'failed' | 'not run'
  readonly note?: string
  /** The samples of each figure, in milliseconds unless its name ends in a unit. */
  readonly figures?: Record<string, number[]>
  /** A PNG as a data URL. */
  readonly picture?: string
  /** The row that each ray met, or −1. */
  readonly hits?: number[]
}
