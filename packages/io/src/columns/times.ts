const MAX_DATE_MILLISECONDS = 864e13

/** Milliseconds since 1970, or NaN beyond what a `Date` holds. */
export const inDateRange = (time: number) => (Math.abs(time) <= MAX_DATE_MILLISECONDS ? time : NaN)

/**
 * Converts nanoseconds to milliseconds. They are divided as integers, since a double would round
 * them.
 */
export const fromNanoseconds = (ticks: bigint) =>
  inDateRange(Number(ticks / 1_000_000n) + Number(ticks % 1_000_000n) / 1e6)
