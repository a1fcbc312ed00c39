/**
 * Counts the work of a layout in steps, each about as costly as testing a ray against a box. A clock
 * would make the labels depend on the machine and on what else it is doing.
 */
export interface Effort {
  steps: number
}

/** The steps that other work counts as. */
export const STEPS = { node: 6, row: 20, triangle: 2, text: 300 }

/** The steps after which a layout leaves the rest of its search to later frames. */
export const BUDGET = { moving: 5_000, still: 100_000, whole: Infinity }

/** The steps after which a search gives up on the candidates that are left. */
export const LONGEST_SEARCH = 1_500_000
