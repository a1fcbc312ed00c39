import { formatDate } from '#core'

const DAY = 86_400_000

/** Twelve significant digits, or as many more as steps that lie close together need. */
function digitsFor(times: readonly number[]): number {
  const gap = times.reduce(
    (least, time, i) => Math.min(least, time - times[i - 1] || least),
    Infinity,
  )
  const suffice = (digits: number) =>
    times.every((time) => Math.abs(Number(time.toPrecision(digits)) - time) <= gap * 1e-4)
  return [12, 13, 14, 15, 16].find(suffice) ?? 17
}

/** Writes the times of some steps as briefly as tells them apart. Dates are ISO, in UTC. */
export function formatTimes(times: readonly number[], dated: boolean): (time: number) => string {
  if (!dated) {
    const digits = digitsFor(times)
    return (time) => String(Number.isInteger(time) ? time : Number(time.toPrecision(digits)))
  }
  // Steps may be less than a millisecond apart.
  if (!times.every(Number.isInteger)) return formatDate
  const all = (unit: number) => times.every((time) => time % unit === 0)
  const monthly = all(DAY) && times.every((time) => new Date(time).getUTCDate() === 1)
  const yearly = monthly && times.every((time) => new Date(time).getUTCMonth() === 0)
  // How many characters to cut from the end of 2001-02-03T04:05:06.007Z.
  const cuts = [
    [yearly, 20],
    [monthly, 17],
    [all(DAY), 14],
    [all(60_000), 8],
    [all(1000), 5],
  ] as const
  const cut = cuts.find(([suits]) => suits)?.[1] ?? 1
  return (time) =>
    new Date(time).toISOString().slice(0, -cut).replace('T', ' ') + (cut < 14 ? ' UTC' : '')
}
