/** How the numbers of a variable become milliseconds since 1970. */
export interface TimeUnits {
  readonly epoch: number
  readonly milliseconds: number
}

const DAY = 86_400_000
const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(nanoseconds?|ns)$/, 1e-6],
  [/^(microseconds?|us)$/, 1e-3],
  [/^(milliseconds?|msecs?|ms)$/, 1],
  [/^(seconds?|secs?|s)$/, 1000],
  [/^(minutes?|mins?)$/, 60_000],
  [/^(hours?|hrs?|h)$/, 3_600_000],
  [/^(days?|d)$/, DAY],
  [/^weeks?$/, 7 * DAY],
]
const DATE = String.raw`(\d{1,4})-(\d\d?)-(\d\d?)`
const TIME = String.raw`(?:[t ]+(\d\d?)(?::(\d\d?)(?::(\d\d?(?:\.\d*)?))?)?)?`
const ZONE = String.raw` *(?:z|utc|gmt|([+-]?)(\d\d?)(?::?(\d\d))?)?`
const SINCE = new RegExp(`^(\\w+) +since +${DATE}${TIME}${ZONE}$`)
/** The standard calendar is the Julian one before this day. */
const GREGORIAN_START = Date.UTC(1582, 9, 15)

/**
 * Parses units of the CF conventions, such as `hours since 2020-01-01`. Gives `undefined` for any
 * other, for months and years, whose length varies, and for calendars such as `360_day`.
 */
export function parseTimeUnits(units: string, calendar: string): TimeUnits | undefined {
  const match = SINCE.exec(units.toLowerCase())
  const isMixed = /^(standard|gregorian|)$/i.test(calendar)
  if (!match || !(isMixed || /^proleptic_gregorian$/i.test(calendar))) return undefined
  const milliseconds = UNITS.find(([names]) => names.test(match[1]))?.[1]
  const [year, month, day, hour, minute, second, , zoneHours, zoneMinutes] = match
    .slice(2)
    .map((part) => Number(part ?? 0))
  if (!milliseconds || month < 1 || month > 12 || day < 1 || day > 31) return undefined

  // Date.UTC would take the years up to 99 for those from 1900.
  let epoch = new Date(0).setUTCFullYear(year, month - 1, day)
  if (isMixed && epoch < GREGORIAN_START) {
    const century = Math.floor((month > 2 ? year : year - 1) / 100)
    epoch += (century - Math.floor(century / 4) - 2) * DAY
  }
  const zone = (match[8] === '-' ? -1 : 1) * (60 * zoneHours + zoneMinutes)
  return { epoch: epoch + (60 * (60 * hour + minute - zone) + second) * 1000, milliseconds }
}
